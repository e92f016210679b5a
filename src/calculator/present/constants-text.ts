import {
  BREAKPOINTS,
  BREAKPOINT_KEYS,
  type ConstantInfo,
  type Constants,
  SCALARS,
  SCALAR_KEYS,
  type ScalarKey,
  hydrostaticConstant,
} from '../../core/atmosphere/constants.js';
import { LARGEST_SEAM, type Layer, stepsBetween } from '../../core/atmosphere/layer.js';
import { type Unit, toUnit, unitInSet } from '../../core/units.js';
import { formatUnitSuffix } from './case-text.js';
import { formatScientific, formatTenDigits } from './format-number.js';
import { formatList } from './prose.js';

/** The constants are shown either all in English units or all in metric units. */
export type ConstantUnits = 'english' | 'metric';

export const CONSTANTS_HEADING = 'Primary Constants:';
export const BREAKPOINTS_HEADING = 'Atmospheric Breakpoints';

export function constantName({ label, symbol }: ConstantInfo): string {
  return `${label} (${symbol})`;
}

/** Returns `name = value (unit)`, padded so that the rows of a list line up. */
export function formatSettingRow(name: string, value: string, unit?: Unit): string {
  const equals = value === '' ? ' ' : '=';
  return `${name.padEnd(43)} ${equals} ${value.padStart(13)}${unit ? formatUnitSuffix(unit) : ''}`.trimEnd();
}

/** Formats a constant with the manual's five decimals, unless that would drop digits. */
function formatConstant(value: number): string {
  if (value >= 1e7 || value < 1e-2) return formatScientific(value, 8);
  return Number(value.toFixed(5)) === Number(formatTenDigits(value))
    ? value.toFixed(5)
    : formatTenDigits(value);
}

export function formatScalarRow(
  constants: Constants,
  key: ScalarKey,
  units: ConstantUnits,
): string {
  const unit = unitInSet(SCALARS[key].kind, units);
  return formatSettingRow(
    constantName(SCALARS[key]),
    formatConstant(toUnit(constants[key], unit)),
    unit,
  );
}

export function formatBreakpointTable({ layers }: Constants, units: ConstantUnits): string[] {
  const columns = BREAKPOINT_KEYS.map((key) => ({
    key,
    unit: unitInSet(BREAKPOINTS[key].kind, units),
  }));
  const row = (first: string, cells: readonly string[]): string =>
    first.padStart(8) + cells.map((cell) => ` ${cell.padStart(17)}`).join('');
  const cell = (layer: Layer, key: keyof Layer, unit: Unit): string => {
    const value = toUnit(layer[key], unit);
    const needsExponent = value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e8);
    return needsExponent
      ? formatScientific(value, 8)
      : value.toFixed(key === 'temperature' ? 4 : 7);
  };
  return [
    BREAKPOINTS_HEADING,
    row('Layer, b', ['Altitude, Hb', 'Temperature, TM,b', 'Pressure, Pb', 'Gradient, LM,b']),
    row(
      '',
      columns.map(({ unit }) => `(${unit.label})`),
    ),
    ...layers.map((layer, index) =>
      row(
        String(index + 1),
        columns.map(({ key, unit }) => cell(layer, key, unit)),
      ),
    ),
  ];
}

/** Lists every constant, for the log. */
export function listConstants(constants: Constants, units: ConstantUnits): string[] {
  return [
    CONSTANTS_HEADING,
    ...SCALAR_KEYS.map((key) => `   ${formatScalarRow(constants, key, units)}`),
    '',
    ...formatBreakpointTable(constants, units),
  ];
}

/**
 * Returns a warning that lists the layers at whose base the temperature or pressure jumps by more
 * than rounding explains. Returns undefined if the layers are continuous.
 */
export function describeDiscontinuities(constants: Constants): string | undefined {
  const { layers } = constants;
  const steps = layers
    .slice(1)
    .map((layer, index) =>
      stepsBetween(layers[index] as Layer, layer, hydrostaticConstant(constants)),
    );
  const clauses = (['temperature', 'pressure'] as const).flatMap((quantity) => {
    const bases = steps.flatMap((step, index) =>
      step[quantity] > LARGEST_SEAM ? [String(index + 2)] : [],
    );
    if (bases.length === 0) return [];
    return [
      `${quantity} jumps at the base of layer${bases.length > 1 ? 's' : ''} ${formatList(bases)}`,
    ];
  });
  return clauses.length > 0 ? `The layers do not meet: ${clauses.join('; ')}.` : undefined;
}
