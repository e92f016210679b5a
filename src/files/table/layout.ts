import type { DecimalMark } from '../../calculator/parse/read-number.js';
import { findHeader, noHeader } from './find-header.js';
import { type Header, headerAt } from './header.js';
import { type IsKnown, isRecognised } from './heading.js';
import { type Row, isBlank } from './row.js';

/** What the caller knows of a table before it is opened. */
export interface TableOptions {
  /** Which headings show a line to be the header. */
  readonly isKnown?: IsKnown | undefined;
  /** Whether a table will do that has none of those. */
  readonly takesAny?: boolean | undefined;
  /** The header's line, or 0 if there is none. */
  readonly headerLine?: number | undefined;
  readonly sheet?: string | undefined;
  readonly mark?: DecimalMark | undefined;
  /** Whether other text or other tables may follow, as they do in a sounding, and are to be left unread. */
  readonly isFirstOnly?: boolean;
  /** Is told if the table is not where one would look first. */
  readonly tell?: (message: string) => void;
}

/** A file as far as its kind decides: its header, and every row from there on. */
export interface Layout {
  /** A space for any run of them; a comma for a workbook. */
  readonly separator: string;
  readonly header: Header;
  readonly rows: AsyncGenerator<Row[]>;
}

/** The header among a file's first rows, by its headings unless its line is stated. */
export function namedHeader(
  rows: readonly Row[],
  { isKnown = isRecognised, headerLine }: TableOptions,
): Header | undefined {
  if (headerLine === undefined) return findHeader(rows, isKnown);
  if (headerLine === 0) return noHeader(rows, 0);
  const index = rows.findIndex(({ line }) => line === headerLine);
  return index < 0 ? undefined : headerAt(rows, index, isKnown);
}

/** The line at which the rows start to matter. */
export function startOf({ line, titles }: Header): number {
  return line || (titles.at(-1)?.line ?? 0) + 1;
}

export function filled(rows: Iterable<Row>): Row[] {
  return [...rows].filter(({ cells }) => !cells.every(isBlank));
}
