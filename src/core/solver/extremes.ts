import { DEFAULT_MODEL } from '../atmosphere/model.js';
import type { Given } from '../quantities/definition.js';
import { HIGHEST_MACH, LARGEST_OFFSET } from '../quantities/limits.js';
import { isOfAir, isOfSpeed } from '../quantities/parameters.js';
import { solutionAt } from './solution.js';
import { valueFault } from './value-fault.js';

/**
 * Returns whether any flight condition could have this value. The value must be within its limits.
 * A speed or air property must also be no greater than its largest value at Mach 100, taken over
 * both ends of the atmosphere on the hottest and coldest days.
 */
export function isEverMet(input: Given): boolean {
  const model = DEFAULT_MODEL;
  const { parameter, value } = input;
  if (valueFault(input, model.standardDay)) return false;
  if (parameter.role === 'altitude' || !(isOfAir(parameter) || isOfSpeed(parameter))) return true;
  const { bottom, top } = model.atmosphere;
  return [-LARGEST_OFFSET, LARGEST_OFFSET].some((offset) =>
    [bottom, top].some((altitude) => {
      const extreme = solutionAt(model, model.day(offset).airAt(altitude), HIGHEST_MACH ** 2);
      const substituteKey = parameter.standsFor?.key ?? parameter.key;
      const limit = extreme[parameter.key] ?? extreme[substituteKey] ?? Infinity;
      return value <= limit;
    }),
  );
}
