import type { Caution, Doubt } from '../../core/facts.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import type { Outcome } from '../../core/solver/solution.js';
import type { Kind } from '../../core/units.js';
import type { Uncertainty } from '../parse/read-uncertainty.js';
import type { Figures } from '../present/case-text.js';
import { PreparedQuestion } from './prepare.js';

// How good an answer is: each uncertain input is moved by its uncertainty to either side, and the
// question is solved again. This is the numerical method of the GUM (JCGM 100, section 5.1).
// The whole step is taken, since a tiny one goes wild at a seam between layers and near rest.

/** A difference under this share of a result is rounding. */
const ROUNDING = 1e-9;

/** In SI, the size of what an altitude or an offset is worked out from. Near zero, its rounding is that one's. */
const WORKED_FROM: Partial<Record<Kind, number>> = { length: 10_000, temperatureDifference: 300 };

/** The two sides are uneven if their midpoint is off the result by this share of its uncertainty. */
const UNEVEN = 1 / 5;

/** How far one solution's results may be off, in SI. */
export interface Spread {
  /** For each key of the solution: 0 if it is exact, and null if there is no figure. */
  readonly uncertainties: Figures;
  /** The same, from each uncertain input alone. */
  readonly contributions: Partial<Record<Key, Figures>>;
  /** The results whose figure stands for two sides that differ much, or for one side alone. */
  readonly uneven: readonly Key[];
  /** The results that have a value and no figure. */
  readonly unknown: readonly Key[];
}

/** One input moved to either side. */
interface Step {
  readonly parameter: Parameter;
  readonly size: number;
  /** The solutions of each side, in the order of the case's own. They lack what cannot be paired. */
  readonly above: readonly Figures[];
  readonly below: readonly Figures[];
}

/**
 * The spread of each solution of a case, or none at all if no input is uncertain.
 *
 * @param uncertainties One for each term, as the values are.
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
  // Results that are the same at any altitude need no pairing: the first solution has them for all.
  const unpaired = prepared.ignoresAltitude ? prepared.results : [];
  const standIns = ({ solutions: [first] }: Outcome): Figures[] =>
    outcome.solutions.map(() => Object.fromEntries(unpaired.map(({ key }) => [key, first?.[key]])));
  return { parameter, size, above: standIns(above), below: standIns(below) };
}

/** Whether a side has as many solutions and bands as the case, or none at all. */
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

/** NaN if that side has no value. */
function changeTo(side: number | null | undefined, value: number, rounding: number): number {
  const change = (side ?? NaN) - value;
  return Math.abs(change) < rounding ? 0 : change;
}

/** Half the difference between the sides, or the whole difference to the only one. NaN if there is none. */
function contributionOf(rise: number, fall: number): number {
  if (Number.isNaN(rise)) return Math.abs(fall);
  return Number.isNaN(fall) ? Math.abs(rise) : Math.abs(rise - fall) / 2;
}

/** How far the midpoint of the sides is from the result. A lone side that moves it is uneven by any measure. */
function tiltOf(rise: number, fall: number, contribution: number): number {
  const tilt = Math.abs(rise + fall) / 2;
  if (!Number.isNaN(tilt)) return tilt;
  return contribution > 0 ? Infinity : 0;
}

/** What to know of the figures of the results that are shown. */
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

/** The spread of the one solution that a table follows, and all the cautions of that solution. */
export function followed(
  prepared: PreparedQuestion,
  values: readonly number[],
  outcome: Outcome,
  solution: Solution | undefined,
  shown: readonly Parameter[],
): { spread: Spread | undefined; cautions: readonly (Caution | Doubt)[] } {
  const cautions = prepared.cautionsOf(outcome, solution ? [solution] : []);
  if (!solution || !prepared.uncertainties) return { spread: undefined, cautions };
  const spread = spreadsOf(prepared, values, outcome)[
    outcome.solutions.indexOf(solution)
  ] as Spread;
  return { spread, cautions: [...cautions, ...spreadCautions([spread], shown)] };
}
