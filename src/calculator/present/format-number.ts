import type { Parameter } from '../../core/quantities/definition.js';
import { type Unit, fromUnit, toUnit } from '../../core/units.js';

export type OutputFormat = 'standard' | 'scientific';

/** Fortran's form: `2.27828E+06`. */
export function scientific(value: number, digits = 6): string {
  const text = value.toExponential(digits - 1);
  const at = text.indexOf('e');
  return `${text.slice(0, at)}E${text.charAt(at + 1)}${text.slice(at + 2).padStart(2, '0')}`;
}

/** The manual's fixed decimals, with more where they would hide a small value. */
function fixed(value: number, decimals: number): string {
  const size = Math.abs(value);
  if (size === 0) return (0).toFixed(decimals);
  if (size >= 1e10 || size < 1e-4) return scientific(value);
  const showsThreeDigits = size >= 10 ** (2 - decimals) && decimals > 1;
  const forFourDigits = 3 - Math.floor(Math.log10(size));
  return value.toFixed(showsThreeDigits ? decimals : Math.max(decimals, forFourDigits));
}

/** A parameter's value, already in its unit, as the screen and the log show it. */
export function formatValue(value: number, { decimals }: Parameter, format: OutputFormat): string {
  return format === 'scientific' || decimals === 'E' ? scientific(value) : fixed(value, decimals);
}

/** The precision of CSV. */
export function tenDigits(value: number): string {
  return withDigits(value, 10);
}

/** An SI value in a unit at full precision: 9144 m is 30000 ft, not 29999.999999999996. */
export function exactlyIn(si: number, unit: Unit): number {
  const value = toUnit(si, unit);
  const short = Number(value.toPrecision(12));
  return fromUnit(short, unit) === si ? short : value;
}

/** "1 case", "10,001 cases". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A number for a sentence. */
export function brief(value: number): string {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-4 && size < 1e7);
  return isPlain ? withDigits(value, 7) : Number(value.toPrecision(7)).toExponential();
}

/** A whole number with its thousands marked: 10,001. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A number rounded to so many significant digits, with no padding zeros. */
export function withDigits(value: number, digits: number): string {
  const text = value.toPrecision(digits);
  return text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

/** The unit for a difference between two values, in which a scale's zero has no part. */
export function asDifference(unit: Unit): Unit {
  return { ...unit, zero: 0 };
}

/** An uncertainty in its unit, to two significant digits. */
export function formatUncertainty(
  amount: number,
  { decimals }: Parameter,
  format: OutputFormat,
): string {
  if (amount === 0) return '0';
  const rounded = Number(amount.toPrecision(2));
  if (format === 'scientific' || decimals === 'E' || rounded < 1e-4 || rounded >= 1e7) {
    return scientific(amount, 2);
  }
  return rounded < 100 ? amount.toPrecision(2) : String(rounded);
}
