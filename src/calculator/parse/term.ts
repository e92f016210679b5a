import type { Parameter } from '../../core/quantities/definition.js';
import type { Series } from '../../core/steps.js';
import { type Unit, fromUnit } from '../../core/units.js';
import { InputError } from '../present/input-error.js';
import { quoted } from '../present/printable.js';
import type { Uncertainty } from './read-uncertainty.js';

/** One input of a question, as far as it is known before its values: a typed word, a column or a key. */
export interface Term {
  readonly parameter: Parameter;
  /** The unit in which its values are written. */
  readonly unit: Unit;
  /** What the user called it. */
  readonly name?: string;
  /** Whether the name of a true altitude may stand for another altitude, as `alt` may. */
  readonly sense?: 'any-altitude' | 'flight-level' | undefined;
  /** Whether its name, as `t0` does, means this parameter only in a tunnel. */
  readonly isTunnelName?: boolean | undefined;
  /** Whether its values are measured row by row. */
  readonly isColumn?: boolean;
  /** The numbers that were typed with no unit, which may have been meant in another. */
  readonly bareNumbers?: readonly number[];
  readonly uncertainty?: Uncertainty | undefined;
  /** How it was read, wherever that might not be as it was meant. */
  readonly notes?: readonly string[];
}

/** A term with its value, or with the values of a sweep, in its own unit. */
export interface ValuedTerm extends Term {
  readonly value: number | Series;
}

/** A term as it was typed. */
export interface TypedTerm extends ValuedTerm {
  readonly name: string;
  readonly notes: readonly string[];
  /** The word that was typed, or several if the name was repeated to make a list. */
  readonly words: readonly string[];
  /** One unit of the last digit that was typed, in the term's unit. */
  readonly lastDigit: number;
}

/** The value in SI of a term that must be a single one. */
export function singleValueOf({ unit, value, words }: TypedTerm): number {
  if (typeof value === 'number') return fromUnit(value, unit);
  throw new InputError(
    'invalid-sweep',
    `${quoted(words.join(' '))} is a range. Use "aerofcn sweep" for a range.`,
  );
}

export function needsTunnel({ parameter, isTunnelName = false }: Term): boolean {
  return isTunnelName || parameter.needs?.includes('tunnel') === true;
}

/** An option as it was typed, such as `--day hot`. */
export interface TypedOption {
  /** Its long name, without hyphens. */
  readonly name: string;
  readonly words: readonly string[];
}

export function wordsOfOptions(options: readonly TypedOption[]): string[] {
  return options.flatMap(({ words }) => words);
}

export const TUNNEL_OPTION: TypedOption = { name: 'tunnel', words: ['--tunnel'] };
