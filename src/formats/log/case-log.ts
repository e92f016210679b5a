import * as fs from 'node:fs';
import { endsInLineBreak } from '../../io/decode.js';
import { attempt } from '../../io/file-error.js';
import { expandHome, isSameFile, statsOf } from '../../io/paths.js';
import { type Target, writeSafely } from '../../io/safe-write.js';
import { type StoredLog, tailOf } from './read-log.js';
import { createScratch, isScratchName } from './scratch-files.js';
import { type StateEntries, stateLine } from './state-line.js';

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
  /** The saved log that this one goes on from. */
  readonly origin: StoredLog | undefined;
  private texts: string[];
  /** What is still to be written to the scratch file. */
  private queue: Buffer[] = [];
  /** The text that the next state line in the scratch file is to cover. */
  private uncovered = '';
  /** The state as the scratch file has it, each entry as JSON. */
  private readonly written = new Map<string, string>();
  private scratch: Scratch | undefined;

  /** A scratch log that is resumed is written on where it lies. */
  constructor(resumed?: StoredLog) {
    this.texts = resumed ? [resumed.text] : [];
    if (!resumed || !isScratchName(resumed.path)) {
      this.origin = resumed;
      this.uncovered = resumed?.text ?? '';
      if (this.uncovered !== '') this.queue.push(Buffer.from(this.uncovered));
      return;
    }
    const { path, tail } = resumed;
    const file = attempt('write', path, () => fs.openSync(expandHome(path), 'r+'));
    this.scratch = { path, file, length: fs.fstatSync(file).size };
    this.uncovered = tail;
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
   * Adds text, which may be none, and whatever has changed in the state.
   *
   * @throws FileError if the scratch file cannot take them. They are kept all the same.
   */
  append(text: string, state: StateEntries): void {
    const changes = Object.entries({ ...state, pid: process.pid }).filter(([key, value]) => {
      const [before, now] = [this.written.get(key), JSON.stringify(value)];
      this.written.set(key, now);
      return now !== before;
    });
    if (text === '' && changes.length === 0) return;
    this.texts.push(text);
    this.queue.push(
      Buffer.from(text + stateLine(this.uncovered + text, Object.fromEntries(changes))),
    );
    this.uncovered = '';

    const scratch = (this.scratch ??= { ...createScratch(), length: 0 });
    // After a failure, this starts again at the first entry that is missing.
    for (let entry; (entry = this.queue[0]); this.queue.shift()) writeAt(scratch, entry);
  }

  isScratch(name: string): boolean {
    return isSameFile(statsOf(name), this.scratch && statsOf(this.scratch.file));
  }

  /** Whether this is the log that was resumed, just as it was then, so that all of it is in this one. */
  isUnchangedOrigin(name: string): boolean {
    const [then, now] = [this.origin?.stats, statsOf(name)];
    return isSameFile(then, now) && then?.size === now?.size && then?.mtimeNs === now?.mtimeNs;
  }

  async save(target: Target, state: StateEntries): Promise<void> {
    const isAppended = target.ifExists === 'append';
    const text =
      (isAppended && !(await endsWithLine(target.name)) ? '\n' : '') + this.texts.join('');
    const before = isAppended ? await tailOf(target.name) : '';
    await writeSafely(target, [text, stateLine(before + text, state)]);
    this.discard();
  }

  discard(): void {
    const { scratch } = this;
    [this.scratch, this.texts, this.queue] = [undefined, [], []];
    if (!scratch) return;
    fs.closeSync(scratch.file);
    try {
      fs.rmSync(expandHome(scratch.path));
    } catch {
      // A scratch file that stays, or is already gone, loses nothing.
    }
  }
}

function writeAt(scratch: Scratch, entry: Buffer): void {
  attempt('write', scratch.path, () => {
    for (let done = 0; done < entry.length;) {
      done += fs.writeSync(scratch.file, entry, done, entry.length - done, scratch.length + done);
    }
  });
  scratch.length += entry.length;
}

/** An editor may have taken away a file's last line break. */
async function endsWithLine(name: string): Promise<boolean> {
  const bytes = await fs.promises.readFile(expandHome(name)).catch(() => Buffer.alloc(0));
  return bytes.length === 0 || endsInLineBreak(bytes.toString('latin1', bytes.length - 1));
}
