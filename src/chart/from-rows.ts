import { findParameter, splitList } from '../calculator/parse/read-parameter.js';
import { findPlottedResult, namePlottedResult } from '../calculator/parse/read-plotted.js';
import { findUnit, findParameterUnit } from '../calculator/parse/read-unit.js';
import { didYouMean } from '../calculator/present/did-you-mean.js';
import { formatBrief, formatCount } from '../calculator/present/format-number.js';
import { InputError } from '../calculator/present/input-error.js';
import { toPrintable, quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { median } from '../core/statistics.js';
import type { ChartVariables, FamilyValue, PointSink } from './builder.js';
import { type ChartVariable, resultToVariable } from './chart.js';
import {
  type ChartChannel,
  type ChartRow,
  type ChartColumns,
  type FindChannel,
  formatChannelList,
} from './source.js';
import { changesOnlyAt, findSweepRestarts } from './stepping.js';

/** The columns to plot, by name. If `x` or `by` is omitted, it is inferred from the first rows. */
export interface PlottedColumns {
  /** A comma-separated list, such as `cas,tas`. */
  readonly ys: string;
  readonly x?: string | undefined;
  readonly by?: string | undefined;
}

interface PlotRequest extends PlottedColumns {
  readonly findChannel: FindChannel;
}

/** A pause longer than this many typical time steps breaks the curve. */
const GAP_FACTOR = 1.5;

/**
 * A channel that is sampled more slowly than the rows breaks only after this many of its longer
 * sampling intervals.
 */
const SLOW_CHANNEL_FACTOR = 3;

/**
 * Turns named columns of a file into the points of curves. The time, or the row number, acts as an
 * extra column after the last.
 */
export class RowCurves {
  readonly variables: ChartVariables;
  /** The first value on the x axis. */
  readonly firstX: number | undefined;
  readonly isXTime: boolean;
  private readonly channels: readonly ChartChannel[];
  private readonly x: number;
  private readonly by: number | undefined;
  /** Whether the `by` column has text. If so its numbers are labels too, and 1.10 is not 1.1. */
  private readonly hasLabels: boolean;
  /**
   * For each y: its column, how many consecutive rows may lack a value before the curve breaks, and
   * how many currently do.
   */
  private readonly ys: readonly { column: number; maxMissingRows: number; missingRows: number }[];
  private readonly longestPause: number;
  private readonly columns: ChartColumns;
  /** The parameter columns that have been constant so far, each with its value. */
  private readonly constants = new Map<number, number>();
  private lastTime = NaN;
  private undrawnRows = 0;

  /** @param sample The first rows. The caller must still pass them to `add`. */
  constructor(columns: ChartColumns, request: PlotRequest, sample: readonly ChartRow[]) {
    const { hasTime, precision, timeColumn } = columns;
    this.columns = columns;
    this.channels = [
      ...columns.channels,
      hasTime ? { name: 'time', unit: 's' } : { name: 'row', unit: '' },
    ];
    const allColumns = [...this.channels.keys()];
    const times = sample.map(({ time }) => time);
    const sampleValues = (column: number): number[] =>
      sample.map((row) => this.valueAt(row, column));
    const findRestarts = (column: number): number[] | undefined =>
      findSweepRestarts(sampleValues(column), times, precision);

    const names = splitList(
      request.ys,
      (name) => request.findChannel(name, this.channels) !== undefined,
    );
    const findColumn = (name: string): number =>
      request.findChannel(name, this.channels) ?? this.refuseName(name);
    const ys = [...new Set(names.map(findColumn))];
    const findSteppedColumn = (): number =>
      allColumns.findIndex(
        (column) =>
          column === columns.channels.length ||
          (!this.channels[column]?.isResult && findRestarts(column)),
      );
    this.x = request.x === undefined ? (timeColumn ?? findSteppedColumn()) : findColumn(request.x);
    const restarts = this.x === timeColumn ? [] : (findRestarts(this.x) ?? []);
    const outer =
      restarts.length > 0
        ? allColumns.find((column) => changesOnlyAt(sampleValues(column), restarts))
        : undefined;
    const by = request.by === undefined ? outer : findColumn(request.by);
    this.by = by;
    this.hasLabels =
      by !== undefined &&
      sample.some((row) => Number.isNaN(this.valueAt(row, by)) && this.textAt(row, by) !== '');

    const xs = sampleValues(this.x);
    this.ys = ys.map((column) => ({
      column,
      maxMissingRows: columns.isSweep ? 0 : estimateMaxMissingRows(xs, sampleValues(column)),
      missingRows: 0,
    }));
    this.longestPause = GAP_FACTOR * (lowerMedian(differences(times)) || Infinity);
    const completeRow = sample.find((row) =>
      ys.every((column) => Number.isFinite(this.valueAt(row, column))),
    );
    for (const [column, { name, isResult }] of columns.channels.entries()) {
      const isParameterColumn =
        !isResult && timeColumn === undefined && findParameter(name)?.parameter.name === name;
      if (completeRow && sample.length > 1 && isParameterColumn) {
        this.constants.set(column, completeRow.valueAt(column));
      }
    }

    this.variables = {
      x: this.variableAt(this.x),
      ys: ys.map((column) => this.variableAt(column)),
      family: by === undefined ? undefined : this.variableAt(by),
    };
    this.isXTime = this.x === (hasTime ? columns.channels.length : timeColumn);
    this.firstX = xs.find(Number.isFinite);
  }

  get drawnColumns(): number[] {
    return [this.x, ...this.ys.map(({ column }) => column)];
  }

  add(row: ChartRow, sink: PointSink): void {
    if (row.time - this.lastTime > this.longestPause) sink.break();
    this.lastTime = row.time;
    for (const [column, constant] of this.constants) {
      const value = row.valueAt(column);
      if (value !== constant && !Number.isNaN(value)) this.constants.delete(column);
    }
    const x = this.valueAt(row, this.x);
    const ys = this.ys.map((y) => {
      const value = this.valueAt(row, y.column);
      y.missingRows = Number.isNaN(x + value) ? y.missingRows + 1 : 0;
      return y.missingRows > 0 && y.missingRows <= y.maxMissingRows ? undefined : value;
    });
    const familyValue = this.by === undefined ? undefined : this.familyValueAt(row, this.by);
    if (Number.isNaN(familyValue) || this.ys.every(({ missingRows }) => missingRows > 0)) {
      this.undrawnRows++;
    }
    sink.add(x, ys, familyValue);
  }

  /** Returns a message that counts the rows that added no point, if there were any. */
  describeUndrawnRows(): string[] {
    if (this.undrawnRows === 0) return [];
    const columns = new Set([...this.drawnColumns, ...(this.by === undefined ? [] : [this.by])]);
    // The extra column, the time or the row number, always has a value.
    const names = [...columns].flatMap((column) => this.columns.channels[column]?.name ?? []);
    const rows = formatCount(this.undrawnRows, 'row');
    return [
      `The chart leaves out ${rows} with no value for ${formatList(names.map(quoteText), 'or')}.`,
    ];
  }

  /**
   * Describes the inputs that a sweep held constant. These are assumed to be the first constant
   * column and any non-zero temperature offset.
   */
  describeHeldInputs(): string[] {
    const constants = [...this.constants].flatMap(([column, value]) => {
      const { name, noun, unit } = this.variableAt(column);
      const role = findParameter(name)?.parameter.role;
      return Number.isNaN(value)
        ? []
        : [
            {
              role,
              value,
              text: `${noun} ${formatBrief(this.roundToPrecision(value))} ${unit}`.trim(),
            },
          ];
    });
    const held = [
      constants.find(({ role }) => role !== 'offset'),
      constants.find(({ role, value }) => role === 'offset' && value !== 0),
    ];
    return held.flatMap((constant) => constant?.text ?? []);
  }

  private valueAt(row: ChartRow, column: number): number {
    return column < this.columns.channels.length ? row.valueAt(column) : row.time;
  }

  private textAt(row: ChartRow, column: number): string {
    // Two labels that look the same belong to the same curve.
    return toPrintable(row.textAt?.(column) ?? '')
      .normalize()
      .trim();
  }

  /** Returns NaN if the cell has neither a number nor a label. */
  private familyValueAt(row: ChartRow, column: number): FamilyValue {
    const value = this.hasLabels ? NaN : this.valueAt(row, column);
    return Number.isNaN(value) ? this.textAt(row, column) || NaN : this.roundToPrecision(value);
  }

  /**
   * Describes a column. It gets a parameter's label only if it has that parameter's exact short
   * name and a matching unit, because a name such as `a` may mean anything in another program's
   * file.
   */
  private variableAt(column: number): ChartVariable {
    const channel = this.channels[column] as ChartChannel;
    const [name, written] = [toPrintable(channel.name), toPrintable(channel.unit)];
    // The unit's spelling is normalised, so that `knots` shares a panel with `kt`.
    const unit =
      (channel.parameter && findParameterUnit(written, channel.parameter)?.name) || written;
    const result = findPlottedResult(name);
    if (result && namePlottedResult(result) === name && findUnit(unit, result.parameter.kind)) {
      return resultToVariable(result, unit);
    }
    const kind =
      channel.parameter && findUnit(unit, channel.parameter.kind) && channel.parameter.kind;
    return { name, unit, kind, label: name, noun: name, isClock: channel.isClock ?? false };
  }

  /**
   * Returns the shortest number equal to the value within the file's precision: 0.8 for 0.799988.
   */
  private roundToPrecision(value: number): number {
    for (let digits = 1; digits < 10 && Number.isFinite(value); digits++) {
      const short = Number(value.toPrecision(digits));
      if (Math.abs(short - value) <= this.columns.precision * Math.abs(value)) return short;
    }
    return value;
  }

  private refuseName(typed: string): never {
    const { channels } = this;
    const hint = findPlottedResult(typed)?.isUncertainty
      ? ' A result has an uncertainty only if it was computed with --uncertainty or ±.'
      : didYouMean(
          typed,
          channels.map(({ name }) => toPrintable(name)),
        );
    throw new InputError(
      'unknown-name',
      `No column is called ${quoteText(typed)}.${hint} The columns are ${formatChannelList(channels)}.`,
    );
  }
}

function differences(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - (values[index] as number));
}

function lowerMedian(values: readonly number[]): number {
  return -median(values.map((value) => -value));
}

/** Returns how many consecutive rows may lack a point, judging by the gaps in the sample. */
function estimateMaxMissingRows(xs: readonly number[], ys: readonly number[]): number {
  const intervals = differences(
    [...ys.keys()].filter((row) => !Number.isNaN((xs[row] as number) + (ys[row] as number))),
  );
  const longer = intervals.sort((a, b) => a - b)[Math.floor(0.9 * intervals.length)] ?? Infinity;
  return longer > 1 ? SLOW_CHANNEL_FACTOR * longer : 0;
}
