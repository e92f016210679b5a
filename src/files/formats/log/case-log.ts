import * as fs from 'node:fs';
import { endsInLineBreak, linesOf } from '../../../io/decode.js';
import { attempt } from '../../../io/file-error.js';
import { expandHome, isSameFile, isUnchanged, statsOf } from '../../../io/paths.js';
import { type Target, writeSafely } from '../../../io/safe-write.js';
import { NOTHING_EARLIER, readEarlier } from './earlier-text.js';
import type { StoredLog } from './read-log.js';
import { createScratch, isScratchName } from './scratch-files.js';
import { type NumberedRecord, type StateEntries, stateLines } from './state-line.js';
import { type LogCounts, countsIn, renumbered } from './titles.js';
interface Scratch {
  readonly path: string;
  readonly file: number;
  /** The bytes written in full. */
  length: number;
}

/**
 * The cases of a session, with its state. Each goes to a scratch file as it is computed, so that it
 * outlives a crash, and is also kept in memory, so that it can be saved when the scratch file fails.
 */
export class CaseLog {
  /** The saved logs of which this one has all, as they were then. The latest is last. */
  private readonly saved: { path: string; stats: fs.BigIntStats | undefined }[] = [];
  private readonly texts: string[];
  private readonly records: NumberedRecord[];
  /** What is still to be written to the scratch file. */
  private queue: Buffer[] = [];
  /** The text in the scratch file that its next state line is to cover. Undefined until it has been started. */
  private uncovered: string | undefined;
  /** The state as the scratch file has it, each entry as JSON. */
  private readonly written = new Map<string, string>();
  private scratch: Scratch | undefined;

  /** A scratch log that is resumed is written on where it lies. */
  constructor(resumed?: StoredLog) {
    this.texts = resumed ? [resumed.text] : [];
    this.records = [...(resumed?.records ?? [])];
    if (!resumed) return;
    const { path, stats, tail } = resumed;
    if (!isScratchName(path)) this.saved.push({ path, stats });
    else {
      this.scratch = attempt('write', path, () => reopened(resumed));
      this.uncovered = tail;
    }
  }

  /** The file that it was last saved in or resumed from. */
  get origin(): { path: string } | undefined {
    return this.saved.at(-1);
  }

  /** The scratch file, once there is one. */
  get scratchPath(): string | undefined {
    return this.scratch?.path;
  }

  /** Whether every case so far is in the scratch file. */
  get isOnDisk(): boolean {
    return this.queue.length === 0;
  }

  /**
   * Adds text, which may be none, the values of its single cases, and whatever has changed in the state.
   *
   * @throws FileError if the scratch file cannot take them. They are kept all the same.
   */
  append(text: string, state: StateEntries, records: readonly NumberedRecord[]): void {
    const changes = Object.entries({ ...state, pid: process.pid }).filter(([key, value]) => {
      const [before, now] = [this.written.get(key), JSON.stringify(value)];
      this.written.set(key, now);
      return now !== before;
    });
    if (text === '' && changes.length === 0) return;
    this.texts.push(text);
    this.records.push(...records);

    // A new scratch file starts with all that came before, so that it can stand alone.
    const [newText, newRecords] =
      this.uncovered === undefined ? [this.texts.join(''), this.records] : [text, records];
    const lines = stateLines(
      (this.uncovered ?? '') + newText,
      newRecords,
      Object.fromEntries(changes),
    );
    this.queue.push(Buffer.from(newText + lines));
    this.uncovered = '';
    const scratch = (this.scratch ??= { ...createScratch(), length: 0 });
    // After a failure, this starts again at the first entry that is missing.
    for (let entry; (entry = this.queue[0]); this.queue.shift()) writeAt(scratch, entry);
  }

  isScratch(name: string): boolean {
    return isSameFile(statsOf(name), this.scratch && statsOf(this.scratch.file));
  }

  /** Whether all that a file holds is in this log too, so that replacing it loses nothing. */
  isOwnFile(name: string): boolean {
    return this.saved.some(({ stats }) => isUnchanged(stats, statsOf(name)));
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
      this.saved.push({ path: target.name, stats: statsOf(target.name) });
    }
    const added = countsIn(linesOf(own));
    return {
      singles: singles + added.singles,
      sets: sets + added.sets,
      cases: cases + added.cases,
    };
  }

  discardScratch(): void {
    const { scratch } = this;
    [this.scratch, this.uncovered, this.queue] = [undefined, undefined, []];
    this.written.clear();
    if (!scratch) return;
    fs.closeSync(scratch.file);
    try {
      fs.rmSync(expandHome(scratch.path));
    } catch {
      // A scratch file that stays, or is already gone, loses nothing.
    }
  }
}

/** A scratch file, cut back to its whole lines. */
function reopened({ path, lineCount }: StoredLog): Scratch {
  const file = fs.openSync(expandHome(path), 'r+');
  const bytes = fs.readFileSync(file);
  let length = 0;
  for (let line = 0; line < lineCount && length < bytes.length; line++) {
    length = bytes.indexOf('\n', length) + 1 || bytes.length;
  }
  fs.ftruncateSync(file, length);
  const scratch = { path, file, length };
  if (length > 0 && !endsInLineBreak(bytes.toString('latin1', length - 1, length))) {
    writeAt(scratch, Buffer.from('\n'));
  }
  return scratch;
}

function writeAt(scratch: Scratch, entry: Buffer): void {
  attempt('write', scratch.path, () => {
    for (let done = 0; done < entry.length;) {
      done += fs.writeSync(scratch.file, entry, done, entry.length - done, scratch.length + done);
    }
  });
  scratch.length += entry.length;
}
