import { hasNumbers, readHeader } from './header.js';
import {
  MOST_TITLE_LINES,
  fitsRunWidth,
  hasValuesUnder,
  findHeadersAbove,
  isNearestHeader,
  namesMostColumns,
  createNumberedHeader,
} from './headers-over.js';
import { type Heading, type IsKnown, isRecognised } from './heading.js';
import type { TableOptions } from './layout.js';
import {
  type TableCandidate,
  type SplitLines,
  pickBestSeparator,
  pickFirst,
  pickLargest,
  findOverlapping,
  dropWeakSpaceSplits,
} from './compare-candidates.js';
import { type Row, mostCommonWidth, isBlank, isNumeric } from './row.js';
import {
  type Run,
  countNumbers,
  isCommentOrRule,
  isPreamble,
  isUnsplit,
  readRun,
  findRuns,
} from './runs.js';
import { transposeRows } from './transpose.js';

// Finds the table among a file's first lines. As in DuckDB's sniffer, the shape comes first: each
// separator shows runs of numbers, with a few lines above each that could be its header. Words then
// only choose among those, so that learning a word cannot turn a title into a header.

/** Lines that are read for that, with some of the data under the lowest header. */
export const HEAD_LINES = MOST_TITLE_LINES + 50;

/** @param isWhole Whether these lines are all that the file has. */
export function findTable(
  splits: readonly SplitLines[],
  options: TableOptions,
  isWhole: boolean,
): TableCandidate | undefined {
  const { isKnown = isRecognised, serves, headerLine, takesAny } = options;
  if (headerLine !== undefined) return statedTable(splits, headerLine, isKnown);

  const tables = dropWeakSpaceSplits(splits.flatMap((split) => tablesOf(split, isKnown)));
  const known = tables.filter(({ header, run }) => hasValuesUnder(header, run, isKnown));
  const sound = soundTables(known);
  const serving = pickFirst(
    sound.filter(({ header, run }) => serves?.(header.headings, run.rows.length)),
  );
  const upright = serving ?? pickFirst(sound);
  const largest = takesAny && !upright ? pickLargest(splits.flatMap(largestTable)) : undefined;
  // One known heading may be a label by chance, as the "A" of a leg is. But a reader that asks for
  // no heading is served by any header.
  const isEnough = options.isKnown
    ? serving || (upright?.header.headings.filter(isKnown).length ?? 0) > 1
    : upright || largest?.header.block.some((row) => !hasNumbers(row));
  const turned = isWhole && !isEnough ? splits.map((one) => turnedTable(one, isKnown)) : [];
  // What reads like a preamble is the table only if there is no larger one.
  const doubtful = pickFirst(largest ? findOverlapping(largest, known) : known);
  const found = turned.find(Boolean) ?? upright ?? doubtful ?? largest;
  if (!found) return hollowTable(tables, isKnown);
  return { ...found, lacksData: serves?.(found.header.headings, found.run.rows.length) === false };
}

/**
 * Those that cannot be a preamble by chance. A header that stands again later is as sound as its
 * repeat, or the rows between the two would pass for titles.
 */
function soundTables(tables: readonly TableCandidate[]): TableCandidate[] {
  const gistOf = ({ header }: TableCandidate): string =>
    header.headings.map(({ text }) => text).join();
  const sound = tables.filter(
    ({ split, header, run }) =>
      namesMostColumns(header, run) &&
      !isPreamble(run) &&
      !header.block.every(hasNumbers) &&
      isNearestHeader(header, run, split.rows),
  );
  const gists = new Set(sound.map(gistOf));
  return tables.filter((table) => gists.has(gistOf(table)));
}

/** Known headings with no values under them, which will do for a message or an empty result. */
function hollowTable(
  tables: readonly TableCandidate[],
  isKnown: IsKnown,
): TableCandidate | undefined {
  const found = pickFirst(
    tables.filter(({ header, run }) => header.headings.some(isKnown) && fitsRunWidth(header, run)),
  );
  return found && { ...found, lacksData: true };
}

/** Each run with each header that could be its own. A header at the file's end has an empty run. */
function tablesOf(split: SplitLines, isKnown: IsKnown): TableCandidate[] {
  const runs = findRuns(split.rows);
  const last = readRun(split.rows, split.rows.length);
  return (runs.length > 0 ? runs.filter((run) => !isUnsplit(run)) : [last]).flatMap((run) =>
    findHeadersAbove(split.resplitAbove?.(run) ?? split.rows, run, isKnown).map((header) => ({
      split,
      run,
      header,
    })),
  );
}

/** The table whose header the user has pointed at, or that has none. */
function statedTable(
  splits: readonly SplitLines[],
  line: number,
  isKnown: IsKnown,
): TableCandidate | undefined {
  const tables = splits.flatMap((split): TableCandidate[] => {
    const { rows } = split;
    const index = rows.findIndex((row) => row.line === line);
    const start = findRuns(rows).find(({ start }) => start > index)?.start ?? rows.length;
    const run = readRun(rows, start);
    if (line > 0) {
      if (index < 0) return [];
      return [
        { split, run, header: readHeader(split.resplitAbove?.(run) ?? rows, index, isKnown) },
      ];
    }
    // Words that are too few to be a row, such as a header that lacks a heading, are titles.
    const width = usualWidth(rows);
    const first = rows.findIndex(({ cells }) => cells.length >= width || cells.some(isNumeric));
    return [{ split, run, header: createNumberedHeader(width, rows.slice(0, Math.max(0, first))) }];
  });
  const rivals = dropWeakSpaceSplits(tables);
  const known = rivals.filter(({ header, run }) => hasValuesUnder(header, run, isKnown));
  return pickBestSeparator(known) ?? pickBestSeparator(rivals);
}

/** Where no word helps: the table that most of the rows belong to, under any words that fit it. */
function largestTable(split: SplitLines): TableCandidate[] {
  const rows = split.rows.filter((row) => !isCommentOrRule(row) && hasNumbers(row));
  const width = usualWidth(rows);
  const usual = mostCommonWidth(rows.map((row) => countNumbers([row])));
  const asWide = rows.filter(({ cells }) => cells.length === width);
  const runs = findRuns(split.rows);
  const runOf = (row: Row | undefined): Run | undefined =>
    runs.findLast(({ rows: [first] }) => first && row && first.line <= row.line);
  const run = runOf(asWide.find((row) => 2 * countNumbers([row]) > usual));
  if (width < 2 || !run) return [];

  const isText = ({ text }: Heading): boolean => !isBlank(text);
  const above = split.separator === ' ' ? split.resplitAbove?.(run) : undefined;
  const headers = findHeadersAbove(above ?? split.rows, run, isText).filter(
    (header) => header.headings.length === width && namesMostColumns(header, run),
  );
  // A row of units may stand above the header, and is then no header itself.
  const header = headers.find(
    ({ line }) => !headers.some((lower) => lower.line > line && lower.units?.line === line),
  );
  const { start } = runOf(asWide[0]) ?? run;
  return [
    { split, run, header: header ?? createNumberedHeader(width, split.rows.slice(0, start)) },
  ];
}

function turnedTable(split: SplitLines, isKnown: IsKnown): TableCandidate | undefined {
  const { rows, titles = [] } = transposeRows(split.rows, split.separator, isKnown) ?? {};
  if (!rows) return undefined;
  const header = { ...readHeader(rows, 0, isKnown), titles };
  return { split, run: readRun(rows, header.block.length), header, transposedRows: rows };
}

/** The commonest width among the rows that hold numbers. */
function usualWidth(rows: readonly Row[]): number {
  return mostCommonWidth(
    rows.filter((row) => !isCommentOrRule(row) && hasNumbers(row)).map(({ cells }) => cells.length),
  );
}
