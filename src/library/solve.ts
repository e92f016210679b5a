import type { Model } from '../core/atmosphere/model.js';
import type { Band } from '../core/atmosphere/ranges.js';
import type { Caution, Reason } from '../core/facts.js';
import type { Given, Parameter } from '../core/quantities/definition.js';
import {
  SI_UNITS,
  type SpeedLikeKey,
  isOfAir,
  isOfSpeed,
  parametersOf,
} from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import { questionOf } from '../core/solver/question.js';
import type { Outcome } from '../core/solver/solution.js';
import { answer, solveGivens } from '../core/solver/solve-givens.js';
import { cautionTexts } from '../present/caution-text.js';
import { accepted, faultText } from '../present/fault-text.js';
import { InputError } from '../present/input-error.js';
import { reasonText } from '../present/reason-text.js';
import { parameterAt, parameterWithKey, refuseValue } from './keys.js';
import { type SolveOptions, assumptionsOf } from './options.js';

/** What is known, in SI: parameters, ratios and readings. */
export type Givens = { readonly [K in Key]?: number };

/** A code for each caution, which stays the same from release to release. */
export type CautionCode = Caution['code'];

/** A code for each reason, which stays the same from release to release. */
export type ReasonCode = Reason['code'];

/** What there is to say besides the solutions. */
export interface Remarks {
  /** What a reader of the solutions should know. */
  cautions: string[];
  /** One for each of `cautions`. */
  cautionCodes: CautionCode[];
  /** Why there is no solution. Present only then. */
  reason?: string;
  reasonCode?: ReasonCode;
}

/** Everything that the givens allow. */
export interface Result<Found = Solution> extends Remarks {
  /** Every solution in range, lowest first. */
  solutions: Found[];
  /** Stretches of pressure altitude that fit the givens throughout. */
  bands: Band[];
}

/** The part of a solution that needs no speed. */
export type AirSolution = Omit<Solution, SpeedLikeKey>;

/**
 * Finds every flight condition that has the given values: two, with or without
 * `temperatureOffset`, or three that find it. SI throughout.
 *
 * @example
 * const { solutions } = solve({ geopotentialAltitude: 9144, mach: 0.8 });
 *
 * @throws InputError for an unknown key, an invalid set of givens or a value out of range.
 */
export function solve(given: Givens, options?: Model | SolveOptions): Result {
  const givens = givensOf(given);
  const assumptions = assumptionsOf(options);
  const question = questionOf(givens, assumptions);
  if (!question.hasSpeed) refuseAirAlone(givens);
  return resultOf(answer(question, givens, assumptions));
}

/**
 * Finds the air alone: from one given, with or without `temperatureOffset`, or from two that find
 * it. SI throughout.
 *
 * @example
 * const { solutions } = solveAir({ pressureAltitude: 2000, staticTemperature: 300 });
 *
 * @throws InputError as {@link solve} does, and for any speed.
 */
export function solveAir(given: Givens, options?: Model | SolveOptions): Result<AirSolution> {
  const givens = givensOf(given);
  const speed = givens.find(({ parameter }) => isOfSpeed(parameter));
  if (speed) {
    throw new InputError(
      'invalid-givens',
      `${speed.parameter.label} says how fast, so use solve().`,
    );
  }
  const result = resultOf(solveGivens(givens, assumptionsOf(options)));
  const solutions = result.solutions.map((solution) => {
    const entries = Object.entries(solution).filter(([key]) => !isOfSpeed(parameterWithKey(key)));
    return Object.fromEntries(entries) as AirSolution;
  });
  return { ...result, solutions };
}

/** The usual two or three are put in a list of just their length, which is much the quicker to make. */
function givensOf(given: Givens): Given[] {
  let first: Given | undefined;
  let second: Given | undefined;
  let all: Given[] | undefined;
  let place = 0;
  for (const key in given) {
    const parameter = parameterAt(place++, key);
    const value = given[key as Key];
    if (value === undefined) continue;
    if (typeof value !== 'number') refuseValue(key, 'a number');
    const next = { parameter, value };
    if (all) all.push(next);
    else if (first && second) all = [first, second, next];
    else if (first) second = next;
    else first = next;
  }
  return all ?? (first && second ? [first, second] : first ? [first] : []);
}

export function refuseAirAlone(givens: readonly { parameter: Parameter }[]): never {
  const parameters = parametersOf(givens).filter(isOfAir);
  const cause = faultText({
    code: 'invalid-givens',
    why: parameters.length > 0 ? 'no-speed' : 'too-few',
    parameters,
  });
  throw new InputError('invalid-givens', `${cause} For the air alone, use solveAir().`);
}

function resultOf(outcome: Outcome): Result {
  const { solutions, bands, cautions, reason } = outcome;
  if (cautions.length === 0 && !reason) return { solutions, bands, cautions: [], cautionCodes: [] };
  return { solutions, bands, ...remarksOf(accepted(outcome, SI_UNITS)) };
}

export function remarksOf({ cautions, reason }: Outcome): Remarks {
  const remarks = {
    cautions: cautionTexts(cautions, SI_UNITS),
    cautionCodes: cautions.map(({ code }) => code),
  };
  return reason
    ? { ...remarks, reason: reasonText(reason, SI_UNITS), reasonCode: reason.code }
    : remarks;
}
