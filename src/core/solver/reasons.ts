import { propertyIn } from '../atmosphere/air-properties.js';
import type { Gas } from '../atmosphere/atmosphere.js';
import type { Reason } from '../diagnostics.js';
import type { InputValue } from '../quantities/definition.js';
import { PARAMETER } from '../quantities/parameters.js';
import type { PropertyEquation } from './property-equation.js';

// Builds the two reasons for failure that all the solving methods share.

/** Returns the reason for failure when a property of the air has this value at no altitude. */
export function explainNotInAtmosphere(
  { day, key, value }: PropertyEquation,
  inputs: readonly InputValue[],
): Reason {
  let [least, most] = [Infinity, -Infinity];
  for (const { bottom, top } of day.slabs) {
    const ends = [bottom, top].map((air) => propertyIn(day.atmosphere, key, air));
    [least, most] = [Math.min(least, ...ends), Math.max(most, ...ends)];
  }
  const needed = { parameter: PARAMETER[key], value };
  return { code: 'not-in-atmosphere', inputs, needed, least, most };
}

/**
 * Returns the reason for failure when a speed gives no Mach number in range in this air.
 *
 * @param altitude The air's pressure altitude, if it is known.
 */
export function explainImpossibleSpeed(
  air: Gas,
  altitude: number | undefined,
  total: InputValue,
  machSquared: number,
): Reason {
  if (!(machSquared < 0)) return { code: 'too-fast', altitude };
  const { kind } = total.parameter;
  const staticValue = kind === 'pressure' ? air.pressure : air.temperature;
  const atRest = kind === 'length' ? air.altitude : staticValue;
  return { code: 'total-below-static', total, atRest, altitude };
}
