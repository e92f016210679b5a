import type { Term } from '../calculator/parse/term.js';
import type { PreparedQuestion } from '../calculator/question/prepare.js';
import { readKey } from '../calculator/setup/read-key.js';
import { type Setup, isSameSetup, switchToTunnel } from '../calculator/setup/setup.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Parameter } from '../core/quantities/definition.js';
import {
  type AtmosphereKey,
  PARAMETER,
  type SpeedLikeKey,
  needsAtmosphere,
  isSpeedParameter,
} from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import { type SolveOptions, readSetup, readUncertainties } from './options.js';
import { prepareAir, prepareFlight, prepareTunnel, createTerm } from './prepare.js';
import { type Result, type Uncertainties, solveToResult } from './result.js';

// This folder holds the library's public functions. Each function checks its arguments, because a
// caller in plain JavaScript can pass anything. It then runs the same code as the commands, and
// returns plain objects (see `result.ts`). Nothing here may import a Node module or a package, so
// that the library also runs in a browser.

/**
 * The inputs of a case, by key, in SI units. An input can be a parameter such as `mach`, a ratio,
 * or an instrument reading such as `indicatedAirspeed`.
 */
export type Givens = { readonly [K in Key]?: number };

/** A solution from {@link solveAir}. It has only the values that do not depend on speed. */
export type AirSolution = Omit<Solution, SpeedLikeKey>;

/**
 * A solution from {@link solveTunnel}. It has only the values that do not depend on an atmosphere,
 * so it has no altitudes.
 */
export type TunnelSolution = Omit<Solution, AtmosphereKey> & { stagnationPressure: number };

/** The number of prepared questions that each public function keeps. */
const CACHE_SIZE = 8;

const solveFlightKeys = createCachingSolver(prepareFlight);
const solveTunnelKeys = createCachingSolver(prepareTunnel);
const solveAirKeys = createCachingSolver(prepareAir);

/**
 * Finds every flight condition that matches the inputs. All values are in SI units.
 *
 * @example
 * const { solutions } = solve({ geopotentialAltitude: 9144, mach: 0.8 });
 * console.log(solutions[0]?.calibratedAirspeed);
 *
 * @param given Two inputs, of which at least one depends on speed. The day is standard unless you
 * add `temperatureOffset`, or a third input that determines the offset, or the `day` option.
 * @param options A model from `createModel`, or an object of options.
 * @returns The solutions and any cautions. If valid inputs have no solution, `solutions` is empty
 * and `reason` explains why.
 * @throws InputError if a key is unknown, the inputs are not a valid combination, or a value is out
 * of range.
 */
export function solve(given: Givens, options?: Model | SolveOptions): Result {
  return solveFlightKeys(given, readSetup(options), options);
}

/**
 * Finds the properties of the air, such as its pressure, temperature and density, without a speed.
 * All values are in SI units.
 *
 * @example
 * const { solutions } = solveAir({ pressureAltitude: 2000, staticTemperature: 300 });
 *
 * @param given One input. The day is standard unless you add `temperatureOffset`, or a second input
 * that determines the offset, or the `day` option.
 * @param options A model from `createModel`, or an object of options.
 * @throws InputError in the same cases as {@link solve}, and if an input depends on speed.
 */
export function solveAir(given: Givens, options?: Model | SolveOptions): Result<AirSolution> {
  return omitParameters(isSpeedParameter, solveAirKeys(given, readSetup(options), options));
}

/**
 * Finds the flow in a wind tunnel. The pressure and temperature need not occur anywhere in the
 * atmosphere. All values are in SI units.
 *
 * @example
 * const { solutions } = solveTunnel({ stagnationPressure: 5e5, totalTemperature: 300, mach: 2 });
 *
 * @param given Three independent inputs.
 * @param options A model from `createModel`, or an object of options.
 * @throws InputError in the same cases as {@link solve}, and if you pass an altitude, a day or
 * humidity.
 */
export function solveTunnel(given: Givens, options?: Model | SolveOptions): Result<TunnelSolution> {
  const setup = readSetup(options);
  const air = switchToTunnel(setup.air);
  return omitParameters(needsAtmosphere, solveTunnelKeys(given, { ...setup, air }, options));
}

function omitParameters<SolutionType>(
  isLeftOut: (parameter: Parameter) => boolean,
  result: Result,
): Result<SolutionType> {
  const filterKeys = <T>(record: object): T =>
    Object.fromEntries(Object.entries(record).filter(([key]) => !isLeftOut(readKey(key)))) as T;
  const { uncertainties, contributions, ...rest } = result;
  return {
    ...rest,
    solutions: result.solutions.map(filterKeys<SolutionType>),
    ...(uncertainties &&
      contributions && {
        uncertainties: uncertainties.map(filterKeys<Uncertainties<SolutionType>>),
        contributions: contributions.map((parts) =>
          Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, filterKeys(part)])),
        ),
      }),
  };
}

/**
 * Returns a solver that caches its last few prepared questions. Preparing a question takes as long
 * as solving thirty cases, which would make a loop over `solve` slow.
 */
function createCachingSolver(
  prepareKeys: typeof prepareAir,
): (given: Givens, setup: Setup, options: Model | SolveOptions | undefined) => Result {
  let recent: PreparedQuestion[] = [];
  return (given, setup, options) => {
    for (const prepared of recent) {
      const values =
        (prepared.setup === setup || isSameSetup(prepared.setup, setup)) &&
        matchValues(prepared, given);
      if (values) return solveToResult(prepared, values, readUncertainties(options, prepared));
    }
    const prepared = prepareKeys(createTerms(given), setup);
    recent = [prepared, ...recent.slice(0, CACHE_SIZE - 1)];
    return solveToResult(
      prepared,
      prepared.inputParameters.map(({ key }) => given[key] as number),
      readUncertainties(options, prepared),
    );
  };
}

/** Returns the input values if their keys are exactly this question's keys, in the same order. */
function matchValues({ inputParameters }: PreparedQuestion, given: Givens): number[] | undefined {
  const values = new Array<number>(inputParameters.length);
  let index = 0;
  for (const key in given) {
    const value = given[key as Key];
    if (value === undefined && Object.hasOwn(PARAMETER, key)) continue;
    if (key !== inputParameters[index]?.key) return undefined;
    values[index++] = value as number;
  }
  return index === inputParameters.length ? values : undefined;
}

/** @internal */
export function createTerms(given: Givens): Term[] {
  const terms: Term[] = [];
  for (const key in given) terms.push(createTerm(key));
  return terms.filter(({ parameter }) => given[parameter.key] !== undefined);
}
