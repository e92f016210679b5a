import { findParameter, itemsOf } from '../calculator/parse/read-parameter.js';
import { findUnit, findUnitOf } from '../calculator/parse/read-unit.js';
import { didYouMean } from '../calculator/present/did-you-mean.js';
import { brief } from '../calculator/present/format-number.js';
import { InputError } from '../calculator/present/input-error.js';
import { printable, quoted } from '../calculator/present/printable.js';
import { median } from '../core/statistics.js';
import { ChartBuilder } from './builder.js';
import { type Chart, type Variable, variableOfParameter } from './chart.js';
import { type FramingRequest, readFraming } from './read-range.js';
import {
  type ChartChannel,
  type ChartRow,
  type Columns,
  type FindChannel,
  channelList,
} from './source.js';
import { changesOnlyAt, evenRestarts } from './stepping.js';

/** The columns to plot, by name. If `x` or `by` is omitted, it is inferred from the first rows. */
export interface Choice extends FramingRequest {
  /** A comma-separated list, such as `cas,tas`. */
  readonly ys: string;
  readonly x?: string | undefined;
  readonly by?: string | undefined;
  readonly findChannel: FindChannel;
}

/** A pause longer than this many typical time steps breaks the curve. */
const GAP = 1.5;

/**
 * A channel that is sampled more slowly than the rows breaks only after this many of its longer
 * sampling intervals.
 */
const WAITS = 3;

/**
 * Builds a chart from named columns of a file. The time, or the row number, acts as an extra column
 * after the last.
 */
export class RowChart {
  private readonly channels: readonly ChartChannel[];
  private readonly x: number;
  private readonly by: number | undefined;
  /**
   * For each y: its column, how many consecutive rows may lack a value before the curve breaks, and
   * how many currently do.
   */
  private readonly ys: readonly { column: number; patience: number; waited: number }[];
  private readonly builder: ChartBuilder;
  private readonly longestPause: number;
  private readonly columns: Columns;
  /** The parameter columns that have been constant so far, each with its value. */
  private readonly constants = new Map<number, number>();
  private lastTime = NaN;

  /** @param sample The first rows. The caller must still pass them to `add`. */
  constructor(columns: Columns, choice: Choice, sample: readonly ChartRow[]) {
    const { hasTime, precision, timeColumn } = columns;
    this.columns = columns;
    this.channels = [
      ...columns.channels,
      hasTime ? { name: 'time', unit: 's' } : { name: 'row', unit: '' },
    ];
    const places = [...this.channels.keys()];
    const times = sample.map(({ time }) => time);
    const valuesOf = (column: number): number[] => sample.map((row) => this.valueIn(row, column));
    const restartsOf = (column: number): number[] | undefined =>
      evenRestarts(valuesOf(column), times, precision);

    const names = itemsOf(
      choice.ys,
      (name) => choice.findChannel(name, this.channels) !== undefined,
    );
    const named = (name: string): number =>
      choice.findChannel(name, this.channels) ?? this.refuseName(name);
    const ys = [...new Set(names.map(named))];
    const stepped = (): number =>
      places.findIndex(
        (column) =>
          column === columns.channels.length ||
          (!this.channels[column]?.isResult && restartsOf(column)),
      );
    this.x = choice.x === undefined ? (timeColumn ?? stepped()) : named(choice.x);
    const restarts = this.x === timeColumn ? [] : (restartsOf(this.x) ?? []);
    const outer =
      restarts.length > 0
        ? places.find((column) => changesOnlyAt(valuesOf(column), restarts))
        : undefined;
    this.by = choice.by === undefined ? outer : named(choice.by);

    const xs = valuesOf(this.x);
    this.ys = ys.map((column) => ({
      column,
      patience: columns.isSweep ? 0 : patienceOf(xs, valuesOf(column)),
      waited: 0,
    }));
    this.longestPause = GAP * (lowerMedian(stepsOf(times)) || Infinity);
    const whole = sample.find((row) =>
      ys.every((column) => Number.isFinite(this.valueIn(row, column))),
    );
    for (const [column, { name, isResult }] of columns.channels.entries()) {
      const isOurs =
        !isResult && timeColumn === undefined && findParameter(name)?.parameter.name === name;
      if (whole && sample.length > 1 && isOurs) this.constants.set(column, whole.valueAt(column));
    }

    const [x, variables] = [this.variableAt(this.x), ys.map((column) => this.variableAt(column))];
    const family = this.by === undefined ? undefined : this.variableAt(this.by);
    this.builder = new ChartBuilder({
      x,
      ys: variables,
      family,
      ...readFraming(choice, x, variables),
    });
  }

  get drawnColumns(): number[] {
    return [this.x, ...this.ys.map(({ column }) => column)];
  }

  add(row: ChartRow): void {
    if (row.time - this.lastTime > this.longestPause) this.builder.break();
    this.lastTime = row.time;
    for (const [column, constant] of this.constants) {
      const value = row.valueAt(column);
      if (value !== constant && !Number.isNaN(value)) this.constants.delete(column);
    }
    const x = this.valueIn(row, this.x);
    const ys = this.ys.map((y) => {
      const value = this.valueIn(row, y.column);
      y.waited = Number.isNaN(x + value) ? y.waited + 1 : 0;
      return y.waited > 0 && y.waited <= y.patience ? undefined : value;
    });
    this.builder.add(
      x,
      ys,
      this.by === undefined ? undefined : this.meant(this.valueIn(row, this.by)),
    );
  }

  finish(): Chart {
    // The title names the inputs that the sweep held constant. These are assumed to be the first
    // constant column and any non-zero temperature offset.
    const constants = [...this.constants].flatMap(([column, value]) => {
      const { name, noun, unit } = this.variableAt(column);
      const role = findParameter(name)?.parameter.role;
      return Number.isNaN(value)
        ? []
        : [{ role, value, text: `${noun} ${brief(this.meant(value))} ${unit}`.trim() }];
    });
    const held = [
      constants.find(({ role }) => role !== 'offset'),
      constants.find(({ role, value }) => role === 'offset' && value !== 0),
    ];
    return this.builder.finish(
      held.flatMap((constant) => constant?.text ?? []),
      printable(this.columns.title),
    );
  }

  private valueIn(row: ChartRow, column: number): number {
    return column < this.columns.channels.length ? row.valueAt(column) : row.time;
  }

  /**
   * Describes a column. It gets a parameter's label only if it has that parameter's exact short
   * name and a matching unit, because a name such as `a` may mean anything in another program's
   * file.
   */
  private variableAt(column: number): Variable {
    const channel = this.channels[column] as ChartChannel;
    const [name, written] = [printable(channel.name), printable(channel.unit)];
    // The unit's spelling is normalised, so that `knots` shares a panel with `kt`.
    const unit = (channel.parameter && findUnitOf(written, channel.parameter)?.name) || written;
    const parameter = findParameter(name)?.parameter;
    if (parameter?.name === name && findUnit(unit, parameter.kind)) {
      return variableOfParameter(parameter, unit);
    }
    return { name, unit, label: name, noun: name, isClock: channel.isClock ?? false };
  }

  /**
   * Returns the shortest number equal to the value within the file's precision: 0.8 for 0.799988.
   */
  private meant(value: number): number {
    for (let digits = 1; digits < 10 && Number.isFinite(value); digits++) {
      const short = Number(value.toPrecision(digits));
      if (Math.abs(short - value) <= this.columns.precision * Math.abs(value)) return short;
    }
    return value;
  }

  private refuseName(typed: string): never {
    const { channels } = this;
    const hint = didYouMean(
      typed,
      channels.map(({ name }) => printable(name)),
    );
    throw new InputError(
      'unknown-name',
      `No column is called ${quoted(typed)}.${hint} The columns are ${channelList(channels)}.`,
    );
  }
}

function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - (values[index] as number));
}

function lowerMedian(values: readonly number[]): number {
  return -median(values.map((value) => -value));
}

/** Returns how many consecutive rows may lack a point, judging by the gaps in the sample. */
function patienceOf(xs: readonly number[], ys: readonly number[]): number {
  const waits = stepsOf(
    [...ys.keys()].filter((row) => !Number.isNaN((xs[row] as number) + (ys[row] as number))),
  );
  const longer = waits.sort((a, b) => a - b)[Math.floor(0.9 * waits.length)] ?? Infinity;
  return longer > 1 ? WAITS * longer : 0;
}
