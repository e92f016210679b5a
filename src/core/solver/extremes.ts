import { DEFAULT_MODEL } from '../atmosphere/model.js';
import type { Given } from '../quantities/definition.js';
import { HIGHEST_MACH, LARGEST_OFFSET } from '../quantities/limits.js';
import { isOfAir, isOfSpeed } from '../quantities/parameters.js';
import { solutionAt } from './solution.js';
import { valueFault } from './value-fault.js';

/** Whether a value is in range, and no greater than the fastest flight at either end of it has. */
export function isEverMet(input: Given): boolean {
  const model = DEFAULT_MODEL;
  const { parameter, value } = input;
  if (valueFault(input, model.standardDay)) return false;
  if (parameter.role === 'altitude' || !(isOfAir(parameter) || isOfSpeed(parameter))) return true;
  const { bottom, top } = model.atmosphere;
  return [-LARGEST_OFFSET, LARGEST_OFFSET].some((offset) =>
    [bottom, top].some((altitude) => {
      const extreme = solutionAt(model, model.day(offset).airAt(altitude), HIGHEST_MACH ** 2);
      return (
        value <=
        (extreme[parameter.key] ?? extreme[parameter.standsFor?.key ?? parameter.key] ?? Infinity)
      );
    }),
  );
}
