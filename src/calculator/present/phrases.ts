import type { Day } from '../../core/atmosphere/day.js';
import type { Band } from '../../core/atmosphere/ranges.js';
import { STANDARD_DAYS } from '../../core/atmosphere/standard-days.js';
import type { InputValue } from '../../core/quantities/definition.js';
import type { Units } from '../../core/quantities/parameters.js';
import { type Assumptions, assumedOffset } from '../../core/solver/assumptions.js';
import { type Unit, fromUnit, toUnit } from '../../core/units.js';
import { formatBrief } from './format-number.js';
import { toPrintable } from './printable.js';

// Formats values and parameters for use inside a sentence.

/** Formats an SI value in a unit, such as "30000 ft". */
export function formatQuantity(si: number, unit: Unit): string {
  const number = formatBrief(toUnit(si, unit));
  return unit.name === '' ? number : `${number} ${unit.name}`;
}

/** Returns a parameter's label in lower case. Mach and Reynolds keep their capitals. */
export function labelInSentence({ label }: { readonly label: string }): string {
  return /^(Mach|Reynolds)/.test(label) ? label : label.toLowerCase();
}

/** Returns a phrase such as "total pressure 957.9 psf". */
export function describeInput({ parameter, value }: InputValue, units: Units): string {
  return `${labelInSentence(parameter)} ${formatQuantity(value, units[parameter.key])}`;
}

/** Returns a phrase such as "36089.24 to 65616.8 ft". */
export function formatInterval(from: number, to: number, unit: Unit): string {
  return `${formatBrief(toUnit(from, unit))} to ${formatQuantity(to, unit)}`;
}

/** Returns a phrase such as "the hot day" or "the day of oun.csv". */
export function describeDay({ name }: Day): string {
  return Object.hasOwn(STANDARD_DAYS, name) ? `the ${name} day` : `the day of ${toPrintable(name)}`;
}

export function formatAltitude(si: number, units: Units): string {
  return formatQuantity(si, units.geopotentialAltitude);
}

export function formatBand({ from, to }: Band, units: Units): string {
  return formatInterval(from, to, units.geopotentialAltitude);
}

/** Returns a phrase such as "ISA+15 K". */
export function formatIsaOffset(offset: number, units: Units): string {
  return `ISA${offset < 0 ? '' : '+'}${formatQuantity(offset, units.temperatureOffset)}`;
}

/** Describes the assumed day. Returns undefined for the standard day. */
export function describeAssumedDay({ air }: Assumptions, units: Units): string | undefined {
  if (air.kind === 'day') return describeDay(air.day);
  const offset = assumedOffset(air);
  return offset === 0 ? undefined : `a day of ${formatIsaOffset(offset, units)}`;
}

/** Formats a measured value to three significant digits, with its unit. */
export function formatApproximate(si: number, unit: Unit): string {
  return formatQuantity(fromUnit(Number(toUnit(si, unit).toPrecision(3)), unit), unit);
}
