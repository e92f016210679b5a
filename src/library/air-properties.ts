import { throwIfFault } from '../calculator/present/fault-text.js';
import { refuseValue } from '../calculator/setup/read-key.js';
import type { Model } from '../core/atmosphere/model.js';
import type { FlightCondition } from '../core/quantities/flight-condition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import {
  RESULT_DEFINITIONS,
  type ResultDefinition,
  type ResultKey,
} from '../core/quantities/results.js';
import type { Solution } from '../core/quantities/solution.js';
import { findValueFault } from '../core/solver/value-fault.js';
import { type SolveOptions, readSetup } from './options.js';

type KeysUsedBy<K extends ResultKey> = (typeof RESULT_DEFINITIONS)[K]['uses'][number];

/** The values that {@link airProperties} returns for a type of solution, in SI units. */
export type AirProperties<SolutionType = Solution> = {
  [
    K in keyof typeof RESULT_DEFINITIONS as KeysUsedBy<K> extends keyof SolutionType ? K : never
  ]: number;
};

/**
 * Computes the local gravity, thermal conductivity, mean free path and Knudsen number of a
 * solution, in SI units. A solution from `solveTunnel` has no altitude, so it gets no gravity.
 *
 * @example
 * const { solutions } = solveAir({ geometricAltitude: 80000 });
 * console.log(solutions.map((solution) => airProperties(solution).meanFreePath));
 *
 * @param solution One of the solutions from `solve`, `solveAir`, `solveTunnel` or `sweep`.
 * @param options The model or options that gave the solution. Only the model is used.
 * @throws InputError if `solution` is not a solution.
 */
export function airProperties<SolutionType extends Partial<Solution>>(
  solution: SolutionType,
  options?: Model | SolveOptions,
): AirProperties<SolutionType> {
  const { model } = readSetup(options);
  const computable = Object.entries<ResultDefinition>(RESULT_DEFINITIONS).filter(([, { uses }]) =>
    uses.every((key) => solution?.[key] !== undefined),
  );
  if (computable.length === 0) refuseValue('solution', "one entry of a result's solutions");
  const entries = computable.map(([key, { uses, formula }]) => {
    for (const used of uses) checkValue(used, solution[used], model);
    return [key, formula(solution as FlightCondition, model.atmosphere)];
  });
  return Object.fromEntries(entries) as AirProperties<SolutionType>;
}

function checkValue(key: keyof FlightCondition, value: unknown, model: Model): void {
  if (typeof value !== 'number' || !Number.isFinite(value)) refuseValue(key, 'a finite number');
  const parameter = PARAMETER[key];
  // The range of an altitude depends on the day, which a solution does not record.
  if (parameter.role === 'air') {
    throwIfFault(findValueFault({ parameter, value }, model.standardDay));
  }
}
