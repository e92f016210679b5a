import { readHeader } from './header.js';
import { type IsKnown, readHeading } from './heading.js';
import { type Row, cellOf, filledWidth, isBlank, isNumber, isNumeric, isWord } from './row.js';
import { isCommentOrRule, readRun } from './runs.js';
import type { SplitLines } from './split-lines.js';
import type { TableCandidate } from './table-candidates.js';

// Handbooks and kneeboards print a table across the page, with its headings down the first column.

const MAX_LINES = 50;

/** Turns columns into rows, if at least two known headings each have two or more values. */
export function buildTransposed(split: SplitLines, isKnown: IsKnown): TableCandidate[] {
  const { rows: all, separator } = split;
  if (all.length > MAX_LINES) return [];
  const isSpaced = separator === ' ';
  const hasMargin = all.every((row) => isBlank(cellOf(row, 0)));
  const lines = all.map((row) =>
    isSpaced ? joinHeadingWords(row) : hasMargin ? dropFirstCell(row) : row,
  );
  const known = lines.filter(
    ({ cells: [heading = '', ...values] }) =>
      isKnown(readHeading(heading)) && values.filter(isNumeric).length >= 2,
  );
  const [first] = known;
  if (!first || new Set(known.map(({ cells }) => cells[0])).size < 2) return [];

  const start = lines.findIndex((row) => filledWidth(row) === filledWidth(first));
  const hasValues = (row: Row): boolean =>
    !isCommentOrRule(row) && (isSpaced ? row.cells.filter(isNumeric).length : filledWidth(row)) > 1;
  const across = lines.slice(start).filter(hasValues);
  // In space-separated text, a row can be matched to columns only if a neighbour is as long.
  const isUnaligned = ({ cells }: Row, index: number): boolean =>
    isSpaced && ![-1, 1].some((step) => across[index + step]?.cells.length === cells.length);
  if (across.some((row, index) => isNumber(cellOf(row, 0)) || isUnaligned(row, index))) return [];

  const rows = Array.from({ length: Math.max(...across.map(filledWidth)) }, (_, column) => ({
    line: column + 1,
    cells: across.map((row) => cellOf(row, column)),
    quoted: across.flatMap(({ quoted }, index) => (quoted?.includes(column) ? [index] : [])),
  }));
  const titles = lines.filter((row) => !across.includes(row));
  const header = { ...readHeader(rows, 0, isKnown), titles };
  return [{ split, run: readRun(rows, header.block.length), header, transposedRows: rows }];
}

/** In space-separated text, all the words before the first value form one heading. */
function joinHeadingWords(row: Row): Row {
  const end = row.cells.findIndex((cell) => !isWord(cell));
  if (end < 2) return row;
  return { ...row, cells: [row.cells.slice(0, end).join(' '), ...row.cells.slice(end)] };
}

/** Markdown's first bar, or a sheet's empty first column, leaves an empty cell in every row. */
function dropFirstCell({ line, cells, quoted }: Row): Row {
  return { line, cells: cells.slice(1), quoted: quoted?.map((column) => column - 1) };
}
