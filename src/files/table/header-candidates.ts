import { LOOK_AHEAD, type TableHeader, readHeader } from './header.js';
import { type IsKnown, findColumns, readHeading } from './heading.js';
import { type Row, filledWidth, isBlank, isNumeric, isPlaceholder, isWord } from './row.js';
import { type Run, findNumericColumns, isCommentOrRule } from './runs.js';
import type { SplitLines } from './split-lines.js';

// Stage 3 of finding a table: find the lines that could head a run, and test how well they fit.

/** A header is searched for in this many rows. */
export const MAX_TITLE_LINES = 200;

type HeaderAndRun = Readonly<{ header: TableHeader; run: Run }>;

/**
 * Returns the possible headers of a run, from the top down. Any rows between a header and the run
 * become bad rows of the table, so a header that is not directly above must pass stricter tests.
 */
export function findHeadersAbove(split: SplitLines, run: Run, isKnown: IsKnown): TableHeader[] {
  const indexes = findIndexesAbove(split.rows, run);
  const rows = split.resplitAbove?.(run, indexes[0] ?? run.start) ?? split.rows;
  const columns = findNumericColumns(run);
  const isBadRow = ({ cells }: Row): boolean =>
    !cells.some(isNumeric) && !cells.some((cell) => isKnown(readHeading(cell)));
  const above = rows.slice(0, run.start);
  const nearest = above.findLastIndex((row) => !isCommentOrRule(row));
  // A row with numbers or known headings cannot be a bad row, so no header ends above that row.
  const barrier = above.findLastIndex((row) => !isCommentOrRule(row) && !isBadRow(row));
  return indexes.flatMap((index) => {
    const row = rows[index] as Row;
    const mayBeDistant = !row.cells.some(isNumeric) && isAsWide(row, run);
    if (index + LOOK_AHEAD < (mayBeDistant ? barrier : nearest)) return [];
    const isOverNumbers = columns.some((column) => isWord(row.cells[column] ?? ''));
    if (!(isOverNumbers || (columns.length === 0 && row.cells.some(isWord)))) return [];

    const header = readHeader(rows, index, isKnown);
    const end = rows.indexOf(header.block.at(-1) as Row);
    const isClearHeader = mayBeDistant && end >= barrier && namesMostColumns(header, run);
    return end >= nearest || isClearHeader ? [header] : [];
  });
}

function isAsWide(row: Row, { rows }: Run): boolean {
  const width = filledWidth(row);
  if (rows.length === 0) return true;
  return rows.some((one) => filledWidth(one) <= width && width <= one.cells.length);
}

/** Goes up to the second row with numbers, since `hp,1,2` and `ft,1/s,1/s` could be a header. */
function findIndexesAbove(rows: readonly Row[], { start }: Run): number[] {
  const indexes: number[] = [];
  for (let index = start - 1, withNumbers = 0; index >= 0 && withNumbers < 2; index--) {
    const row = rows[index] as Row;
    if (!isCommentOrRule(row) && row.cells.some(isNumeric)) withNumbers++;
    if (index < MAX_TITLE_LINES) indexes.unshift(index);
  }
  return indexes;
}

/** Returns false if the line just above the run is outside the header and could itself be one. */
export function isNearestHeader({ block }: TableHeader, run: Run, rows: readonly Row[]): boolean {
  const { line = 0, cells = [] } =
    rows.slice(0, run.start).findLast((row) => !isCommentOrRule(row)) ?? {};
  return block.some((own) => own.line >= line) || new Set(cells.filter(isWord)).size < run.width;
}

/** Returns whether the header has words above more than half of the run's numeric columns. */
export function namesMostColumns({ headings }: TableHeader, run: Run): boolean {
  const columns = findNumericColumns(run);
  const named = columns.filter((column) => isWord(headings[column]?.written ?? ''));
  return columns.length === 0 || 2 * named.length > columns.length;
}

/** Returns whether the rows fit the header. One extra cell in every row is reported later. */
export function fitsRunWidth({ header, run: { rows } }: HeaderAndRun): boolean {
  const { length } = header.headings;
  const hasOneMore = ({ cells }: Row): boolean =>
    length > 1 && cells.filter((cell) => !isBlank(cell)).length === length + 1;
  return rows.some((row) => filledWidth(row) <= length) || rows.every(hasOneMore);
}

/** Returns whether the run has values, or missing-value marks, under the known headings. */
export function hasValuesUnder({ header, run }: HeaderAndRun, isKnown: IsKnown): boolean {
  const known = findColumns(header.headings, isKnown);
  if (known.length === 0 || !fitsRunWidth({ header, run })) return false;
  return run.rows.some(({ cells }) => {
    const under = known.map((column) => cells[column]);
    if (under.some((cell) => isNumeric(cell ?? ''))) return true;
    return under.every((cell) => cell !== undefined && isPlaceholder(cell));
  });
}
