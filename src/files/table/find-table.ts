import { hasNumbers, headerAt } from './header.js';
import {
  MOST_TITLE_LINES,
  fits,
  hasValuesUnder,
  headersOver,
  isLastAbove,
  namesMost,
  noHeader,
} from './headers-over.js';
import { type Heading, type IsKnown, isRecognised } from './heading.js';
import type { TableOptions } from './layout.js';
import {
  type Found,
  type Parting,
  bestOf,
  firstOf,
  largestOf,
  rivalsOf,
  withoutLesserSpaces,
} from './rivals.js';
import { type Row, commonest, isBlank, isNumeric } from './row.js';
import {
  type Run,
  countNumbers,
  isAside,
  isPreamble,
  isUnparted,
  runFrom,
  runsIn,
} from './runs.js';
import { turnedRows } from './turned.js';

// Finds the table among a file's first lines. As in DuckDB's sniffer, the shape comes first: each
// separator shows runs of numbers, with a few lines above each that could be its header. Words then
// only choose among those, so that learning a word cannot turn a title into a header.

/** Lines that are read for that, with some of the data under the lowest header. */
export const HEAD_LINES = MOST_TITLE_LINES + 50;

/** @param isWhole Whether these lines are all that the file has. */
export function findTable(
  partings: readonly Parting[],
  options: TableOptions,
  isWhole: boolean,
): Found | undefined {
  const { isKnown = isRecognised, serves, headerLine, takesAny } = options;
  if (headerLine !== undefined) return statedTable(partings, headerLine, isKnown);

  const tables = withoutLesserSpaces(partings.flatMap((parting) => tablesOf(parting, isKnown)));
  const known = tables.filter(({ header, run }) => hasValuesUnder(header, run, isKnown));
  const sound = soundTables(known);
  const serving = firstOf(
    sound.filter(({ header, run }) => serves?.(header.headings, run.rows.length)),
  );
  const upright = serving ?? firstOf(sound);
  const largest = takesAny && !upright ? largestOf(partings.flatMap(largestTable)) : undefined;
  // One known heading may be a label by chance, as the "A" of a leg is. But a reader that asks for
  // no heading is served by any header.
  const isEnough = options.isKnown
    ? serving || (upright?.header.headings.filter(isKnown).length ?? 0) > 1
    : upright || largest?.header.block.some((row) => !hasNumbers(row));
  const turned = isWhole && !isEnough ? partings.map((one) => turnedTable(one, isKnown)) : [];
  // What reads like a preamble is the table only if there is no larger one.
  const doubtful = firstOf(largest ? rivalsOf(largest, known) : known);
  const found = turned.find(Boolean) ?? upright ?? doubtful ?? largest;
  if (!found) return hollowTable(tables, isKnown);
  return { ...found, isHollow: serves?.(found.header.headings, found.run.rows.length) === false };
}

/**
 * Those that cannot be a preamble by chance. A header that stands again later is as sound as its
 * repeat, or the rows between the two would pass for titles.
 */
function soundTables(tables: readonly Found[]): Found[] {
  const gistOf = ({ header }: Found): string => header.headings.map(({ text }) => text).join();
  const sound = tables.filter(
    ({ parting, header, run }) =>
      namesMost(header, run) &&
      !isPreamble(run) &&
      !header.block.every(hasNumbers) &&
      isLastAbove(header, run, parting.rows),
  );
  const gists = new Set(sound.map(gistOf));
  return tables.filter((table) => gists.has(gistOf(table)));
}

/** Known headings with no values under them, which will do for a message or an empty result. */
function hollowTable(tables: readonly Found[], isKnown: IsKnown): Found | undefined {
  const found = firstOf(
    tables.filter(({ header, run }) => header.headings.some(isKnown) && fits(header, run)),
  );
  return found && { ...found, isHollow: true };
}

/** Each run with each header that could be its own. A header at the file's end has an empty run. */
function tablesOf(parting: Parting, isKnown: IsKnown): Found[] {
  const runs = runsIn(parting.rows);
  const last = runFrom(parting.rows, parting.rows.length);
  return (runs.length > 0 ? runs.filter((run) => !isUnparted(run)) : [last]).flatMap((run) =>
    headersOver(parting.rowsFor?.(run) ?? parting.rows, run, isKnown).map((header) => ({
      parting,
      run,
      header,
    })),
  );
}

/** The table whose header the user has pointed at, or that has none. */
function statedTable(
  partings: readonly Parting[],
  line: number,
  isKnown: IsKnown,
): Found | undefined {
  const tables = partings.flatMap((parting): Found[] => {
    const { rows } = parting;
    const index = rows.findIndex((row) => row.line === line);
    const start = runsIn(rows).find(({ start }) => start > index)?.start ?? rows.length;
    const run = runFrom(rows, start);
    if (line > 0) {
      if (index < 0) return [];
      return [{ parting, run, header: headerAt(parting.rowsFor?.(run) ?? rows, index, isKnown) }];
    }
    // Words that are too few to be a row, such as a header that lacks a heading, are titles.
    const width = usualWidth(rows);
    const first = rows.findIndex(({ cells }) => cells.length >= width || cells.some(isNumeric));
    return [{ parting, run, header: noHeader(width, rows.slice(0, Math.max(0, first))) }];
  });
  const rivals = withoutLesserSpaces(tables);
  const known = rivals.filter(({ header, run }) => hasValuesUnder(header, run, isKnown));
  return bestOf(known) ?? bestOf(rivals);
}

/** Where no word helps: the table that most of the rows belong to, under any words that fit it. */
function largestTable(parting: Parting): Found[] {
  const rows = parting.rows.filter((row) => !isAside(row) && hasNumbers(row));
  const width = usualWidth(rows);
  const usual = commonest(rows.map((row) => countNumbers([row])));
  const asWide = rows.filter(({ cells }) => cells.length === width);
  const runs = runsIn(parting.rows);
  const runOf = (row: Row | undefined): Run | undefined =>
    runs.findLast(({ rows: [first] }) => first && row && first.line <= row.line);
  const run = runOf(asWide.find((row) => 2 * countNumbers([row]) > usual));
  if (width < 2 || !run) return [];

  const isText = ({ text }: Heading): boolean => !isBlank(text);
  const above = parting.separator === ' ' ? parting.rowsFor?.(run) : undefined;
  const headers = headersOver(above ?? parting.rows, run, isText).filter(
    (header) => header.headings.length === width && namesMost(header, run),
  );
  // A row of units may stand above the header, and is then no header itself.
  const header = headers.find(
    ({ line }) => !headers.some((lower) => lower.line > line && lower.units?.line === line),
  );
  const { start } = runOf(asWide[0]) ?? run;
  return [{ parting, run, header: header ?? noHeader(width, parting.rows.slice(0, start)) }];
}

function turnedTable(parting: Parting, isKnown: IsKnown): Found | undefined {
  const { rows, titles = [] } = turnedRows(parting.rows, parting.separator, isKnown) ?? {};
  if (!rows) return undefined;
  const header = { ...headerAt(rows, 0, isKnown), titles };
  return { parting, run: runFrom(rows, header.block.length), header, turned: rows };
}

/** The commonest width among the rows that hold numbers. */
function usualWidth(rows: readonly Row[]): number {
  return commonest(
    rows.filter((row) => !isAside(row) && hasNumbers(row)).map(({ cells }) => cells.length),
  );
}
