import { type Header, hasNumbers, headerAt } from './header.js';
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

/** A file's first lines, parted into cells in one way. */
export interface Parting {
  readonly separator: string;
  /** Blank lines are left out. */
  readonly rows: readonly Row[];
  /** The rows again, where a run shows that the lines above it are to be parted otherwise. */
  readonly rowsFor?: (run: Run) => readonly Row[];
}

export interface Found {
  readonly parting: Parting;
  readonly run: Run;
  readonly header: Header;
  /** Whether it has nothing for its reader but headings, so that another sheet might do better. */
  readonly isHollow?: boolean;
  /** All its rows, if its headings ran down its first column. */
  readonly turned?: Row[];
}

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
  return turned.find(Boolean) ?? upright ?? doubtful ?? largest ?? hollowTable(tables, isKnown);
}

function largestOf(tables: readonly Found[]): Found | undefined {
  const [largest] = tables.toSorted((a, b) => countNumbers(b.run.rows) - countNumbers(a.run.rows));
  return largest && bestOf(rivalsOf(largest, tables));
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
  const runOf = (row: Row | undefined): Run | undefined =>
    runsIn(parting.rows).findLast(({ rows: [first] }) => first && row && first.line <= row.line);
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

/** Any text can be parted at its spaces, so they count only where no other separator does as well. */
function withoutLesserSpaces(tables: readonly Found[]): Found[] {
  const others = tables.filter(({ parting }) => parting.separator !== ' ');
  return tables.filter(
    (table) =>
      others.includes(table) ||
      !rivalsOf(table, others).some((other) => {
        const lead = explained(other.parting, table.run) - explained(table.parting, table.run);
        return lead > 0 || (lead === 0 && isParted(other));
      }),
  );
}

/** The first in the file, as the best of the separators has it. */
function firstOf(tables: readonly Found[]): Found | undefined {
  const [first] = tables.toSorted((a, b) => a.header.line - b.header.line);
  return first && bestOf(rivalsOf(first, tables));
}

/** Those that other separators make of the same lines, and those that the same run has. */
function rivalsOf({ run }: Found, tables: readonly Found[]): Found[] {
  const [first, last] = linesOfRun(run);
  return tables.filter((other) => {
    const [from, to] = linesOfRun(other.run);
    return from <= last && to >= first;
  });
}

function linesOfRun({ rows }: Run): [first: number, last: number] {
  return [rows[0]?.line ?? Infinity, rows.at(-1)?.line ?? Infinity];
}

/**
 * A separator that parts the header too is best, and then the one that explains the most numbers.
 * In a tie the comma comes late, since it may be a decimal mark. The sort keeps earlier ones first.
 */
function bestOf(tables: readonly Found[]): Found | undefined {
  const [{ run } = { run: undefined }] = tables;
  if (!run) return undefined;
  const isRare = (table: Found): boolean =>
    table.run.width > 1 && !' ,'.includes(table.parting.separator);
  return tables.toSorted(
    (a, b) =>
      Number(isParted(b)) - Number(isParted(a)) ||
      explained(b.parting, run) - explained(a.parting, run) ||
      Number(isRare(b)) - Number(isRare(a)),
  )[0];
}

/** Whether a separator other than spaces parts the header as it does the rows. */
function isParted({ parting, header, run }: Found): boolean {
  const named = header.headings.filter(({ written }) => !isBlank(written));
  return parting.separator !== ' ' && header.line > 0 && named.length > 1 && fits(header, run);
}

/** How many numbers a way of parting finds in the lines of a run. */
function explained({ rows }: Parting, run: Run): number {
  const [first, last] = linesOfRun(run);
  return countNumbers(rows.filter(({ line }) => line >= first && line <= last));
}
