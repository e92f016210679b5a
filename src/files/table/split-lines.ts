import { isPlainNumber } from '../../calculator/parse/read-number.js';
import { SEPARATORS, splitLeniently } from './delimited.js';
import { isRecognised, readHeading } from './heading.js';
import { dropBlankRows } from './layout.js';
import { type Row, checkCellCount, isRule } from './row.js';
import type { Run } from './runs.js';
import { SpacedLayout } from './spaced.js';

// Stage 1 of finding a table: split the first lines of a text with every possible separator.

/** The first lines of a file, split into cells with one separator. */
export interface SplitLines {
  readonly separator: string;
  /** Blank lines are left out. */
  readonly rows: readonly Row[];
  /** Returns the rows, with those from `start` to the run split again to match its columns. */
  readonly resplitAbove?: (run: Run, start: number) => readonly Row[];
}

/** Splits the lines at commas, at each other separator that they contain, and last at spaces. */
export function splitLines(name: string, lines: readonly string[]): SplitLines[] {
  const separators = SEPARATORS.filter(
    (separator) => separator === ',' || lines.some((line) => line.includes(separator)),
  );
  return [...separators.map((separator) => splitAt(separator, name, lines)), splitAtSpaces(lines)];
}

function splitAt(separator: string, name: string, lines: readonly string[]): SplitLines {
  const rows = dropBlankRows(splitLeniently(lines, separator));
  for (const row of rows) checkCellCount(name, row);
  if (separator !== ',') return { separator, rows };
  return { separator, rows, resplitAbove: (run) => splitSpacedHeader(rows, run) };
}

function splitAtSpaces(lines: readonly string[]): SplitLines {
  const rows = dropBlankRows(new SpacedLayout([]).splitRows(lines));
  const resplitAbove = (run: Run, start: number): Row[] => {
    const layout = measureSpacedLayout(run, lines);
    return rows.map((row, index) =>
      // The row before `start` is included, because a header's units may be above it.
      index >= start - 1 && index < run.start
        ? layout.splitRow(lines[row.line - 1] as string, row.line)
        : row,
    );
  };
  return { separator: ' ', rows, resplitAbove };
}

export function measureSpacedLayout({ rows }: Run, lines: readonly string[]): SpacedLayout {
  return new SpacedLayout(rows.map(({ line }) => lines[line - 1] as string));
}

/** SHARPpy's soundings have commas between the numbers, but only spaces between the headings. */
function splitSpacedHeader(rows: readonly Row[], { start, width }: Run): readonly Row[] {
  const isPlain = (cell: string): boolean =>
    isPlainNumber(cell.trim()) || /^\s*nan\s*$/i.test(cell);
  const index = rows.slice(0, start).findLastIndex((row) => !isRule(row));
  const { line = 0, cells = [] } = rows[index] ?? {};
  const words = cells.length === 1 ? (cells[0] as string).trim().split(/\s+/) : [];
  const isHeader =
    words.length === width &&
    rows[start]?.cells.every(isPlain) &&
    words.filter((word) => isRecognised(readHeading(word))).length >= 2;
  return isHeader ? rows.with(index, { line, cells: words }) : rows;
}
