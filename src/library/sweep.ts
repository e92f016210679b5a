import type { Model } from '../core/atmosphere/model.js';
import { SI_UNITS } from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import type { Steps } from '../core/steps.js';
import type { Term } from '../parse/read-term.js';
import { refuseIf } from '../present/fault-text.js';
import { Sweep } from '../question/sweep.js';
import { parameterWithKey, refuseValue } from './keys.js';
import { type SolveOptions, assumptionsOf } from './options.js';
import { type Givens, type Remarks, refuseAirAlone, remarksOf } from './solve.js';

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
  const terms: Term[] = [];
  for (const key in given) {
    const parameter = parameterWithKey(key);
    const value = given[parameter.key];
    if (value === undefined) continue;
    terms.push({ parameter, unit: SI_UNITS[parameter.key], value: seriesOf(key, value) });
  }
  const plan = new Sweep(terms, assumptionsOf(options));
  if (!plan.question.hasSpeed) refuseAirAlone(terms);
  refuseIf(plan.fault());
  return casesOf(plan);
}

function seriesOf(key: string, value: number | Steps | readonly number[]): Term['value'] {
  if (typeof value === 'number') return value;
  if (typeof value !== 'object' || value === null) {
    refuseValue(key, 'a number, a list, or a min, max and delta');
  }
  return 'length' in value
    ? { list: Array.from(value) }
    : { min: value.min, max: value.max, delta: value.delta };
}

function* casesOf(plan: Sweep): IterableIterator<SweepCase> {
  for (const { givens, solution, outcome } of plan.cases()) {
    const given = Object.fromEntries(givens.map(({ parameter, value }) => [parameter.key, value]));
    yield { given, ...(solution && { solution }), ...remarksOf(outcome) };
  }
}
