import { resumed, takeUntil } from '../io/chunks.js';
import { LINE_BREAK } from '../io/decode.js';
import { cannot } from '../io/file-error.js';
import { quoted } from '../text/wording.js';
import { findHeader, unitsInRow } from './find-header.js';
import { type Heading, headingOf, readHeading } from './heading.js';
import { type Row, readRows } from './rows.js';

/** Characters in which the header is looked for. */
const HEAD_LENGTH = 60_000;

/** Rows that are read ahead, for what they show of the decimal mark. */
const SAMPLE_ROWS = 2000;

/** A table as someone saved it, opened for one pass. */
export interface Table {
  readonly name: string;
  readonly separator: string;
  readonly headerLine: number;
  /** A row of units is folded into these. */
  readonly headings: readonly Heading[];
  /** The first rows, which `rows` gives again. */
  readonly sample: readonly Row[];
  readonly rows: AsyncIterable<readonly Row[]>;
}

/** The start of a text, long enough to tell what it is. */
export async function takeHead(pieces: AsyncIterator<string>): Promise<string> {
  return (await takeUntil(pieces, HEAD_LENGTH, (piece) => piece.length)).join('');
}

/** Opens a text as a table. It is undefined if no line has a heading that the caller knows. */
export async function openTable(
  name: string,
  head: string,
  rest: AsyncIterator<string>,
  isKnown: (heading: Heading) => boolean,
): Promise<Table | undefined> {
  if (head.trim() === '') throw cannot('read', name, 'it is empty');
  const found = findHeader(head.split(LINE_BREAK), isKnown);
  if (!found) return undefined;

  const fromHeader = head.replace(new RegExp(`^(?:[^\r\n]*(?:\r\n|\r|\n)){${found.index}}`), '');
  const batches = readRows(name, resumed([fromHeader], rest), found.dialect, found.index + 1);
  const [header, ...sample] = (
    await takeUntil(batches, SAMPLE_ROWS, (rows) => Math.max(rows.length, 50))
  ).flat();
  if (!header) return undefined;

  const unitsBelow = unitsInRow(sample[0]?.cells);
  if (unitsBelow) sample.shift();
  const unitsAbove =
    found.above?.length === header.cells.length ? unitsInRow(found.above) : undefined;
  const units = unitsBelow ?? unitsAbove ?? [];
  return {
    name,
    separator: found.dialect.separator,
    headerLine: header.line,
    headings: header.cells.map((cell, column) => withUnit(name, readHeading(cell), units[column])),
    sample,
    rows: resumed([sample], batches),
  };
}

function withUnit(file: string, heading: Heading, unit = ''): Heading {
  if (unit === '' || heading.unit === unit) return heading;
  if (heading.unit === undefined) return readHeading(headingOf(heading.name, unit));
  throw cannot(
    'read',
    file,
    `the column ${quoted(heading.text)} has a second unit, ${quoted(unit)}, in the row of units. Remove one`,
  );
}
