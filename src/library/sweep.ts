import type { ValuedTerm } from '../calculator/parse/term.js';
import { InputError } from '../calculator/present/input-error.js';
import { Sweep } from '../calculator/question/sweep.js';
import { refuseValue } from '../calculator/setup/read-key.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import type { Steps } from '../core/steps.js';
import { type SolveOptions, setupOf, uncertaintiesOf } from './options.js';
import { prepareFlight, termOfKey } from './prepare.js';
import { type Remarks, remarksOf } from './result.js';
import type { Givens } from './solve.js';

/** Givens of which one or two are stepped or listed. Of two, the second varies fastest. */
export type SweepGivens = { readonly [K in Key]?: number | Steps | readonly number[] };

/** One case of a sweep. It has a reason if it is skipped. */
export interface SweepCase extends Remarks {
  given: Givens;
  /** The solution that the sweep follows. Absent if the case is skipped. */
  solution?: Solution;
}

/**
 * Solves a series of cases, each as it is asked for. It starts on the lowest solution and stays on
 * that branch. SI throughout.
 *
 * @example
 * for (const { solution } of sweep({ mach: 0.8, geopotentialAltitude: { min: 0, max: 12000, delta: 500 } })) {
 *   console.log(solution?.calibratedAirspeed);
 * }
 *
 * @throws InputError at once, for invalid givens or steps, or more than 10,000,000 cases.
 */
export function sweep(
  given: SweepGivens,
  options?: Model | SolveOptions,
): IterableIterator<SweepCase> {
  const terms: ValuedTerm[] = [];
  for (const key in given) {
    const term = termOfKey(key);
    const value = given[term.parameter.key];
    if (value !== undefined) terms.push({ ...term, value: seriesOf(key, value) });
  }
  const prepared = prepareFlight(terms, setupOf(options));
  if (uncertaintiesOf(options, prepared)) {
    throw new InputError(
      'invalid-sweep',
      'sweep() does not accept the uncertainty option. Use prepare() and solve each case.',
    );
  }
  return casesOf(new Sweep(prepared));
}

function seriesOf(key: string, value: number | Steps | readonly number[]): ValuedTerm['value'] {
  if (typeof value === 'number') return value;
  if (typeof value !== 'object' || value === null) {
    refuseValue(key, 'a number, a list, or a min, max and delta');
  }
  return 'length' in value
    ? { list: Array.from(value) }
    : { min: value.min, max: value.max, delta: value.delta };
}

function* casesOf(plan: Sweep): IterableIterator<SweepCase> {
  for (const { values, solution, outcome, cautions } of plan.cases()) {
    const given = Object.fromEntries(
      plan.prepared.given.map(({ key }, place) => [key, values[place]]),
    );
    yield { given, ...(solution && { solution }), ...remarksOf(outcome.reason, cautions) };
  }
}
