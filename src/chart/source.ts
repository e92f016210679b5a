import type { Parameter } from '../core/quantities/definition.js';
import { findParameter } from '../calculator/parse/read-parameter.js';
import { printable } from '../calculator/present/printable.js';
import { listed } from '../calculator/present/prose.js';
import { clip } from '../calculator/present/wrap.js';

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
  /** The heading in the other ways that someone might type it. */
  readonly spellings?: readonly string[];
  /** What it holds, where the file's reader knows. */
  readonly parameter?: Parameter | undefined;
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

/** The column that a name means: by its heading, by what it holds, or as `@7` by its number. */
export function findChannel(typed: string, channels: readonly ChartChannel[]): number | undefined {
  const name = typed.replace(/^@(?=.)/, '');
  const parameter = findParameter(name)?.parameter;
  const spellingsOf = (channel: ChartChannel): string[] =>
    [channel.name, ...(channel.spellings ?? [])].map(printable);
  const tests: ((channel: ChartChannel) => boolean | undefined)[] = [
    (channel) => channel.isResult && channel.name === typed,
    (channel) => spellingsOf(channel).includes(typed) || spellingsOf(channel).includes(name),
    (channel) =>
      spellingsOf(channel).some((spelling) => spelling.toLowerCase() === name.toLowerCase()),
    (channel) => parameter && channel.isResult && channel.parameter === parameter,
    (channel) =>
      parameter && (channel.parameter ?? findParameter(channel.name)?.parameter) === parameter,
  ];
  const column = tests.map((test) => channels.findIndex(test)).find((index) => index >= 0);
  return (
    column ?? (/^@\d+$/.test(typed) && channels[Number(name) - 1] ? Number(name) - 1 : undefined)
  );
}

export function channelList(channels: readonly ChartChannel[]): string {
  const names = channels.slice(0, 100).map(({ name }) => clip(printable(name), 60));
  return listed(channels.length > names.length ? [...names, 'more'] : names);
}
