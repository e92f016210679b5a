import { COLDEST } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import type { ValueFault } from '../facts.js';
import type { Given, Key } from '../parameters.js';
import { type Assumptions, dayOf } from './assumptions.js';

export const HIGHEST_MACH = 100;

/** K, either way. */
export const LARGEST_OFFSET = 100;

/** What altimeters can be set to, 25 to 33 inHg, in Pa. */
export const SETTINGS = { least: 84600, most: 111800 } as const;

/** A heated probe reads a little above the total temperature. */
const LARGEST_RECOVERY = 1.05;

/** Values are squared and multiplied on the way, so their size must leave room for that. */
const WIDEST = 1e100;

/** Why no flight condition on this day can have a value, whatever the other givens are. */
export function valueFault(given: Given, day: Day): ValueFault | undefined {
  return isAccepted(given, day) ? undefined : whyRefused(given, day);
}

export function valuesFault(givens: readonly Given[], day: Day): ValueFault | undefined {
  const refused = givens.find((given) => !isAccepted(given, day));
  return refused && whyRefused(refused, day);
}

/** The day of the offset among the givens. If that is out of range, the standard day shows as much. */
export function dayOfGivens(givens: readonly Given[], assumptions: Assumptions): Day {
  const offset = givens.find(({ parameter }) => parameter.role === 'offset');
  return dayOf(
    assumptions,
    offset && isAccepted(offset, assumptions.model.standardDay) ? offset.value : 0,
  );
}

/** Every comparison is one that NaN fails. */
function isAccepted({ parameter, value }: Given, day: Day): boolean {
  const { key, role } = parameter;
  if (role === 'altitude' || role === 'accessory') {
    return value >= limitOf(key, day, 'bottom') && value <= limitOf(key, day, 'top');
  }
  if (role === 'offset') {
    return Math.abs(value) <= LARGEST_OFFSET && day.atmosphere.warmest + value >= COLDEST;
  }
  if (key === 'specificEnergy') return Math.abs(value) <= WIDEST;
  if (value === 0) return role === 'speed';
  return value >= 1 / WIDEST && value <= (key === 'mach' ? HIGHEST_MACH : WIDEST);
}

/** The range is laid out in pressure altitude, so on another day the true altitudes move. */
function limitOf(key: Key, day: Day, end: 'bottom' | 'top'): number {
  const isTop = end === 'top';
  switch (key) {
    case 'geopotentialAltitude':
      return day.endOfRange(isTop);
    case 'geometricAltitude':
      return day.atmosphere.geometricAltitude(day.endOfRange(isTop));
    case 'altimeterSetting':
      return isTop ? SETTINGS.most : SETTINGS.least;
    case 'recoveryFactor':
      return isTop ? LARGEST_RECOVERY : 1 / WIDEST;
    default:
      return isTop ? day.atmosphere.top : day.atmosphere.bottom;
  }
}

function whyRefused(given: Given, day: Day): ValueFault {
  const {
    parameter: { key, role },
    value,
  } = given;
  if (!Number.isFinite(value)) return { code: 'invalid-value', given };
  const fault = { code: 'out-of-range', given } as const;
  const outside = (least: number, most: number): ValueFault => ({
    ...fault,
    why: 'outside',
    least,
    most,
  });
  if (key === 'recoveryFactor') {
    return value > 1 ? outside(0, LARGEST_RECOVERY) : { ...fault, why: 'not-positive' };
  }
  if (role === 'altitude' || role === 'accessory') {
    return outside(limitOf(key, day, 'bottom'), limitOf(key, day, 'top'));
  }
  if (role === 'offset') {
    if (Math.abs(value) <= LARGEST_OFFSET) return { ...fault, why: 'no-air' };
    return outside(-LARGEST_OFFSET, LARGEST_OFFSET);
  }
  if (value > 0 && value < 1) return { ...fault, why: 'too-small' };
  if (key === 'mach') return outside(0, HIGHEST_MACH);
  if (value > 0 || key === 'specificEnergy') return { ...fault, why: 'too-large' };
  return { ...fault, why: role === 'speed' ? 'negative' : 'not-positive' };
}
