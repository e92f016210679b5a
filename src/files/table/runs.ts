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

// The shape of a file: where its rows of numbers are, before any word in it is understood.

/** So many rows show a run's shape well enough. */
const MAX_RUN_ROWS = 50;

/** Rows with numbers, one under another. They may be short, and have remarks and rules among them. */
export interface Run {
  /** The place of its first row among the file's rows. */
  readonly start: number;
  readonly rows: readonly Row[];
  /** The commonest count of cells. */
  readonly width: number;
}

/** Returns the runs that could be a table's data. A file with no numbers has one empty run. */
export function findDataRuns(rows: readonly Row[]): Run[] {
  const runs = findRuns(rows);
  return runs.length > 0 ? runs.filter((run) => !isUnsplit(run)) : [readRun(rows)];
}

/**
 * A run starts wherever numbers stand under words, and goes on to the next row that has only words.
 * Runs may overlap, since a header may have numbers in it and a row of data may have a stray word.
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

/** The run that starts at this place. It is empty if words or the file's end come first. */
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

/** A remark or a ruled line, which neither starts a run nor ends one. */
export function isCommentOrRule(row: Row): boolean {
  return (startsWithHash(row) && !isNumberedPoint(row)) || isRule(row);
}

/** The columns in which a run has numbers. */
export function findNumericColumns({ rows }: Run): number[] {
  const columns = new Set<number>();
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) if (isNumeric(cell)) columns.add(column);
  }
  return [...columns];
}

/** Whether it reads like "Surface wind   3.0 m/s": a list of facts above a table, and no table itself. */
export function isPreamble({ rows }: Run): boolean {
  return rows.every(
    ({ cells }) =>
      isWord(cells[0] ?? '') && cells.filter(isNumeric).length <= cells.filter(isWord).length,
  );
}

/** Whether each row is one cell with several numbers in it, as under the wrong separator. */
function isUnsplit({ rows }: Run): boolean {
  return rows.every(
    ({ cells: [first = '', second] }) =>
      second === undefined && /\d[,;|\s].*\d/.test(first) && !isNumber(first),
  );
}

/** How many cells are whole numbers. The "90," that a wrong separator leaves is none. */
export function countNumbers(rows: readonly Row[]): number {
  const isCompleteNumber = (cell: string): boolean =>
    isNumber(cell) && !cell.trimEnd().endsWith(',');
  return rows.reduce((sum, { cells }) => sum + cells.filter(isCompleteNumber).length, 0);
}
