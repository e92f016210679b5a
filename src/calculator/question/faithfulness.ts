import type { Parameter } from '../../core/quantities/definition.js';
import type { Solution } from '../../core/quantities/solution.js';
import { fromUnit } from '../../core/units.js';
import type { TypedTerm } from '../parse/term.js';
import type { Suggestion } from './amendments.js';
import type { PreparedQuestion } from './prepare.js';

// The one rule of advice: every value that was typed still holds in the answer that is offered.

/** A value that is typed as `1` is not given back by 0.6, though that rounds to it. */
const LARGEST_ROUNDING = 0.05;

/** A test of one solution. */
type Test = (solution: Solution) => boolean;

/**
 * The tests that each solution of a suggestion must pass. It is undefined if the suggestion would have
 * an input read as something else, without saying so.
 *
 * @param meant The terms of the question that was refused, each with the parameter that it was read as.
 */
export function testsOfFaith(
  typed: readonly TypedTerm[],
  meant: readonly Parameter[],
  { kept, added }: Suggestion,
  prepared: PreparedQuestion,
): Test[] | undefined {
  // In a sweep, a name that stands twice makes one list of both.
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

/** Whether a result in SI is the term's value, to the digits that were typed. */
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
