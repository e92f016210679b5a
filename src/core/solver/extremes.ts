import type { Model } from '../atmosphere/model.js';
import { type Given, isOfAir, isOfSpeed } from '../parameters.js';
import { HIGHEST_MACH, LARGEST_OFFSET, valueFault } from './limits.js';
import { solutionAt } from './solution.js';

/** Whether a value is in range, and no greater than the fastest flight at either end of it has. */
export function isEverMet(given: Given, model: Model): boolean {
  const { parameter, value } = given;
  if (valueFault(given, model.standardDay)) return false;
  if (parameter.role === 'altitude' || !(isOfAir(parameter) || isOfSpeed(parameter))) return true;
  const { bottom, top } = model.atmosphere;
  return [-LARGEST_OFFSET, LARGEST_OFFSET].some((offset) =>
    [bottom, top].some((altitude) => {
      const extreme = solutionAt(model, model.day(offset).airAt(altitude), HIGHEST_MACH ** 2);
      return value <= (extreme[parameter.key] ?? extreme[parameter.standsFor] ?? Infinity);
    }),
  );
}
