import type { KindOf } from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import {
  type Kind,
  UNITS,
  type Unit,
  type UnitName,
  converted,
  fromUnit,
  toUnit,
} from '../core/units.js';
import { PARAMETER_KINDS, findUnit } from '../calculator/parse/read-unit.js';
import { InputError } from '../calculator/present/input-error.js';
import { quoted } from '../calculator/present/printable.js';
import { listed } from '../calculator/present/prose.js';
import { readKey } from '../calculator/setup/read-key.js';

/** The name of a unit in which a parameter can be expressed, such as `kt` or `inHg`. */
export type UnitOf<K extends Key = Key> = UnitName<KindOf<K>>;

/**
 * A parameter's value in SI. The key tells a temperature, which shifts, from an offset, which only
 * scales.
 *
 * @example
 * toSI('calibratedAirspeed', 250, 'kt');
 *
 * @throws InputError for an unknown key, or a unit that the parameter cannot have.
 */
export function toSI<K extends Key>(key: K, value: number, unit: UnitOf<K>): number {
  return fromUnit(finite(value), unitOfKind(readKey(key).kind, unit));
}

/** The inverse of {@link toSI}. */
export function fromSI<K extends Key>(key: K, value: number, unit: UnitOf<K>): number {
  return toUnit(finite(value), unitOfKind(readKey(key).kind, unit));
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
  const kinds: Kind[] = [...PARAMETER_KINDS, 'none'];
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
  const meant = PARAMETER_KINDS.map((kind) => findUnit(typed, kind)?.name).find(
    (one) => one && names.includes(one),
  );
  const hint = meant ? ` Did you mean "${meant}"?` : ` Use ${listed(names.map(quoted), 'or')}.`;
  throw new InputError('unknown-unit', `The unit ${quoted(typed)} is not valid here.${hint}`);
}

function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError('invalid-value', 'The value to convert must be a finite number.');
}
