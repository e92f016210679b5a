import { isAbsolute, relative, resolve } from 'node:path';
import { expandHome, fingerprintFile, tryStat } from '../../../io/paths.js';
import type { TextLength } from './existing-text.js';
import { type LogEntry, sumCases } from './log-entries.js';

/** A file in which the log has been saved. Each of its cases is still in the log or has been undone. */
export interface SavedCopy {
  readonly path: string;
  /** The file's fingerprint at the time it was saved. */
  readonly stamp: string | undefined;
  readonly entries: ReadonlySet<LogEntry>;
  /** The number of this log's cases in the file, including those undone since. */
  readonly caseCount: number;
  /** The length of the text that was in the file already, if the log was appended to it. */
  readonly earlier?: TextLength | undefined;
}

/** The form in which a scratch log stores a saved copy. */
interface StoredCopy extends Pick<SavedCopy, 'path' | 'stamp' | 'earlier'> {
  /** The number of cases at the start of the scratch log that are also in the file. */
  readonly cases: number;
  readonly undone?: number;
}

/** Describes a file that has just been saved or read. */
export function createCopy(
  path: string,
  entries: readonly LogEntry[],
  stats = tryStat(path),
): SavedCopy {
  const stamp = fingerprintFile(stats);
  return { path, stamp, entries: new Set(entries), caseCount: sumCases(entries) };
}

export function isUnchanged({ path, stamp }: SavedCopy): boolean {
  return stamp === fingerprintFile(tryStat(path));
}

/** Counts the cases of these entries that are in the copy. */
export function countSaved(copy: SavedCopy, entries: readonly LogEntry[]): number {
  return sumCases(entries.filter((entry) => copy.entries.has(entry)));
}

export function toStoredCopy(copy: SavedCopy, entries: readonly LogEntry[]): StoredCopy {
  const firstUnsaved = entries.findIndex((entry) => !copy.entries.has(entry));
  return {
    path: resolve(expandHome(copy.path)),
    stamp: copy.stamp,
    cases: sumCases(firstUnsaved < 0 ? entries : entries.slice(0, firstUnsaved)),
    undone: copy.caseCount - countSaved(copy, entries),
    earlier: copy.earlier,
  };
}

/** Returns the saved copy that a scratch log continues, if that file has not changed since. */
export function restoreCopy(stored: unknown, entries: readonly LogEntry[]): SavedCopy | undefined {
  const { path, stamp, cases = NaN, undone = 0, earlier } = (stored ?? {}) as Partial<StoredCopy>;
  const numbers = [cases, undone, ...(earlier ? [earlier.bytes, earlier.lines] : [])];
  if (typeof path !== 'string' || stamp === undefined) return undefined;
  if (!numbers.every(Number.isInteger) || cases > sumCases(entries)) return undefined;

  let total = 0;
  const saved = entries.filter(({ caseCount }) => (total += caseCount) <= cases);
  const relativePath = relative('.', path);
  const copy = {
    path: relativePath.startsWith('..') || isAbsolute(relativePath) ? path : relativePath,
    stamp,
    entries: new Set(saved),
    caseCount: sumCases(saved) + undone,
    earlier,
  };
  return isUnchanged(copy) ? copy : undefined;
}
