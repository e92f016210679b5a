import type { Caution, Warning } from '../../core/diagnostics.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import type { Outcome } from '../../core/solver/solution.js';
import type { Uncertainty } from '../parse/read-uncertainty.js';
import type { ValuesByKey } from '../present/case-text.js';
import { PreparedQuestion } from './prepare.js';

// Propagates uncertainty. Each uncertain input is moved up and down by its uncertainty, and the
// question is solved again. This is the numerical method of the GUM (JCGM 100, section 5.1). The
// step is the whole uncertainty, because a tiny step gives erratic results at a boundary between
// layers and near zero speed.

/** A change smaller than this fraction of a result is treated as rounding error. */
const ROUNDING = 1e-9;

/**
 * An uncertainty is uneven if the midpoint of the two perturbed results differs from the result by
 * more than this fraction of the uncertainty.
 */
const UNEVEN_THRESHOLD = 1 / 5;

/** The uncertainties of one solution's results in SI, and each input's contribution to them. */
export interface UncertaintyBudget {
  /** The combined uncertainty of each result: 0 if it is exact, and null if it is unknown. */
  readonly uncertainties: ValuesByKey;
  /** For each uncertain input, the uncertainties that it would cause alone. */
  readonly contributions: Partial<Record<Key, ValuesByKey>>;
  /** The results that change much more in one direction, or can change in only one direction. */
  readonly uneven: readonly Key[];
  /** The results that have a value, but whose uncertainty could not be computed. */
  readonly unknown: readonly Key[];
}

/** The effect of moving one input up and down by its uncertainty. */
interface Perturbation {
  readonly parameter: Parameter;
  readonly size: number;
  /**
   * The solutions on each side, in the same order as the case's solutions. Values that cannot be
   * paired with the case's values are left out.
   */
  readonly above: readonly ValuesByKey[];
  readonly below: readonly ValuesByKey[];
}

/**
 * Returns a budget for each solution of a case, or an empty list if no input is uncertain.
 *
 * @param uncertainties One for each term, in the same order as the values.
 */
export function computeBudgets(
  prepared: PreparedQuestion,
  values: readonly number[],
  outcome: Outcome,
  uncertainties = prepared.uncertainties,
): readonly UncertaintyBudget[] {
  if (!uncertainties || outcome.solutions.length === 0) return [];
  const perturbations: Perturbation[] = [];
  for (const [inputIndex, uncertainty] of uncertainties.entries()) {
    if (uncertainty) {
      perturbations.push(perturbInput(prepared, values, outcome, inputIndex, uncertainty));
    }
  }
  return outcome.solutions.map((solution, index) =>
    computeBudget(prepared, solution, index, perturbations),
  );
}

function perturbInput(
  prepared: PreparedQuestion,
  values: readonly number[],
  outcome: Outcome,
  inputIndex: number,
  { amount, isRelative }: Uncertainty,
): Perturbation {
  const [parameter, value] = [
    prepared.inputParameters[inputIndex] as Parameter,
    values[inputIndex] as number,
  ];
  const size = isRelative ? amount * Math.abs(value) : amount;
  const above = prepared.solve(values.with(inputIndex, value + size));
  const below = prepared.solve(values.with(inputIndex, value - size));
  if (isPaired(above, outcome) && isPaired(below, outcome)) {
    return { parameter, size, above: above.solutions, below: below.solutions };
  }
  // Results that do not depend on the altitude need no pairing, so they are taken from the first
  // solution.
  const unpaired = prepared.ignoresAltitude ? prepared.results : [];
  const substitutes = ({ solutions: [first] }: Outcome): ValuesByKey[] =>
    outcome.solutions.map(() => Object.fromEntries(unpaired.map(({ key }) => [key, first?.[key]])));
  return { parameter, size, above: substitutes(above), below: substitutes(below) };
}

/** Whether a perturbed outcome is empty, or has as many solutions and bands as the case. */
function isPaired({ solutions, bands }: Outcome, own: Outcome): boolean {
  return (
    solutions.length + bands.length === 0 ||
    (solutions.length === own.solutions.length && bands.length === own.bands.length)
  );
}

function computeBudget(
  prepared: PreparedQuestion,
  solution: Solution,
  index: number,
  perturbations: readonly Perturbation[],
): UncertaintyBudget {
  const uncertainties: ValuesByKey = { ...solution };
  const parts = perturbations.map((): ValuesByKey => ({ ...solution }));
  const [uneven, unknown]: [Key[], Key[]] = [[], []];
  for (const key of Object.keys(solution) as Key[]) {
    const value = solution[key] ?? null;
    if (value === null) continue;
    const parameter = PARAMETER[key];
    const isInput = prepared.inputParameters.includes(parameter) && !prepared.corrects(parameter);
    const rounding = ROUNDING * Math.max(Math.abs(value), roundingScale(parameter));
    let [squares, asymmetry] = [0, 0];
    for (const [inputIndex, perturbation] of perturbations.entries()) {
      const own = perturbation.parameter === parameter ? perturbation.size : 0;
      const rise = isInput ? own : measureChange(perturbation.above[index]?.[key], value, rounding);
      const fall = isInput
        ? -own
        : measureChange(perturbation.below[index]?.[key], value, rounding);
      const part = computeContribution(rise, fall);
      (parts[inputIndex] as ValuesByKey)[key] = Number.isNaN(part) ? null : part;
      squares += part * part;
      asymmetry = Math.max(asymmetry, measureAsymmetry(rise, fall, part));
    }
    const total = Math.sqrt(squares);
    uncertainties[key] = Number.isNaN(total) ? null : total;
    if (Number.isNaN(total)) unknown.push(key);
    else if (asymmetry > UNEVEN_THRESHOLD * total) uneven.push(key);
  }
  const contributions: UncertaintyBudget['contributions'] = {};
  for (const [inputIndex, { parameter }] of perturbations.entries()) {
    contributions[parameter.key] = parts[inputIndex];
  }
  return { uncertainties, contributions, uneven, unknown };
}

/**
 * Returns the typical size, in SI, of the numbers from which an altitude or an offset is computed.
 * For a result near zero, the rounding error depends on this size and not on the result.
 */
function roundingScale({ kind, role }: Parameter): number {
  if (kind === 'temperatureDifference') return 300;
  // A length that is a property of the air, such as the mean free path, is not an altitude.
  return kind === 'length' && role !== 'air' ? 10_000 : 0;
}

/** Returns the change from the value to one side, or NaN if that side has no value. */
function measureChange(side: number | null | undefined, value: number, rounding: number): number {
  const change = (side ?? NaN) - value;
  return Math.abs(change) < rounding ? 0 : change;
}

/**
 * Returns half the difference between the two sides. If only one side has a value, returns the
 * whole change to that side. Returns NaN if neither side has a value.
 */
function computeContribution(rise: number, fall: number): number {
  if (Number.isNaN(rise)) return Math.abs(fall);
  return Number.isNaN(fall) ? Math.abs(rise) : Math.abs(rise - fall) / 2;
}

/**
 * Returns the distance from the result to the midpoint of the two sides. If only one side has a
 * value and it changes the result, returns Infinity, so that the result counts as uneven.
 */
function measureAsymmetry(rise: number, fall: number, contribution: number): number {
  const asymmetry = Math.abs(rise + fall) / 2;
  if (!Number.isNaN(asymmetry)) return asymmetry;
  return contribution > 0 ? Infinity : 0;
}

/** Returns the cautions about the uncertainties of the results that are shown. */
export function collectBudgetCautions(
  budgets: readonly UncertaintyBudget[],
  shown: readonly Parameter[],
): Caution[] {
  const cautions: Caution[] = [];
  for (const [code, list] of CAUTIONS) {
    if (budgets.every((budget) => budget[list].length === 0)) continue;
    const parameters = shown.filter(({ key }) => budgets.some((one) => one[list].includes(key)));
    if (parameters.length > 0) cautions.push({ code, parameters });
  }
  return cautions;
}

const CAUTIONS = [
  ['uneven-uncertainty', 'uneven'],
  ['no-uncertainty', 'unknown'],
] as const;

/** Returns the uncertainty budget and all the cautions for the solution that a table shows. */
export function assessSolution(
  prepared: PreparedQuestion,
  values: readonly number[],
  outcome: Outcome,
  solution: Solution | undefined,
  shown: readonly Parameter[],
): { budget: UncertaintyBudget | undefined; cautions: readonly (Caution | Warning)[] } {
  const cautions = prepared.collectCautions(outcome, solution ? [solution] : []);
  if (!solution || !prepared.uncertainties) return { budget: undefined, cautions };
  const index = outcome.solutions.indexOf(solution);
  const budget = computeBudgets(prepared, values, outcome)[index] as UncertaintyBudget;
  return { budget, cautions: [...cautions, ...collectBudgetCautions([budget], shown)] };
}
