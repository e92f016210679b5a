import type { Outcome } from '../../core/solver/solution.js';
import { type TypedTerm, singleValueOf } from '../parse/term.js';
import { adviceOnReason } from './advice.js';
import type { FrontEnd } from './front-end.js';
import type { PreparedQuestion } from './prepare.js';
import { type Spread, spreadsOf } from './uncertainty.js';

/** A single case that has been solved, before one of its solutions is chosen. */
export interface SolvedCase {
  readonly prepared: PreparedQuestion;
  readonly values: readonly number[];
  readonly outcome: Outcome;
  /** One budget for each solution. The list is empty if no input is uncertain. */
  readonly spreads: readonly Spread[];
  /** The suggestion to append when there is no solution, with a leading space. It may be empty. */
  readonly advice: string;
}

/** @throws InputError for a value out of range. */
export function solvedCase(prepared: PreparedQuestion, values: readonly number[]): SolvedCase {
  const outcome = prepared.answer(values);
  return { prepared, values, outcome, spreads: spreadsOf(prepared, values, outcome), advice: '' };
}

/** Solves a case from typed words, and looks for a suggestion if there is no solution. */
export function solvedWords(prepared: PreparedQuestion<TypedTerm>, frontEnd: FrontEnd): SolvedCase {
  const solved = solvedCase(prepared, prepared.terms.map(singleValueOf));
  return { ...solved, advice: adviceOnReason(prepared, solved.outcome.reason, frontEnd) };
}
