import type { Kind, Unit } from '../core/units.js';
import { type Named, findParameter } from '../text/names.js';
import { findUnit } from '../text/unit-names.js';

/** A column's heading, taken apart. */
export interface Heading {
  /** As written. */
  readonly text: string;
  /** Without its unit. */
  readonly name: string;
  /** What stood in brackets, or after a parameter's name. */
  readonly unit: string | undefined;
  /** The parameter that the name means, if any. */
  readonly named: Named | undefined;
}

/** No name is longer, and a longer text is not worth taking apart. */
const LONGEST = 200;

/** `alt (ft)`, or just `mach`. */
export function headingOf(name: string, unit: string): string {
  return unit === '' ? name : `${name} (${unit})`;
}

/** Reads `hp (ft)`, `hp [ft]`, `hp_ft` or `hp`. */
export function readHeading(text: string): Heading {
  const trimmed = text.trim();
  const plain = { text, name: trimmed, unit: undefined, named: undefined };
  if (trimmed.length > LONGEST) return plain;

  const [, name, unit] = /^([^([]+?)[\s_,]*[([](.*)[)\]]$/s.exec(trimmed) ?? [];
  if (name !== undefined) {
    return { text, name, unit: unit?.trim() || undefined, named: findParameter(name) };
  }
  const named = findParameter(trimmed);
  if (named) return { ...plain, named };
  for (const { start, rest } of splitsOf(trimmed)) {
    const prefix = findParameter(start);
    if (prefix && findUnit(rest, prefix.parameter.kind)) {
      return { text, name: start, unit: rest, named: prefix };
    }
  }
  return plain;
}

/** The unit of this kind with which a name of the user's own ends, as `PressAlt_ft` does. */
export function unitAtEnd(name: string, kind: Kind): Unit | undefined {
  return splitsOf(name.slice(-LONGEST))
    .map(({ rest }) => findUnit(rest, kind))
    .find(Boolean);
}

/** Each way to part a text at a space, an underscore, a comma or a slash, from the left. */
export function splitsOf(text: string): { start: string; rest: string }[] {
  return [...text.matchAll(/(?<=.)[\s_,/]+(?=.)/g)].map(({ index, 0: gap }) => ({
    start: text.slice(0, index),
    rest: text.slice(index + gap.length),
  }));
}
