import { ALTITUDE_TOLERANCE } from './atmosphere.js';
import type { DayAtmosphere } from './day-atmosphere.js';
import { LARGEST_SEAM } from './layer.js';

/** A range of pressure altitude, in m. */
export interface Band {
  readonly from: number;
  readonly to: number;
}

/** A range of altitude in which the temperature only falls, only rises or is constant. */
export interface TemperatureRange extends Band {
  readonly trend: 'falls' | 'rises' | 'isothermal';
}

export function isInside(band: Band, pressureAltitude: number): boolean {
  return (
    pressureAltitude >= band.from - ALTITUDE_TOLERANCE &&
    pressureAltitude <= band.to + ALTITUDE_TOLERANCE
  );
}

/**
 * Returns the day's temperature ranges, lowest first. A temperature occurs at most once in each
 * range that is not isothermal.
 */
export function temperatureRanges(day: DayAtmosphere): TemperatureRange[] {
  const ranges: TemperatureRange[] = [];
  let temperatureBelow = NaN;
  for (const { gradient, bottom, top } of day.slabs) {
    const trend = gradient === 0 ? 'isothermal' : gradient < 0 ? 'falls' : 'rises';
    const isUnbroken = Math.abs(bottom.temperature / temperatureBelow - 1) <= LARGEST_SEAM;
    const below = isUnbroken && ranges.at(-1)?.trend === trend ? ranges.pop() : undefined;
    ranges.push({ from: below?.from ?? bottom.pressureAltitude, to: top.pressureAltitude, trend });
    temperatureBelow = top.temperature;
  }
  return ranges;
}
