import type { Parameter } from '../../core/quantities/definition.js';
import { type Kind, type Unit, convertUnit, fromUnit, unitNamed } from '../../core/units.js';
import { InputError } from '../present/input-error.js';
import { quoteText } from '../present/printable.js';
import { type DecimalMark, readNumber, normalizeTypography } from './read-number.js';
import { readUnit, readParameterUnit } from './read-unit.js';

/** A number, and its unit if one was written. */
export interface Quantity {
  readonly value: number;
  readonly unit: Unit | undefined;
}

const NUMBER_THEN_UNIT = /^([+-]?[\d.,' ]*[\d.,](?:[edED][+-]?\d+)?)\s*([\p{L}%°˚℃℉'"′″”].*)?$/u;
const FLIGHT_LEVEL = /^FL ?(\d{1,4})$/i;

export function isFlightLevel(text: string): boolean {
  return FLIGHT_LEVEL.test(text.trim());
}

/** Splits `9144 m` into the text of its number and the text of its unit. */
export function splitQuantity(text: string): { number: string; unit: string | undefined } {
  const [, number = text, unit] = NUMBER_THEN_UNIT.exec(normalizeTypography(text)) ?? [];
  return { number, unit };
}

/** Reads `250`, `250kt` or `-40 °C`. */
export function readQuantity(text: string, kind: Kind, mark?: DecimalMark): Quantity {
  const { value, unit } = readNumberAndUnitText(text, mark);
  return { value, unit: unit === undefined ? undefined : readUnit(unit, kind) };
}

/** Reads a parameter's value. An altitude may also be a flight level, `FL350`. */
export function readValue(text: string, parameter: Parameter, mark?: DecimalMark): Quantity {
  const { key } = parameter;
  const level = FLIGHT_LEVEL.exec(text.trim());
  if (level && (key === 'pressureAltitude' || key === 'geopotentialAltitude')) {
    return { value: 100 * Number(level[1]), unit: unitNamed('length', 'ft') };
  }
  const { value, unit } = readNumberAndUnitText(text, mark);
  if (unit !== undefined) return { value, unit: readParameterUnit(unit, parameter) };
  return { value, unit: parameter.inferUnit?.(value) };
}

function readNumberAndUnitText(
  text: string,
  mark: DecimalMark | undefined,
): { value: number; unit: string | undefined } {
  const { number, unit } = splitQuantity(text);
  const value = readNumber(number, mark);
  if (value !== undefined) return { value, unit };
  const cause =
    text.trim() === '' ? 'A value is missing' : `${quoteText(text.trim())} is not a number`;
  throw new InputError('invalid-value', `${cause}. Write a number such as 30000, 0.8 or 3e4.`);
}

/** Converts a quantity to SI. A number without a unit is taken to be in `defaultUnit`. */
export function quantityToSI({ value, unit }: Quantity, defaultUnit: Unit): number {
  return fromUnit(value, unit ?? defaultUnit);
}

/** Converts a quantity to a unit. A number that was written in that unit is returned unchanged. */
export function quantityToUnit(quantity: Quantity, unit: Unit): number {
  return convertUnit(quantity.value, quantity.unit ?? unit, unit);
}
