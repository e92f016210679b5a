import type { Term } from '../calculator/parse/term.js';
import { describeFault } from '../calculator/present/fault-text.js';
import { InputError } from '../calculator/present/input-error.js';
import { type PreparedQuestion, prepare as prepareTerms } from '../calculator/question/prepare.js';
import { readKey, refuseValue } from '../calculator/setup/read-key.js';
import type { Setup } from '../calculator/setup/setup.js';
import type { Model } from '../core/atmosphere/model.js';
import {
  SI_UNITS,
  isAirParameter,
  isSpeedParameter,
  parametersOf,
} from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import { type SolveOptions, readSetup, readUncertainties } from './options.js';
import { type Result, solveToResult } from './result.js';

/**
 * Returns a function that solves one case from the values of these keys. The keys and options are
 * checked only once, so this is the fastest way to solve many cases. All values are in SI units.
 *
 * @example
 * const fromAltitudeAndMach = prepare(['geopotentialAltitude', 'mach']);
 * const { solutions } = fromAltitudeAndMach([9144, 0.8]);
 *
 * @param keys The keys of the inputs, in any combination that `solve` accepts.
 * @returns A function that takes the values in the order of `keys`. It throws an InputError if a
 * value is out of range.
 * @throws InputError if a key is unknown, or the keys are not a valid combination.
 */
export function prepare<const Keys extends readonly Key[]>(
  keys: Keys,
  options?: Model | SolveOptions,
): (values: { readonly [Index in keyof Keys]: number }) => Result {
  if (!(keys instanceof Array)) refuseValue('keys', 'a list');
  const prepared = prepareFlight(Array.from(keys, createTerm), readSetup(options));
  const { length } = keys;
  const uncertainties = readUncertainties(options, prepared);
  return (values) => {
    if (values?.length !== length) refuseValue('a case', `a list of ${length} numbers`);
    return solveToResult(prepared, values, uncertainties);
  };
}

/** @internal */
export function createTerm(key: string): Term {
  const parameter = readKey(key);
  if (parameter.category === 'result') {
    throw new InputError(
      'invalid-givens',
      `${key} is only a result, so it cannot be an input. Get it from airProperties().`,
    );
  }
  return { parameter, unit: SI_UNITS[parameter.key] };
}

/**
 * Prepares a question that includes a speed, so that its solutions have every parameter.
 *
 * @internal
 */
export function prepareFlight<T extends Term>(
  terms: readonly T[],
  setup: Setup,
): PreparedQuestion<T> {
  const inputs = parametersOf(terms);
  if (inputs.some(isSpeedParameter)) return prepareTerms(terms, setup, { isProgram: true });
  const parameters = inputs.filter(isAirParameter);
  const why = parameters.length > 0 ? 'no-speed' : 'too-few';
  const cause = describeFault({ code: 'invalid-givens', why, parameters });
  throw new InputError('invalid-givens', `${cause} To solve without a speed, use solveAir().`);
}

/** @internal */
export function prepareTunnel(terms: readonly Term[], setup: Setup): PreparedQuestion {
  const prepared = prepareTerms(terms, setup, { isProgram: true });
  if (prepared.question.stateVariables.length === 3) return prepared;
  throw new InputError(
    'invalid-givens',
    'Too few inputs: a tunnel needs three independent inputs.',
  );
}

/** @internal */
export function prepareAir(terms: readonly Term[], setup: Setup): PreparedQuestion {
  const speed = parametersOf(terms).find(isSpeedParameter);
  if (speed) {
    throw new InputError(
      'invalid-givens',
      `${speed.label} depends on the speed, so solveAir() does not accept it. Use solve().`,
    );
  }
  return prepareTerms(terms, setup, { isProgram: true });
}
