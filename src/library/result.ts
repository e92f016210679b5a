import { cautionTexts } from '../calculator/present/caution-text.js';
import { refuseIf } from '../calculator/present/fault-text.js';
import { reasonText } from '../calculator/present/reason-text.js';
import type { PreparedQuestion } from '../calculator/question/prepare.js';
import { spreadCautions, spreadsOf } from '../calculator/question/uncertainty.js';
import { refuseValue } from '../calculator/setup/read-key.js';
import type { Band } from '../core/atmosphere/ranges.js';
import { type Caution, type Doubt, type Reason, isFault } from '../core/facts.js';
import type { Parameter } from '../core/quantities/definition.js';
import { SI_UNITS } from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';

/** A code for each caution, which stays the same from release to release. */
export type CautionCode = Caution['code'];

/** A code for each reason, which stays the same from release to release. */
export type ReasonCode = Reason['code'];

/** What there is to say besides the solutions. */
export interface Remarks {
  /** What a reader of the solutions should know. */
  cautions: string[];
  /** One for each of `cautions`. */
  cautionCodes: CautionCode[];
  /** Why there is no solution. Present only then. */
  reason?: string;
  reasonCode?: ReasonCode;
}

/** Everything that the givens allow. */
export interface Result<Found = Solution> extends Remarks {
  /** Every solution in range, lowest first. */
  solutions: Found[];
  /** Stretches of pressure altitude that fit the givens throughout. */
  bands: Band[];
  /** For each solution, the uncertainty of each value. Present only with the option `uncertainty`. */
  uncertainties?: Uncertainties<Found>[];
  /** For each solution, the same from each uncertain given alone, under its key. */
  contributions?: { [K in Key]?: Uncertainties<Found> }[];
}

/** In SI: 0 for a value that is exact, and null where there is no figure. */
export type Uncertainties<Found = Solution> = { [K in keyof Found]: number | null };

/** @internal */
export function resultOf(
  prepared: PreparedQuestion,
  values: readonly number[],
  uncertainties: PreparedQuestion['uncertainties'],
): Result {
  for (let place = 0; place < values.length; place++) {
    if (typeof values[place] !== 'number') {
      refuseValue((prepared.given[place] as Parameter).key, 'a number');
    }
  }
  const outcome = prepared.solve(values);
  const { solutions, bands, reason } = outcome;
  const cautions = prepared.cautionsOf(outcome);
  if (reason && isFault(reason)) refuseIf(reason);
  if (uncertainties) {
    const spreads = spreadsOf(prepared, values, outcome, uncertainties);
    return {
      solutions,
      bands,
      uncertainties: spreads.map((spread) => spread.uncertainties as Uncertainties),
      contributions: spreads.map((spread) => spread.contributions as Record<Key, Uncertainties>),
      ...remarksOf(reason, [...cautions, ...spreadCautions(spreads, prepared.results)]),
    };
  }
  if (cautions.length === 0 && !reason) return { solutions, bands, cautions: [], cautionCodes: [] };
  return { solutions, bands, ...remarksOf(reason, cautions) };
}

/** @internal */
export function remarksOf(
  reason: Reason | undefined,
  cautions: readonly (Caution | Doubt)[],
): Remarks {
  const remarks = {
    cautions: cautionTexts(cautions, SI_UNITS),
    // A program is told no doubts.
    cautionCodes: cautions.map(({ code }) => code as CautionCode),
  };
  return reason
    ? { ...remarks, reason: reasonText(reason, SI_UNITS), reasonCode: reason.code }
    : remarks;
}
