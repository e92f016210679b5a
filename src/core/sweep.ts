import { type Band, isInside, temperatureRanges } from './atmosphere/ranges.js';
import type { Fault } from './facts.js';
import type { Given, Parameter } from './parameters.js';
import type { Assumptions } from './solver/assumptions.js';
import { fixesOnlyTemperature, givensFault } from './solver/givens.js';
import { valuesFault } from './solver/limits.js';
import { type Outcome, type Solution, nearest, restoreGivens } from './solver/solution.js';
import { solveGivens } from './solver/solve-givens.js';
import { type Sequence, type Steps, countFault, sequenceOf, stepsFault } from './steps.js';
import { type Unit, fromUnit } from './units.js';

const MOST_CASES = 10_000_000;

/** A given of a sweep, held or stepped, in the unit in which the user wrote it. */
export interface Term {
  readonly parameter: Parameter;
  readonly unit: Unit;
  readonly value: number | Steps;
}

/** A stepped term. Its values are in SI. */
export interface Axis extends Sequence {
  readonly parameter: Parameter;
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
  /** Whether the givens fix only the temperature, so that a branch is a range of altitude. */
  readonly keepsRange: boolean;
  private readonly terms: readonly Term[];

  constructor(terms: readonly Term[], assumptions: Assumptions) {
    const parameters = terms.map(({ parameter }) => parameter);
    this.terms = terms;
    this.assumptions = assumptions;
    this.keepsRange = fixesOnlyTemperature(parameters);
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
    let fault: Fault | undefined = givensFault(terms.map(({ parameter }) => parameter));
    for (const { value } of terms) if (typeof value !== 'number') fault ??= stepsFault(value);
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
        const outcome = solveGivens(givens, this.assumptions);
        const solution = follow(outcome.solutions, branch);
        if (solution) branch = this.branchThrough(solution, givens, branch);
        else if (branch && 'range' in branch) {
          outcome.reason ??= { code: 'off-branch', band: branch.range };
        }
        yield {
          number: ++number,
          givens,
          solution: solution && restoreGivens(solution, givens),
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
      const ends = [0, axis.count - 1].map((index) => ({
        parameter: axis.parameter,
        value: axis.at(index),
      }));
      corners = corners.flatMap((givens) => ends.map((end) => [...givens, end]));
    }
    return corners.map((givens) => valuesFault(givens, this.assumptions.model)).find(Boolean);
  }
}

/** Whether both givens are speeds of zero, which leaves no altitude to choose. */
export function saysOnlyAtRest(givens: readonly Given[]): boolean {
  return givens.every(
    ({ parameter: { role }, value }) => role === 'offset' || (role === 'speed' && value === 0),
  );
}

function axisOf(parameter: Parameter, unit: Unit, steps: Steps): Axis {
  const sequence = sequenceOf(steps);
  return { parameter, count: sequence.count, at: (index) => fromUnit(sequence.at(index), unit) };
}

function follow(solutions: readonly Solution[], branch: Branch | undefined): Solution | undefined {
  if (!branch) return solutions[0];
  if ('near' in branch) return nearest(solutions, branch.near);
  return solutions.find(({ pressureAltitude }) => isInside(branch.range, pressureAltitude));
}
