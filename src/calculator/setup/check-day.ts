import { MIN_TEMPERATURE } from '../../core/atmosphere/atmosphere.js';
import type { Model } from '../../core/atmosphere/model.js';
import { type Level, Day } from '../../core/atmosphere/day.js';
import { type DayName, levelsOfDay } from '../../core/atmosphere/standard-days.js';
import { MAX_OFFSET } from '../../core/quantities/limits.js';
import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
import { PropertyEquation } from '../../core/solver/property-equation.js';
import { formatBrief } from '../present/format-number.js';
import { InputError } from '../present/input-error.js';
import { formatQuantity, labelInSentence } from '../present/phrases.js';
import { capitalize } from '../present/prose.js';

/** One level of a day, at a pressure altitude or at a pressure. All values are in SI. */
export type DayLevel = Omit<Level, 'pressureAltitude'> &
  ({ readonly pressureAltitude: number } | { readonly staticPressure: number });

export const MAX_LEVELS = 50_000;

/** Builds one of the days of MIL-STD-210A. */
export function buildNamedDay(name: DayName): Day {
  return new Day(name, levelsOfDay(name));
}

/** Builds a day from levels that have passed {@link validateLevel}, in order from the ground up. */
export function buildDay(name: string, levels: readonly Level[]): Day {
  for (const key of ['pressureAltitude', 'geopotentialAltitude'] as const) {
    const values = levels.flatMap((level) => level[key] ?? []);
    const notRising = values.find((value, index) => value <= (values[index - 1] ?? -Infinity));
    if (notRising !== undefined) {
      refuseDay(
        `The ${labelInSentence(PARAMETER[key])} must rise from level to level, and at ${formatBrief(notRising)} m it does not.`,
      );
    }
  }
  return new Day(name, Object.freeze(levels.map((level) => Object.freeze(level))));
}

/** Checks that a level is physically plausible, and returns it with its pressure altitude. */
export function validateLevel(
  level: DayLevel,
  location: string,
  model: Model,
  units: Units,
): Level {
  const { staticTemperature, geopotentialAltitude } = level ?? {};
  const pressureAltitude = findLevelAltitude(level ?? {}, model);
  if (!(pressureAltitude >= model.atmosphere.bottom && pressureAltitude <= model.atmosphere.top)) {
    refuseDay(
      `${capitalize(location)} needs a pressure altitude or a pressure that is in the atmosphere.`,
    );
  }
  const standard = model.standardDay.airAt(pressureAltitude).temperature;
  if (
    typeof staticTemperature !== 'number' ||
    !(Math.abs(staticTemperature - standard) <= MAX_OFFSET && staticTemperature > MIN_TEMPERATURE)
  ) {
    const actual = Number.isFinite(staticTemperature)
      ? `, but has ${formatQuantity(staticTemperature, units.staticTemperature)}`
      : '';
    refuseDay(
      `${capitalize(location)} needs a temperature within ${MAX_OFFSET} K of the standard temperature${actual}. Check its unit.`,
    );
  }
  if (geopotentialAltitude === undefined) return { pressureAltitude, staticTemperature };
  // The largest temperature offset stretches a column of air by up to half, and the surface
  // pressure shifts the base of the column.
  if (
    typeof geopotentialAltitude !== 'number' ||
    !(Math.abs(geopotentialAltitude - pressureAltitude) <= 1500 + Math.abs(pressureAltitude) / 2)
  ) {
    refuseDay(
      `The height in ${location} is too far from its pressure altitude, ${formatQuantity(pressureAltitude, units.geopotentialAltitude)}. Check its unit.`,
    );
  }
  return { pressureAltitude, staticTemperature, geopotentialAltitude };
}

/** Returns a level's pressure altitude, or NaN if no altitude in the atmosphere matches it. */
export function findLevelAltitude(
  level: { pressureAltitude?: unknown; staticPressure?: unknown },
  model: Model,
): number {
  const { pressureAltitude, staticPressure } = level;
  if (typeof pressureAltitude === 'number') return pressureAltitude;
  if (typeof staticPressure !== 'number' || !(staticPressure > 0)) return NaN;
  return (
    new PropertyEquation(model.standardDay, 'staticPressure', staticPressure).altitudes()[0] ?? NaN
  );
}

export function refuseDay(message: string): never {
  throw new InputError('invalid-day', message);
}
