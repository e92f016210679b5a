import type { Question } from '../core/solver/question.js';
import { singleValueOf } from '../parse/term.js';
import { InputError } from '../present/input-error.js';
import { firstSolution, prepareWords } from '../question/advice.js';
import type { Setup } from '../question/prepare.js';
import { type SolvedCase, solvedCase } from '../question/solved-case.js';

/**
 * Givens as `solve` takes them, in the session's units and atmosphere.
 *
 * @throws InputError if the words ask nothing that can be answered.
 */
export function solveTyped(words: readonly string[], setup: Setup): SolvedCase {
  const asLine = (mended: readonly string[]): string => mended.join(' ');
  const prepared = prepareWords(words, {
    setup,
    wishes: {},
    takesLists: false,
    rehearse: firstSolution,
    asLine,
  });
  if (prepared.terms.some(({ value }) => typeof value !== 'number')) {
    throw new InputError('invalid-sweep', 'A range makes a set of cases, which option 8 computes.');
  }
  return solvedCase(prepared, prepared.terms.map(singleValueOf));
}

/** Whether the givens are just a pair on the session's own day, as options 1 to 3 work on. */
export function isPair({ hasSpeed, findsDay, hasOffset, hasReadings }: Question): boolean {
  return hasSpeed && !findsDay && !hasOffset && !hasReadings;
}
