import type { Outcome } from '../core/solver/solution.js';
import type { PreparedQuestion } from './prepare.js';

/** A single case that has been solved, before one of its solutions is chosen. */
export interface SolvedCase {
  readonly prepared: PreparedQuestion;
  readonly values: readonly number[];
  readonly outcome: Outcome;
}

export function solvedCase(prepared: PreparedQuestion, values: readonly number[]): SolvedCase {
  return { prepared, values, outcome: prepared.answer(values) };
}
