import { isAbsolute, relative, resolve } from 'node:path';
import { textOfLines } from '../../../calculator/present/lines.js';
import { linesOf } from '../../../io/decode.js';
import { expandHome, stampOf, statsOf } from '../../../io/paths.js';
import { type Target, writeSafely } from '../../../io/safe-write.js';
import { NOTHING_EARLIER, readEarlier } from './earlier-text.js';
import type { StoredLog } from './read-log.js';
import { isScratchName } from './scratch-files.js';
import { ScratchLog } from './scratch-log.js';
import { type NumberedRecord, type StateEntries, stateLines } from './state-line.js';
import { type LogCounts, countsIn, renumbered, withoutLastSingle } from './titles.js';

/** A saved log of which this one has all that is still wanted. */
interface SavedCopy {
  readonly path: string;
  /** The file as it was when it was saved. */
  readonly stamp: string | undefined;
  /** How many of this log's cases it holds. */
  readonly cases: number;
}

/**
 * The cases of a session, with its state. Each goes to a scratch log as it is computed, and is also
 * kept in memory, so that it can be saved or written again when a file fails or goes missing.
 */
export class CaseLog {
  /** The file that it was last saved in or resumed from. */
  name: string | undefined;
  /** The latest copy is last. */
  private copies: SavedCopy[] = [];
  private texts: string[];
  private records: NumberedRecord[];
  /** Single cases and those of sets. */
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
      ? copyBehind(resumed)
      : { path, stamp: stampOf(stats), cases: this.cases };
    if (copy) this.noteCopy(copy);
  }

  /** The cases that are in no saved log, as of the last look at the files. */
  get unsaved(): number {
    return this.cases - (this.copies.at(-1)?.cases ?? 0);
  }

  /** The scratch file, once there is one. */
  get scratchPath(): string | undefined {
    return this.scratch?.path;
  }

  /** Whether every case so far is in the scratch file. */
  get isOnDisk(): boolean {
    return this.scratch?.isWhole === true;
  }

  /**
   * Adds text, which may be none, with the values of its single cases, and brings the state up to date.
   *
   * @throws FileError if the scratch log cannot take them. They are kept all the same.
   */
  append(text: string, state: StateEntries, records: readonly NumberedRecord[]): void {
    if (text !== '') this.texts.push(text);
    this.records.push(...records);
    this.cases += countsIn(linesOf(text)).cases;
    if (this.scratch) this.scratch.append(text, this.withCopy(state), records);
    else this.writeAfresh(state);
  }

  /**
   * Starts a new scratch log with everything, so that it can stand alone. The old one goes only then.
   *
   * @throws FileError if it cannot be written.
   */
  writeAfresh(state: StateEntries): void {
    const old = this.scratch;
    this.scratch = undefined;
    try {
      this.scratch = ScratchLog.create();
      this.scratch.append(this.texts.join(''), this.withCopy(state), this.records);
    } finally {
      old?.close(!this.isOnDisk);
    }
  }

  /**
   * Forgets the last case, unless it is of a set, and returns what the log then holds. The scratch
   * log is then to be written afresh.
   */
  takeBack(): LogCounts | undefined {
    const lines = withoutLastSingle(linesOf(this.texts.join('')));
    if (!lines) return undefined;
    const counts = countsIn(lines);
    this.texts = [textOfLines(lines)];
    this.records = this.records.filter(({ number }) => number <= counts.singles);
    this.cases = counts.cases;
    this.copies = this.copies.map((copy) => ({
      ...copy,
      cases: Math.min(copy.cases, counts.cases),
    }));
    return counts;
  }

  /** Looks at the files that the cases are thought to be in, and returns those that are no longer ours. */
  findLosses(): { saved: string | undefined; scratch: string | undefined } {
    const latest = this.copies.at(-1);
    this.copies = this.copies.filter(({ path, stamp }) => stamp === stampOf(statsOf(path)));
    return {
      saved: latest && !this.copies.includes(latest) ? latest.path : undefined,
      scratch: this.scratch?.isInPlace === false ? this.scratch.path : undefined,
    };
  }

  isScratch(name: string): boolean {
    return this.scratch?.isCalled(name) === true;
  }

  /** Whether all that a file holds is in this log too or was undone, so that replacing it loses nothing. */
  isOwnFile(name: string): boolean {
    const now = stampOf(statsOf(name));
    return now !== undefined && this.copies.some(({ stamp }) => stamp === now);
  }

  /** Returns what the file then holds. Cases that are appended are numbered on from those that it has. */
  async save(target: Target, state: StateEntries): Promise<LogCounts> {
    const earlier = target.ifExists === 'append' ? await readEarlier(target.name) : NOTHING_EARLIER;
    const { singles, sets, cases } = earlier.counts;
    const own = this.texts.join('');
    const text = earlier.lineBreak + renumbered(own, earlier.counts);
    const records = this.records.map((record) => ({ ...record, number: record.number + singles }));
    await writeSafely(target, [text, stateLines(earlier.tail + text, records, state)]);
    this.discardScratch();
    if (target.ifExists !== 'append') {
      this.noteCopy({ path: target.name, stamp: stampOf(statsOf(target.name)), cases: this.cases });
    }
    const added = countsIn(linesOf(own));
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

  private noteCopy(copy: SavedCopy): void {
    this.copies.push(copy);
    this.name = copy.path;
  }

  /** Only a scratch log says where the cases were last saved, so that a run which resumes it saves there too. */
  private withCopy(state: StateEntries): StateEntries {
    const copy = this.copies.at(-1);
    return { ...state, savedIn: copy ? { ...copy, path: resolve(expandHome(copy.path)) } : null };
  }
}

/** The saved log that a scratch log went on from, if that is still as it was. */
function copyBehind({ state, counts }: StoredLog): SavedCopy | undefined {
  const { path, stamp, cases } = (state?.savedIn ?? {}) as Partial<SavedCopy>;
  if (typeof path !== 'string' || !(Number(cases) <= counts.cases)) return undefined;
  if (stamp === undefined || stamp !== stampOf(statsOf(path))) return undefined;
  const near = relative('.', path);
  return {
    path: near.startsWith('..') || isAbsolute(near) ? path : near,
    stamp,
    cases: Number(cases),
  };
}
