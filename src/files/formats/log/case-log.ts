import { splitIntoLines } from '../../../io/decode.js';
import { fingerprintFile, tryStat } from '../../../io/paths.js';
import { type WriteTarget, writeSafely } from '../../../io/safe-write.js';
import { NO_EXISTING_TEXT, readExistingText } from './existing-text.js';
import { type LogEntry, formatEntries, splitIntoEntries, sumCases } from './log-entries.js';
import { type StoredLog, readLog } from './read-log.js';
import {
  type SavedCopy,
  countSaved,
  createCopy,
  isUnchanged,
  restoreCopy,
  toStoredCopy,
} from './saved-copy.js';
import { isScratchName } from './scratch-files.js';
import { type ScratchBlock, ScratchLog } from './scratch-log.js';
import { type NumberedRecord, type StateEntries, formatStateLines } from './state-line.js';
import { countCases, renumberCases } from './titles.js';

/** Supplies what the state lines store. The log asks each time that it writes. */
interface StateSource {
  state(): StateEntries;
  /** Returns the values of the single cases from this number on. */
  records(firstNumber: number): readonly NumberedRecord[];
}

/** What a file contains after a save. */
export interface SaveReport {
  readonly singles: number;
  readonly sets: number;
  /** Whether the file also has text from before this log was appended to it. */
  readonly isAppended: boolean;
}

/**
 * The log of a session: its cases and the menu's state. Each case is written to a scratch log as
 * soon as it is computed. It is also kept in memory, so that it can still be saved if a file fails
 * or disappears. A method that changes the cases throws a FileError if it cannot write the scratch
 * log, but the change is still made in memory.
 */
export class CaseLog {
  /** The file that the log was last saved to or resumed from. */
  name: string | undefined;
  /** Whether `resume` accepts that file. It refuses an edited log, even after an append. */
  isResumable = true;
  /** The saved copies, oldest first. */
  private copies: SavedCopy[] = [];
  /** The entries in order, including those that have been removed. */
  private readonly entries: LogEntry[];
  private readonly removed = new Set<LogEntry>();
  private scratch: ScratchLog | undefined;
  private readonly source: StateSource;

  constructor(source: StateSource, resumed?: StoredLog) {
    this.source = source;
    this.entries = splitIntoEntries(resumed?.text ?? '');
    if (!resumed) return;
    const { path, stats, state } = resumed;
    if (isScratchName(path)) this.scratch = ScratchLog.reopen(resumed);
    const copy = this.scratch
      ? restoreCopy(state?.savedIn, this.entries)
      : createCopy(path, this.entries, stats);
    if (copy) this.recordCopy(copy);
  }

  /** The number of cases that are not in a saved log, as of the last check of the files. */
  get unsaved(): number {
    const [copy, kept] = [this.copies.at(-1), this.keptEntries];
    return sumCases(kept) - (copy ? countSaved(copy, kept) : 0);
  }

  /** The saved log and its number of undone cases, if it still contains any. */
  get undoneInFile(): { path: string; count: number } | undefined {
    const copy = this.copies.at(-1);
    const count = copy ? copy.caseCount - countSaved(copy, this.keptEntries) : 0;
    return copy && count > 0 ? { path: copy.path, count } : undefined;
  }

  /** The last single case or set. */
  get lastEntry(): LogEntry | undefined {
    return this.entries.findLast(
      (entry) => (entry.isSet || entry.number !== undefined) && !this.removed.has(entry),
    );
  }

  /** The path of the scratch log, or undefined if there is none yet. */
  get scratchPath(): string | undefined {
    return this.scratch?.path;
  }

  /** Whether every case so far is in the scratch file. */
  get isOnDisk(): boolean {
    return this.scratch?.isFlushed === true;
  }

  /** Appends the text of a single case or a set. Removed cases can no longer be restored. */
  append(text: string): void {
    // Removed entries at the end are dropped with their listings of the setup, which nothing needs.
    while (this.removed.delete(this.entries.at(-1) as LogEntry)) this.entries.pop();
    const added = splitIntoEntries(text);
    this.entries.push(...added);
    this.appendToScratch(added);
  }

  /** Writes any changes in the state to the scratch log. */
  updateState(): void {
    this.appendToScratch([]);
  }

  /** Removes a single case. Removing the last case only shortens the scratch log, which is quick. */
  remove(number: number): void {
    const kept = this.keptEntries;
    const entry = kept.findLast((one) => one.number === number);
    if (entry) this.removed.add(entry);
    if (entry === kept.at(-1) && this.scratch?.dropLastBlock()) this.updateState();
    else this.rewriteScratch();
  }

  /** Restores a single case that was removed. */
  restore(number: number): void {
    const entry = [...this.removed].findLast((one) => one.number === number);
    if (!entry) return;
    const followsLast = this.entries[this.entries.indexOf(entry) - 1] === this.keptEntries.at(-1);
    this.removed.delete(entry);
    if (followsLast && entry === this.keptEntries.at(-1)) this.appendToScratch([entry]);
    else this.rewriteScratch();
  }

  /** Writes the whole log to a new scratch log. The old one is deleted only if that succeeds. */
  rewriteScratch(): void {
    const old = this.scratch;
    this.scratch = undefined;
    try {
      this.scratch = ScratchLog.create();
      this.scratch.append(this.toBlocks(this.entries), this.readScratchState());
    } finally {
      old?.close(!this.isOnDisk);
    }
  }

  /**
   * Checks the files that should hold the cases, and returns the paths of those that have been
   * changed, replaced or deleted.
   */
  findLostFiles(): { saved: string | undefined; scratch: string | undefined } {
    const latest = this.copies.at(-1);
    this.copies = this.copies.filter(isUnchanged);
    return {
      saved: latest && !this.copies.includes(latest) ? latest.path : undefined,
      scratch: this.scratch?.isInPlace === false ? this.scratch.path : undefined,
    };
  }

  isScratch(name: string): boolean {
    return this.scratch?.isAtPath(name) === true;
  }

  /** Returns whether the log can be saved in this file again without losing anything. */
  isOwnFile(name: string): boolean {
    return this.findCopy(name) !== undefined;
  }

  /**
   * Saves the log. Appended cases are renumbered to follow the cases that are already in the file.
   * If the log was appended to this file before, only the log's own part is replaced.
   */
  async save({ name, ifExists }: WriteTarget): Promise<SaveReport> {
    const earlierLength = ifExists === 'overwrite' ? this.findCopy(name)?.earlier : undefined;
    const isAppended = ifExists === 'append' || earlierLength !== undefined;
    const earlier = isAppended ? await readExistingText(name, earlierLength) : NO_EXISTING_TEXT;
    const shift = earlier.counts.caseNumbers.at(-1) ?? 0;
    const own = formatEntries(this.entries, this.removed)
      .map(({ text }) => text)
      .join('');
    const text = earlier.lineBreak + renumberCases(own, shift, earlier.counts.sets);
    const records = this.source.records(0).map((one) => ({ ...one, number: one.number + shift }));
    const stateLines = formatStateLines(earlier.tail + text, records, this.source.state());
    const start = ifExists === 'append' ? [] : [earlier.content];
    await writeSafely({ name, ifExists }, [...start, text, stateLines]);
    this.isResumable = !isAppended || Boolean(await readLog(name).catch(() => undefined));
    // Otherwise the scratch log is the only file that the session can continue from.
    if (this.isResumable) this.discardScratch();
    this.recordCopy({ ...createCopy(name, this.keptEntries), earlier: earlier.length });
    const added = countCases(splitIntoLines(own));
    return {
      singles: earlier.counts.caseNumbers.length + added.caseNumbers.length,
      sets: earlier.counts.sets + added.sets,
      isAppended,
    };
  }

  discardScratch(): void {
    this.scratch?.close();
    this.scratch = undefined;
  }

  private get keptEntries(): readonly LogEntry[] {
    if (this.removed.size === 0) return this.entries;
    return this.entries.filter((entry) => !this.removed.has(entry));
  }

  private findCopy(name: string): SavedCopy | undefined {
    const now = fingerprintFile(tryStat(name));
    return this.copies.findLast(({ stamp }) => stamp !== undefined && stamp === now);
  }

  private recordCopy(copy: SavedCopy): void {
    this.copies.push(copy);
    this.name = copy.path;
  }

  private appendToScratch(entries: readonly LogEntry[]): void {
    if (this.scratch) this.scratch.append(this.toBlocks(entries), this.readScratchState());
    else this.rewriteScratch();
  }

  /** Pairs the text of each entry with its values. The entries must be the last ones of the log. */
  private toBlocks(entries: readonly LogEntry[]): ScratchBlock[] {
    const firstNumber = entries.find(({ number }) => number !== undefined)?.number ?? Infinity;
    const records = new Map(this.source.records(firstNumber).map((one) => [one.number, one]));
    return formatEntries(entries, this.removed).map(({ entry, text }) => ({
      text,
      record: records.get(entry.number ?? NaN),
    }));
  }

  /** A scratch log also stores where the log was last saved, so that a resumed session saves there. */
  private readScratchState(): StateEntries {
    const copy = this.copies.at(-1);
    return { ...this.source.state(), savedIn: copy ? toStoredCopy(copy, this.keptEntries) : null };
  }
}
