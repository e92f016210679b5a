import { ignoreInputError } from '../../calculator/present/input-error.js';
import { prepare } from '../../calculator/question/prepare.js';
import { solveCase } from '../../calculator/question/solved-case.js';
import {
  ALL_PARAMETERS,
  PARAMETERS,
  RATIOS,
  type Units,
} from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { type CaseRecord, type CaseResults, collectResults } from './case-record.js';
import { type Pair, startingPair, termsOfPair } from './pair.js';
import type { Settings } from './settings.js';

// A log has no value for a quantity that was added to the program after the log was saved. These
// functions recompute such results from the stored inputs. A stored value is never replaced.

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
  const pair = { ...stored, values: { ...startingPair(settings).values, ...stored.values } };
  if (PAIR_KEYS.every((key) => key in stored.values)) return pair;

  const terms = termsOfPair(pair, settings);
  const setup = {
    ...settings,
    restingAltitude: pair.values.pressureAltitude,
  };
  const outcome = ignoreInputError(() =>
    prepare(terms, setup).answer(terms.map(({ value }) => value)),
  );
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
 */
export function completeCase(stored: CaseRecord, units: Units): CaseRecord {
  const recomputed = ignoreInputError(() => recomputeIfIncomplete(stored, units));
  if (!recomputed) return stored;
  return {
    ...stored,
    solution: { ...recomputed.solution, ...stored.solution },
    uncertainties: stored.uncertainties && { ...recomputed.uncertainties, ...stored.uncertainties },
  };
}

function recomputeIfIncomplete(stored: CaseRecord, units: Units): CaseResults | undefined {
  const { inputs, solution: values, setup } = stored;
  if (!setup) return undefined;
  const prepared = prepare(inputs, { ...setup, units, restingAltitude: values.pressureAltitude });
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
