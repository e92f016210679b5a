import { hasNumbers } from './header.js';
import { fitsRunWidth, isNearestHeader, namesMostColumns } from './headers-over.js';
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
      !header.block.every(hasNumbers) &&
      isNearestHeader(header, run, split.rows),
  );
  const signatures = new Set(reliable.map(signature));
  return tables.filter((table) => signatures.has(signature(table)));
}

/** The one with the most numbers, as the best of the separators has it. */
export function pickLargest(tables: readonly TableCandidate[]): TableCandidate | undefined {
  const [largest] = tables.toSorted((a, b) => countNumbers(b.run.rows) - countNumbers(a.run.rows));
  return largest && pickBestSeparator(findOverlapping(largest, tables));
}

/** Any text can be parted at its spaces, so they count only where no other separator does as well. */
export function dropWeakSpaceSplits(tables: readonly TableCandidate[]): TableCandidate[] {
  const others = tables.filter(({ split }) => split.separator !== ' ');
  return tables.filter(
    (table) =>
      others.includes(table) ||
      !findOverlapping(table, others).some((other) => {
        const lead =
          countNumbersInRange(other.split, table.run) - countNumbersInRange(table.split, table.run);
        return lead > 0 || (lead === 0 && splitsHeader(other));
      }),
  );
}

/** The first in the file, as the best of the separators has it. */
export function pickFirst(tables: readonly TableCandidate[]): TableCandidate | undefined {
  const [first] = tables.toSorted((a, b) => a.header.line - b.header.line);
  return first && pickBestSeparator(findOverlapping(first, tables));
}

/** Those that other separators make of the same lines, and those that the same run has. */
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
 * A separator that parts the header too is best, and then the one that explains the most numbers.
 * In a tie the comma comes late, since it may be a decimal mark. The sort keeps earlier ones first.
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

/** Whether a separator other than spaces parts the header as it does the rows. */
function splitsHeader(table: TableCandidate): boolean {
  const { line, headings } = table.header;
  const named = headings.filter(({ written }) => !isBlank(written));
  return table.split.separator !== ' ' && line > 0 && named.length > 1 && fitsRunWidth(table);
}

/** How many numbers a way of parting finds in the lines of a run. */
function countNumbersInRange({ rows }: SplitLines, run: Run): number {
  const [first, last] = lineRange(run);
  return countNumbers(rows.filter(({ line }) => line >= first && line <= last));
}
