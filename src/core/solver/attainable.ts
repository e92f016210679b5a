import { DEFAULT_MODEL } from '../atmosphere/model.js';
import type { InputValue } from '../quantities/definition.js';
import { MAX_MACH, MAX_OFFSET } from '../quantities/limits.js';
import { isAirParameter, isSpeedParameter } from '../quantities/parameters.js';
import { solutionAt } from './solution.js';
import { findValueFault } from './value-fault.js';

/**
 * Returns whether any flight condition could have this value. The value must be within its limits.
 * A speed or air property must also be no greater than its largest value at Mach 100, taken over
 * both ends of the atmosphere on the hottest and coldest days.
 */
export function isAttainable(input: InputValue): boolean {
  const model = DEFAULT_MODEL;
  const { parameter, value } = input;
  if (findValueFault(input, model.standardDay)) return false;
  if (
    parameter.role === 'altitude' ||
    !(isAirParameter(parameter) || isSpeedParameter(parameter))
  ) {
    return true;
  }
  const { bottom, top } = model.atmosphere;
  return [-MAX_OFFSET, MAX_OFFSET].some((offset) =>
    [bottom, top].some((altitude) => {
      const extreme = solutionAt(model, model.day(offset).airAt(altitude), MAX_MACH ** 2);
      const substituteKey = parameter.substitutesFor?.key ?? parameter.key;
      const limit = extreme[parameter.key] ?? extreme[substituteKey] ?? Infinity;
      return value <= limit;
    }),
  );
}
