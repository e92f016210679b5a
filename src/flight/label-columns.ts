import type { Heading } from '../files/table/heading.js';
import { splitIntoWords } from '../files/table/meaning.js';

/** Patterns for the headings of a column of labels, best first. */
const LABEL_HEADINGS = [/^label$/, /^(test )?point( number| no| id)?$|^tp$/, /^case$/, /^run$/];

/** Returns the columns whose headings say that they name the rows, best first. */
export function findLabelColumns(headings: readonly Heading[]): number[] {
  const names = headings.map(({ name }) => splitIntoWords(name).join(' '));
  return LABEL_HEADINGS.map((pattern) => names.findIndex((name) => pattern.test(name))).filter(
    (column) => column >= 0,
  );
}
