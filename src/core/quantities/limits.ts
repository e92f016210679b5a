import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';

// The limits on the value of each quantity. Every check here is written so that NaN fails it.

export const MAX_MACH = 100;

/** The largest temperature offset, warm or cold, in K. */
export const MAX_OFFSET = 100;

/** The range of altimeter settings, 25 to 33 inHg, in Pa. */
export const ALTIMETER_SETTING_RANGE = { least: 84600, most: 111800 } as const;

/** The solver squares and multiplies values, so this limit prevents overflow and underflow. */
const MAX_MAGNITUDE = 1e100;

/** The way in which a value violates its limits. */
export type LimitViolation =
  | { readonly why: 'outside'; readonly least: number; readonly most: number }
  | { readonly why: 'too-small' | 'too-large' | 'negative' | 'not-positive' | 'no-air' };

/**
 * Checks a value in SI units on a given day, and returns undefined if the value is valid.
 *
 * @param settingAltitude The pressure altitude at which the altimeter reads zero.
 * @param elevation The field elevation.
 */
export type Limits = (
  value: number,
  day: DayAtmosphere,
  settingAltitude: number,
  elevation: number,
) => LimitViolation | undefined;

export function checkRange(value: number, least: number, most: number): LimitViolation | undefined {
  return value >= least && value <= most ? undefined : { why: 'outside', least, most };
}

export function checkPositive(value: number): LimitViolation | undefined {
  if (value >= 1 / MAX_MAGNITUDE && value <= MAX_MAGNITUDE) return undefined;
  if (value > 1) return { why: 'too-large' };
  return { why: value > 0 ? 'too-small' : 'not-positive' };
}

export function checkNonNegative(value: number): LimitViolation | undefined {
  if (value < 0) return { why: 'negative' };
  return value === 0 ? undefined : checkPositive(value);
}

export function checkMagnitude(value: number): LimitViolation | undefined {
  return Math.abs(value) <= MAX_MAGNITUDE ? undefined : { why: 'too-large' };
}

/** Checks a pressure altitude against the model's range, which is the same on every day. */
export function checkInAtmosphere(
  value: number,
  { atmosphere }: DayAtmosphere,
): LimitViolation | undefined {
  return checkRange(value, atmosphere.bottom, atmosphere.top);
}
