import { type Band, isInside, temperatureRanges } from './atmosphere/ranges.js';
import { InputError } from './errors.js';
import { type Given, PARAMETER, type Parameter, type Units, extent } from './parameters.js';
import { checkGivens, fixesOnlyTemperature } from './solver/givens.js';
import { checkValue } from './solver/limits.js';
import type { Setting } from './solver/setting.js';
import { type Result, type Solution, nearest, restoreGivens } from './solver/solution.js';
import { solveOrSkip } from './solver/solve-givens.js';
import { type Sequence, type Steps, sequenceOf } from './steps.js';
import { type Unit, fromUnit } from './units.js';
import { grouped } from './wording.js';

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
  readonly result: Result;
}

/** Which solution to follow: the one in a range of temperature, or the one nearest an altitude. */
export type Branch = { readonly range: Band } | { readonly near: number };

/** A checked sweep, which solves its cases as they are asked for. */
export class Sweep {
  readonly held: readonly Given[];
  /** One or two. The last varies fastest. */
  readonly axes: readonly Axis[];
  readonly count: number;
  readonly setting: Setting;
  /** Whether the givens fix only the temperature, so that a branch is a range of altitude. */
  readonly keepsRange: boolean;

  constructor(terms: readonly Term[], setting: Setting, mostCases = MOST_CASES) {
    const parameters = terms.map(({ parameter }) => parameter);
    checkGivens(parameters);
    this.setting = setting;
    this.keepsRange = fixesOnlyTemperature(parameters);
    this.held = terms.flatMap(({ parameter, unit, value }) =>
      typeof value === 'number' ? [{ parameter, value: fromUnit(value, unit) }] : [],
    );
    this.axes = terms.flatMap(({ parameter, unit, value }) =>
      typeof value === 'number' ? [] : [axisOf(parameter, unit, value)],
    );
    if (this.axes.length < 1 || this.axes.length > 2) {
      throw new InputError(
        'invalid-sweep',
        'A sweep needs one range or two, such as alt=0..45000:100.',
      );
    }
    this.count = this.axes.reduce((product, { count }) => product * count, 1);
    checkCount(this.count, mostCases);
    this.checkEnds();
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
        let result = solveOrSkip(givens, this.setting);
        const solution = follow(result.solutions, branch);
        if (solution) branch = this.branchThrough(solution, givens, branch);
        else if (branch && 'range' in branch) {
          result = outsideRange(result, branch.range, this.setting.units);
        }
        yield {
          number: ++number,
          givens,
          solution: solution && restoreGivens(solution, givens),
          result,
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
    const ranges = temperatureRanges(this.setting.model.day(solution.temperatureOffset));
    const range = ranges.find(
      (candidate) => candidate.trend !== 'isothermal' && isInside(candidate, near),
    );
    return range && { range };
  }

  /** Refuses at once what would otherwise fail on the way: a value out of range at either end. */
  private checkEnds(): void {
    const { model, units } = this.setting;
    const ends = this.axes.flatMap((axis) =>
      [0, axis.count - 1].map((index) => ({ parameter: axis.parameter, value: axis.at(index) })),
    );
    const all = [...this.held, ...ends];
    const offsets = all.filter(({ parameter }) => parameter === PARAMETER.temperatureOffset);
    for (const offset of offsets) checkValue(offset, model.standardDay, units);
    for (const offset of offsets.length > 0 ? offsets.map(({ value }) => value) : [0]) {
      for (const given of all) checkValue(given, model.day(offset), units);
    }
  }
}

export function checkCount(count: number, mostCases: number): void {
  if (count <= mostCases) return;
  const asked = count < 1e15 ? grouped(count) : 'too many';
  const message = `That makes ${asked} cases, and the limit is ${grouped(mostCases)}. Take a larger step.`;
  throw new InputError('invalid-sweep', message);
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

function outsideRange(result: Result, { from, to }: Band, units: Units): Result {
  const range = extent(from, to, units.geopotentialAltitude);
  return {
    ...result,
    reason: result.reason ?? `No solution lies in the range being followed, ${range}.`,
  };
}
