import { COLDEST } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import type { Model } from '../atmosphere/model.js';
import type { ValueFault } from '../facts.js';
import type { Given, ParameterKey } from '../parameters.js';

export const HIGHEST_MACH = 100;

/** K, either way. */
export const LARGEST_OFFSET = 100;

/** Values are squared and multiplied on the way, so their size must leave room for that. */
const WIDEST = 1e100;

/** Why no flight condition on this day can have a value, whatever the other givens are. */
export function valueFault(given: Given, day: Day): ValueFault | undefined {
  return isAccepted(given, day) ? undefined : whyRefused(given, day);
}

/** The first fault among values, of which an offset sets the day for the rest. */
export function valuesFault(givens: readonly Given[], model: Model): ValueFault | undefined {
  const offset = givens.find(({ parameter }) => parameter.role === 'offset');
  let fault = offset && valueFault(offset, model.standardDay);
  if (fault) return fault;
  const day = model.day(offset?.value ?? 0);
  for (const given of givens) fault ??= valueFault(given, day);
  return fault;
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
  if (role === 'offset') {
    return Math.abs(value) <= LARGEST_OFFSET && day.atmosphere.warmest + value >= COLDEST;
  }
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
  if (role === 'altitude') {
    return outside(altitudeLimit(key, day, 'bottom'), altitudeLimit(key, day, 'top'));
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
