import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';

/** The results that a readable table or a summary shows by default. */
const DEFAULT_RESULTS = [
  PARAMETER.pressureAltitude,
  PARAMETER.mach,
  PARAMETER.calibratedAirspeed,
  PARAMETER.trueAirspeed,
  PARAMETER.dynamicPressure,
  PARAMETER.staticTemperature,
  PARAMETER.densityAltitude,
];

/** Returns the inputs, followed by the default results that are available. */
export function listDefaultColumns(
  inputs: readonly Parameter[],
  available: readonly Parameter[],
): Parameter[] {
  return [...new Set([...inputs, ...DEFAULT_RESULTS.filter((one) => available.includes(one))])];
}
