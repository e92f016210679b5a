import type { Parameter } from '../../core/quantities/definition.js';
import type { Unit } from '../../core/units.js';
import { formatSignificant } from '../present/format-number.js';
import { refuseInput } from '../present/input-error.js';
import { quoteText } from '../present/printable.js';
import { readNumber } from './read-number.js';
import { type NamedParameter, readParameter } from './read-parameter.js';
import { splitQuantity } from './read-quantity.js';
import { readParameterUnit } from './read-unit.js';

// Reads the amount that follows `±`, and the amount in `--uncertainty NAME=AMOUNT`.

/** The uncertainty of an input. */
export interface Uncertainty {
  /** A fraction of the value if `isRelative` is set, and a difference in SI otherwise. */
  readonly amount: number;
  readonly isRelative: boolean;
}

/** An option such as `--uncertainty cas=2kt`, before it is matched to an input. */
export interface NamedUncertainty extends NamedParameter {
  readonly word: string;
  readonly text: string;
}

/** This limit is far above any real value in any unit, and can be squared without overflow. */
const MAX_AMOUNT = 1e30;

export const PLUS_MINUS = /±|\+\/?[-\u2212]/;

/**
 * Splits `250±3kt` into `250kt` and `3kt`: a unit at the end also applies to a value that has no
 * unit. The word may be a whole input, such as `cas=250±3kt`, `250±3KCAS` or `ISA+10±2K`.
 */
export function splitAtPlusMinus(word: string): { value: string; amount: string | undefined } {
  const sign = word.includes('=@') ? null : PLUS_MINUS.exec(word);
  if (!sign) return { value: word, amount: undefined };
  const value = word.slice(0, sign.index).trimEnd();
  const amount = word.slice(sign.index + sign[0].length).trim();
  const [, name = '', text = ''] = /^([^=]*=|ISA)?(.*)$/is.exec(value) ?? [];
  const { unit = '%' } = splitQuantity(amount);
  const lacksUnit = /^[\d\s.,:+\u2212-]+([ed][+-]?\d+)?$/i.test(text) && !/^k[cite]as=/i.test(name);
  return { value: lacksUnit && unit !== '%' ? value + unit : value, amount };
}

/** @param defaultUnit The unit of the input's own values. */
export function readUncertainty(
  text: string,
  parameter: Parameter,
  defaultUnit: Unit,
): Uncertainty {
  const { number, unit } = splitQuantity(text);
  const value = readNumber(number);
  if (value === undefined) {
    const cause =
      text === '' ? 'The uncertainty is missing' : `${quoteText(text)} is not a valid uncertainty`;
    refuseInput(`${cause}. Write an amount such as 0.5, 3kt or 2%.`);
  }
  checkAmount(value);
  if (unit?.trim() !== '%' || parameter.kind === 'percentage') {
    const named = unit?.replace(/^K[CITE]AS$/i, 'kt');
    const { scale } = named === undefined ? defaultUnit : readParameterUnit(named, parameter);
    return { amount: value * scale, isRelative: false };
  }
  if (parameter.kind === 'temperature') {
    refuseInput(
      'A percentage of a temperature depends on its scale. Write the uncertainty in degrees, such as 0.5C.',
    );
  }
  return { amount: value / 100, isRelative: true };
}

export function checkAmount(amount: number): void {
  if (amount < 0) refuseInput('An uncertainty cannot be negative.');
  if (amount > MAX_AMOUNT) refuseInput('The uncertainty is too large to compute with.');
}

export function readNamedUncertainty(word: string): NamedUncertainty {
  const [name = '', text] = word.split(/=(.*)/s);
  if (text === undefined) {
    refuseInput(
      `--uncertainty takes a name and an amount, such as cas=2kt, not ${quoteText(word)}.`,
    );
  }
  const amount = text.replace(new RegExp(`^\\s*(${PLUS_MINUS.source})`), '').trim();
  return { ...readParameter(name), word, text: amount };
}

/** Formats an uncertainty as it would be typed after a value in this unit. */
export function formatTypedUncertainty(
  { amount, isRelative }: Uncertainty,
  { scale }: Unit,
): string {
  return isRelative
    ? `${formatSignificant(100 * amount, 12)}%`
    : formatSignificant(amount / scale, 12);
}
