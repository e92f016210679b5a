import { ignoreInputError } from '../../calculator/present/input-error.js';
import { type PreparedQuestion, prepare } from '../../calculator/question/prepare.js';
import { solveCase } from '../../calculator/question/solved-case.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { ALL_PARAMETERS, PARAMETERS, RATIOS, SI_UNITS } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { type CaseRecord, type CaseResults, collectResults } from './case-record.js';
import { type Pair, solvePair, createStartingPair } from './pair.js';
import type { Settings } from './settings.js';

// A log has no value for a quantity that was added to the program after the log was saved, or
// that is computed only on request. These functions compute such results from the stored inputs.
// A stored value is never replaced.

/** The quantities for which the selected pair always has a value. */
export const PAIR_KEYS: readonly Key[] = [...PARAMETERS, ...RATIOS].map(({ key }) => key);

/** The relative difference within which a recomputed value counts as equal to a stored value. */
const TOLERANCE = 1e-6;

/**
 * Returns the pair with a value for every quantity. If no solution reproduces the stored values,
 * the pair is marked as out of date, so that option 4 shows it with a caution.
 */
export function completePair(
  stored: Omit<Pair, 'values'> & { readonly values: Partial<Solution> },
  settings: Settings,
): Pair {
  const pair = { ...stored, values: { ...createStartingPair(settings).values, ...stored.values } };
  if (PAIR_KEYS.every((key) => key in stored.values)) return pair;

  const outcome = ignoreInputError(() => solvePair(pair, settings).outcome);
  const match = outcome?.solutions.find((solution) => reproduces(solution, stored.values));
  return {
    ...pair,
    values: { ...pair.values, ...(match ?? outcome?.solutions[0]), ...stored.values },
    solvedIn: match ? pair.solvedIn : undefined,
  };
}

/**
 * Returns the case with any missing results and their uncertainties. The case is returned unchanged
 * if the log does not have its constants and day, or if no solution reproduces its stored values.
 *
 * @param requested Results that are computed only on request. Any that the case cannot give are skipped.
 */
export function completeCase(stored: CaseRecord, requested: readonly Parameter[] = []): CaseRecord {
  const recomputed = ignoreInputError(() => recomputeIfIncomplete(stored, requested));
  if (!recomputed) return stored;
  return {
    ...stored,
    solution: { ...recomputed.solution, ...stored.solution },
    uncertainties: stored.uncertainties && { ...recomputed.uncertainties, ...stored.uncertainties },
  };
}

function recomputeIfIncomplete(
  { inputs, setup, parameters, solution: values }: CaseRecord,
  requested: readonly Parameter[],
): CaseResults | undefined {
  if (!setup) return undefined;
  const wholeSetup = { ...setup, units: SI_UNITS, restingAltitude: values.pressureAltitude };
  const prepareFor = (named: readonly Parameter[]): PreparedQuestion =>
    prepare(inputs, wholeSetup, { named, writesAllResults: true });
  const available = requested.filter((one) => ignoreInputError(() => prepareFor([one])));
  const prepared = prepareFor([...parameters, ...available]);
  const results = ALL_PARAMETERS.filter((parameter) => prepared.finds(parameter));
  if (results.every(({ key }) => key in values)) return undefined;

  const solved = solveCase(
    prepared,
    inputs.map(({ value }) => value),
  );
  const match = solved.outcome.solutions.find((solution) => reproduces(solution, values));
  return match && collectResults(solved, match);
}

/** Checks a solution against the stored values, because the same inputs can have several solutions. */
function reproduces(solution: Solution, stored: Partial<Solution>): boolean {
  return ALL_PARAMETERS.every(({ key }) => {
    const [before, now] = [stored[key], solution[key]];
    if (typeof before !== 'number') return true;
    return typeof now === 'number' && Math.abs(now - before) <= TOLERANCE * (1 + Math.abs(before));
  });
}
