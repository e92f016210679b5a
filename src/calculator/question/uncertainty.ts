import type { Caution, Doubt } from '../../core/facts.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import type { Outcome } from '../../core/solver/solution.js';
import type { Kind } from '../../core/units.js';
import type { Uncertainty } from '../parse/read-uncertainty.js';
import type { Figures } from '../present/case-text.js';
import { PreparedQuestion } from './prepare.js';

// Propagates uncertainty. Each uncertain input is moved up and down by its uncertainty, and the
// question is solved again. This is the numerical method of the GUM (JCGM 100, section 5.1). The
// step is the whole uncertainty, because a tiny step gives erratic results at a boundary between
// layers and near zero speed.

/** A change smaller than this fraction of a result is treated as rounding error. */
const ROUNDING = 1e-9;

/**
 * The typical size, in SI, of the numbers from which an altitude or an offset is computed. For a
 * result near zero, the rounding error depends on this size and not on the result.
 */
const WORKED_FROM: Partial<Record<Kind, number>> = { length: 10_000, temperatureDifference: 300 };

/**
 * An uncertainty is uneven if the midpoint of the two perturbed results differs from the result by
 * more than this fraction of the uncertainty.
 */
const UNEVEN = 1 / 5;

/** The uncertainties of one solution's results in SI, and each input's contribution to them. */
export interface Spread {
  /** The combined uncertainty of each result: 0 if it is exact, and null if it is unknown. */
  readonly uncertainties: Figures;
  /** For each uncertain input, the uncertainties that it would cause alone. */
  readonly contributions: Partial<Record<Key, Figures>>;
  /** The results that change much more in one direction, or can change in only one direction. */
  readonly uneven: readonly Key[];
  /** The results that have a value, but whose uncertainty could not be computed. */
  readonly unknown: readonly Key[];
}

/** The effect of moving one input up and down by its uncertainty. */
interface Step {
  readonly parameter: Parameter;
  readonly size: number;
  /**
   * The solutions on each side, in the same order as the case's solutions. Values that cannot be
   * paired with the case's values are left out.
   */
  readonly above: readonly Figures[];
  readonly below: readonly Figures[];
}

/**
 * Returns a budget for each solution of a case, or an empty list if no input is uncertain.
 *
 * @param uncertainties One for each term, in the same order as the values.
 */
export function spreadsOf(
  prepared: PreparedQuestion,
  values: readonly number[],
  outcome: Outcome,
  uncertainties = prepared.uncertainties,
): readonly Spread[] {
  if (!uncertainties || outcome.solutions.length === 0) return [];
  const steps: Step[] = [];
  for (const [place, uncertainty] of uncertainties.entries()) {
    if (uncertainty) steps.push(stepOf(prepared, values, outcome, place, uncertainty));
  }
  return outcome.solutions.map((solution, index) => spreadOf(prepared, solution, index, steps));
}

function stepOf(
  prepared: PreparedQuestion,
  values: readonly number[],
  outcome: Outcome,
  place: number,
  { amount, isShare }: Uncertainty,
): Step {
  const [parameter, value] = [prepared.given[place] as Parameter, values[place] as number];
  const size = isShare ? amount * Math.abs(value) : amount;
  const above = prepared.solve(values.with(place, value + size));
  const below = prepared.solve(values.with(place, value - size));
  if (isPaired(above, outcome) && isPaired(below, outcome)) {
    return { parameter, size, above: above.solutions, below: below.solutions };
  }
  // Results that do not depend on the altitude need no pairing, so they are taken from the first
  // solution.
  const unpaired = prepared.ignoresAltitude ? prepared.results : [];
  const standIns = ({ solutions: [first] }: Outcome): Figures[] =>
    outcome.solutions.map(() => Object.fromEntries(unpaired.map(({ key }) => [key, first?.[key]])));
  return { parameter, size, above: standIns(above), below: standIns(below) };
}

/** Whether a perturbed outcome is empty, or has as many solutions and bands as the case. */
function isPaired({ solutions, bands }: Outcome, own: Outcome): boolean {
  return (
    solutions.length + bands.length === 0 ||
    (solutions.length === own.solutions.length && bands.length === own.bands.length)
  );
}

function spreadOf(
  prepared: PreparedQuestion,
  solution: Solution,
  index: number,
  steps: readonly Step[],
): Spread {
  const uncertainties: Figures = { ...solution };
  const parts = steps.map((): Figures => ({ ...solution }));
  const [uneven, unknown]: [Key[], Key[]] = [[], []];
  for (const key of Object.keys(solution) as Key[]) {
    const value = solution[key] ?? null;
    if (value === null) continue;
    const parameter = PARAMETER[key];
    const isGiven = prepared.given.includes(parameter) && !prepared.corrects(parameter);
    const rounding = ROUNDING * Math.max(Math.abs(value), WORKED_FROM[parameter.kind] ?? 0);
    let [squares, tilt] = [0, 0];
    for (const [place, step] of steps.entries()) {
      const own = step.parameter === parameter ? step.size : 0;
      const rise = isGiven ? own : changeTo(step.above[index]?.[key], value, rounding);
      const fall = isGiven ? -own : changeTo(step.below[index]?.[key], value, rounding);
      const part = contributionOf(rise, fall);
      (parts[place] as Figures)[key] = Number.isNaN(part) ? null : part;
      squares += part * part;
      tilt = Math.max(tilt, tiltOf(rise, fall, part));
    }
    const total = Math.sqrt(squares);
    uncertainties[key] = Number.isNaN(total) ? null : total;
    if (Number.isNaN(total)) unknown.push(key);
    else if (tilt > UNEVEN * total) uneven.push(key);
  }
  const contributions: Spread['contributions'] = {};
  for (const [place, { parameter }] of steps.entries()) {
    contributions[parameter.key] = parts[place];
  }
  return { uncertainties, contributions, uneven, unknown };
}

/** Returns the change from the value to one side, or NaN if that side has no value. */
function changeTo(side: number | null | undefined, value: number, rounding: number): number {
  const change = (side ?? NaN) - value;
  return Math.abs(change) < rounding ? 0 : change;
}

/**
 * Returns half the difference between the two sides. If only one side has a value, returns the
 * whole change to that side. Returns NaN if neither side has a value.
 */
function contributionOf(rise: number, fall: number): number {
  if (Number.isNaN(rise)) return Math.abs(fall);
  return Number.isNaN(fall) ? Math.abs(rise) : Math.abs(rise - fall) / 2;
}

/**
 * Returns the distance from the result to the midpoint of the two sides. If only one side has a
 * value and it changes the result, returns Infinity, so that the result counts as uneven.
 */
function tiltOf(rise: number, fall: number, contribution: number): number {
  const tilt = Math.abs(rise + fall) / 2;
  if (!Number.isNaN(tilt)) return tilt;
  return contribution > 0 ? Infinity : 0;
}

/** Returns the cautions about the uncertainties of the results that are shown. */
export function spreadCautions(spreads: readonly Spread[], shown: readonly Parameter[]): Caution[] {
  const cautions: Caution[] = [];
  for (const [code, list] of CAUTIONS) {
    if (spreads.every((spread) => spread[list].length === 0)) continue;
    const parameters = shown.filter(({ key }) => spreads.some((one) => one[list].includes(key)));
    if (parameters.length > 0) cautions.push({ code, parameters });
  }
  return cautions;
}

const CAUTIONS = [
  ['uneven-uncertainty', 'uneven'],
  ['no-uncertainty', 'unknown'],
] as const;

/** Returns the uncertainty budget and all the cautions for the solution that a table shows. */
export function followed(
  prepared: PreparedQuestion,
  values: readonly number[],
  outcome: Outcome,
  solution: Solution | undefined,
  shown: readonly Parameter[],
): { spread: Spread | undefined; cautions: readonly (Caution | Doubt)[] } {
  const cautions = prepared.cautionsOf(outcome, solution ? [solution] : []);
  if (!solution || !prepared.uncertainties) return { spread: undefined, cautions };
  const index = outcome.solutions.indexOf(solution);
  const spread = spreadsOf(prepared, values, outcome)[index] as Spread;
  return { spread, cautions: [...cautions, ...spreadCautions([spread], shown)] };
}
