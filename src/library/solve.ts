import type { Term } from '../calculator/parse/term.js';
import type { PreparedQuestion } from '../calculator/question/prepare.js';
import { readKey } from '../calculator/setup/read-key.js';
import { type Setup, isSameSetup, tunnelInPlaceOf } from '../calculator/setup/setup.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Parameter } from '../core/quantities/definition.js';
import {
  type AtmosphereKey,
  PARAMETER,
  type SpeedLikeKey,
  isOfAtmosphere,
  isOfSpeed,
} from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import { type SolveOptions, setupOf, uncertaintiesOf } from './options.js';
import { prepareAir, prepareFlight, prepareTunnel, termOfKey } from './prepare.js';
import { type Result, type Uncertainties, resultOf } from './result.js';

// The public functions, one to a file. Each checks what a caller passed, since plain JavaScript may pass
// anything, then takes the same path as the commands, and hands back plain objects (`result.ts`).
// Nothing here may import Node or a package, so that the library also runs in a browser.

/** What is known, in SI: parameters, ratios and readings. */
export type Givens = { readonly [K in Key]?: number };

/** The part of a solution that needs no speed. */
export type AirSolution = Omit<Solution, SpeedLikeKey>;

/** The part of a solution that needs no atmosphere. */
export type TunnelSolution = Omit<Solution, AtmosphereKey> & { stagnationPressure: number };

const REMEMBERED = 8;

const solveFlightKeys = memoised(prepareFlight);
const solveTunnelKeys = memoised(prepareTunnel);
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
  return solveFlightKeys(given, setupOf(options), options);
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
  return without(isOfSpeed, solveAirKeys(given, setupOf(options), options));
}

/**
 * Finds the flow in a wind tunnel from three givens, at any pressure and temperature. SI throughout.
 *
 * @example
 * const { solutions } = solveTunnel({ stagnationPressure: 5e5, totalTemperature: 300, mach: 2 });
 *
 * @throws InputError as {@link solve} does, and for an altitude, a day or humidity.
 */
export function solveTunnel(given: Givens, options?: Model | SolveOptions): Result<TunnelSolution> {
  const setup = setupOf(options);
  const air = tunnelInPlaceOf(setup.air);
  return without(isOfAtmosphere, solveTunnelKeys(given, { ...setup, air }, options));
}

function without<Found>(
  isLeftOut: (parameter: Parameter) => boolean,
  result: Result,
): Result<Found> {
  const kept = <T>(record: object): T =>
    Object.fromEntries(Object.entries(record).filter(([key]) => !isLeftOut(readKey(key)))) as T;
  const { uncertainties, contributions, ...rest } = result;
  return {
    ...rest,
    solutions: result.solutions.map(kept<Found>),
    ...(uncertainties &&
      contributions && {
        uncertainties: uncertainties.map(kept<Uncertainties<Found>>),
        contributions: contributions.map((parts) =>
          Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, kept(part)])),
        ),
      }),
  };
}

/** Preparing a question takes as long as solving thirty, so a loop over `solve` keeps the last few. */
function memoised(
  prepareKeys: typeof prepareAir,
): (given: Givens, setup: Setup, options: Model | SolveOptions | undefined) => Result {
  let recent: PreparedQuestion[] = [];
  return (given, setup, options) => {
    for (const prepared of recent) {
      const values =
        (prepared.setup === setup || isSameSetup(prepared.setup, setup)) &&
        valuesFor(prepared, given);
      if (values) return resultOf(prepared, values, uncertaintiesOf(options, prepared));
    }
    const prepared = prepareKeys(termsOf(given), setup);
    recent = [prepared, ...recent.slice(0, REMEMBERED - 1)];
    return resultOf(
      prepared,
      prepared.given.map(({ key }) => given[key] as number),
      uncertaintiesOf(options, prepared),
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
