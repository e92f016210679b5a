import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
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
  private seen = 0;
  private stride = 1;

  constructor(column: Column, question: Question) {
    const { parameter } = column;
    this.column = column;
    this.against = checkedAgainst(parameter, question);
    this.limit = limitOf(parameter, this.against);
  }

  add(theirs: number, solution: Solution, values: readonly number[]): void {
    const ours = solution[this.against.key] ?? NaN;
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

/** A reading that the question does not give is held against the parameter that it stands for. */
export function checkedAgainst(parameter: Parameter, { readings }: Question): Parameter {
  const other = PARAMETER[parameter.standsFor?.key ?? parameter.key];
  // A field's temperature is no offset, and a reservoir's pressure is not the pitot's above Mach 1.
  const isAlike = other.kind === parameter.kind && !parameter.needs?.includes('tunnel');
  return parameter.category === 'reading' && isAlike && !readings.includes(parameter)
    ? other
    : parameter;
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
