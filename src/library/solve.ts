import type { Model } from '../core/atmosphere/model.js';
import { PARAMETER, type SpeedLikeKey, isOfSpeed } from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import type { Term } from '../parse/term.js';
import { type PreparedQuestion, type Setup, isSameSetup } from '../question/prepare.js';
import { type SolveOptions, setupOf } from './options.js';
import { prepareAir, prepareFlight, termOfKey } from './prepare.js';
import { readKey } from './read-key.js';
import { type Result, resultOf } from './result.js';

/** What is known, in SI: parameters, ratios and readings. */
export type Givens = { readonly [K in Key]?: number };

/** The part of a solution that needs no speed. */
export type AirSolution = Omit<Solution, SpeedLikeKey>;

const REMEMBERED = 8;

const solveFlightKeys = memoised(prepareFlight);
const solveAirKeys = memoised(prepareAir);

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
  return solveFlightKeys(given, setupOf(options));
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
  const result = solveAirKeys(given, setupOf(options));
  const solutions = result.solutions.map((solution) => {
    const entries = Object.entries(solution).filter(([key]) => !isOfSpeed(readKey(key)));
    return Object.fromEntries(entries) as AirSolution;
  });
  return { ...result, solutions };
}

/** Preparing a question takes as long as solving thirty, so a loop over `solve` keeps the last few. */
function memoised(prepareKeys: typeof prepareAir): (given: Givens, setup: Setup) => Result {
  let recent: PreparedQuestion[] = [];
  return (given, setup) => {
    for (const prepared of recent) {
      const values =
        (prepared.setup === setup || isSameSetup(prepared.setup, setup)) &&
        valuesFor(prepared, given);
      if (values) return resultOf(prepared, values);
    }
    const prepared = prepareKeys(termsOf(given), setup);
    recent = [prepared, ...recent.slice(0, REMEMBERED - 1)];
    return resultOf(
      prepared,
      prepared.given.map(({ key }) => given[key] as number),
    );
  };
}

/** The values, if the keys are just those of this question, in its order. */
function valuesFor({ given: parameters }: PreparedQuestion, given: Givens): number[] | undefined {
  const values = new Array<number>(parameters.length);
  let place = 0;
  for (const key in given) {
    const value = given[key as Key];
    if (value === undefined && Object.hasOwn(PARAMETER, key)) continue;
    if (key !== parameters[place]?.key) return undefined;
    values[place++] = value as number;
  }
  return place === parameters.length ? values : undefined;
}

function termsOf(given: Givens): Term[] {
  const terms: Term[] = [];
  for (const key in given) terms.push(termOfKey(key));
  return terms.filter(({ parameter }) => given[parameter.key] !== undefined);
}
