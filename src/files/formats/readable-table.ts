import {
  type ResultColumn,
  formatResultCell,
  joinCells,
  withUncertaintyColumns,
} from '../../calculator/present/case-table.js';
import type { View } from '../../calculator/present/case-text.js';
import { joinLines } from '../../calculator/present/lines.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { alignLeft, alignRight, clip, screenWidth } from '../../calculator/present/wrap.js';
import { minAndMax } from '../../core/statistics.js';
import { CHUNK_LENGTH, takeUntil } from '../../io/chunks.js';

// This file writes tables for people to read, as aligned text or as Markdown.

export type ReadableFormat = 'table' | 'md';

export interface ReadableColumn<Row> {
  readonly name: string;
  /** The unit, without brackets. */
  readonly unit?: string;
  /** Text is aligned left and escaped. Any other column holds numbers, and is aligned right. */
  readonly isText?: boolean;
  readonly formatCell: (row: Row) => string;
}

export interface ReadableTable<Row> {
  /** The line above the table. */
  readonly conditions: string;
  readonly columns: readonly ReadableColumn<Row>[];
  readonly rows: Iterable<Row> | AsyncIterable<Row>;
  /** Returns the reason why a row has no solution, if it has none. */
  readonly reasonOf?: (row: Row) => string | undefined;
  /**
   * A short table that is wider than `width` is written in parts, one under the other. Each part
   * lists the names of its columns.
   */
  readonly split?: { readonly width: number; readonly parts: readonly (readonly string[])[] };
}

/** The widths of the columns come from this many rows, so that a long table can be streamed. */
const SAMPLE_ROWS = 1000;

/** A longer cell is written in full, but does not widen its column. */
const MAX_COLUMN_WIDTH = 60;

const MAX_REASON_LENGTH = 120;

/** Converts columns of results, and adds a column for each of their uncertainties. */
export function toReadableColumns<Row>(
  columns: readonly ResultColumn<Row>[],
  view: View,
): ReadableColumn<Row>[] {
  return withUncertaintyColumns(columns).map((column) => ({
    name: column.name,
    unit: view.units[column.parameter.key].label,
    formatCell: (row) => formatResultCell(column, row, view),
  }));
}

/**
 * Yields the line of conditions, the table and the cautions.
 *
 * @param listCautions Returns the lines to put under the table. It is called after the last row.
 */
export async function* encodeReadableTable<Row>(
  table: ReadableTable<Row>,
  format: ReadableFormat,
  listCautions: () => readonly string[],
): AsyncGenerator<string> {
  const style = STYLES[format];
  const note: ReadableColumn<Row> = {
    name: 'note',
    isText: true,
    formatCell: (row) => shortenReason(table.reasonOf?.(row) ?? ''),
  };
  const rows = formatRows(table.rows, [...table.columns, note], style);
  const sample = await takeUntil(rows, SAMPLE_ROWS, () => 1);

  // The header is written before the later rows are solved, and any of them may need a note.
  const hasNotes =
    table.reasonOf !== undefined &&
    (sample.length === SAMPLE_ROWS || sample.some((cells) => cells.at(-1) !== ''));
  const columns = (hasNotes ? [...table.columns, note] : table.columns).map((column, index) => {
    const headings = style.formatHeadings(column.name, column.unit ? `(${column.unit})` : '');
    const cells = column === note ? [] : sample.map((row) => row[index] as string);
    const [, widest] = minAndMax([...headings, ...cells].map(screenWidth));
    const width = Math.max(style.minWidth, Math.min(widest, MAX_COLUMN_WIDTH));
    return { name: column.name, index, headings, width, isText: column.isText ?? false };
  });
  const formatLine = (cells: readonly string[], shown = columns): string =>
    style.joinCells(
      shown.map(({ index, width, isText }) =>
        (isText ? alignLeft : alignRight)(cells[index] as string, width),
      ),
    );

  const head = [...style.listHeaderRows(columns), ...sample];
  const { split } = table;
  const parts =
    split &&
    sample.length < SAMPLE_ROWS &&
    head.some((cells) => screenWidth(formatLine(cells)) > split.width)
      ? split.parts.map((names) => columns.filter(({ name }) => names.includes(name)))
      : [columns];
  let chunk = joinLines([
    style.escape(table.conditions),
    ...parts.flatMap((shown) => ['', ...head.map((cells) => formatLine(cells, shown))]),
  ]);
  for await (const cells of rows) {
    chunk += `${formatLine(cells)}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk + joinLines(listCautions().flatMap((caution) => ['', style.escape(caution)]));
}

async function* formatRows<Row>(
  rows: ReadableTable<Row>['rows'],
  columns: readonly ReadableColumn<Row>[],
  { escape }: TableStyle,
): AsyncGenerator<string[]> {
  for await (const row of rows) {
    yield columns.map(({ isText, formatCell }) =>
      isText ? escape(formatCell(row)) : formatCell(row),
    );
  }
}

/** Keeps the first sentence, which gives the cause. Later sentences give advice. */
function shortenReason(reason: string): string {
  return clip(reason.replace(/(?<=\.) [A-Z].*/s, ''), MAX_REASON_LENGTH);
}

interface ColumnLayout {
  readonly headings: readonly string[];
  readonly width: number;
  readonly isText: boolean;
}

/** The differences between aligned text and Markdown. */
interface TableStyle {
  readonly minWidth: number;
  /** Makes any text safe to write on one line. */
  readonly escape: (text: string) => string;
  /** Returns the lines of a column's heading. */
  readonly formatHeadings: (name: string, unit: string) => string[];
  readonly listHeaderRows: (columns: readonly ColumnLayout[]) => string[][];
  readonly joinCells: (cells: readonly string[]) => string;
}

const STYLES: Readonly<Record<ReadableFormat, TableStyle>> = {
  table: {
    minWidth: 0,
    escape: toPrintable,
    formatHeadings: (name, unit) => [name, unit].map(toPrintable),
    listHeaderRows: (columns) =>
      [0, 1]
        .map((line) => columns.map(({ headings }) => headings[line] as string))
        .filter((cells) => cells.some(Boolean)),
    joinCells,
  },
  md: {
    // Some Markdown readers need three hyphens in the rule, besides the colon.
    minWidth: 4,
    escape: escapeMarkdown,
    formatHeadings: (name, unit) => [escapeMarkdown(`${name} ${unit}`.trim())],
    listHeaderRows: (columns) => [
      columns.map(({ headings }) => headings[0] as string),
      columns.map(({ width, isText }) => (isText ? '-' : ':').padStart(width, '-')),
    ],
    joinCells: (cells) => `| ${cells.join(' | ')} |`,
  },
};

/**
 * Matches the characters that can start markup within a line of GitHub Flavored Markdown. An
 * underscore inside a word, as in `u_tas`, cannot.
 */
const MARKUP = /[\\`*[\]<>|&~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;

function escapeMarkdown(text: string): string {
  return toPrintable(text).replace(MARKUP, '\\$&');
}
