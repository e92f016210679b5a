import { type TableHeader, createNumberedHeader, hasMeasurements, readHeader } from './header.js';
import { findHeadersAbove, namesMostColumns } from './header-candidates.js';
import type { Heading, IsKnown } from './heading.js';
import { type Row, isBlank, isNumeric, mostCommonWidth } from './row.js';
import { type Run, countNumbers, findRuns, isCommentOrRule, readRun } from './runs.js';
import type { SplitLines } from './split-lines.js';

// The candidate tables that are not simply a run under known headings. Each function builds one kind.

/** A possible table: a separator, a run of numeric rows and a header. */
export interface TableCandidate {
  readonly split: SplitLines;
  readonly run: Run;
  readonly header: TableHeader;
  /** Whether it lacks values or a column that the caller needs, so another sheet may be better. */
  readonly lacksData?: boolean;
  /** All of the table's rows, if its headings run down the first column of the file. */
  readonly transposedRows?: Row[];
}

/** Returns the table whose header is in the line that the user stated. Line 0 means no header. */
export function buildStated(split: SplitLines, line: number, isKnown: IsKnown): TableCandidate[] {
  const { rows } = split;
  const index = rows.findIndex((row) => row.line === line);
  const run = readRun(rows, findRuns(rows).find(({ start }) => start > index)?.start);
  if (line > 0) {
    if (index < 0) return [];
    const header = readHeader(split.resplitAbove?.(run, index) ?? rows, index, isKnown);
    return [{ split, run, header }];
  }
  // A line of words that is narrower than the data, such as an incomplete header, is a title.
  const { width } = measureDataRows(rows);
  const first = rows.findIndex(({ cells }) => cells.length >= width || cells.some(isNumeric));
  return [{ split, run, header: createNumberedHeader(width, rows.slice(0, Math.max(0, first))) }];
}

/** Returns the table that most rows belong to, under any words that fit it or with no header. */
export function buildFromShape(split: SplitLines): TableCandidate[] {
  const { dataRows, width } = measureDataRows(split.rows);
  const usualCount = mostCommonWidth(dataRows.map((row) => countNumbers([row])));
  const fullRows = dataRows.filter(({ cells }) => cells.length === width);
  const runs = findRuns(split.rows);
  const findRunAt = (row: Row | undefined): Run | undefined =>
    runs.findLast(({ rows: [first] }) => first && row && first.line <= row.line);
  const run = findRunAt(fullRows.find((row) => 2 * countNumbers([row]) > usualCount));
  if (width < 2 || !run) return [];

  const isText = ({ text }: Heading): boolean => !isBlank(text);
  const headers = findHeadersAbove(split, run, isText).filter(
    (header) => header.headings.length === width && namesMostColumns(header, run),
  );
  // A row of units above the header is not a header itself.
  const header = headers.find(
    ({ line }) => !headers.some((lower) => lower.line > line && lower.units?.line === line),
  );
  const titles = split.rows.slice(0, (findRunAt(fullRows[0]) ?? run).start);
  return [{ split, run, header: header ?? createNumberedHeader(width, titles) }];
}

/** Returns the rows that contain numbers, and their most common width. */
function measureDataRows(rows: readonly Row[]): { dataRows: Row[]; width: number } {
  const dataRows = rows.filter((row) => !isCommentOrRule(row) && hasMeasurements(row));
  return { dataRows, width: mostCommonWidth(dataRows.map(({ cells }) => cells.length)) };
}
