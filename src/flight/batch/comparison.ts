import type { PreparedQuestion } from '../../calculator/question/prepare.js';
import type { Instruments, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { instrumentsOf } from '../../core/solver/instruments.js';
import type { Question } from '../../core/solver/question.js';
import { median } from '../../core/statistics.js';
import { FOOT, KNOT } from '../../core/units.js';
import type { Column } from '../../files/table/cell-reader.js';

/** One row's value in a column of the file, beside ours. SI. */
export interface ValuePair {
  readonly theirs: number;
  readonly ours: number;
  readonly values: readonly number[];
}

/** How far two values may differ and both be right: a share of ours, and a fixed amount in SI. */
type Limit = readonly [share: number, fixed: number];

/**
 * When twice this many pairs are held, every second one is dropped. The median is then that of an
 * even sample of the whole log.
 */
const LEAST_KEPT = 500;

/** The differences between one column and our results, in flat memory. */
export class Comparison {
  readonly column: Column;
  /** The result that it is held against. */
  readonly against: Parameter;
  pairs: ValuePair[] = [];
  largest = 0;
  private readonly limit: Limit;
  private readonly instruments: Instruments;
  private seen = 0;
  private stride = 1;

  constructor(column: Column, { question, setup }: PreparedQuestion) {
    const { parameter } = column;
    this.column = column;
    this.against = checkedAgainst(parameter, question);
    this.limit = limitOf(parameter, this.against);
    this.instruments = instrumentsOf(setup, []);
  }

  /** Our value of what the column holds. A reading that the solution lacks is worked out from it. */
  oursIn(solution: Solution): number {
    const { key, derived } = this.against;
    const value = solution[key];
    return (
      (value === undefined && derived?.isAlwaysKnown
        ? derived.valueIn(solution, this.instruments)
        : value) ?? NaN
    );
  }

  add(theirs: number, solution: Solution, values: readonly number[]): void {
    const ours = this.oursIn(solution);
    // At a standstill our value is zero, so a relative difference means nothing.
    if (!(this.allowed(ours) > 0)) return;
    if (Math.abs(theirs - ours) > Math.abs(this.largest)) this.largest = theirs - ours;
    if (
      this.seen++ % this.stride !== 0 ||
      this.pairs.push({ theirs, ours, values }) < 2 * LEAST_KEPT
    ) {
      return;
    }
    this.pairs = this.pairs.filter((_, place) => place % 2 === 0);
    this.stride *= 2;
  }

  /** The median difference, in units of the limit: past 1 something is wrong. */
  excessOf(pairs: readonly Omit<ValuePair, 'values'>[]): number {
    const excesses = pairs.map(({ theirs, ours }) => Math.abs(theirs - ours) / this.allowed(ours));
    return median(excesses.map((excess) => (Number.isNaN(excess) ? Infinity : excess)));
  }

  private allowed(ours: number): number {
    return this.limit[0] * Math.abs(ours) + this.limit[1];
  }
}

/** A reading is held against our own value of it, unless nothing corrects it and it reads as a parameter. */
function checkedAgainst(parameter: Parameter, { readings }: Question): Parameter {
  const { standsFor } = parameter;
  return standsFor?.isUncorrected && !readings.includes(parameter)
    ? PARAMETER[standsFor.key]
    : parameter;
}

/** Whether the question gives us a value to hold a column of this parameter against. */
export function isComparable(parameter: Parameter, prepared: PreparedQuestion): boolean {
  const { role, needs, derived } = parameter;
  const isWorkedOut =
    derived?.isAlwaysKnown === true &&
    !needs &&
    (derived.uses ?? [parameter.group]).every((key) => prepared.finds(PARAMETER[key]));
  return (
    role !== 'accessory' &&
    (isWorkedOut || prepared.finds(checkedAgainst(parameter, prepared.question)))
  );
}

function limitOf({ key, kind, role }: Parameter, against: Parameter): Limit {
  if (kind === 'speed') return [0.03, 2 * KNOT];
  if (key === 'mach') return [0.03, 0.003];
  if (kind === 'temperature' || role === 'offset') return [0, 3];
  if (key === 'geopotentialAltitude' || key === 'geometricAltitude') return [0.1, 500 * FOOT];
  // With no setting, an altimeter may be as far from the pressure altitude as the weather takes it.
  if (role === 'altitude') return [0.02, (against.key === key ? 300 : 2000) * FOOT];
  return [0.05, 0];
}
