import type { DecimalMark } from '../../calculator/parse/read-number.js';
import type { TableHeader } from './header.js';
import type { Heading, IsKnown } from './heading.js';
import { type Row, isBlank } from './row.js';

/** What the caller knows of a table before it is opened. */
export interface TableOptions {
  /** Which headings show a line to be the header. */
  readonly isKnown?: IsKnown | undefined;
  /** Whether a table with these headings and at least so many rows has all that is wanted. */
  readonly serves?: ((headings: readonly Heading[], rows: number) => boolean) | undefined;
  /** Whether a table will do that has no known heading. */
  readonly takesAny?: boolean | undefined;
  /** The header's line, or 0 if there is none. */
  readonly headerLine?: number | undefined;
  readonly sheet?: string | undefined;
  readonly mark?: DecimalMark | undefined;
  /** Whether other text or other tables may follow, as they do in a sounding, and are to be left unread. */
  readonly isFirstOnly?: boolean;
  /** The options that the user has no way to give for this file, and that advice must not name. */
  readonly lacks?: readonly ('header' | 'decimal')[] | undefined;
  /** Is told if the table is not where one would look first. */
  readonly tell?: (message: string) => void;
}

/** A file as far as its kind decides: its header, and every row from there on. */
export interface Layout {
  /** A space for any run of them; a comma for a workbook. */
  readonly separator: string;
  readonly header: TableHeader;
  readonly rows: AsyncIterable<Row[]> | Iterable<Row[]>;
  /** Whether its headings ran down its first column. */
  readonly isTransposed?: boolean;
  /** Whether a sheet lacks values or a column that the caller needs. */
  readonly lacksData?: boolean | undefined;
}

/** The line at which the rows start to matter. */
export function firstTableLine({ line, titles }: TableHeader): number {
  return line || (titles.at(-1)?.line ?? 0) + 1;
}

export function dropBlankRows(rows: Iterable<Row>): Row[] {
  return [...rows].filter(({ cells }) => !cells.every(isBlank));
}
