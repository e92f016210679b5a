import { type KindOf, PARAMETERS, type ParameterKey } from '../core/parameters.js';
import {
  type Kind,
  UNITS,
  type Unit,
  type UnitName,
  converted,
  fromUnit,
  toUnit,
} from '../core/units.js';
import { InputError } from '../text/input-error.js';
import { didYouMean, listed, quoted } from '../text/wording.js';
import { parameterWithKey } from './solve.js';

/** The name of a unit in which a parameter can be expressed, such as `kt` or `inHg`. */
export type UnitOf<Key extends ParameterKey = ParameterKey> = UnitName<KindOf<Key>>;

/**
 * A parameter's value in SI. The key tells a temperature, which shifts, from an offset, which only
 * scales.
 *
 * @example
 * toSI('calibratedAirspeed', 250, 'kt');
 *
 * @throws InputError for an unknown key, or a unit that the parameter cannot have.
 */
export function toSI<Key extends ParameterKey>(key: Key, value: number, unit: UnitOf<Key>): number {
  return fromUnit(finite(value), unitOfKind(parameterWithKey(key).kind, unit));
}

/** The inverse of {@link toSI}. */
export function fromSI<Key extends ParameterKey>(
  key: Key,
  value: number,
  unit: UnitOf<Key>,
): number {
  return toUnit(finite(value), unitOfKind(parameterWithKey(key).kind, unit));
}

/**
 * Converts between two units of one kind. Temperatures are absolute; for an offset use {@link
 * toSI}.
 *
 * @example
 * convert(29.92, 'inHg', 'hPa');
 *
 * @throws InputError for an unknown unit, or units of different kinds.
 */
export function convert(value: number, from: UnitOf, to: UnitOf): number {
  const kinds = [...new Set(PARAMETERS.map(({ kind }) => kind))];
  const kind = kinds.find((candidate) => namesOf(candidate).includes(from));
  if (!kind) refuseUnit(from, kinds.flatMap(namesOf));
  return converted(finite(value), unitOfKind(kind, from), unitOfKind(kind, to));
}

function namesOf(kind: Kind): string[] {
  return UNITS[kind].map(({ name }) => name);
}

function unitOfKind(kind: Kind, name: string): Unit {
  return UNITS[kind].find((unit) => unit.name === name) ?? refuseUnit(name, namesOf(kind));
}

function refuseUnit(name: unknown, names: readonly string[]): never {
  const typed = String(name);
  const hint = didYouMean(typed, names) || ` Use ${listed(names.map(quoted), 'or')}.`;
  throw new InputError('unknown-unit', `The unit ${quoted(typed)} does not fit here.${hint}`);
}

function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError('invalid-value', 'The value to convert must be a finite number.');
}
