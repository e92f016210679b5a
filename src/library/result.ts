import { describeCautions } from '../calculator/present/caution-text.js';
import { throwIfFault } from '../calculator/present/fault-text.js';
import { describeReason } from '../calculator/present/reason-text.js';
import type { PreparedQuestion } from '../calculator/question/prepare.js';
import { collectBudgetCautions, computeBudgets } from '../calculator/question/uncertainty.js';
import { refuseValue } from '../calculator/setup/read-key.js';
import type { Band } from '../core/atmosphere/ranges.js';
import { type Caution, type Warning, type Reason, isFault } from '../core/diagnostics.js';
import type { Parameter } from '../core/quantities/definition.js';
import { SI_UNITS } from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';

/** Identifies a kind of caution. The codes stay the same from release to release. */
export type CautionCode = Caution['code'];

/** Identifies why there is no solution. The codes stay the same from release to release. */
export type ReasonCode = Reason['code'];

/** The messages that come with a result: its cautions, and the reason if it has no solution. */
export interface ResultMessages {
  /** Sentences to show with the solutions. The list is empty if there is nothing to point out. */
  cautions: string[];
  /** A code for each entry of `cautions`, in the same order. Test the codes, not the sentences. */
  cautionCodes: CautionCode[];
  /** A sentence that explains why there is no solution. It is absent if there is a solution. */
  reason?: string;
  /** The code for `reason`. It is present whenever `reason` is. */
  reasonCode?: ReasonCode;
}

/**
 * The result of solving one case. Check the length of `solutions` before you use the first entry,
 * because some inputs have several solutions and some have none.
 */
export interface Result<SolutionType = Solution> extends ResultMessages {
  /** Every solution within the model's range, in SI units, with the lowest altitude first. */
  solutions: SolutionType[];
  /**
   * Ranges of pressure altitude, in m, in which every altitude matches the inputs. For example, the
   * temperature of an isothermal layer matches the whole layer.
   */
  bands: Band[];
  /**
   * The uncertainty of every value, with one entry for each of `solutions`. It is present only if
   * you pass the `uncertainty` option.
   */
  uncertainties?: Uncertainties<SolutionType>[];
  /**
   * The uncertainty that each uncertain input causes on its own, with one entry for each of
   * `solutions`. For example, `contributions[0].mach.trueAirspeed` is the uncertainty in true
   * airspeed that is due to `mach`. It is present only if you pass the `uncertainty` option.
   */
  contributions?: { [K in Key]?: Uncertainties<SolutionType> }[];
}

/**
 * The uncertainty of each value of a solution, in SI units. An entry is 0 if the value is exact,
 * and null if its uncertainty cannot be estimated.
 */
export type Uncertainties<SolutionType = Solution> = { [K in keyof SolutionType]: number | null };

/** @internal */
export function solveToResult(
  prepared: PreparedQuestion,
  values: readonly number[],
  uncertainties: PreparedQuestion['uncertainties'],
): Result {
  for (let index = 0; index < values.length; index++) {
    if (typeof values[index] !== 'number') {
      refuseValue((prepared.inputParameters[index] as Parameter).key, 'a number');
    }
  }
  const outcome = prepared.solve(values);
  const { solutions, bands, reason } = outcome;
  const cautions = prepared.collectCautions(outcome);
  if (reason && isFault(reason)) throwIfFault(reason);
  if (uncertainties) {
    const budgets = computeBudgets(prepared, values, outcome, uncertainties);
    return {
      solutions,
      bands,
      uncertainties: budgets.map((budget) => budget.uncertainties as Uncertainties),
      contributions: budgets.map((budget) => budget.contributions as Record<Key, Uncertainties>),
      ...formatMessages(reason, [...cautions, ...collectBudgetCautions(budgets, prepared.results)]),
    };
  }
  if (cautions.length === 0 && !reason) return { solutions, bands, cautions: [], cautionCodes: [] };
  return { solutions, bands, ...formatMessages(reason, cautions) };
}

/** @internal */
export function formatMessages(
  reason: Reason | undefined,
  cautions: readonly (Caution | Warning)[],
): ResultMessages {
  const messages = {
    cautions: describeCautions(cautions, SI_UNITS),
    // Warnings about likely typing mistakes are never raised for the library, so every code here is
    // a caution's code.
    cautionCodes: cautions.map(({ code }) => code as CautionCode),
  };
  return reason
    ? { ...messages, reason: describeReason(reason, SI_UNITS), reasonCode: reason.code }
    : messages;
}
