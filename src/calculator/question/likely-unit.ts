import type { Parameter } from '../../core/quantities/definition.js';
import { checkRange } from '../../core/quantities/limits.js';
import { type Kind, UNITS, type Unit, fromUnit, unitNamed } from '../../core/units.js';
import type { Term } from '../parse/term.js';
import { formatBrief } from '../present/format-number.js';
import { refuseInput } from '../present/input-error.js';
import type { Notice } from '../present/notice.js';

// Guesses the unit of a number that has none, whether it was typed or read from a column.

const SEA_LEVEL = 101325;

/** The most likely unit of a pressure whose number is above each threshold. */
// prettier-ignore
const PRESSURE_UNIT_THRESHOLDS = [
  [3000, 'Pa'], [1100, 'psf'], [110, 'hPa'], [33, 'kPa'], [15.5, 'inHg'], [1.5, 'psi'],
] as const;

/**
 * Another unit is suspected if it would put the pressure within these fractions of sea-level
 * pressure. The range is narrow for a typed number, which may be any test point. It is wide for a
 * column, because a wrong unit is far more likely than a whole flight at 90,000 ft.
 */
const NEAR_SEA_LEVEL = { typed: [0.98, 1.02], column: [0.6, 1.1] } as const;

export function isPlausible({ plausible }: Parameter, si: number): boolean {
  return !plausible || (si > plausible.least - 1e-9 && si <= plausible.most);
}

/** Returns the unit that a number appears to be in, if that differs from the term's unit. */
export function guessUnit(
  { parameter, unit }: Term,
  number: number,
  source: keyof typeof NEAR_SEA_LEVEL,
): Unit | undefined {
  if (!parameter.plausible) return undefined;
  const isImplausible = !isPlausible(parameter, fromUnit(number, unit));
  let likely: Unit | undefined;
  if (parameter.kind === 'temperature') {
    likely = isImplausible ? guessTemperatureUnit(number) : undefined;
  } else if (isImplausible && source === 'column') likely = guessPressureUnit(number);
  else likely = findUnitNearSeaLevel(number, NEAR_SEA_LEVEL[source]);
  return likely?.scale === unit.scale && likely.zero === unit.zero ? undefined : likely;
}

/** Whether a percentage is ambiguous: 0.8 may mean 80 % or 0.8 %, and both occur in real air. */
export function isFractionOrPercent({ parameter, unit }: Term, number: number): boolean {
  return parameter.kind === 'percentage' && unit.name === '%' && number > 0 && number <= 1;
}

function guessTemperatureUnit(number: number): Unit {
  if (number > 340) return unitNamed('temperature', 'R');
  if (number > 150) return unitNamed('temperature', 'K');
  return unitNamed('temperature', number > 55 ? 'F' : 'C');
}

function guessPressureUnit(number: number): Unit {
  return unitNamed(
    'pressure',
    PRESSURE_UNIT_THRESHOLDS.find(([least]) => number > least)?.[1] ?? 'bar',
  );
}

function findUnitNearSeaLevel(
  number: number,
  [least, most]: readonly [number, number],
): Unit | undefined {
  return (['inHg', 'psi', 'hPa'] as const)
    .map((name) => unitNamed('pressure', name))
    .find((unit) => !checkRange(fromUnit(number, unit) / SEA_LEVEL, least, most));
}

/** Returns a unit's name. R is explained, because few people expect it to mean Rankine. */
export function spellOutUnit({ name }: Unit): string {
  return name === 'R' ? 'R (Rankine)' : name;
}

/**
 * Returns a caution for the first number without a unit that appears to be in another unit.
 *
 * @throws InputError if a number could be either a fraction or a percentage.
 */
export function checkMissingUnit(term: Term): Notice[] {
  const { parameter, unit, name, numbersWithoutUnit = [] } = term;
  const written = (value: string): string => (name === undefined ? value : `${name}=${value}`);
  const largest = numbersWithoutUnit.reduce((a, b) => Math.max(a, b), 0);
  if (isFractionOrPercent(term, largest)) {
    const [fraction, percent] = [
      written(formatBrief(100 * largest)),
      written(`${formatBrief(largest)}%`),
    ];
    refuseInput(
      `${written(formatBrief(largest))} could be a fraction or a percentage. Write ${fraction} or ${percent}.`,
    );
  }
  for (const number of numbersWithoutUnit) {
    const likely = guessUnit(term, number, 'typed');
    const shown = formatBrief(number);
    if (likely) {
      const text = `${written(shown)} is read as ${shown} ${spellOutUnit(unit)}. If it is in ${likely.name}, write ${written(shown + likely.name)}.`;
      return [{ code: 'doubtful-unit', text }];
    }
    // A METAR writes an altimeter setting without its decimal point, as in A2992.
    if (parameter.inferUnit?.(number / 100)?.name === 'inHg') {
      const text = `For ${formatBrief(number / 100)} inHg, write ${written(formatBrief(number / 100))} or A${shown}.`;
      return [{ code: 'doubtful-unit', text }];
    }
  }
  return [];
}

/** The units that data recorders use. For a kind that is not listed, every unit is possible. */
const RECORDER_UNITS: Partial<Record<Kind, readonly string[]>> = {
  length: ['ft', 'm', 'km'],
  speed: ['kt', 'km/h', 'mph', 'm/s', 'ft/s'],
  pressure: ['hPa', 'Pa', 'kPa', 'inHg', 'mmHg', 'psi', 'psf', 'bar', 'atm', 'inH2O'],
};

export function listRecorderUnits({ kind }: Parameter): Unit[] {
  const units: readonly Unit[] = UNITS[kind];
  return units.filter(({ name }) => RECORDER_UNITS[kind]?.includes(name) ?? true);
}

/** Whether at least 90 % of a column's SI values are plausible, which allows for a few outliers. */
export function isPlausibleColumn(parameter: Parameter, values: readonly number[]): boolean {
  return values.filter((value) => isPlausible(parameter, value)).length >= 0.9 * values.length;
}
