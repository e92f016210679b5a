import type { Parameter } from '../../core/quantities/definition.js';
import { type Unit, fromUnit, toUnit } from '../../core/units.js';

export type OutputFormat = 'standard' | 'scientific';

/** A double holds this many significant digits. Any further digits are noise. */
const MAX_DIGITS = 15;

/** Formats a number as Fortran does: `2.27828E+06`. */
export function formatScientific(value: number, digits = 6): string {
  const text = value.toExponential(digits - 1);
  const at = text.indexOf('e');
  return `${text.slice(0, at)}E${text.charAt(at + 1)}${text.slice(at + 2).padStart(2, '0')}`;
}

/** Uses the manual's number of decimals, or more if a small value would otherwise be hidden. */
function formatFixed(value: number, decimals: number): string {
  const size = Math.abs(value);
  if (size === 0) return (0).toFixed(decimals);
  if (size >= 1e10 || size < 1e-4) return formatScientific(value);
  const showsThreeDigits = size >= 10 ** (2 - decimals) && decimals > 1;
  const forFourDigits = 3 - Math.floor(Math.log10(size));
  return value.toFixed(showsThreeDigits ? decimals : Math.max(decimals, forFourDigits));
}

/**
 * Formats a parameter's value for the screen and the log. The value is already in its unit.
 *
 * @param uncertainty The value's uncertainty, in the same unit. The value is then shown to at least
 * the last decimal place of the uncertainty, so that rounding does not add to the stated error.
 */
export function formatValue(
  value: number,
  parameter: Parameter,
  format: OutputFormat,
  uncertainty = 0,
): string {
  const { decimals } = parameter;
  const text =
    format === 'scientific' || decimals === 'E'
      ? formatScientific(value)
      : formatFixed(value, decimals);
  if (!(uncertainty > 0)) return text;
  const missing =
    lastPlaceOf(text) - lastPlaceOf(formatUncertainty(uncertainty, parameter, format));
  const added = Math.min(missing, MAX_DIGITS - countSignificantDigits(text));
  if (added <= 0) return text;
  return text.includes('E')
    ? formatScientific(value, countDecimals(text) + added + 1)
    : value.toFixed(countDecimals(text) + added);
}

/** Returns the power of ten of a formatted number's last digit: −2 for 0.25, and 3 for 4.8E+04. */
function lastPlaceOf(text: string): number {
  return Number(text.split('E')[1] ?? 0) - countDecimals(text);
}

function countDecimals(text: string): number {
  return /\.(\d+)/.exec(text)?.[1]?.length ?? 0;
}

function countSignificantDigits(text: string): number {
  return text.replace(/^-?[0.]*|\.|E.*/g, '').length;
}

/** Formats a number with ten significant digits, which is the precision of CSV output. */
export function formatTenDigits(value: number): string {
  return formatSignificant(value, 10);
}

/**
 * Converts an SI value to a unit without rounding noise: 9144 m is 30000 ft, not
 * 29999.999999999996.
 */
export function toUnitExactly(si: number, unit: Unit): number {
  const value = toUnit(si, unit);
  const short = Number(value.toPrecision(12));
  return fromUnit(short, unit) === si ? short : value;
}

/** Returns a count with its noun, such as "1 case" or "10,001 cases". */
export function formatCount(count: number, noun: string): string {
  return `${formatThousands(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Formats a number for use in a sentence, with at most seven significant digits. */
export function formatBrief(value: number): string {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-4 && size < 1e7);
  return isPlain ? formatSignificant(value, 7) : Number(value.toPrecision(7)).toExponential();
}

/** Formats a whole number with thousands separators: 10,001. */
export function formatThousands(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Rounds a number to the given number of significant digits, with no trailing zeros. */
export function formatSignificant(value: number, digits: number): string {
  const text = value.toPrecision(digits);
  return text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

/** Returns the unit for a difference between two values: the same scale, with no zero offset. */
export function differenceUnit(unit: Unit): Unit {
  return { ...unit, zero: 0 };
}

/** Formats an uncertainty to two significant digits. The amount is already in its unit. */
export function formatUncertainty(
  amount: number,
  { decimals }: Parameter,
  format: OutputFormat,
): string {
  if (amount === 0) return '0';
  const rounded = Number(amount.toPrecision(2));
  if (format === 'scientific' || decimals === 'E' || rounded < 1e-4 || rounded >= 1e7) {
    return formatScientific(amount, 2);
  }
  return rounded < 100 ? amount.toPrecision(2) : String(rounded);
}
