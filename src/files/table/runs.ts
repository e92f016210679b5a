import {
  type Row,
  commonest,
  isNumber,
  isNumberedPoint,
  isNumeric,
  isRule,
  isWord,
  startsWithHash,
} from './row.js';

// The shape of a file: where its rows of numbers are, before any word in it is understood.

/** So many rows show a run's shape well enough. */
const MOST_ROWS = 50;

/** Rows with numbers, one under another. They may be short, and have remarks and rules among them. */
export interface Run {
  /** The place of its first row among the file's rows. */
  readonly start: number;
  readonly rows: readonly Row[];
  /** The commonest count of cells. */
  readonly width: number;
}

/**
 * A run starts wherever numbers stand under words, and goes on to the next row that has only words.
 * Runs may overlap, since a header may have numbers in it and a row of data may have a stray word.
 */
export function runsIn(rows: readonly Row[]): Run[] {
  const runs: Run[] = [];
  let above: Row | undefined;
  for (const [index, row] of rows.entries()) {
    if (isAside(row)) continue;
    const isUnderWords =
      !above?.cells.some(isNumeric) ||
      row.cells.some((cell, column) => isNumeric(cell) && isWord(above?.cells[column] ?? ''));
    if (isUnderWords && row.cells.some(isNumeric)) runs.push(runFrom(rows, index));
    above = row;
  }
  return runs;
}

/** The run that starts at this place. It is empty if words or the file's end come first. */
export function runFrom(rows: readonly Row[], start: number): Run {
  const own: Row[] = [];
  for (const row of rows.slice(start)) {
    if (isAside(row)) continue;
    const isOfNumbers = row.cells.some(isNumeric);
    if (own.length === MOST_ROWS || (!isOfNumbers && row.cells.some(isWord))) break;
    if (isOfNumbers) own.push(row);
  }
  return { start, rows: own, width: commonest(own.map(({ cells }) => cells.length)) };
}

/** A remark or a ruled line, which neither starts a run nor ends one. */
export function isAside(row: Row): boolean {
  return (startsWithHash(row) && !isNumberedPoint(row)) || isRule(row);
}

/** The columns in which a run has numbers. */
export function columnsOfNumbers({ rows }: Run): number[] {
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
export function isUnparted({ rows }: Run): boolean {
  return rows.every(
    ({ cells: [first = '', second] }) =>
      second === undefined && /\d[,;|\s].*\d/.test(first) && !isNumber(first),
  );
}

/** How many cells are whole numbers. The "90," that a wrong separator leaves is none. */
export function countNumbers(rows: readonly Row[]): number {
  const isWhole = (cell: string): boolean => isNumber(cell) && !cell.trimEnd().endsWith(',');
  return rows.reduce((sum, { cells }) => sum + cells.filter(isWhole).length, 0);
}
