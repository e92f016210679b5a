import type { ValuedTerm } from '../calculator/parse/term.js';
import { InputError } from '../calculator/present/input-error.js';
import { Sweep } from '../calculator/question/sweep.js';
import { refuseValue } from '../calculator/setup/read-key.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import type { Steps } from '../core/steps.js';
import { type SolveOptions, readSetup, readUncertainties } from './options.js';
import { prepareFlight, createTerm } from './prepare.js';
import { type ResultMessages, formatMessages } from './result.js';
import type { Givens } from './solve.js';

/**
 * The inputs of a sweep, by key, in SI units. One or two inputs vary, each as a range
 * `{ min, max, delta }` or as a list of values. The other inputs are numbers. If two inputs vary,
 * the second varies fastest.
 */
export type SweepGivens = { readonly [K in Key]?: number | Steps | readonly number[] };

/** One case of a sweep. A case without a solution is skipped, and its `reason` explains why. */
export interface SweepCase extends ResultMessages {
  /** The values of the inputs in this case. */
  given: Givens;
  /** The solution on the branch that the sweep follows. It is absent if the case is skipped. */
  solution?: Solution;
}

/**
 * Solves a series of cases in which one or two inputs vary. Each case is computed when the iterator
 * reaches it. All values are in SI units.
 *
 * If the inputs have several solutions, the sweep starts with the one at the lowest altitude and
 * stays on that branch.
 *
 * @example
 * const geopotentialAltitude = { min: 0, max: 12000, delta: 500 };
 * for (const { solution } of sweep({ mach: 0.8, geopotentialAltitude })) {
 *   console.log(solution?.calibratedAirspeed);
 * }
 *
 * @throws InputError if the inputs or ranges are invalid, or if there are more than 10,000,000
 * cases. The call itself throws, before any case is computed.
 */
export function sweep(
  given: SweepGivens,
  options?: Model | SolveOptions,
): IterableIterator<SweepCase> {
  const terms: ValuedTerm[] = [];
  for (const key in given) {
    const term = createTerm(key);
    const value = given[term.parameter.key];
    if (value !== undefined) terms.push({ ...term, value: readSeries(key, value) });
  }
  const prepared = prepareFlight(terms, readSetup(options));
  if (readUncertainties(options, prepared)) {
    throw new InputError(
      'invalid-sweep',
      'sweep() does not accept the uncertainty option. Use prepare() and solve each case.',
    );
  }
  return generateCases(new Sweep(prepared));
}

function readSeries(key: string, value: number | Steps | readonly number[]): ValuedTerm['value'] {
  if (typeof value === 'number') return value;
  if (typeof value !== 'object' || value === null) {
    refuseValue(key, 'a number, a list, or a min, max and delta');
  }
  return 'length' in value
    ? { list: Array.from(value) }
    : { min: value.min, max: value.max, delta: value.delta };
}

function* generateCases(plan: Sweep): IterableIterator<SweepCase> {
  for (const { values, solution, outcome, cautions } of plan.cases()) {
    const given = Object.fromEntries(
      plan.prepared.inputParameters.map(({ key }, index) => [key, values[index]]),
    );
    yield { given, ...(solution && { solution }), ...formatMessages(outcome.reason, cautions) };
  }
}
