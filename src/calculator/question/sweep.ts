import { type Band, isInside, temperatureRanges } from '../../core/atmosphere/ranges.js';
import type { Caution, Doubt } from '../../core/facts.js';
import type { Given, Parameter } from '../../core/quantities/definition.js';
import type { Solution } from '../../core/quantities/solution.js';
import type { Question } from '../../core/solver/question.js';
import { type Outcome, nearest } from '../../core/solver/solution.js';
import {
  type Sequence,
  type Series,
  countFault,
  sequenceOf,
  seriesFault,
} from '../../core/steps.js';
import { fromUnit } from '../../core/units.js';
import type { Term, ValuedTerm } from '../parse/term.js';
import { refuseIf } from '../present/fault-text.js';
import type { PreparedQuestion } from './prepare.js';
import { type Spread, followed } from './uncertainty.js';

const MOST_CASES = 10_000_000;

/** A stepped term. Its values are in SI. */
export interface SweepAxis extends Sequence {
  readonly parameter: Parameter;
  /** Its place among the terms. */
  readonly place: number;
  /** The indices of its least and greatest value. */
  readonly extremes: readonly number[];
}

export interface Case {
  /** From 1, counting skipped cases too. */
  readonly number: number;
  /** In SI, one for each term. */
  readonly values: readonly number[];
  /** Undefined if the case is skipped. */
  readonly solution: Solution | undefined;
  /** The solution's, if an input is uncertain. */
  readonly spread: Spread | undefined;
  /** What the solver found, with a reason whenever the case is skipped. */
  readonly outcome: Outcome;
  /** The cautions of the case, and of the solution that the sweep follows. */
  readonly cautions: readonly (Caution | Doubt)[];
}

/** Which solution to follow: the one in a range of temperature, or the one nearest an altitude. */
export type Branch = { readonly range: Band } | { readonly near: number };

/** The cases of a question in which one term or two have several values, solved as they are asked for. */
export class Sweep {
  readonly prepared: PreparedQuestion<ValuedTerm>;
  readonly held: readonly Given[];
  /** The stepped terms, of which there are one or two. The last varies fastest. */
  readonly axes: readonly SweepAxis[];
  readonly count: number;
  /** Whether the givens fix only the temperature, so that a branch is a range of altitude. */
  readonly keepsRange: boolean;
  /** The value in SI of each term that is held, and NaN for those that are stepped. */
  private readonly heldValues: readonly number[];

  /** @throws InputError for what would otherwise fail on the way, such as a value out of range at either end. */
  constructor(prepared: PreparedQuestion<ValuedTerm>, mostCases = MOST_CASES) {
    const { terms, units } = prepared;
    for (const { value } of terms) if (typeof value !== 'number') refuseIf(seriesFault(value));
    this.prepared = prepared;
    this.keepsRange = hasRanges(prepared.question) && !prepared.ignoresAltitude;
    this.heldValues = terms.map(({ unit, value }) =>
      typeof value === 'number' ? fromUnit(value, unit) : NaN,
    );
    this.held = prepared
      .givensOf(this.heldValues)
      .filter((_, place) => typeof terms[place]?.value === 'number');
    this.axes = terms.flatMap((term, place) =>
      typeof term.value === 'number' ? [] : axisOf(term, term.value, place),
    );
    this.count = this.axes.reduce((product, { count }) => product * count, 1);

    if (this.axes.length < 1 || this.axes.length > 2) {
      refuseIf({ code: 'invalid-sweep', why: 'ranges' });
    }
    refuseIf(countFault(this.count, mostCases), units);
    for (const values of this.corners()) prepared.answer(values);
  }

  /** The axis that varies fastest. A run of its values is one curve. */
  get inner(): SweepAxis {
    return this.axes.at(-1) as SweepAxis;
  }

  get outer(): SweepAxis | undefined {
    return this.axes.at(-2);
  }

  /** Each curve starts on the branch given, or else on its lowest solution, and stays on it. */
  *cases(start?: Branch): Generator<Case, void, undefined> {
    const { inner, outer, prepared } = this;
    let number = 0;
    for (let curve = 0; curve < (outer?.count ?? 1); curve++) {
      const held = outer ? this.heldValues.with(outer.place, outer.at(curve)) : this.heldValues;
      let branch = start;
      for (let index = 0; index < inner.count; index++) {
        const values = held.with(inner.place, inner.at(index));
        const outcome = prepared.solve(values);
        const solution = follow(outcome.solutions, branch);
        if (solution) {
          branch = this.branchThrough(solution, values, branch);
          prepared.restore(solution, values);
        } else if (branch && 'range' in branch) {
          outcome.reason ??= { code: 'off-branch', band: branch.range };
        }
        const { spread, cautions } = followed(
          prepared,
          values,
          outcome,
          solution,
          prepared.results,
        );
        yield { number: ++number, values, solution, spread, outcome, cautions };
      }
    }
  }

  private branchThrough(
    solution: Solution,
    values: readonly number[],
    branch?: Branch,
  ): Branch | undefined {
    const near = solution.pressureAltitude;
    if (!this.keepsRange) return { near };
    if (branch || saysOnlyAtRest(this.prepared.givensOf(values))) return branch;
    const ranges = temperatureRanges(this.prepared.setup.model.day(solution.temperatureOffset));
    const range = ranges.find(
      (candidate) => candidate.trend !== 'isothermal' && isInside(candidate, near),
    );
    return range && { range };
  }

  private corners(): (readonly number[])[] {
    let corners = [this.heldValues];
    for (const axis of this.axes) {
      corners = corners.flatMap((values) =>
        axis.extremes.map((index) => values.with(axis.place, axis.at(index))),
      );
    }
    return corners;
  }
}

/** Whether solutions are told apart by range. A sounding's temperature turns too often for that. */
export function hasRanges({ fixesOnlyTemperature, air }: Question): boolean {
  return fixesOnlyTemperature && air !== 'day';
}

/** Whether both givens are speeds of zero, which leaves no altitude to choose. */
export function saysOnlyAtRest(givens: readonly Given[]): boolean {
  return givens.every(
    ({ parameter: { role }, value }) =>
      role === 'offset' || role === 'accessory' || (role === 'speed' && value === 0),
  );
}

function follow(solutions: readonly Solution[], branch: Branch | undefined): Solution | undefined {
  if (!branch) return solutions[0];
  if ('near' in branch) return nearest(solutions, branch.near);
  return solutions.find(({ pressureAltitude }) => isInside(branch.range, pressureAltitude));
}

function axisOf({ parameter, unit }: Term, series: Series, place: number): SweepAxis {
  const sequence = sequenceOf(series);
  const { count } = sequence;
  const extremes =
    'list' in series
      ? [Math.min, Math.max].map((pick) =>
          series.list.indexOf(series.list.reduce((a, b) => pick(a, b), series.list[0] ?? 0)),
        )
      : [0, count - 1];
  return { parameter, place, count, extremes, at: (index) => fromUnit(sequence.at(index), unit) };
}

export function steppedValue({ values }: Case, { place }: SweepAxis): number {
  return values[place] as number;
}
