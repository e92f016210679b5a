import type { Parameter } from '../core/parameters.js';
import { type Kind, type Unit, fromUnit, unitNamed } from '../core/units.js';
import { InputError } from './input-error.js';
import { readUnit } from './names.js';
import { type DecimalMark, readNumber, tidy } from './read-number.js';
import { quoted } from './wording.js';

/** A number, and its unit if one was written. */
export interface Quantity {
  readonly value: number;
  readonly unit: Unit | undefined;
}

const NUMBER_THEN_UNIT = /^([+-]?[\d.,' ]*[\d.,](?:[ed][+-]?\d+)?)\s*([\p{L}°˚℃℉].*)?$/iu;
const FLIGHT_LEVEL = /^FL ?(\d{1,4})$/i;

/** Splits `9144 m` into its number and its unit, neither of them read yet. */
export function splitQuantity(text: string): { number: string; unit: string | undefined } {
  const [, number = text, unit] = NUMBER_THEN_UNIT.exec(tidy(text)) ?? [];
  return { number, unit };
}

/** Reads `250`, `250kt` or `-40 °C`. */
export function readQuantity(text: string, kind: Kind, mark?: DecimalMark): Quantity {
  const { number, unit } = splitQuantity(text);
  const value = readNumber(number, mark);
  if (value === undefined) {
    const cause =
      text.trim() === '' ? 'A value is missing' : `${quoted(text.trim())} is not a number`;
    throw new InputError('invalid-value', `${cause}. Write one like 30000, 0.8 or 3e4.`);
  }
  return { value, unit: unit === undefined ? undefined : readUnit(unit, kind) };
}

/** Reads a parameter's value. An altitude may also be a flight level, `FL350`. */
export function readValue(text: string, { key, kind }: Parameter, mark?: DecimalMark): Quantity {
  const level = FLIGHT_LEVEL.exec(text.trim());
  if (level && (key === 'pressureAltitude' || key === 'geopotentialAltitude')) {
    return { value: 100 * Number(level[1]), unit: unitNamed('length', 'ft') };
  }
  return readQuantity(text, kind, mark);
}

/** The quantity in SI. A bare number is in the unit given here. */
export function inSI({ value, unit }: Quantity, bareUnit: Unit): number {
  return fromUnit(value, unit ?? bareUnit);
}
