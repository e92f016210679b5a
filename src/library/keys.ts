import { ALL_PARAMETERS, type Parameter } from '../core/parameters.js';
import { InputError } from '../text/input-error.js';
import { findParameter } from '../text/names.js';
import { didYouMean } from '../text/slips.js';
import { quoted } from '../text/wording.js';

const BY_KEY = new Map<string, Parameter>(
  ALL_PARAMETERS.map((parameter) => [parameter.key, parameter]),
);

export function parameterWithKey(key: string): Parameter {
  return BY_KEY.get(key) ?? refuseKey(key);
}

function refuseKey(key: string): never {
  const meant = findParameter(key)?.parameter.key;
  const hint = meant ? ` Did you mean "${meant}"?` : didYouMean(key, [...BY_KEY.keys()]);
  throw new InputError('unknown-name', `Unknown parameter ${quoted(key)}.${hint}`);
}

export function refuseValue(key: string, expected: string): never {
  throw new InputError('invalid-value', `The value of ${key} must be ${expected}.`);
}
