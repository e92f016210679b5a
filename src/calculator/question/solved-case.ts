import type { Outcome } from '../../core/solver/solution.js';
import { type TypedTerm, requireSingleValue } from '../parse/term.js';
import { suggestForNoSolution } from './advice.js';
import type { FrontEnd } from './front-end.js';
import type { PreparedQuestion } from './prepare.js';
import { type UncertaintyBudget, computeBudgets } from './uncertainty.js';

/** A single case that has been solved, before one of its solutions is chosen. */
export interface SolvedCase {
  readonly prepared: PreparedQuestion;
  readonly values: readonly number[];
  readonly outcome: Outcome;
  /** One budget for each solution. The list is empty if no input is uncertain. */
  readonly budgets: readonly UncertaintyBudget[];
  /** The suggestion to append when there is no solution, with a leading space. It may be empty. */
  readonly advice: string;
}

/** @throws InputError for a value out of range. */
export function solveCase(prepared: PreparedQuestion, values: readonly number[]): SolvedCase {
  const outcome = prepared.answer(values);
  return {
    prepared,
    values,
    outcome,
    budgets: computeBudgets(prepared, values, outcome),
    advice: '',
  };
}

/** Solves a case from typed words, and looks for a suggestion if there is no solution. */
export function solveTypedCase(
  prepared: PreparedQuestion<TypedTerm>,
  frontEnd: FrontEnd,
): SolvedCase {
  const solved = solveCase(prepared, prepared.terms.map(requireSingleValue));
  return { ...solved, advice: suggestForNoSolution(prepared, solved.outcome.reason, frontEnd) };
}
