import type { Parameter } from '../../core/quantities/definition.js';
import type { Series } from '../../core/steps.js';
import { type Unit, fromUnit } from '../../core/units.js';
import { InputError } from '../present/input-error.js';
import type { Notice } from '../present/notice.js';
import { quoteText } from '../present/printable.js';
import type { PossibleList } from './comma-list.js';
import type { Uncertainty } from './read-uncertainty.js';

/**
 * A term is one input of a question, without its value: a parameter, its unit, and how it was
 * written. It comes from a typed word, a column of a table, or a key passed to the library.
 */
export interface Term {
  readonly parameter: Parameter;
  /** The unit in which its values are written. */
  readonly unit: Unit;
  /** The name that the user wrote. */
  readonly name?: string;
  /**
   * Set if the name of a true altitude, such as `alt`, may mean another kind of altitude. A range or
   * list is `mixed` if only some of its values are flight levels.
   */
  readonly sense?: 'any-altitude' | 'flight-level' | 'mixed' | undefined;
  /** Whether the name means this parameter only in a tunnel, as `t0` does. */
  readonly isTunnelName?: boolean | undefined;
  /** Whether the values come from a column of a table. */
  readonly isColumn?: boolean;
  /** The numbers that were typed without a unit. The user may have meant a different unit. */
  readonly numbersWithoutUnit?: readonly number[];
  readonly uncertainty?: Uncertainty | undefined;
  /** Notes and cautions on how the term was read, where the user may have meant something else. */
  readonly notes?: readonly Notice[];
}

/** A term with its value, or with the values of a sweep, in its own unit. */
export interface ValuedTerm extends Term {
  readonly value: number | Series;
  /** Set in a sweep if the value was read as one number, but could also be a list. */
  readonly possibleList?: PossibleList | undefined;
}

/** A term as it was typed. */
export interface TypedTerm extends ValuedTerm {
  readonly name: string;
  readonly notes: readonly Notice[];
  /** The word that was typed, or several if the name was repeated to make a list. */
  readonly words: readonly string[];
  /** The place value of the last digit typed, in the term's unit: 0.01 for `0.78`. */
  readonly resolution: number;
}

/**
 * Returns a term's value in SI.
 *
 * @throws InputError if the term has a range or a list.
 */
export function requireSingleValue({ unit, value, words }: TypedTerm): number {
  if (typeof value === 'number') return fromUnit(value, unit);
  throw new InputError(
    'invalid-sweep',
    `${quoteText(words.join(' '))} is a range. Use "aerofcn sweep" for a range.`,
  );
}

/** Returns the sense of a range or list of altitudes, from the senses of its nonzero values. */
export function combineSenses(senses: readonly Term['sense'][]): Term['sense'] {
  const [first = 'any-altitude', ...others] = new Set(senses);
  return others.length === 0 ? first : 'mixed';
}

export function needsTunnel({ parameter, isTunnelName = false }: Term): boolean {
  return isTunnelName || parameter.needs?.includes('tunnel') === true;
}

/** An option as it was typed, such as `--day hot`. */
export interface TypedOption {
  /** The option's long name, without the leading hyphens. */
  readonly name: string;
  readonly words: readonly string[];
}

export function optionWords(options: readonly TypedOption[]): string[] {
  return options.flatMap(({ words }) => words);
}

export const TUNNEL_OPTION: TypedOption = { name: 'tunnel', words: ['--tunnel'] };
