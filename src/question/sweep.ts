import { type Band, isInside, temperatureRanges } from '../core/atmosphere/ranges.js';
import type { Fault } from '../core/facts.js';
import type { Given, Parameter } from '../core/quantities/definition.js';
import type { Solution } from '../core/quantities/solution.js';
import type { Assumptions } from '../core/solver/assumptions.js';
import { type Question, questionOf } from '../core/solver/question.js';
import { type Outcome, nearest } from '../core/solver/solution.js';
import { answer, restoreGivens } from '../core/solver/solve-givens.js';
import { dayOfGivens, valuesFault } from '../core/solver/value-fault.js';
import { type Sequence, type Series, countFault, sequenceOf, seriesFault } from '../core/steps.js';
import { type Unit, fromUnit } from '../core/units.js';
import type { Term } from '../parse/read-term.js';

const MOST_CASES = 10_000_000;

/** A stepped term. Its values are in SI. */
export interface Axis extends Sequence {
  readonly parameter: Parameter;
  /** The places of its least and greatest value. */
  readonly extremes: readonly number[];
}

export interface Case {
  /** From 1, counting skipped cases too. */
  readonly number: number;
  readonly givens: readonly Given[];
  /** Undefined if the case is skipped. */
  readonly solution: Solution | undefined;
  /** What the solver found, with a reason whenever the case is skipped. */
  readonly outcome: Outcome;
}

/** Which solution to follow: the one in a range of temperature, or the one nearest an altitude. */
export type Branch = { readonly range: Band } | { readonly near: number };

/** Solves its cases as they are asked for, once {@link Sweep.fault} has found nothing. */
export class Sweep {
  readonly held: readonly Given[];
  /** One or two. The last varies fastest. */
  readonly axes: readonly Axis[];
  readonly count: number;
  readonly assumptions: Assumptions;
  readonly question: Question;
  /** Whether the givens fix only the temperature, so that a branch is a range of altitude. */
  readonly keepsRange: boolean;
  readonly terms: readonly Term[];

  constructor(terms: readonly Term[], assumptions: Assumptions) {
    this.terms = terms;
    this.assumptions = assumptions;
    this.question = questionOf(terms, assumptions);
    this.keepsRange = hasRanges(this.question);
    this.held = terms.flatMap(({ parameter, unit, value }) =>
      typeof value === 'number' ? [{ parameter, value: fromUnit(value, unit) }] : [],
    );
    this.axes = terms.flatMap(({ parameter, unit, value }) =>
      typeof value === 'number' ? [] : [axisOf(parameter, unit, value)],
    );
    this.count = this.axes.reduce((product, { count }) => product * count, 1);
  }

  /** What would otherwise fail on the way, such as a value out of range at either end. */
  fault(mostCases = MOST_CASES): Fault | undefined {
    const { terms, axes } = this;
    let fault: Fault | undefined = this.question.fault;
    for (const { value } of terms) if (typeof value !== 'number') fault ??= seriesFault(value);
    if (axes.length < 1 || axes.length > 2) fault ??= { code: 'invalid-sweep', why: 'ranges' };
    return fault ?? countFault(this.count, mostCases) ?? this.endsFault();
  }

  /** The axis that varies fastest. A run of its values is one curve. */
  get inner(): Axis {
    return this.axes.at(-1) as Axis;
  }

  get outer(): Axis | undefined {
    return this.axes.at(-2);
  }

  /** Each curve starts on the branch given, or else on its lowest solution, and stays on it. */
  *cases(start?: Branch): Generator<Case, void, undefined> {
    const { inner, outer } = this;
    let number = 0;
    for (let curve = 0; curve < (outer?.count ?? 1); curve++) {
      const held = outer
        ? [...this.held, { parameter: outer.parameter, value: outer.at(curve) }]
        : this.held;
      let branch = start;
      for (let index = 0; index < inner.count; index++) {
        const givens = [...held, { parameter: inner.parameter, value: inner.at(index) }];
        const outcome = answer(this.question, givens, this.assumptions);
        const solution = follow(outcome.solutions, branch);
        if (solution) branch = this.branchThrough(solution, givens, branch);
        else if (branch && 'range' in branch) {
          outcome.reason ??= { code: 'off-branch', band: branch.range };
        }
        yield {
          number: ++number,
          givens,
          solution: solution && restoreGivens(solution, givens, this.assumptions),
          outcome,
        };
      }
    }
  }

  private branchThrough(
    solution: Solution,
    givens: readonly Given[],
    branch?: Branch,
  ): Branch | undefined {
    const near = solution.pressureAltitude;
    if (!this.keepsRange) return { near };
    if (branch || saysOnlyAtRest(givens)) return branch;
    const ranges = temperatureRanges(this.assumptions.model.day(solution.temperatureOffset));
    const range = ranges.find(
      (candidate) => candidate.trend !== 'isothermal' && isInside(candidate, near),
    );
    return range && { range };
  }

  private endsFault(): Fault | undefined {
    let corners = [this.held];
    for (const axis of this.axes) {
      const ends = axis.extremes.map((index) => ({
        parameter: axis.parameter,
        value: axis.at(index),
      }));
      corners = corners.flatMap((givens) => ends.map((end) => [...givens, end]));
    }
    return corners
      .map((givens) => valuesFault(givens, dayOfGivens(givens, this.assumptions)))
      .find(Boolean);
  }
}

/** Whether solutions are told apart by range. A sounding's temperature turns too often for that. */
export function hasRanges({ fixesOnlyTemperature, hasProfile }: Question): boolean {
  return fixesOnlyTemperature && !hasProfile;
}

/** Whether both givens are speeds of zero, which leaves no altitude to choose. */
export function saysOnlyAtRest(givens: readonly Given[]): boolean {
  return givens.every(
    ({ parameter: { role }, value }) =>
      role === 'offset' || role === 'accessory' || (role === 'speed' && value === 0),
  );
}

function axisOf(parameter: Parameter, unit: Unit, series: Series): Axis {
  const sequence = sequenceOf(series);
  const { count } = sequence;
  const extremes =
    'list' in series
      ? [Math.min, Math.max].map((pick) =>
          series.list.indexOf(series.list.reduce((a, b) => pick(a, b), series.list[0] ?? 0)),
        )
      : [0, count - 1];
  return { parameter, count, extremes, at: (index) => fromUnit(sequence.at(index), unit) };
}

function follow(solutions: readonly Solution[], branch: Branch | undefined): Solution | undefined {
  if (!branch) return solutions[0];
  if ('near' in branch) return nearest(solutions, branch.near);
  return solutions.find(({ pressureAltitude }) => isInside(branch.range, pressureAltitude));
}

/** The values of a case: its solution, or only its givens if it is skipped. */
export function knownOf({ solution, givens }: Case): Partial<Solution> {
  return (
    solution ?? Object.fromEntries(givens.map(({ parameter, value }) => [parameter.key, value]))
  );
}
