import { propertyIn } from '../atmosphere/air-properties.js';
import type { Air } from '../atmosphere/atmosphere.js';
import type { Reason } from '../facts.js';
import { type Given, PARAMETER } from '../parameters.js';
import type { PropertyEquation } from './property-equation.js';
import type { Speed } from './speeds.js';

// The numbers behind two reasons that every method of solving can meet.

/** For a property of the air that has this value nowhere. */
export function notInAtmosphere(
  { day, key, value }: PropertyEquation,
  givens: readonly Given[],
): Reason {
  let [least, most] = [Infinity, -Infinity];
  for (const { bottom, top } of day.spans) {
    const ends = [bottom, top].map((air) => propertyIn(day.atmosphere, key, air));
    [least, most] = [Math.min(least, ...ends), Math.max(most, ...ends)];
  }
  const needed = { parameter: PARAMETER[key], value };
  return { code: 'not-in-atmosphere', givens, needed, least, most };
}

/** For air in which the speed gives no Mach number in range. */
export function impossibleSpeed(air: Air, { key, value }: Speed, machSquared: number): Reason {
  const altitude = air.pressureAltitude;
  if (!(machSquared < 0)) return { code: 'too-fast', altitude };
  const total = { parameter: PARAMETER[key], value };
  if (key === 'specificEnergy') {
    return { code: 'total-below-static', total, atRest: air.altitude, altitude };
  }
  const atRest = key === 'totalPressure' ? air.pressure : air.temperature;
  return { code: 'total-below-static', total, atRest, altitude };
}
