import type { KindOf } from '../core/quantities/parameters.js';
import type { ResultKey } from '../core/quantities/results.js';
import type { Key } from '../core/quantities/solution.js';
import {
  type Kind,
  UNITS,
  type Unit,
  type UnitName,
  convertUnit,
  fromUnit,
  toUnit,
} from '../core/units.js';
import { PARAMETER_KINDS, findUnit } from '../calculator/parse/read-unit.js';
import { InputError } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { readKey } from '../calculator/setup/read-key.js';

/** The name of a unit that the parameter `K` can have, such as `kt` or `inHg`. */
export type UnitOf<K extends Key | ResultKey = Key | ResultKey> = UnitName<KindOf<K>>;

/**
 * Converts a parameter's value from the named unit to SI.
 *
 * The key distinguishes a temperature from a temperature difference: 10 °C is 283.15 K as a
 * `staticTemperature`, but 10 K as a `temperatureOffset`.
 *
 * @example
 * toSI('calibratedAirspeed', 250, 'kt'); // About 128.6 m/s
 *
 * @throws InputError if the key is unknown, the parameter cannot have this unit, or the value is
 * not a finite number.
 */
export function toSI<K extends Key | ResultKey>(key: K, value: number, unit: UnitOf<K>): number {
  return fromUnit(requireFinite(value), requireUnit(readKey(key).kind, unit));
}

/**
 * Converts a parameter's value from SI to the named unit. This is the inverse of {@link toSI}.
 *
 * @example
 * fromSI('geopotentialAltitude', 9144, 'ft'); // 30,000 ft
 *
 * @throws InputError if the key is unknown, the parameter cannot have this unit, or the value is
 * not a finite number.
 */
export function fromSI<K extends Key | ResultKey>(key: K, value: number, unit: UnitOf<K>): number {
  return toUnit(requireFinite(value), requireUnit(readKey(key).kind, unit));
}

/**
 * Converts a value between two units of the same kind, such as two units of pressure.
 *
 * A temperature is converted as a reading on a thermometer, so 0 °C becomes 32 °F. To convert a
 * temperature difference, use {@link toSI} and {@link fromSI} with the key `temperatureOffset`.
 *
 * @example
 * convert(29.92, 'inHg', 'hPa'); // About 1013.2
 *
 * @throws InputError if a unit is unknown, the units are of different kinds, or the value is not a
 * finite number.
 */
export function convert(value: number, from: UnitOf, to: UnitOf): number {
  const kinds: Kind[] = [...PARAMETER_KINDS, 'none'];
  const kind = kinds.find((candidate) => listUnitNames(candidate).includes(from));
  if (!kind) refuseUnit(from, kinds.flatMap(listUnitNames));
  return convertUnit(requireFinite(value), requireUnit(kind, from), requireUnit(kind, to));
}

function listUnitNames(kind: Kind): string[] {
  return UNITS[kind].map(({ name }) => name);
}

function requireUnit(kind: Kind, name: string): Unit {
  return UNITS[kind].find((unit) => unit.name === name) ?? refuseUnit(name, listUnitNames(kind));
}

function refuseUnit(name: unknown, names: readonly string[]): never {
  const typed = String(name);
  const suggestion = PARAMETER_KINDS.map((kind) => findUnit(typed, kind)?.name).find(
    (one) => one && names.includes(one),
  );
  const hint = suggestion
    ? ` Did you mean "${suggestion}"?`
    : ` Use ${formatList(names.map(quoteText), 'or')}.`;
  throw new InputError('unknown-unit', `The unit ${quoteText(typed)} is not valid here.${hint}`);
}

function requireFinite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError('invalid-value', 'The value to convert must be a finite number.');
}
