import type { Units } from '../core/quantities/parameters.js';
import { type Question, questionOf } from '../core/solver/question.js';
import { converted } from '../core/units.js';
import { joinedWords } from '../parse/read-assignment.js';
import { simplified } from '../parse/read-parameter.js';
import { type TypedTerm, readTerm } from '../parse/read-term.js';
import { type Naming, type Remark, asMeant } from './as-meant.js';
import { unitDoubts } from './doubts.js';
import type { Setup } from './setup.js';

/** The givens of a command line or of the menu's prompt, as they were meant. */
export interface TypedQuestion {
  readonly terms: readonly TypedTerm[];
  readonly question: Question;
  /** How they were read, and what is doubtful in them. */
  readonly remarks: readonly Remark[];
}

export function interpreted(typed: readonly TypedTerm[], setup: Setup): TypedQuestion {
  const { items: terms, remarks } = asMeant(typed, namingOfTerm, setup);
  return {
    terms,
    question: questionOf(terms, setup),
    remarks: [...typed.flatMap(termRemarks), ...remarks],
  };
}

/** How a term's number was read, and whether its unit is in doubt. */
export function termRemarks(term: TypedTerm): Remark[] {
  return [...term.notes.map((text) => ({ text })), ...unitDoubts(term)];
}

export function namingOfTerm({ name, words, parameter }: TypedTerm): Naming {
  const isExact =
    parameter.key !== 'geopotentialAltitude' || simplified(name) === simplified(parameter.key);
  return {
    shown: name,
    altitude: isExact ? 'exact' : /= *FL/i.test(words.join()) ? 'level' : 'any',
  };
}

/** @param takesLists Whether they are for a sweep. */
export function readTerms(
  words: readonly string[],
  units: Units,
  takesLists: boolean,
): TypedTerm[] {
  const terms: TypedTerm[] = [];
  for (const word of joinedWords(words)) {
    const term = readTerm(word, units, takesLists);
    const place = takesLists
      ? terms.findIndex(({ parameter }) => parameter === term.parameter)
      : -1;
    const list = terms[place] && listOf(terms[place], term);
    if (list) terms[place] = list;
    else terms.push(term);
  }
  return terms;
}

/** A name that is repeated makes a list, unless it has a range. */
function listOf(first: TypedTerm, next: TypedTerm): TypedTerm | undefined {
  const valuesOf = ({ value }: TypedTerm): readonly number[] | undefined =>
    typeof value === 'number' ? [value] : 'list' in value ? value.list : undefined;
  const [earlier, later] = [valuesOf(first), valuesOf(next)];
  if (!earlier || !later) return undefined;
  return {
    ...first,
    words: [...first.words, ...next.words],
    notes: [...first.notes, ...next.notes],
    value: { list: [...earlier, ...later.map((value) => converted(value, next.unit, first.unit))] },
  };
}
