import { packIntoRows } from '../calculator/present/lines.js';
import { screenWidth } from '../calculator/present/wrap.js';
import { type Line, renderLines } from './line.js';
import { type Style, chooseRowInk } from './style.js';
import type { WindowSize } from './window.js';

// Lays out a numbered list, either as plain lines or as a live list with a movable highlight.

const POINTER = '❯';

/** The number of rows kept free above a list for the output of the previous step. */
const SPARE_ROWS = 4;

export interface ListEntry {
  readonly number: number;
  /** The entry as it is shown, with its number in front. */
  readonly text: string;
  readonly isDisabled?: boolean;
}

export interface ChoiceList {
  readonly head: readonly Line[];
  /** Returns the lines that replace `head` in a live list, if they depend on the highlight. */
  readonly headFor?: (highlighted: number | undefined) => readonly Line[];
  readonly entries: readonly ListEntry[];
  readonly foot?: readonly Line[];
  /** The default entry, where the highlight starts. */
  readonly fallback: number | undefined;
  /** Whether the entries flow along a line like words. Up and Down then recall earlier answers. */
  readonly isBrief?: boolean;
  /** Returns the number of the entry that an answer selects, if any. */
  readonly resolveAnswer: (answer: string) => number | undefined;
  /** Returns the line, if any, that replaces the list on the screen after this entry is chosen. */
  readonly summarizeChoice: (number: number) => string | undefined;
}

type Direction = 'up' | 'down' | 'left' | 'right';

/** The entries, grouped into screen rows. */
type Grid = readonly (readonly ListEntry[])[];

export function formatPlainList(
  list: ChoiceList,
  { columns, rows }: WindowSize,
  style: Style,
): Line[] {
  const { head, entries, foot = [], isBrief } = list;
  if (isBrief) {
    return [...head, ...(entries.length > 0 ? [entries.map(({ text }) => text).join(' ')] : [])];
  }
  const grid = arrangeEntries(list, columns, rows, 0);
  const width = leftColumnWidth(grid) + 2;
  const paint = ({ text }: ListEntry): string => chooseRowInk(text, style)(text);
  const lines = grid.map((row): Line => {
    const [left, right] = row as [ListEntry, ListEntry?];
    if (!right) return { text: left.text, ink: chooseRowInk(left.text, style) };
    return { drawn: paint(left) + ' '.repeat(width - screenWidth(left.text)) + paint(right) };
  });
  return [...head, ...lines, ...foot];
}

/** A list with a movable highlight, laid out for one window size. */
export class LiveList {
  readonly list: ChoiceList;
  readonly height: number;
  private readonly grid: Grid;
  private readonly head: readonly string[];
  private readonly foot: readonly string[];
  private readonly columns: number;
  private readonly style: Style;
  /** The space between the pointer and an entry. It is empty if the window is too narrow. */
  private readonly gap: string;
  /**
   * Whether the entries flow like words. They do in a brief list, or if columns would be too tall.
   */
  private readonly isInline: boolean;

  /** Lays out a list. Returns undefined if the window is too small for the list and its prompt. */
  static layOut(list: ChoiceList, size: WindowSize, style: Style): LiveList | undefined {
    const live = new LiveList(list, size, style);
    const isNarrow =
      !list.isBrief && list.entries.some(({ text }) => screenWidth(text) + 1 > size.columns);
    return isNarrow || live.height >= size.rows ? undefined : live;
  }

  private constructor(list: ChoiceList, { columns, rows }: WindowSize, style: Style) {
    this.list = list;
    this.columns = columns;
    this.style = style;
    this.gap =
      list.isBrief || list.entries.some(({ text }) => screenWidth(text) + 2 > columns) ? '' : ' ';
    this.head = renderLines(list.head, columns);
    this.foot = renderLines(list.foot ?? [], columns);
    const frame = this.head.length + this.foot.length;
    const inColumns = list.isBrief ? undefined : arrangeEntries(list, columns, rows, 2);
    const fits = inColumns !== undefined && frame + inColumns.length < rows;
    this.isInline = !fits;
    this.grid = fits
      ? inColumns
      : packIntoRows(list.entries, ({ text }) => screenWidth(text) + 1 + this.gap.length, columns);
    this.height = frame + this.grid.length;
  }

  draw(highlighted: number | undefined): string[] {
    const { list, grid, style, gap } = this;
    const width = this.isInline ? 0 : leftColumnWidth(grid) + 2;
    const formatCell = (
      { number, text, isDisabled }: ListEntry,
      index: number,
      row: readonly ListEntry[],
    ): string => {
      const padding = ' '.repeat(
        index < row.length - 1 ? Math.max(0, width - screenWidth(text)) : 0,
      );
      if (number === highlighted) return style.highlight(POINTER + gap + text) + padding;
      return ` ${gap}${(isDisabled ? style.hint : chooseRowInk(text, style))(text)}${padding}`;
    };
    const head = list.headFor ? renderLines(list.headFor(highlighted), this.columns) : this.head;
    return [...head, ...grid.map((row) => row.map(formatCell).join('')), ...this.foot];
  }

  /** Returns the entry that an arrow key moves the highlight to. It wraps around at the ends. */
  moveHighlight(from: number | undefined, direction: Direction): number | undefined {
    const isBack = direction === 'up' || direction === 'left';
    if (!this.isInline && (direction === 'left' || direction === 'right')) {
      const row = this.grid.find((cells) => cells.some(({ number }) => number === from));
      const beside = row?.at(isBack ? 0 : -1);
      return beside && !beside.isDisabled ? beside.number : from;
    }
    const enabled = this.list.entries.filter(({ isDisabled }) => !isDisabled);
    const index = enabled.findIndex(({ number }) => number === from);
    return enabled.at(isBack ? Math.max(index, 0) - 1 : (index + 1) % enabled.length)?.number;
  }
}

/**
 * Arranges the entries in one column if that leaves spare rows. Otherwise, the longest run of
 * entries that fits the window in two columns is arranged that way.
 *
 * @param indent The width that the pointer needs before each entry.
 */
function arrangeEntries(
  { head, entries, foot = [] }: ChoiceList,
  columns: number,
  rows: number,
  indent: number,
): Grid {
  const single = entries.map((entry) => [entry]);
  if (renderLines([...head, ...foot], columns).length + entries.length + 1 + SPARE_ROWS <= rows) {
    return single;
  }
  for (let length = entries.length; length > 1; length--) {
    for (let start = entries.length - length; start >= 0; start--) {
      const run = entries.slice(start, start + length);
      const height = Math.ceil(length / 2);
      const folded = run
        .slice(0, height)
        .map((entry, index) => [entry, ...run.slice(index + height, index + height + 1)]);
      const rightWidth = Math.max(...run.slice(height).map(({ text }) => screenWidth(text)));
      if (leftColumnWidth(folded) + rightWidth + 2 * indent + 2 <= columns) {
        return single.toSpliced(start, length, ...folded);
      }
    }
  }
  return single;
}

function leftColumnWidth(grid: Grid): number {
  return Math.max(0, ...grid.map(([left, right]) => (left && right ? screenWidth(left.text) : 0)));
}
