import * as fs from 'node:fs';
import { endsInLineBreak } from '../../../io/decode.js';
import { runFileOperation } from '../../../io/file-error.js';
import { expandHome, isSameFile, tryStat } from '../../../io/paths.js';
import type { StoredLog } from './read-log.js';
import { createScratch } from './scratch-files.js';
import { type NumberedRecord, type StateEntries, formatStateLines } from './state-line.js';

/** The text of a single case or a set, with the values of the single case. */
export interface ScratchBlock {
  readonly text: string;
  readonly record: NumberedRecord | undefined;
}

/** The file that cases are written to as they are computed, so that they survive a crash. */
export class ScratchLog {
  readonly path: string;
  private readonly file: number;
  /** The number of bytes in the entries that have been written completely. */
  private length = 0;
  /** The entries that are waiting to be written. */
  private readonly queue: Buffer[] = [];
  /** The text in the file that the next state line's checksum must include. */
  private uncovered = '';
  /** Where each block that this run has appended starts, and the value of `uncovered` there. */
  private readonly blockStarts: { offset: number; uncovered: string }[] = [];
  /** The state that the file holds, with each value as JSON. */
  private readonly written = new Map<string, string>();

  private constructor(path: string, file: number) {
    this.path = path;
    this.file = file;
  }

  /**
   * @throws FileError if the file cannot be created in the working folder or the temporary folder.
   */
  static create(): ScratchLog {
    const { path, file } = createScratch();
    return new ScratchLog(path, file);
  }

  /** Reopens a resumed scratch log for appending, and removes any incomplete text from its end. */
  static reopen({ path, lineCount, tail }: StoredLog): ScratchLog {
    return runFileOperation('write', path, () => {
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

  /** Whether everything that was appended has been written to the file. */
  get isFlushed(): boolean {
    return this.queue.length === 0;
  }

  /** Whether the file is still at its path and has not been truncated. */
  get isInPlace(): boolean {
    return this.isAtPath(this.path) && Number(tryStat(this.file)?.size) >= this.length;
  }

  isAtPath(name: string): boolean {
    return isSameFile(tryStat(name), tryStat(this.file));
  }

  /**
   * Appends blocks, and any changes to the state. Each block ends with a state line, so that the
   * file is still a valid log if it is cut after any block.
   *
   * @throws FileError if the write fails. The next call tries the write again.
   */
  append(blocks: readonly ScratchBlock[], state: StateEntries): void {
    const changes = Object.entries({ ...state, pid: process.pid }).filter(([key, value]) => {
      const [before, now] = [this.written.get(key), JSON.stringify(value)];
      this.written.set(key, now);
      return now !== before;
    });
    if (blocks.length === 0 && changes.length === 0) return;
    let offset = this.queue.reduce((sum, { length }) => sum + length, this.length);
    const toWrite = blocks.length > 0 ? blocks : [{ text: '', record: undefined }];
    const buffers = toWrite.map(({ text, record }, index) => {
      const { uncovered } = this;
      const entries = index === toWrite.length - 1 ? Object.fromEntries(changes) : {};
      const stateLine = formatStateLines(uncovered + text, record ? [record] : [], entries);
      const buffer = Buffer.from(text + stateLine);
      if (blocks.length > 0) this.blockStarts.push({ offset, uncovered });
      offset += buffer.length;
      this.uncovered = '';
      return buffer;
    });
    this.queue.push(Buffer.concat(buffers));
    // An entry leaves the queue only after it is written, so that a failed write can be retried.
    while (this.queue[0]) {
      this.write(this.queue[0]);
      this.queue.shift();
    }
  }

  /**
   * Cuts the last block off the file, together with the state lines that follow it. The caller must
   * then append the state. Returns false, and does nothing, if the block's position is not known.
   */
  dropLastBlock(): boolean {
    const start = this.blockStarts.at(-1);
    if (!start || !this.isFlushed || !this.isInPlace) return false;
    try {
      fs.ftruncateSync(this.file, start.offset);
    } catch {
      return false;
    }
    this.blockStarts.pop();
    this.length = start.offset;
    this.uncovered = start.uncovered;
    this.written.clear();
    return true;
  }

  /**
   * Closes the file and, by default, deletes it.
   *
   * @param keepsFile Whether to keep the file, which is necessary if it holds the only copy of any
   * case.
   */
  close(keepsFile = false): void {
    const isOurs = this.isAtPath(this.path);
    fs.closeSync(this.file);
    try {
      if (isOurs && !keepsFile) fs.rmSync(expandHome(this.path));
    } catch {
      // Failing to delete a scratch file loses no work.
    }
  }

  private write(entry: Buffer): void {
    runFileOperation('write', this.path, () => {
      for (let done = 0; done < entry.length;) {
        done += fs.writeSync(this.file, entry, done, entry.length - done, this.length + done);
      }
    });
    this.length += entry.length;
  }
}
