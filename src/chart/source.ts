import { printable } from '../calculator/present/printable.js';
import { listed } from '../calculator/present/prose.js';
import { clip } from '../calculator/present/wrap.js';
import type { Parameter } from '../core/quantities/definition.js';

// What a chart needs of a file, whatever its format.

export interface ChartRow {
  /** Seconds in a file that has times of its own; otherwise the row's number. */
  readonly time: number;
  /** NaN where there is none. */
  valueAt(column: number): number;
}

export interface ChartChannel {
  readonly name: string;
  readonly unit: string;
  /** The ways in which someone might type its heading, if there are more than its name. */
  readonly spellings?: readonly string[];
  /** What it holds, where the file's reader knows. */
  readonly parameter?: Parameter | undefined;
  /** Whether it is the best of the columns that hold that. */
  readonly isBest?: boolean;
  readonly isClock?: boolean;
  /** Whether we computed it, which gives it first claim to its name. */
  readonly isResult?: boolean;
}

export interface Columns {
  readonly title: string;
  readonly channels: readonly ChartChannel[];
  readonly hasTime: boolean;
  /** Whether its rows are cases, so that an empty cell has no solution and is not merely unsampled. */
  readonly isSweep: boolean;
  /** The column of times in a log. */
  readonly timeColumn?: number | undefined;
  /** The largest relative error of a value. */
  readonly precision: number;
}

export interface ChartSource {
  readonly columns: Columns;
  readonly rows: AsyncIterable<readonly ChartRow[]>;
  /** How many of the cells that have been read mark a dropout. */
  readonly dropouts?: () => number;
  /** Says so if a column has had cells that are no numbers, and so leave gaps. */
  readonly flawIn?: (column: number) => string | undefined;
}

/** The column that a typed name means among these, if any does. */
export type FindChannel = (typed: string, channels: readonly ChartChannel[]) => number | undefined;

export function channelList(channels: readonly ChartChannel[]): string {
  const names = channels.slice(0, 100).map(({ name }) => clip(printable(name), 60));
  return listed(channels.length > names.length ? [...names, 'more'] : names);
}
