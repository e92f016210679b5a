import {
  type Row,
  mostCommonWidth,
  isNumber,
  isNumberedPoint,
  isNumeric,
  isRule,
  isWord,
  startsWithHash,
} from './row.js';

// Stage 2 of finding a table: find the runs of numeric rows, without interpreting any words.

/** This many rows are enough to show the shape of a run. */
const MAX_RUN_ROWS = 50;

/** Consecutive rows with numbers. Rows may be short, and comments and ruled lines are skipped. */
export interface Run {
  /** The index of the run's first row among the file's rows. */
  readonly start: number;
  readonly rows: readonly Row[];
  /** The most common number of cells in a row. */
  readonly width: number;
}

/** Returns the runs that could be a table's data. A wrong separator usually gives none. */
export function findDataRuns(rows: readonly Row[]): Run[] {
  return findRuns(rows).filter((run) => !isUnsplit(run));
}

/**
 * A run starts wherever numbers appear under words, and ends at the next row that has only words.
 * Runs may overlap, because a header may contain numbers and a data row may contain a word.
 */
export function findRuns(rows: readonly Row[]): Run[] {
  const runs: Run[] = [];
  let above: Row | undefined;
  for (const [index, row] of rows.entries()) {
    if (isCommentOrRule(row)) continue;
    const isUnderWords =
      !above?.cells.some(isNumeric) ||
      row.cells.some((cell, column) => isNumeric(cell) && isWord(above?.cells[column] ?? ''));
    if (isUnderWords && row.cells.some(isNumeric)) runs.push(readRun(rows, index));
    above = row;
  }
  return runs;
}

/** Returns the run that starts at this index. It is empty if words or the file's end come first. */
export function readRun(rows: readonly Row[], start = rows.length): Run {
  const numericRows: Row[] = [];
  for (const row of rows.slice(start)) {
    if (isCommentOrRule(row)) continue;
    const hasNumericCell = row.cells.some(isNumeric);
    if (numericRows.length === MAX_RUN_ROWS || (!hasNumericCell && row.cells.some(isWord))) break;
    if (hasNumericCell) numericRows.push(row);
  }
  return {
    start,
    rows: numericRows,
    width: mostCommonWidth(numericRows.map(({ cells }) => cells.length)),
  };
}

/** A comment or a ruled line neither starts a run nor ends one. */
export function isCommentOrRule(row: Row): boolean {
  return (startsWithHash(row) && !isNumberedPoint(row)) || isRule(row);
}

export function findNumericColumns({ rows }: Run): number[] {
  const columns = new Set<number>();
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) if (isNumeric(cell)) columns.add(column);
  }
  return [...columns];
}

export function hasRowLabels({ rows }: Run): boolean {
  return rows.every(({ cells }) => isWord(cells[0] ?? ''));
}

/** Returns whether every row reads like "Surface wind   3.0 m/s", a fact listed above a table. */
export function isPreamble(run: Run): boolean {
  const isMostlyWords = ({ cells }: Row): boolean =>
    cells.filter(isNumeric).length <= cells.filter(isWord).length;
  return hasRowLabels(run) && run.rows.every(isMostlyWords);
}

/** Returns whether each row is one cell with several numbers, which shows a wrong separator. */
function isUnsplit({ rows }: Run): boolean {
  return rows.every(
    ({ cells: [first = '', second] }) =>
      second === undefined && /\d[,;|\s].*\d/.test(first) && !isNumber(first),
  );
}

/** Counts the cells that are complete numbers. A wrong separator leaves "90,", which is not one. */
export function countNumbers(rows: readonly Row[]): number {
  const isCompleteNumber = (cell: string): boolean =>
    isNumber(cell) && !cell.trimEnd().endsWith(',');
  return rows.reduce((sum, { cells }) => sum + cells.filter(isCompleteNumber).length, 0);
}
