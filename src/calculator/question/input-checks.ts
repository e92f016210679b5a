import type { Parameter } from '../../core/quantities/definition.js';
import type { Solution } from '../../core/quantities/solution.js';
import { fromUnit } from '../../core/units.js';
import type { TypedTerm } from '../parse/term.js';
import type { CorrectedQuestion } from './corrections.js';
import type { PreparedQuestion } from './prepare.js';

// Checks that the answer to a suggested command agrees with every value that the user typed.

/**
 * The largest relative difference that counts as rounding. Without this limit, a result of 0.6
 * would match a value typed as `1`.
 */
const MAX_RELATIVE_ROUNDING = 0.05;

/** A check that one solution must pass. */
type InputCheck = (solution: Solution) => boolean;

/**
 * Returns the checks that every solution of a corrected question must pass. Returns undefined if
 * the corrected question would silently read an input as a different parameter.
 *
 * @param meant The parameter that each typed term was read as in the rejected question.
 */
export function inputChecks(
  typed: readonly TypedTerm[],
  meant: readonly Parameter[],
  { kept }: CorrectedQuestion,
  prepared: PreparedQuestion,
): InputCheck[] | undefined {
  // In a sweep, two terms with the same name are merged into one list, which changes the count.
  if (prepared.inputParameters.length !== kept.length) return undefined;
  const checks: InputCheck[] = [];
  for (const [index, term] of typed.entries()) {
    const parameter = meant[index] as Parameter;
    const keptIndex = kept.findIndex((one) => one.term === term);
    const { to = parameter.key, holds } = kept[keptIndex]?.renaming ?? {};
    if (keptIndex < 0) {
      checks.push(
        (solution) => prepared.finds(parameter) && matchesTypedValue(term, solution[parameter.key]),
      );
    } else if (prepared.inputParameters[keptIndex]?.key !== to) return undefined;
    else if (holds) checks.push((solution) => holds(solution, prepared));
  }
  return checks;
}

/** Whether a result in SI equals the term's value, to the digits that were typed. */
function matchesTypedValue(
  { value, unit, resolution }: TypedTerm,
  result: number | null | undefined,
): boolean {
  if (typeof value !== 'number' || typeof result !== 'number') return false;
  const si = fromUnit(value, unit);
  const difference = Math.abs(result - si);
  return (
    difference <= (resolution / 2) * unit.scale &&
    (si === 0 || difference <= MAX_RELATIVE_ROUNDING * Math.abs(si))
  );
}
