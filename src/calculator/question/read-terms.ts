import type { Units } from '../../core/quantities/parameters.js';
import { isAttainable } from '../../core/solver/attainable.js';
import { convertUnit } from '../../core/units.js';
import { rejoinWords } from '../parse/read-assignment.js';
import { readTerm } from '../parse/read-term.js';
import { type TypedTerm, combineSenses } from '../parse/term.js';
import { refuseInput } from '../present/input-error.js';

/** @param takesLists Whether the words are for a sweep, which accepts lists of values. */
export function readTerms(
  words: readonly string[],
  units: Units,
  takesLists: boolean,
): TypedTerm[] {
  const terms: TypedTerm[] = [];
  for (const word of rejoinWords(words)) {
    const term = readTerm(word, units, takesLists ? isAttainable : undefined);
    const earlier = terms.find(({ parameter }) => parameter === term.parameter);
    const list = takesLists && earlier && mergeIntoList(earlier, term);
    if (list) terms[terms.indexOf(earlier)] = list;
    else terms.push(term);
  }
  return terms;
}

/** Merges two terms with the same name into one list. Returns undefined if either has a range. */
function mergeIntoList(first: TypedTerm, next: TypedTerm): TypedTerm | undefined {
  const listValues = ({ value }: TypedTerm): readonly number[] | undefined =>
    typeof value === 'number' ? [value] : 'list' in value ? value.list : undefined;
  const [earlier, later] = [listValues(first), listValues(next)];
  if (!earlier || !later) return undefined;
  if (JSON.stringify(first.uncertainty) !== JSON.stringify(next.uncertainty)) {
    refuseInput(
      `The values of ${first.name} have different uncertainties. Use --uncertainty to give one uncertainty for all of them.`,
    );
  }
  const counted = [first, next].filter(
    (term) => term.sense === 'flight-level' || listValues(term)?.some((value) => value !== 0),
  );
  return {
    ...first,
    sense: first.sense && combineSenses(counted.map(({ sense }) => sense)),
    words: [...first.words, ...next.words],
    notes: [...first.notes, ...next.notes],
    value: {
      list: [...earlier, ...later.map((value) => convertUnit(value, next.unit, first.unit))],
    },
  };
}

/** Whether any input is a range or a list, which makes the question a sweep. */
export function hasSeveralValues(words: readonly string[], units: Units): boolean {
  return readTerms(words, units, true).some(({ value }) => typeof value !== 'number');
}
