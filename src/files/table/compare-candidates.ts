import { hasMeasurements } from './header.js';
import { fitsRunWidth, isNearestHeader, namesMostColumns } from './header-candidates.js';
import { isBlank } from './row.js';
import { type Run, countNumbers, isPreamble } from './runs.js';
import type { SplitLines } from './split-lines.js';
import type { TableCandidate } from './table-candidates.js';

// The comparisons for stage 4 of finding a table. They use only the shape of each candidate.

/**
 * Returns the candidates that cannot be part of a preamble. A header that is repeated later is as
 * reliable as its repeat, because otherwise the rows between the two would be skipped as titles.
 */
export function keepReliable(tables: readonly TableCandidate[]): TableCandidate[] {
  const signature = ({ header }: TableCandidate): string =>
    header.headings.map(({ text }) => text).join();
  const reliable = tables.filter(
    ({ split, header, run }) =>
      namesMostColumns(header, run) &&
      !isPreamble(run) &&
      !header.block.every(hasMeasurements) &&
      isNearestHeader(header, run, split.rows),
  );
  const signatures = new Set(reliable.map(signature));
  return tables.filter((table) => signatures.has(signature(table)));
}

/** Returns the table with the most numbers, split with its best separator. */
export function pickLargest(tables: readonly TableCandidate[]): TableCandidate | undefined {
  const [largest] = tables.toSorted((a, b) => countNumbers(b.run.rows) - countNumbers(a.run.rows));
  return largest && pickBestSeparator(findOverlapping(largest, tables));
}

/** Any text can be split at spaces, so drops such a candidate if another separator does as well. */
export function dropWeakSpaceSplits(tables: readonly TableCandidate[]): TableCandidate[] {
  const others = tables.filter(({ split }) => split.separator !== ' ');
  return tables.filter(
    (table) =>
      others.includes(table) ||
      !findOverlapping(table, others).some((other) => {
        const extraNumbers =
          countNumbersInRange(other.split, table.run) - countNumbersInRange(table.split, table.run);
        return extraNumbers > 0 || (extraNumbers === 0 && splitsHeader(other));
      }),
  );
}

/** Returns the first table in the file, split with its best separator. */
export function pickFirst(tables: readonly TableCandidate[]): TableCandidate | undefined {
  const [first] = tables.toSorted((a, b) => a.header.line - b.header.line);
  return first && pickBestSeparator(findOverlapping(first, tables));
}

/** Returns the candidates whose line ranges overlap this one's. */
export function findOverlapping(
  { run }: TableCandidate,
  tables: readonly TableCandidate[],
): TableCandidate[] {
  const [first, last] = lineRange(run);
  return tables.filter((other) => {
    const [from, to] = lineRange(other.run);
    return from <= last && to >= first;
  });
}

function lineRange({ rows }: Run): [first: number, last: number] {
  return [rows[0]?.line ?? Infinity, rows.at(-1)?.line ?? Infinity];
}

/**
 * Prefers a separator that also splits the header, and then the one that finds the most numbers. In
 * a tie the comma loses, because it may be a decimal mark. After that, the earlier table wins.
 */
export function pickBestSeparator(tables: readonly TableCandidate[]): TableCandidate | undefined {
  const run = tables[0]?.run;
  if (!run) return undefined;
  const isRare = (table: TableCandidate): boolean =>
    table.run.width > 1 && !' ,'.includes(table.split.separator);
  return tables.toSorted(
    (a, b) =>
      Number(splitsHeader(b)) - Number(splitsHeader(a)) ||
      countNumbersInRange(b.split, run) - countNumbersInRange(a.split, run) ||
      Number(isRare(b)) - Number(isRare(a)),
  )[0];
}

/** Returns whether a separator other than spaces splits the header to match the rows. */
function splitsHeader(table: TableCandidate): boolean {
  const { line, headings } = table.header;
  const named = headings.filter(({ written }) => !isBlank(written));
  return table.split.separator !== ' ' && line > 0 && named.length > 1 && fitsRunWidth(table);
}

/** Counts the numbers that a separator finds in the lines of a run. */
function countNumbersInRange({ rows }: SplitLines, run: Run): number {
  const [first, last] = lineRange(run);
  return countNumbers(rows.filter(({ line }) => line >= first && line <= last));
}
