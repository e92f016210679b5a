import { type FileError, cannot } from '../../io/file-error.js';
import { readNumber } from '../../calculator/parse/read-number.js';
import { grouped } from '../../calculator/present/format-number.js';
import { printable } from '../../calculator/present/printable.js';

export type FormulaState = 'value' | 'no-value' | 'stale-zero';

export interface Row {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  readonly cells: string[];
  /** The line itself, if it is just its cells with the separator between them. */
  readonly text?: string | undefined;
  /** The columns whose cells were in quotes, or were text in a workbook. */
  readonly quoted?: readonly number[] | undefined;
  /** A workbook's formulas by column. A zero is stale if the workbook is marked to be worked out anew. */
  readonly formulas?: ReadonlyMap<number, FormulaState> | undefined;
  /** Why it is not known which cell is in which column. */
  readonly flaw?: string | undefined;
  /** Whether the file ends in this row with no line break, so that its last cell may be cut. */
  isUnended?: boolean | undefined;
}

/** A line with no quotes. Of a wide log only a few cells are read, so they are cut out on demand. */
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

/** The text of a cell, which is empty beyond the row's end. */
export function cellOf(row: Row, column: number): string {
  return row instanceof PlainRow ? row.cellAt(column) : (row.cells[column] ?? '');
}

export function widthOf(row: Row): number {
  return row instanceof PlainRow ? row.width : row.cells.length;
}

export const MAX_CELLS = 20_000;

export function tooManyCellsError(file: string, line: number): FileError {
  return cannot('read', file, `line ${line} has more than ${grouped(MAX_CELLS)} cells`);
}

export function checkCellCount(file: string, row: Row): void {
  if (widthOf(row) > MAX_CELLS) throw tooManyCellsError(file, row.line);
}

export function isBlank(cell: string): boolean {
  return !/[!-~]/.test(cell) && printable(cell).trim() === '';
}

/** A number, perhaps with a unit, or a flight level. */
export function isNumeric(cell: string): boolean {
  return /^\s*(?:'?[+\u2212-]?[.,]?\d|FL ?\d)/i.test(cell);
}

export function isNumber(cell: string): boolean {
  return isNumeric(cell) && readNumber(cell) !== undefined;
}

/** What people and programs write for a value that they do not have. */
export function isPlaceholder(cell: string): boolean {
  return isBlank(cell) || /^\s*(-?nan|n\/?a|null|none|nil|#[\w/]+[!?]?|[-?*./]+)\s*$/i.test(cell);
}

/** Text that is neither a value nor a mark for the lack of one. */
export function isWord(cell: string): boolean {
  return /\p{L}/u.test(cell) && !isNumeric(cell) && !isPlaceholder(cell);
}

/** The row's width without the empty cells at its end. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** Whether it has more than empty cells beyond this width. Most rows need not be cut up to tell. */
export function isWiderThan(row: Row, width: number): boolean {
  return widthOf(row) > width && filledWidth(row) > width;
}

/** The commonest width, the greatest in a tie, or 0 if there is none. */
export function mostCommonWidth(widths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export function startsWithHash(row: Row): boolean {
  return cellOf(row, 0).trimStart().startsWith('#');
}

/** `#3` numbers a test point, and `#N/A` is a spreadsheet's. Neither makes its row a remark. */
export function isNumberedPoint({ cells }: Row): boolean {
  return /^\s*#(\d|[A-Z/0]+[!?]?\s*$)/.test(cells[0] ?? '') && cells.some(isNumber);
}

/** The cells of a `#` line without the mark. A `#` alone is a column's name. */
export function stripCommentMark({ cells }: Row): string[] {
  return cells.with(0, (cells[0] ?? '').replace(/^\s*#+\s*(?=\S)/, ''));
}

/** `-----`, `|---|---|`, or a mark between sections such as `%RAW%` or Markdown's fence. */
export function isRule({ cells }: Row): boolean {
  if (cells.length === 1 && /^\s*(%\w+%|`{3}\w*)\s*$/.test(cells[0] ?? '')) return true;
  const isOnlyMarks = cells.every((cell) => /^[\s=_+:|*-]*$/.test(cell));
  return isOnlyMarks && cells.some((cell) => /[=_-]{3}/.test(cell));
}
