import type { TableHeader } from './header.js';
import { fitsRunWidth } from './headers-over.js';
import { type Row, isBlank } from './row.js';
import { type Run, countNumbers } from './runs.js';

// The same lines make a table under each separator. The shape alone says which of those is right.

/** A file's first lines, parted into cells in one way. */
export interface SplitLines {
  readonly separator: string;
  /** Blank lines are left out. */
  readonly rows: readonly Row[];
  /** The rows again, where a run shows that the lines above it are to be parted otherwise. */
  readonly resplitAbove?: (run: Run) => readonly Row[];
}

export interface TableCandidate {
  readonly split: SplitLines;
  readonly run: Run;
  readonly header: TableHeader;
  /** Whether it lacks values, or columns that its reader needs, so that another sheet might do better. */
  readonly lacksData?: boolean;
  /** All its rows, if its headings ran down its first column. */
  readonly transposedRows?: Row[];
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
function splitsHeader({ split, header, run }: TableCandidate): boolean {
  const named = header.headings.filter(({ written }) => !isBlank(written));
  return (
    split.separator !== ' ' && header.line > 0 && named.length > 1 && fitsRunWidth(header, run)
  );
}

/** How many numbers a way of parting finds in the lines of a run. */
function countNumbersInRange({ rows }: SplitLines, run: Run): number {
  const [first, last] = lineRange(run);
  return countNumbers(rows.filter(({ line }) => line >= first && line <= last));
}
