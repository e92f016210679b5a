import { type Header, hasNumbers, headerAt, isUnits } from './header.js';
import { type Heading, type IsKnown, readHeading } from './heading.js';
import { type Row, commonest, isBlank, isNumeric, startsWithHash } from './row.js';

// Which of a file's first rows is its header.

/** How far down a header is looked for. */
export const MOST_TITLE_LINES = 200;

/** Lines that are read for that, with some of the data under the lowest header. */
export const HEAD_LINES = MOST_TITLE_LINES + 50;

/**
 * The first row that has known headings with data under them. Failing that, the row with the most
 * known headings.
 */
export function findHeader(rows: readonly Row[], isKnown: IsKnown): Header | undefined {
  let best: Header | undefined;
  for (const [index, row] of rows.slice(0, MOST_TITLE_LINES).entries()) {
    if (!row.cells.some((cell) => /\p{L}/u.test(cell) && !isNumeric(cell))) continue;
    const header = headerAt(rows, index, isKnown);
    if (header.hasData) return header;
    if (header.known > (best?.known ?? 0)) best = header;
  }
  return best;
}

/** For a table whose headings mean nothing to us: words, with a row of numbers as wide under them. */
export function findPlainHeader(rows: readonly Row[]): Header | undefined {
  const isText = (heading: Heading): boolean => !isBlank(heading.text);
  const width = usualWidth(rows);
  const start = rows.findIndex((row) => row.cells.length === width && isOfNumbers(row));
  if (width < 2 || start < 0) return undefined;
  for (let index = Math.max(0, start - 3); index < start; index++) {
    const row = rows[index] as Row;
    if (
      row.cells.length !== width ||
      2 * row.cells.filter((cell) => !isBlank(cell)).length <= width
    ) {
      continue;
    }
    const header = headerAt(rows, index, isText);
    // A row of units may stand above the header.
    const isUnitsAbove =
      index < start - 1 &&
      !header.units &&
      isUnits(row, header.headings, [...header.headings.keys()]);
    if (header.hasData && !isUnitsAbove) return header;
  }
  return noHeader(rows, start);
}

/** The columns are then known by their numbers. */
export function noHeader(rows: readonly Row[], start: number): Header {
  const headings = Array.from({ length: usualWidth(rows) }, (_, column) =>
    readHeading(`column ${column + 1}`),
  );
  const hasData = rows.some(isOfNumbers);
  return {
    line: 0,
    headings,
    known: 0,
    hasData,
    block: [],
    units: undefined,
    titles: rows.slice(0, start),
  };
}

function isOfNumbers(row: Row): boolean {
  return !startsWithHash(row) && hasNumbers(row);
}

/** The commonest width among the rows that hold numbers. */
function usualWidth(rows: readonly Row[]): number {
  return commonest(rows.filter(isOfNumbers).map(({ cells }) => cells.length));
}
