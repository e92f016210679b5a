import * as fs from 'node:fs';
import { endsInLineBreak } from '../../../io/decode.js';
import { attempt } from '../../../io/file-error.js';
import { expandHome, isSameFile, statsOf } from '../../../io/paths.js';
import type { StoredLog } from './read-log.js';
import { createScratch } from './scratch-files.js';
import { type NumberedRecord, type StateEntries, stateLines } from './state-line.js';

/** The file to which cases go as they are computed, so that they outlive a crash. */
export class ScratchLog {
  readonly path: string;
  private readonly file: number;
  /** The bytes that have been written in full. */
  private length = 0;
  /** What is still to be written. */
  private readonly queue: Buffer[] = [];
  /** The text in the file that its next state line is to cover. */
  private uncovered = '';
  /** The state as the file has it, each entry as JSON. */
  private readonly written = new Map<string, string>();

  private constructor(path: string, file: number) {
    this.path = path;
    this.file = file;
  }

  /** @throws FileError if no folder takes a new file. */
  static create(): ScratchLog {
    const { path, file } = createScratch();
    return new ScratchLog(path, file);
  }

  /** Opens a scratch log that is resumed, cut back to its whole lines, to be written on where it lies. */
  static reopen({ path, lineCount, tail }: StoredLog): ScratchLog {
    return attempt('write', path, () => {
      const log = new ScratchLog(path, fs.openSync(expandHome(path), 'r+'));
      const bytes = fs.readFileSync(log.file);
      for (let line = 0; line < lineCount && log.length < bytes.length; line++) {
        log.length = bytes.indexOf('\n', log.length) + 1 || bytes.length;
      }
      fs.ftruncateSync(log.file, log.length);
      if (
        log.length > 0 &&
        !endsInLineBreak(bytes.toString('latin1', log.length - 1, log.length))
      ) {
        log.write(Buffer.from('\n'));
      }
      log.uncovered = tail;
      return log;
    });
  }

  /** Whether all that was appended has been written. */
  get isWhole(): boolean {
    return this.queue.length === 0;
  }

  /** Whether the file still has its name, and all that was written to it. */
  get isInPlace(): boolean {
    return this.isCalled(this.path) && Number(statsOf(this.file)?.size) >= this.length;
  }

  isCalled(name: string): boolean {
    return isSameFile(statsOf(name), statsOf(this.file));
  }

  /**
   * Adds text, which may be none, the values of its single cases, and whatever has changed in the state.
   *
   * @throws FileError if the file cannot take them. They are tried again with the next addition.
   */
  append(text: string, state: StateEntries, records: readonly NumberedRecord[]): void {
    const changes = Object.entries({ ...state, pid: process.pid }).filter(([key, value]) => {
      const [before, now] = [this.written.get(key), JSON.stringify(value)];
      this.written.set(key, now);
      return now !== before;
    });
    if (text === '' && changes.length === 0) return;
    this.queue.push(
      Buffer.from(text + stateLines(this.uncovered + text, records, Object.fromEntries(changes))),
    );
    this.uncovered = '';
    for (let entry; (entry = this.queue[0]); this.queue.shift()) this.write(entry);
  }

  /** @param keepsFile Whether the file stays, as it must while it has work that is nowhere else. */
  close(keepsFile = false): void {
    const isOurs = this.isCalled(this.path);
    fs.closeSync(this.file);
    try {
      if (isOurs && !keepsFile) fs.rmSync(expandHome(this.path));
    } catch {
      // A scratch file that stays loses nothing.
    }
  }

  private write(entry: Buffer): void {
    attempt('write', this.path, () => {
      for (let done = 0; done < entry.length;) {
        done += fs.writeSync(this.file, entry, done, entry.length - done, this.length + done);
      }
    });
    this.length += entry.length;
  }
}
