import { type Band, isInside, temperatureRanges } from '../../core/atmosphere/ranges.js';
import type { Caution, Warning } from '../../core/diagnostics.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import type { Solution } from '../../core/quantities/solution.js';
import type { Question } from '../../core/solver/question.js';
import { type Outcome, findNearest } from '../../core/solver/solution.js';
import {
  type Sequence,
  type Series,
  findCountFault,
  toSequence,
  findSeriesFault,
} from '../../core/steps.js';
import { fromUnit } from '../../core/units.js';
import type { PossibleList } from '../parse/comma-list.js';
import type { Term, ValuedTerm } from '../parse/term.js';
import { describeFault, throwIfFault } from '../present/fault-text.js';
import { InputError } from '../present/input-error.js';
import type { PreparedQuestion } from './prepare.js';
import { type UncertaintyBudget, assessSolution } from './uncertainty.js';

const MAX_CASES = 10_000_000;

/** A term that the sweep steps through. Its values are in SI. */
export interface SweepAxis extends Sequence {
  readonly parameter: Parameter;
  /** The index of the term among the question's terms. */
  readonly termIndex: number;
  /** The indices of the smallest and the largest value. */
  readonly extremes: readonly number[];
}

export interface Case {
  /** The case number, counted from 1. Skipped cases are counted too. */
  readonly number: number;
  /** One SI value for each term. */
  readonly values: readonly number[];
  /** Undefined if the case is skipped. */
  readonly solution: Solution | undefined;
  /** The solution's uncertainty budget, if an input is uncertain. */
  readonly budget: UncertaintyBudget | undefined;
  /** The solver's outcome. It has a reason whenever the case is skipped. */
  readonly outcome: Outcome;
  /** The cautions of the case, and of the solution that the sweep follows. */
  readonly cautions: readonly (Caution | Warning)[];
}

/**
 * A branch selects the solution that a sweep follows when a case has several: either the solution
 * inside a range of altitude, or the solution nearest to an altitude.
 */
export type Branch = { readonly range: Band } | { readonly near: number };

/** A question in which one or two terms have several values. Its cases are solved on demand. */
export class Sweep {
  readonly prepared: PreparedQuestion<ValuedTerm>;
  readonly held: readonly InputValue[];
  /** The stepped terms, of which there are one or two. The last varies fastest. */
  readonly axes: readonly SweepAxis[];
  readonly count: number;
  /** Whether the inputs determine only the temperature, so that a branch is a range of altitude. */
  readonly keepsRange: boolean;
  /** The SI value of each constant term, and NaN for each stepped term. */
  private readonly heldValues: readonly number[];

  /**
   * @throws InputError for a fault that would otherwise stop the sweep partway, such as a value
   * that is out of range at either end.
   */
  constructor(prepared: PreparedQuestion<ValuedTerm>, maxCases = MAX_CASES) {
    const { terms, units } = prepared;
    for (const { value } of terms) {
      if (typeof value !== 'number') throwIfFault(findSeriesFault(value));
    }
    this.prepared = prepared;
    this.keepsRange = hasRanges(prepared.question) && !prepared.ignoresAltitude;
    this.heldValues = terms.map(({ unit, value }) =>
      typeof value === 'number' ? fromUnit(value, unit) : NaN,
    );
    this.held = prepared
      .toInputValues(this.heldValues)
      .filter((_, termIndex) => typeof terms[termIndex]?.value === 'number');
    this.axes = terms.flatMap((term, termIndex) =>
      typeof term.value === 'number' ? [] : createAxis(term, term.value, termIndex),
    );
    this.count = this.axes.reduce((product, { count }) => product * count, 1);

    if (this.axes.length === 0) {
      refuseRanges(terms.flatMap(({ possibleList }) => possibleList ?? []));
    }
    if (this.axes.length > 2) refuseRanges([]);
    throwIfFault(findCountFault(this.count, maxCases), units);
    for (const values of this.corners()) prepared.answer(values);
  }

  /** The axis that varies fastest. One pass through its values makes one curve. */
  get inner(): SweepAxis {
    return this.axes.at(-1) as SweepAxis;
  }

  get outer(): SweepAxis | undefined {
    return this.axes.at(-2);
  }

  /**
   * Yields the cases. Each curve starts on the given branch, or else on its lowest solution, and
   * then stays on that branch.
   */
  *cases(start?: Branch): Generator<Case, void, undefined> {
    const { inner, outer, prepared } = this;
    let number = 0;
    for (let curve = 0; curve < (outer?.count ?? 1); curve++) {
      const held = outer ? this.heldValues.with(outer.termIndex, outer.at(curve)) : this.heldValues;
      let branch = start;
      for (let index = 0; index < inner.count; index++) {
        const values = held.with(inner.termIndex, inner.at(index));
        const outcome = prepared.solve(values);
        const solution = selectOnBranch(outcome.solutions, branch);
        if (solution) {
          branch = this.updateBranch(solution, values, branch);
          prepared.restoreInputs(solution, values);
        } else if (branch && 'range' in branch) {
          outcome.reason ??= { code: 'off-branch', band: branch.range };
        }
        const { budget, cautions } = assessSolution(
          prepared,
          values,
          outcome,
          solution,
          prepared.results,
        );
        yield { number: ++number, values, solution, budget, outcome, cautions };
      }
    }
  }

  private updateBranch(
    solution: Solution,
    values: readonly number[],
    branch?: Branch,
  ): Branch | undefined {
    const near = solution.pressureAltitude;
    if (!this.keepsRange) return { near };
    if (branch || areAllSpeedsZero(this.prepared.toInputValues(values))) return branch;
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
        axis.extremes.map((index) => values.with(axis.termIndex, axis.at(index))),
      );
    }
    return corners;
  }
}

/**
 * Whether solutions are identified by their range of altitude. This does not work for a sounding,
 * whose temperature gradient changes sign too often.
 */
export function hasRanges({ fixesOnlyTemperature, air }: Question): boolean {
  return fixesOnlyTemperature && air !== 'day';
}

/** Whether both inputs are speeds of zero, in which case there is no altitude to choose. */
export function areAllSpeedsZero(inputs: readonly InputValue[]): boolean {
  return inputs.every(
    ({ parameter: { role }, value }) =>
      role === 'offset' || role === 'accessory' || (role === 'speed' && value === 0),
  );
}

/** @param lists The lists that the user may have meant, but that were each read as one number. */
function refuseRanges(lists: readonly PossibleList[]): never {
  const cause = describeFault({ code: 'invalid-sweep', why: 'ranges' });
  const listForm = lists.map(({ words }) => words).join(' ');
  const advice = ` A value with a comma is read as one number. For a list, write ${listForm}.`;
  throw new InputError('invalid-sweep', lists.length > 0 ? cause + advice : cause);
}

function selectOnBranch(
  solutions: readonly Solution[],
  branch: Branch | undefined,
): Solution | undefined {
  if (!branch) return solutions[0];
  if ('near' in branch) return findNearest(solutions, branch.near);
  return solutions.find(({ pressureAltitude }) => isInside(branch.range, pressureAltitude));
}

function createAxis({ parameter, unit }: Term, series: Series, termIndex: number): SweepAxis {
  const sequence = toSequence(series);
  const { count } = sequence;
  const extremes =
    'list' in series
      ? [Math.min, Math.max].map((pick) =>
          series.list.indexOf(series.list.reduce((a, b) => pick(a, b), series.list[0] ?? 0)),
        )
      : [0, count - 1];
  return {
    parameter,
    termIndex,
    count,
    extremes,
    at: (index) => fromUnit(sequence.at(index), unit),
  };
}

export function steppedValue({ values }: Case, { termIndex }: SweepAxis): number {
  return values[termIndex] as number;
}
