import type { Header } from './header.js';
import { fits } from './headers-over.js';
import { type Row, isBlank } from './row.js';
import { type Run, countNumbers } from './runs.js';

// The same lines make a table under each separator. The shape alone says which of those is right.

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
  /** Whether it lacks values, or columns that its reader needs, so that another sheet might do better. */
  readonly isHollow?: boolean;
  /** All its rows, if its headings ran down its first column. */
  readonly turned?: Row[];
}

/** The one with the most numbers, as the best of the separators has it. */
export function largestOf(tables: readonly Found[]): Found | undefined {
  const [largest] = tables.toSorted((a, b) => countNumbers(b.run.rows) - countNumbers(a.run.rows));
  return largest && bestOf(rivalsOf(largest, tables));
}

/** Any text can be parted at its spaces, so they count only where no other separator does as well. */
export function withoutLesserSpaces(tables: readonly Found[]): Found[] {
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
export function firstOf(tables: readonly Found[]): Found | undefined {
  const [first] = tables.toSorted((a, b) => a.header.line - b.header.line);
  return first && bestOf(rivalsOf(first, tables));
}

/** Those that other separators make of the same lines, and those that the same run has. */
export function rivalsOf({ run }: Found, tables: readonly Found[]): Found[] {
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
export function bestOf(tables: readonly Found[]): Found | undefined {
  const run = tables[0]?.run;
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
