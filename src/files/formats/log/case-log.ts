import { isAbsolute, relative, resolve } from 'node:path';
import { joinLines } from '../../../calculator/present/lines.js';
import { splitIntoLines } from '../../../io/decode.js';
import { expandHome, fingerprintFile, tryStat } from '../../../io/paths.js';
import { type WriteTarget, writeSafely } from '../../../io/safe-write.js';
import { NO_EXISTING_TEXT, readExistingText } from './existing-text.js';
import type { StoredLog } from './read-log.js';
import { isScratchName } from './scratch-files.js';
import { ScratchLog } from './scratch-log.js';
import { type NumberedRecord, type StateEntries, formatStateLines } from './state-line.js';
import { type LogCounts, countCases, renumberCases, dropLastSingleCase } from './titles.js';

/**
 * A saved file that holds an earlier version of this log. Each of its cases is either still in this
 * log or has been undone.
 */
interface SavedCopy {
  readonly path: string;
  /** The file's fingerprint at the time it was saved. */
  readonly stamp: string | undefined;
  /** The number of this log's cases that the file holds. */
  readonly cases: number;
}

/**
 * The log of a session: its cases and the menu's state. Each case is written to a scratch log as
 * soon as it is computed. It is also kept in memory, so that it can still be saved if a file fails
 * or disappears.
 */
export class CaseLog {
  /** The file that the log was last saved to or resumed from. */
  name: string | undefined;
  /** The saved copies, oldest first. */
  private copies: SavedCopy[] = [];
  private texts: string[];
  private records: NumberedRecord[];
  /** The total number of cases, including those in sets. */
  private cases: number;
  private scratch: ScratchLog | undefined;

  constructor(resumed?: StoredLog) {
    this.texts = resumed ? [resumed.text] : [];
    this.records = [...(resumed?.records ?? [])];
    this.cases = resumed?.counts.cases ?? 0;
    if (!resumed) return;
    const { path, stats } = resumed;
    if (isScratchName(path)) this.scratch = ScratchLog.reopen(resumed);
    const copy = this.scratch
      ? findSavedCopy(resumed)
      : { path, stamp: fingerprintFile(stats), cases: this.cases };
    if (copy) this.recordCopy(copy);
  }

  /** The number of cases that are not in a saved log, as of the last check of the files. */
  get unsaved(): number {
    return this.cases - (this.copies.at(-1)?.cases ?? 0);
  }

  /** The path of the scratch log, or undefined if there is none yet. */
  get scratchPath(): string | undefined {
    return this.scratch?.path;
  }

  /** Whether every case so far is in the scratch file. */
  get isOnDisk(): boolean {
    return this.scratch?.isFlushed === true;
  }

  /**
   * Appends text (which may be empty) and the values of its single cases, and updates the state.
   *
   * @throws FileError if the scratch log cannot be written. The cases are still kept in memory.
   */
  append(text: string, state: StateEntries, records: readonly NumberedRecord[]): void {
    if (text !== '') this.texts.push(text);
    this.records.push(...records);
    this.cases += countCases(splitIntoLines(text)).cases;
    if (this.scratch) this.scratch.append(text, this.addSaveLocation(state), records);
    else this.rewriteScratch(state);
  }

  /**
   * Writes the whole log to a new scratch log. The old scratch log is deleted only if that
   * succeeds.
   *
   * @throws FileError if the new scratch log cannot be written.
   */
  rewriteScratch(state: StateEntries): void {
    const old = this.scratch;
    this.scratch = undefined;
    try {
      this.scratch = ScratchLog.create();
      this.scratch.append(this.texts.join(''), this.addSaveLocation(state), this.records);
    } finally {
      old?.close(!this.isOnDisk);
    }
  }

  /**
   * Removes the last case and returns the new counts. The caller must then call
   * {@link rewriteScratch}. Returns undefined, and removes nothing, if the log does not end with a
   * single case.
   */
  removeLastCase(): LogCounts | undefined {
    const lines = dropLastSingleCase(splitIntoLines(this.texts.join('')));
    if (!lines) return undefined;
    const counts = countCases(lines);
    this.texts = [joinLines(lines)];
    this.records = this.records.filter(({ number }) => number <= counts.singles);
    this.cases = counts.cases;
    this.copies = this.copies.map((copy) => ({
      ...copy,
      cases: Math.min(copy.cases, counts.cases),
    }));
    return counts;
  }

  /**
   * Checks the files that should hold the cases, and returns the paths of those that have been
   * changed, replaced or deleted.
   */
  findLostFiles(): { saved: string | undefined; scratch: string | undefined } {
    const latest = this.copies.at(-1);
    this.copies = this.copies.filter(({ path, stamp }) => stamp === fingerprintFile(tryStat(path)));
    return {
      saved: latest && !this.copies.includes(latest) ? latest.path : undefined,
      scratch: this.scratch?.isInPlace === false ? this.scratch.path : undefined,
    };
  }

  isScratch(name: string): boolean {
    return this.scratch?.isAtPath(name) === true;
  }

  /**
   * Returns whether a file can be replaced without loss, because each of its cases is either in
   * this log or has been undone.
   */
  isOwnFile(name: string): boolean {
    const now = fingerprintFile(tryStat(name));
    return now !== undefined && this.copies.some(({ stamp }) => stamp === now);
  }

  /**
   * Saves the log, and returns the counts for the whole file. Appended cases are renumbered to
   * follow the cases that are already in the file.
   */
  async save(target: WriteTarget, state: StateEntries): Promise<LogCounts> {
    const earlier =
      target.ifExists === 'append' ? await readExistingText(target.name) : NO_EXISTING_TEXT;
    const { singles, sets, cases } = earlier.counts;
    const own = this.texts.join('');
    const text = earlier.lineBreak + renumberCases(own, earlier.counts);
    const records = this.records.map((record) => ({ ...record, number: record.number + singles }));
    await writeSafely(target, [text, formatStateLines(earlier.tail + text, records, state)]);
    this.discardScratch();
    if (target.ifExists !== 'append') {
      this.recordCopy({
        path: target.name,
        stamp: fingerprintFile(tryStat(target.name)),
        cases: this.cases,
      });
    }
    const added = countCases(splitIntoLines(own));
    return {
      singles: singles + added.singles,
      sets: sets + added.sets,
      cases: cases + added.cases,
    };
  }

  discardScratch(): void {
    this.scratch?.close();
    this.scratch = undefined;
  }

  private recordCopy(copy: SavedCopy): void {
    this.copies.push(copy);
    this.name = copy.path;
  }

  /**
   * Adds the location of the last save to the state. Only a scratch log stores this, so that a
   * session that resumes it saves to the same file.
   */
  private addSaveLocation(state: StateEntries): StateEntries {
    const copy = this.copies.at(-1);
    return { ...state, savedIn: copy ? { ...copy, path: resolve(expandHome(copy.path)) } : null };
  }
}

/** Returns the saved log that a scratch log continues, if that file has not changed since. */
function findSavedCopy({ state, counts }: StoredLog): SavedCopy | undefined {
  const { path, stamp, cases } = (state?.savedIn ?? {}) as Partial<SavedCopy>;
  if (typeof path !== 'string' || !(Number(cases) <= counts.cases)) return undefined;
  if (stamp === undefined || stamp !== fingerprintFile(tryStat(path))) return undefined;
  const relativePath = relative('.', path);
  return {
    path: relativePath.startsWith('..') || isAbsolute(relativePath) ? path : relativePath,
    stamp,
    cases: Number(cases),
  };
}
