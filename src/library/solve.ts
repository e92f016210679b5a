import type { Model } from '../core/atmosphere/model.js';
import { type SpeedLikeKey, isOfSpeed } from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import type { Term } from '../parse/term.js';
import type { PreparedQuestion, Setup } from '../question/prepare.js';
import { type SolveOptions, isSameSetup, setupOf } from './options.js';
import { prepareAir, prepareFlight, termOfKey } from './prepare.js';
import { readKey } from './read-key.js';
import { type Result, resultOf } from './result.js';

/** What is known, in SI: parameters, ratios and readings. */
export type Givens = { readonly [K in Key]?: number };

/** The part of a solution that needs no speed. */
export type AirSolution = Omit<Solution, SpeedLikeKey>;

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

/** A tree of the keys that have been asked with, in their order, and the question last prepared from each. */
interface Memo {
  readonly next: Map<string, Memo>;
  readonly terms: readonly Term[];
  prepared: PreparedQuestion | undefined;
}

/** Preparing a question takes as long as solving a hundred, so a loop over `solve` must not repeat it. */
function memoised(prepareKeys: typeof prepareAir): (given: Givens, setup: Setup) => Result {
  const root: Memo = { next: new Map(), terms: [], prepared: undefined };
  return (given, setup) => {
    const values: number[] = [];
    let memo = root;
    for (const key in given) {
      const value = given[key as Key];
      if (value === undefined) {
        readKey(key);
        continue;
      }
      memo = memo.next.get(key) ?? branch(memo, key);
      values.push(value);
    }
    if (!memo.prepared || !isSameSetup(memo.prepared.setup, setup))
      memo.prepared = prepareKeys(memo.terms, setup);
    return resultOf(memo.prepared, values);
  };
}

function branch({ next, terms }: Memo, key: string): Memo {
  const memo = { next: new Map(), terms: [...terms, termOfKey(key)], prepared: undefined };
  next.set(key, memo);
  return memo;
}
