import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import { findParameter } from '../parse/read-parameter.js';
import { didYouMean } from '../present/did-you-mean.js';
import { InputError } from '../present/input-error.js';
import { quoteText } from '../present/printable.js';

export function readKey(key: string): Parameter {
  if (Object.hasOwn(PARAMETER, key)) return PARAMETER[key as Key];
  const typed = String(key);
  const meant = findParameter(typed)?.parameter.key;
  const hint = meant ? ` Did you mean "${meant}"?` : didYouMean(typed, Object.keys(PARAMETER));
  throw new InputError('unknown-name', `Unknown parameter ${quoteText(typed)}.${hint}`);
}

export function refuseValue(key: string, expected: string): never {
  throw new InputError('invalid-value', `The value of ${key} must be ${expected}.`);
}
