import { toPrintable } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { clip } from '../calculator/present/wrap.js';
import type { Parameter } from '../core/quantities/definition.js';

// These types describe the data that a chart needs from a file of any format.

export interface ChartRow {
  /** The time in seconds if the file format stores times, and otherwise the row number. */
  readonly time: number;
  /** Returns NaN if the cell has no value. */
  valueAt(column: number): number;
  /** Returns a table's cell as it is written, or an empty string if the cell has no value. */
  textAt?(column: number): string;
}

export interface ChartChannel {
  readonly name: string;
  readonly unit: string;
  /** The ways in which a user might type the heading, if there are any besides its name. */
  readonly spellings?: readonly string[];
  /** The parameter that the column holds, if the file's reader identified it. */
  readonly parameter?: Parameter | undefined;
  /** Whether this is the preferred column among those that hold the same parameter. */
  readonly isBest?: boolean;
  /** Whether the values are times of day, in seconds since midnight. */
  readonly isClock?: boolean;
  /** Whether the column is a computed result. A result wins over a file column of the same name. */
  readonly isResult?: boolean;
}

export interface ChartColumns {
  readonly title: string;
  readonly channels: readonly ChartChannel[];
  readonly hasTime: boolean;
  /**
   * Whether the rows are cases of a sweep. If so, an empty cell means that there is no solution,
   * not that the channel was not sampled.
   */
  readonly isSweep: boolean;
  /** The index of a log's time column. */
  readonly timeColumn?: number | undefined;
  /** The largest relative error of a value. */
  readonly precision: number;
}

export interface ChartSource {
  readonly columns: ChartColumns;
  readonly rows: AsyncIterable<readonly ChartRow[]>;
  /** Whether to report the rows that cannot be drawn. `batch` has its own report of rows. */
  readonly countsRows?: boolean;
  /** Returns how many of the cells read so far were dropout markers. */
  readonly dropouts?: () => number;
  /** Returns a message if a column has had non-numeric cells, which leave gaps in its curve. */
  readonly describeBadCells?: (column: number) => string | undefined;
  /** Returns a message if the file does not store the units of these columns. */
  readonly describeUnits?: (columns: readonly number[]) => string[];
}

/** Returns the index of the channel that a typed name refers to, if there is one. */
export type FindChannel = (typed: string, channels: readonly ChartChannel[]) => number | undefined;

export function formatChannelList(channels: readonly ChartChannel[]): string {
  const names = channels.slice(0, 100).map(({ name }) => clip(toPrintable(name), 60));
  return formatList(channels.length > names.length ? [...names, 'more'] : names);
}
