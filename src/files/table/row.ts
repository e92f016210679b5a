import { type FileError, cannot } from '../../io/file-error.js';
import { readNumber } from '../../calculator/parse/read-number.js';
import { formatThousands } from '../../calculator/present/format-number.js';
import { toPrintable } from '../../calculator/present/printable.js';

export type FormulaState = 'value' | 'no-value' | 'stale-zero';

export interface Row {
  /** The line of the file in which the row starts, from 1. */
  readonly line: number;
  readonly cells: string[];
  /** The text of the line, if it consists only of the cells and their separators. */
  readonly text?: string | undefined;
  /** The columns whose cells were in quotes, or were text in a workbook. */
  readonly quoted?: readonly number[] | undefined;
  /** A workbook's formulas by column. A zero is stale if the workbook needs recalculating. */
  readonly formulas?: ReadonlyMap<number, FormulaState> | undefined;
  /** The reason why the cells could not be matched to the columns. */
  readonly flaw?: string | undefined;
  /** Whether the file ends in this row with no line break, so its last cell may be cut short. */
  isUnended?: boolean | undefined;
}

/** A line with no quotes. Few cells of a wide log are read, so they are extracted on demand. */
export class PlainRow implements Row {
  readonly line: number;
  readonly text: string;
  isUnended = false;
  private readonly separator: string;
  /** Where each cell ends in the text. */
  private readonly ends: number[] = [];
  private all: string[] | undefined = undefined;

  constructor(line: number, text: string, separator: string) {
    this.line = line;
    this.text = text;
    this.separator = separator;
    for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
      this.ends.push(at);
    }
    this.ends.push(text.length);
  }

  get width(): number {
    return this.ends.length;
  }

  get cells(): string[] {
    return (this.all ??= this.text.split(this.separator, MAX_CELLS + 1));
  }

  cellAt(column: number): string {
    const { text, ends } = this;
    if (column >= ends.length) return '';
    return text.slice(column === 0 ? 0 : (ends[column - 1] as number) + 1, ends[column]);
  }
}

/** Returns the text of a cell, or an empty string beyond the end of the row. */
export function cellOf(row: Row, column: number): string {
  return row instanceof PlainRow ? row.cellAt(column) : (row.cells[column] ?? '');
}

export function widthOf(row: Row): number {
  return row instanceof PlainRow ? row.width : row.cells.length;
}

export const MAX_CELLS = 20_000;

export function tooManyCellsError(file: string, line: number): FileError {
  return cannot('read', file, `line ${line} has more than ${formatThousands(MAX_CELLS)} cells`);
}

export function checkCellCount(file: string, row: Row): void {
  if (widthOf(row) > MAX_CELLS) throw tooManyCellsError(file, row.line);
}

export function isBlank(cell: string): boolean {
  return !/[!-~]/.test(cell) && toPrintable(cell).trim() === '';
}

/** Returns whether a cell starts like a number or a flight level. A unit may follow. */
export function isNumeric(cell: string): boolean {
  return /^\s*(?:'?[+\u2212-]?[.,]?\d|FL ?\d)/i.test(cell);
}

export function isNumber(cell: string): boolean {
  return isNumeric(cell) && readNumber(cell) !== undefined;
}

/** Returns whether a cell is blank or marks a missing value, as `NaN` and `n/a` do. */
export function isPlaceholder(cell: string): boolean {
  return isBlank(cell) || /^\s*(-?nan|n\/?a|null|none|nil|#[\w/]+[!?]?|[-?*./]+)\s*$/i.test(cell);
}

/** Returns whether a cell is text, and neither a value nor a missing-value mark. */
export function isWord(cell: string): boolean {
  return /\p{L}/u.test(cell) && !isNumeric(cell) && !isPlaceholder(cell);
}

/** Returns the row's width without the empty cells at its end. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/**
 * Returns whether a cell beyond this width is filled. The first test avoids splitting most rows.
 */
export function isWiderThan(row: Row, width: number): boolean {
  return widthOf(row) > width && filledWidth(row) > width;
}

/** Returns the most common width, the greatest in a tie, or 0 if there are none. */
export function mostCommonWidth(widths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export function startsWithHash(row: Row): boolean {
  return cellOf(row, 0).trimStart().startsWith('#');
}

/** `#3` numbers a test point, and `#N/A` is a spreadsheet error. Neither starts a comment. */
export function isNumberedPoint({ cells }: Row): boolean {
  return /^\s*#(\d|[A-Z/0]+[!?]?\s*$)/.test(cells[0] ?? '') && cells.some(isNumber);
}

/** Returns the cells without a leading `#`. A `#` alone is kept, because it names a column. */
export function stripCommentMark({ cells }: Row): string[] {
  return cells.with(0, (cells[0] ?? '').replace(/^\s*#+\s*(?=\S)/, ''));
}

/** Detects `-----`, `|---|---|`, and section marks such as `%RAW%` or a Markdown code fence. */
export function isRule({ cells }: Row): boolean {
  if (cells.length === 1 && /^\s*(%\w+%|`{3}\w*)\s*$/.test(cells[0] ?? '')) return true;
  const isOnlyMarks = cells.every((cell) => /^[\s=_+:|*-]*$/.test(cell));
  return isOnlyMarks && cells.some((cell) => /[=_-]{3}/.test(cell));
}
