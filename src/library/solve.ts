import { DEFAULT_MODEL, Model } from '../core/atmosphere/model.js';
import type { Band } from '../core/atmosphere/ranges.js';
import {
  type Given,
  PARAMETERS,
  type Parameter,
  type ParameterKey,
  SI_UNITS,
} from '../core/parameters.js';
import type { Assumptions } from '../core/solver/assumptions.js';
import type { Outcome, Solution } from '../core/solver/solution.js';
import { solveGivens } from '../core/solver/solve-givens.js';
import type { Steps } from '../core/steps.js';
import { Sweep, type Term } from '../core/sweep.js';
import { InputError } from '../text/input-error.js';
import { accepted, refuseIf } from '../text/refusals.js';
import { cautionTexts, reasonText } from '../text/sentences.js';
import { didYouMean, quoted } from '../text/wording.js';

/**
 * What is known, in SI: two parameters, with or without `temperatureOffset`; or a pressure, a
 * temperature and a speed, which find the offset.
 */
export type Givens = { readonly [Key in ParameterKey]?: number };

/** Givens of which one or two are stepped. Of two, the second varies fastest. */
export type SweepGivens = { readonly [Key in ParameterKey]?: number | Steps };

/** Everything that the givens allow. */
export interface Result {
  /** Every solution in range, lowest first. */
  solutions: Solution[];
  /** Stretches of pressure altitude that fit the givens throughout. */
  bands: Band[];
  /** What a reader of these solutions should know. */
  cautions: string[];
  /** Why there is no solution. Present only when `solutions` is empty. */
  reason?: string;
}

/** One case of a sweep. */
export interface SweepCase {
  given: Givens;
  /** The solution that the sweep follows. Absent if the case is skipped. */
  solution?: Solution;
  cautions: string[];
  /** Why the case is skipped. */
  reason?: string;
}

const DEFAULT_SETTING: Assumptions = { model: DEFAULT_MODEL };

/**
 * Finds every flight condition that has the given values. SI throughout.
 *
 * @example
 * const { solutions } = solve({ geopotentialAltitude: 9144, mach: 0.8 });
 *
 * @throws InputError for an unknown key, an invalid set of givens or a value out of range.
 */
export function solve(given: Givens, model?: Model): Result {
  const givens: Given[] = [];
  for (const key in given) {
    const parameter = parameterWithKey(key);
    const value = given[key as ParameterKey];
    if (value === undefined) continue;
    if (typeof value !== 'number') refuseValue(key, 'a number');
    givens.push({ parameter, value });
  }
  return resultOf(accepted(solveGivens(givens, settingOf(model)), SI_UNITS));
}

function resultOf({ solutions, bands, cautions, reason }: Outcome): Result {
  const result = { solutions, bands, cautions: cautionTexts(cautions, SI_UNITS) };
  return reason ? { ...result, reason: reasonText(reason, SI_UNITS) } : result;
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
export function sweep(given: SweepGivens, model?: Model): IterableIterator<SweepCase> {
  const terms: Term[] = [];
  for (const key in given) {
    const parameter = parameterWithKey(key);
    const value = given[parameter.key];
    if (value === undefined) continue;
    if (typeof value !== 'number' && !(value && typeof value === 'object')) {
      refuseValue(key, 'a number, or a min, max and delta');
    }
    terms.push({ parameter, unit: SI_UNITS[parameter.key], value });
  }
  const plan = new Sweep(terms, settingOf(model));
  refuseIf(plan.fault());
  return casesOf(plan);
}

function* casesOf(plan: Sweep): IterableIterator<SweepCase> {
  for (const { givens, solution, outcome } of plan.cases()) {
    const given = Object.fromEntries(givens.map(({ parameter, value }) => [parameter.key, value]));
    const { cautions, reason } = resultOf(outcome);
    yield solution ? { given, solution, cautions } : { given, cautions, reason };
  }
}

export function parameterWithKey(key: string): Parameter {
  return PARAMETERS.find((parameter) => parameter.key === key) ?? refuseKey(key);
}

function refuseKey(key: string): never {
  const meant = PARAMETERS.find(({ name, aliases }) => name === key || aliases.includes(key));
  const hint = meant
    ? ` Did you mean "${meant.key}"?`
    : didYouMean(
        key,
        PARAMETERS.map((parameter) => parameter.key),
      );
  throw new InputError('unknown-name', `Unknown parameter ${quoted(key)}.${hint}`);
}

function refuseValue(key: string, expected: string): never {
  throw new InputError('invalid-value', `The value of ${key} must be ${expected}.`);
}

function settingOf(model: Model | undefined): Assumptions {
  if (model === undefined) return DEFAULT_SETTING;
  if (model instanceof Model) return { model };
  throw new InputError('invalid-model', 'The model must come from createModel().');
}
