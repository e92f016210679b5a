import { throwIfFault } from '../calculator/present/fault-text.js';
import { prepare } from '../calculator/question/prepare.js';
import { refuseValue } from '../calculator/setup/read-key.js';
import { switchToTunnel } from '../calculator/setup/setup.js';
import type { Model } from '../core/atmosphere/model.js';
import type { FlightCondition } from '../core/quantities/flight-condition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import {
  RESULT_DEFINITIONS,
  type ResultDefinition,
  type ResultKey,
} from '../core/quantities/results.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import { findValueFault } from '../core/solver/value-fault.js';
import { type SolveOptions, readSetup, readUncertainties } from './options.js';
import { type Uncertainties, solveToResult } from './result.js';
import { type Givens, createTerms } from './solve.js';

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
 * @param options The model or options that gave the solution.
 * @param given The inputs that gave the solution. If you pass them, and `options` has an
 * `uncertainty`, the result also has the `uncertainties` of the properties.
 * @throws InputError if `solution` is not a solution, or is not a solution of `given`.
 */
export function airProperties<SolutionType extends Partial<Solution>>(
  solution: SolutionType,
  options?: Model | SolveOptions,
  given?: Givens,
): AirProperties<SolutionType> & { uncertainties?: Uncertainties<AirProperties<SolutionType>> } {
  const { model } = readSetup(options);
  const computable = Object.entries<ResultDefinition>(RESULT_DEFINITIONS).filter(([, { uses }]) =>
    uses.every((key) => solution?.[key] !== undefined),
  );
  if (computable.length === 0) refuseValue('solution', "one entry of a result's solutions");
  const entries = computable.map(([key, { uses, formula }]) => {
    for (const used of uses) checkValue(used, solution[used], model);
    return [key, formula(solution as FlightCondition, model.atmosphere)];
  });
  const properties = Object.fromEntries(entries) as AirProperties<SolutionType>;
  const keys = Object.keys(properties) as ResultKey[];
  const uncertainties = given && computeUncertainties(keys, solution, given, options);
  return uncertainties ? { ...properties, uncertainties } : properties;
}

/**
 * Solves the case again with the properties requested, because a solution does not record which of
 * its values were the inputs. Returns undefined if no input is uncertain.
 */
function computeUncertainties<SolutionType extends Partial<Solution>>(
  keys: readonly ResultKey[],
  solution: SolutionType,
  given: Givens,
  options: Model | SolveOptions | undefined,
): Uncertainties<AirProperties<SolutionType>> | undefined {
  const setup = readSetup(options);
  const isTunnel = solution.geopotentialAltitude === undefined;
  const prepared = prepare(
    createTerms(given),
    isTunnel ? { ...setup, air: switchToTunnel(setup.air) } : setup,
    { named: keys.map((key) => PARAMETER[key]), writesAllResults: true, isProgram: true },
  );
  const { solutions, uncertainties } = solveToResult(
    prepared,
    prepared.inputParameters.map(({ key }) => given[key] as number),
    readUncertainties(options, prepared),
  );
  const index = solutions.findIndex((found) =>
    (Object.keys(found) as Key[]).every(
      (key) => !(key in solution) || solution[key] === found[key],
    ),
  );
  if (index < 0) refuseValue('solution', 'one of the solutions of these inputs and options');
  const all = uncertainties?.[index];
  const entries = all && keys.map((key) => [key, all[key]]);
  return entries && (Object.fromEntries(entries) as Uncertainties<AirProperties<SolutionType>>);
}

function checkValue(key: keyof FlightCondition, value: unknown, model: Model): void {
  if (typeof value !== 'number' || !Number.isFinite(value)) refuseValue(key, 'a finite number');
  const parameter = PARAMETER[key];
  // The range of an altitude depends on the day, which a solution does not record.
  if (parameter.role === 'air') {
    throwIfFault(findValueFault({ parameter, value }, model.standardDay));
  }
}
