import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import { findParameter } from '../parse/read-parameter.js';
import { didYouMean } from '../present/did-you-mean.js';
import { InputError } from '../present/input-error.js';
import { quoted } from '../present/printable.js';

/** The parameters of the last keys that were asked for, by their place among the givens. */
const recent: Parameter[] = [];

export function parameterWithKey(key: string): Parameter {
  return Object.hasOwn(PARAMETER, key) ? PARAMETER[key as Key] : refuseKey(key);
}

/** A program asks with the same keys in the same order call after call, which saves looking them up. */
export function parameterAt(place: number, key: string): Parameter {
  const last = recent[place];
  return last !== undefined && last.key === key ? last : (recent[place] = parameterWithKey(key));
}

function refuseKey(key: string): never {
  const meant = findParameter(key)?.parameter.key;
  const hint = meant ? ` Did you mean "${meant}"?` : didYouMean(key, Object.keys(PARAMETER));
  throw new InputError('unknown-name', `Unknown parameter ${quoted(key)}.${hint}`);
}

export function refuseValue(key: string, expected: string): never {
  throw new InputError('invalid-value', `The value of ${key} must be ${expected}.`);
}
