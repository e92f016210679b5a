import type { Day } from '../atmosphere/day.js';
import { InputError } from '../errors.js';
import {
  type Given,
  type ParameterKey,
  type Units,
  amount,
  extent,
  mention,
} from '../parameters.js';
import { capitalized } from '../wording.js';

export const HIGHEST_MACH = 100;

/** K, either way. */
export const LARGEST_OFFSET = 100;

/** Values are squared and multiplied on the way, so their size must leave room for that. */
const WIDEST = 1e100;

/** Refuses a value that no flight condition can have, whatever the other given is. */
export function checkValue(given: Given, day: Day, units: Units): void {
  if (!isAccepted(given, day)) refuse(given, day, units);
}

/** Every comparison is one that NaN fails. */
function isAccepted({ parameter: { key, role }, value }: Given, day: Day): boolean {
  if (role === 'altitude') {
    // The range is laid out in pressure altitude, so on another day the true altitudes move.
    if (key === 'geopotentialAltitude' && day.offset === 0) {
      return value >= day.atmosphere.bottom && value <= day.atmosphere.top;
    }
    return value >= altitudeLimit(key, day, 'bottom') && value <= altitudeLimit(key, day, 'top');
  }
  if (role === 'offset') return Math.abs(value) <= LARGEST_OFFSET;
  if (key === 'specificEnergy') return Math.abs(value) <= WIDEST;
  if (value === 0) return role === 'speed';
  return value >= 1 / WIDEST && value <= (key === 'mach' ? HIGHEST_MACH : WIDEST);
}

function altitudeLimit(key: ParameterKey, day: Day, end: 'bottom' | 'top'): number {
  const { atmosphere } = day;
  let limit = end === 'top' ? atmosphere.top : atmosphere.bottom;
  if (key === 'pressureAltitude' || key === 'densityAltitude') return limit;
  if (day.offset !== 0) limit = (end === 'top' ? day.highest : day.lowest).altitude;
  return key === 'geometricAltitude' ? atmosphere.geometricAltitude(limit) : limit;
}

function refuse(given: Given, day: Day, units: Units): never {
  if (!Number.isFinite(given.value)) {
    throw new InputError('invalid-value', `${given.parameter.label} must be a finite number.`);
  }
  throw new InputError(
    'out-of-range',
    `${capitalized(mention(given, units))} is out of range: ${whyRefused(given, day, units)}.`,
  );
}

function whyRefused({ parameter: { key, role }, value }: Given, day: Day, units: Units): string {
  const between = (least: number, most: number): string =>
    `it must be from ${extent(least, most, units[key])}`;
  if (role === 'altitude') {
    return between(altitudeLimit(key, day, 'bottom'), altitudeLimit(key, day, 'top'));
  }
  if (role === 'offset') return between(-LARGEST_OFFSET, LARGEST_OFFSET);
  if (value > 0 && value < 1) return 'it is too small to compute with';
  if (key === 'mach') return between(0, HIGHEST_MACH);
  if (value > 0 || key === 'specificEnergy') return 'it is too large to compute with';
  return role === 'speed' ? 'it must be zero or more' : `it must be above ${amount(0, units[key])}`;
}
