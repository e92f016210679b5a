import type { Parameter } from '../../core/quantities/definition.js';
import type { Solution } from '../../core/quantities/solution.js';
import { fromUnit } from '../../core/units.js';
import type { TypedTerm } from '../parse/term.js';
import type { Suggestion } from './corrections.js';
import type { PreparedQuestion } from './prepare.js';

// Checks that the answer to a suggested command agrees with every value that the user typed.

/**
 * The largest relative difference that counts as rounding. Without this limit, a result of 0.6
 * would match a value typed as `1`.
 */
const LARGEST_ROUNDING = 0.05;

/** A check that one solution must pass. */
type Test = (solution: Solution) => boolean;

/**
 * Returns the checks that every solution of a corrected question must pass. Returns undefined if
 * the corrected question would silently read an input as a different parameter.
 *
 * @param meant The parameter that each typed term was read as in the rejected question.
 */
export function testsOfFaith(
  typed: readonly TypedTerm[],
  meant: readonly Parameter[],
  { kept, added }: Suggestion,
  prepared: PreparedQuestion,
): Test[] | undefined {
  // In a sweep, two terms with the same name are merged into one list, which changes the count.
  if (prepared.given.length !== kept.length + added.length) return undefined;
  const tests: Test[] = [];
  for (const [index, term] of typed.entries()) {
    const parameter = meant[index] as Parameter;
    const place = kept.findIndex((one) => one.term === term);
    const { to = parameter.key, holds } = kept[place]?.renaming ?? {};
    if (place < 0) {
      tests.push(
        (solution) => prepared.finds(parameter) && givesBack(term, solution[parameter.key]),
      );
    } else if (prepared.given[place]?.key !== to) return undefined;
    else if (holds) tests.push((solution) => holds(solution, prepared));
  }
  return tests;
}

/** Whether a result in SI equals the term's value, to the digits that were typed. */
function givesBack(
  { value, unit, lastDigit }: TypedTerm,
  result: number | null | undefined,
): boolean {
  if (typeof value !== 'number' || typeof result !== 'number') return false;
  const si = fromUnit(value, unit);
  const miss = Math.abs(result - si);
  return (
    miss <= (lastDigit / 2) * unit.scale && (si === 0 || miss <= LARGEST_ROUNDING * Math.abs(si))
  );
}
