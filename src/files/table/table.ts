import { type DecimalMark, readNumber } from '../../calculator/parse/read-number.js';
import { findUnit, findUnitKind, simplifyUnit } from '../../calculator/parse/read-unit.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { toPrintable, quoteText } from '../../calculator/present/printable.js';
import { prependItems, takeUntil } from '../../io/chunks.js';
import { checkIsText, decodeText, isZip } from '../../io/decode.js';
import { type FileError, cannot } from '../../io/file-error.js';
import type { InputFile } from '../../io/input.js';
import { type TableHeader, readUnitCells } from './header.js';
import {
  type Heading,
  MAX_HEADING_LENGTH,
  splitBrackets,
  findColumns,
  isRecognised,
} from './heading.js';
import type { Layout, TableOptions } from './layout.js';
import { checkIsNotOtherFormat } from './other-formats.js';
import {
  type Row,
  cellOf,
  filledWidth,
  isNumber,
  isWiderThan,
  isWord,
  startsWithHash,
  widthOf,
} from './row.js';
import { RowFilter, type SkippedLines } from './row-filter.js';
import { takeHead, readTextLayout } from './text-layout.js';

// Every table is opened here. text-layout.ts or workbook/ splits the file into cells, and
// find-table.ts finds the table in its first lines. heading.ts gives each column a meaning, and
// `RowFilter` drops the lines that are not data. The caller then chooses columns with columns/ and
// reads their numbers with cell-reader.ts.

/** The number of rows that are read ahead to examine the columns. */
const SAMPLE_ROWS = 2000;

/** An open table, whose rows can be read once. */
export interface Table {
  readonly name: string;
  /** A space means any run of spaces. */
  readonly separator: string;
  /** The header's line number, or 0 if there is no header. */
  readonly headerLine: number;
  readonly headings: readonly Heading[];
  /** The first rows. `rows` includes them too. */
  readonly sample: readonly Row[];
  readonly rows: AsyncIterable<readonly Row[]>;
  /** The counts are complete only after all the rows have been read. */
  readonly skipped: SkippedLines;
  readonly unavailableFlags: TableOptions['unavailableFlags'];
}

/**
 * Opens a text file or a workbook. Returns undefined if no table is found.
 *
 * @param expected Describes the expected kind of file, for an error message.
 */
export async function openTable(
  input: InputFile,
  options: TableOptions,
  expected: string,
): Promise<Table | undefined> {
  checkIsNotOtherFormat(input);
  if (isZip(input)) {
    const { readWorkbookLayout } = await import('./workbook/workbook.js');
    return createTable(input.name, await readWorkbookLayout(input, options), options);
  }
  checkIsText(input, expected);
  const pieces = decodeText(input.name, input.chunks);
  return openTextTable(input.name, await takeHead(pieces), pieces, options);
}

/** Opens a text table whose first part, `head`, the caller has already read. */
export async function openTextTable(
  name: string,
  head: string,
  rest: AsyncIterator<string>,
  options: TableOptions,
): Promise<Table | undefined> {
  if (options.sheet !== undefined) {
    throw cannot('read', name, 'it is not a workbook, so it has no sheets. Remove --sheet');
  }
  return createTable(name, await readTextLayout(name, head, rest, options), options);
}

async function createTable(
  name: string,
  layout: Layout | undefined,
  options: TableOptions,
): Promise<Table | undefined> {
  if (!layout && options.headerLine) {
    throw cannot('read', name, `line ${options.headerLine} has no headings`);
  }
  if (!layout) return undefined;
  const { separator, header } = layout;
  checkUnitsAgree(name, header);
  if (options.headerLine === undefined) checkNoDataAbove(name, header, options);
  if (layout.isTransposed) {
    options.tell?.(
      `The headings of ${toPrintable(name)} run down its first column, so the table is transposed: each column counts as a line.`,
    );
  }

  const filter = new RowFilter(name, layout, options);
  const batches = filter.filterRows(layout.rows);
  const firstRows = (await takeUntil(batches, SAMPLE_ROWS, ({ length }) => length)).flat();
  reportExtraCell(header, firstRows, options);
  return {
    name,
    unavailableFlags: options.unavailableFlags,
    separator,
    headerLine: header.line,
    headings: header.headings,
    sample: firstRows.slice(0, SAMPLE_ROWS),
    rows: prependItems([firstRows], batches),
    skipped: filter.skipped,
  };
}

function checkUnitsAgree(name: string, { headings, units }: TableHeader): void {
  for (const [column, second] of (units ? readUnitCells(units) : []).entries()) {
    const written = headings[column]?.written.trim() ?? '';
    const own = written.length > MAX_HEADING_LENGTH ? undefined : splitBrackets(written)?.unit;
    if (!own || simplifyUnit(second) === '' || isSameUnit(own, second)) continue;
    const cause = `the column ${quoteText(written)} has a second unit, ${quoteText(second)}, in the row of units`;
    throw cannot('read', name, `${cause}. Remove one of the two units`);
  }
}

function isSameUnit(one: string, other: string): boolean {
  const kind = findUnitKind(one);
  if (kind) return findUnit(one, kind) === findUnit(other, kind);
  return simplifyUnit(one) === simplifyUnit(other);
}

/**
 * A log that was cut and joined may have data rows above its first header, and they must not be
 * skipped as titles. Rows that have their own header are a separate table, and are allowed.
 */
function checkNoDataAbove(
  name: string,
  { line, headings, titles }: TableHeader,
  { isKnown = isRecognised, unavailableFlags }: TableOptions,
): void {
  const known = findColumns(headings, isKnown);
  const allKnownCellsAre = (test: (cell: string) => boolean, { cells }: Row): boolean =>
    known.length > 0 &&
    cells.length === headings.length &&
    known.every((column) => test(cells[column] ?? ''));
  const index = titles.findIndex((one) => !startsWithHash(one) && allKnownCellsAre(isNumber, one));
  const row = titles[index];
  if (!row || titles.slice(0, index).some((one) => allKnownCellsAre(isWord, one))) return;
  const cause = `line ${row.line} looks like data, but the header is in line ${line}`;
  const alternative = unavailableFlags?.includes('header')
    ? ''
    : `, or skip the lines above it with --header ${line}`;
  throw cannot('read', name, `${cause}. Move the header up${alternative}`);
}

/** The missing heading could be the first or the last, so no row can be trusted. */
function reportExtraCell(
  { line, headings }: TableHeader,
  rows: readonly Row[],
  { tell, unavailableFlags }: TableOptions,
): void {
  if (rows.length === 0 || !rows.every((row) => filledWidth(row) === headings.length + 1)) return;
  const alternative = unavailableFlags?.includes('header')
    ? ''
    : ', or add --header 0 and name the columns by their numbers, as in hp=@3:ft';
  tell?.(
    `Every row has one more cell than the header in line ${line}. Give that column a heading${alternative}.`,
  );
}

/** Returns the separator for output that includes this table's cells. */
export function outputSeparator({ separator }: Table): string {
  return separator === ' ' ? ',' : separator;
}

/**
 * Yields the rows, and reports the first that does not fit. Used when rows have no notes column.
 */
export async function* reportFirstMisfit(
  table: Table,
  tell: (message: string) => void,
): AsyncGenerator<readonly Row[]> {
  const width = table.headings.length;
  const isMisfit = (row: Row): boolean =>
    widthOf(row) < width || describeMisfit(row, table) !== undefined;
  let isReported = false;
  for await (const batch of table.rows) {
    const row: Row | undefined = isReported ? undefined : batch.find(isMisfit);
    if (row) {
      const counts = `${formatCount(widthOf(row), 'cell')} for ${formatCount(width, 'column')}`;
      tell(`Line ${row.line} is cut short or too long: it has ${counts}.`);
      isReported = true;
    }
    yield batch;
  }
}

/** Returns the reason why a row's cells may be in the wrong columns, if there is one. */
export function describeMisfit(row: Row, { headings, separator }: Table): string | undefined {
  const width = headings.length;
  // An extra cell may be half of a number, which puts every later cell in the wrong column.
  if (!isWiderThan(row, width)) return row.flaw;
  const { cells } = row;
  return `The row has ${cells.length} cells for ${width} columns. Extra cells: ${cells.slice(width).join(separator)}`;
}

/** @throws FileError if the cells may be in the wrong columns. Use it if no row may be skipped. */
export function checkCellsFit(row: Row, table: Table): void {
  if (!describeMisfit(row, table)) return;
  const cause = `the cells do not fit the ${table.headings.length} columns`;
  throw cannot('read', table.name, `in line ${row.line}, ${cause}`);
}

/** Returns a column's numbers in the sample. Decimal marks are not checked against other rows. */
export function readSampleNumbers(
  { sample }: Table,
  column: number,
  mark: DecimalMark | undefined,
): number[] {
  return sample.flatMap((row) => readNumber(cellOf(row, column), mark) ?? []);
}

export function hasUncalculatedFormulas({ sample }: Table, column: number): boolean {
  const states = new Set(sample.map(({ formulas }) => formulas?.get(column)));
  return states.has('no-value') || (states.has('stale-zero') && !states.has('value'));
}

export function uncalculatedError({ name, headings }: Table, column: number): FileError {
  const cause = `the column ${quoteText(headings[column]?.text.trim() ?? '')} has formulas that have not been calculated`;
  const advice = 'Open the workbook in a spreadsheet program and save it, then try again';
  return cannot('read', name, `${cause}. ${advice}`);
}
