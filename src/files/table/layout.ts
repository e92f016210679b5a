import type { DecimalMark } from '../../calculator/parse/read-number.js';
import type { TableHeader } from './header.js';
import type { Heading, IsKnown } from './heading.js';
import { type Row, isBlank } from './row.js';

/** What the caller knows about a table before it is opened. */
export interface TableOptions {
  /** Tests for the headings that identify a line as the header. */
  readonly isKnown?: IsKnown | undefined;
  /** Tests whether a table with these headings, and at least this many rows, is usable. */
  readonly isUsable?: ((headings: readonly Heading[], rows: number) => boolean) | undefined;
  /** Whether to accept a table that has no known heading. */
  readonly acceptsAnyHeader?: boolean | undefined;
  /** The header's line, or 0 if there is none. */
  readonly headerLine?: number | undefined;
  readonly sheet?: string | undefined;
  readonly mark?: DecimalMark | undefined;
  /** Whether to stop at the end of the first table. A sounding has other text after it. */
  readonly isFirstOnly?: boolean;
  /** Whether a row labelled "Mean" or "Total" is data if the first row has a label there too. */
  readonly keepsLabelledRows?: boolean;
  /** The options that the user cannot give for this file, so messages must not suggest them. */
  readonly unavailableFlags?: readonly ('header' | 'decimal')[] | undefined;
  /** Receives messages about how the table was found, such as that it was transposed. */
  readonly tell?: (message: string) => void;
}

/** A text file or a sheet, split into its header and all the rows from the header on. */
export interface Layout {
  /** A space means any run of spaces. A workbook has a comma. */
  readonly separator: string;
  readonly header: TableHeader;
  readonly rows: AsyncIterable<Row[]> | Iterable<Row[]>;
  /** Whether the headings run down the first column of the file. */
  readonly isTransposed?: boolean;
  /** Whether a sheet lacks values or a column that the caller needs. */
  readonly lacksData?: boolean | undefined;
}

/** Returns the header's line or, if there is no header, the line after the titles. */
export function firstTableLine({ line, titles }: TableHeader): number {
  return line || (titles.at(-1)?.line ?? 0) + 1;
}

export function dropBlankRows(rows: Iterable<Row>): Row[] {
  return [...rows].filter(({ cells }) => !cells.every(isBlank));
}
