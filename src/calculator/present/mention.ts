import type { Day } from '../../core/atmosphere/day.js';
import type { Band } from '../../core/atmosphere/ranges.js';
import { STANDARD_DAYS } from '../../core/atmosphere/standard-days.js';
import type { InputValue } from '../../core/quantities/definition.js';
import type { Units } from '../../core/quantities/parameters.js';
import { type Assumptions, assumedOffset } from '../../core/solver/assumptions.js';
import { type Unit, fromUnit, toUnit } from '../../core/units.js';
import { brief } from './format-number.js';
import { printable } from './printable.js';

// Formats values and parameters for use inside a sentence.

/** Formats an SI value in a unit, such as "30000 ft". */
export function amount(si: number, unit: Unit): string {
  const number = brief(toUnit(si, unit));
  return unit.name === '' ? number : `${number} ${unit.name}`;
}

/** Returns a parameter's label in lower case. Mach and Reynolds keep their capitals. */
export function noun({ label }: { readonly label: string }): string {
  return /^(Mach|Reynolds)/.test(label) ? label : label.toLowerCase();
}

/** Returns a phrase such as "total pressure 957.9 psf". */
export function mention({ parameter, value }: InputValue, units: Units): string {
  return `${noun(parameter)} ${amount(value, units[parameter.key])}`;
}

/** Returns a phrase such as "36089.24 to 65616.8 ft". */
export function extent(from: number, to: number, unit: Unit): string {
  return `${brief(toUnit(from, unit))} to ${amount(to, unit)}`;
}

/** Returns a phrase such as "the hot day" or "the day of oun.csv". */
export function dayName({ name }: Day): string {
  return Object.hasOwn(STANDARD_DAYS, name) ? `the ${name} day` : `the day of ${printable(name)}`;
}

export function formatAltitude(si: number, units: Units): string {
  return amount(si, units.geopotentialAltitude);
}

export function formatBand({ from, to }: Band, units: Units): string {
  return extent(from, to, units.geopotentialAltitude);
}

/** Returns a phrase such as "ISA+15 K". */
export function offsetText(offset: number, units: Units): string {
  return `ISA${offset < 0 ? '' : '+'}${amount(offset, units.temperatureOffset)}`;
}

/** Describes the assumed day. Returns undefined for the standard day. */
export function assumedDayText({ air }: Assumptions, units: Units): string | undefined {
  if (air.kind === 'day') return dayName(air.day);
  const offset = assumedOffset(air);
  return offset === 0 ? undefined : `a day of ${offsetText(offset, units)}`;
}

/** Formats a measured value to three significant digits, with its unit. */
export function roughly(si: number, unit: Unit): string {
  return amount(fromUnit(Number(toUnit(si, unit).toPrecision(3)), unit), unit);
}
