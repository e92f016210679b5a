import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';

// The values that a quantity can have at all. Every comparison here is one that NaN fails.

export const HIGHEST_MACH = 100;

/** K, either way. */
export const LARGEST_OFFSET = 100;

/** What altimeters can be set to, 25 to 33 inHg, in Pa. */
export const SETTINGS = { least: 84600, most: 111800 } as const;

/** Values are squared and multiplied on the way, so their size must leave room for that. */
const MAX_MAGNITUDE = 1e100;

/** How a value breaks its limits. */
export type LimitViolation =
  | { readonly why: 'outside'; readonly least: number; readonly most: number }
  | { readonly why: 'too-small' | 'too-large' | 'negative' | 'not-positive' | 'no-air' };

/**
 * Checks a value in SI, on the day of the question.
 *
 * @param settingAltitude The pressure altitude at which the altimeter reads zero.
 */
export type Limits = (
  value: number,
  day: DayAtmosphere,
  settingAltitude: number,
) => LimitViolation | undefined;

export function outside(value: number, least: number, most: number): LimitViolation | undefined {
  return value >= least && value <= most ? undefined : { why: 'outside', least, most };
}

export function checkPositive(value: number): LimitViolation | undefined {
  if (value >= 1 / MAX_MAGNITUDE && value <= MAX_MAGNITUDE) return undefined;
  return { why: value > 1 ? 'too-large' : value > 0 ? 'too-small' : 'not-positive' };
}

export function checkNonNegative(value: number): LimitViolation | undefined {
  if (value < 0) return { why: 'negative' };
  return value === 0 ? undefined : checkPositive(value);
}

export function checkMagnitude(value: number): LimitViolation | undefined {
  return Math.abs(value) <= MAX_MAGNITUDE ? undefined : { why: 'too-large' };
}

/** The range of the atmosphere is laid out in pressure altitude, so it is the same on every day. */
export function checkInAtmosphere(
  value: number,
  { atmosphere }: DayAtmosphere,
): LimitViolation | undefined {
  return outside(value, atmosphere.bottom, atmosphere.top);
}
