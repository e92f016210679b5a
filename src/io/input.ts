import * as fs from 'node:fs';
import { resumed, takeUntil } from './chunks.js';
import { attempt, cannot, explained } from './file-error.js';
import { expandHome } from './paths.js';

/** Enough to tell what kind of file it is. */
const HEAD_LENGTH = 512;

/** Small enough that the rows of one chunk are freed while they are young. */
const READ_LENGTH = 1 << 16;

/** Bytes of a pipe that are held in memory, at most. */
const LARGEST_PIPED = 64e6;

/** A file or standard input, opened for one pass. */
export interface Input {
  /** For messages. */
  readonly name: string;
  readonly file: number;
  readonly stats: fs.Stats;
  /** The first bytes, which `chunks` gives again. */
  readonly head: Buffer;
  readonly chunks: AsyncIterable<Buffer>;
  /** Bytes delivered so far. */
  readonly progress: { bytes: number };
  /** For a process that goes on afterwards. */
  close(): Promise<void>;
}

/** Opens a path, or standard input for `-`. */
export async function openInput(path: string): Promise<Input> {
  const name = path === '-' ? 'standard input' : path;
  const file = path === '-' ? 0 : attempt('read', name, () => fs.openSync(expandHome(path), 'r'));
  const stats = attempt('read', name, () => fs.fstatSync(file));
  if (stats.isDirectory()) throw cannot('read', name, 'it is a folder');

  const progress = { bytes: 0 };
  const stream =
    path === '-'
      ? process.stdin
      : fs.createReadStream('', { fd: file, autoClose: false, highWaterMark: READ_LENGTH });
  async function* read(): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        progress.bytes += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw explained(error, 'read', name);
    }
  }
  const rest = read();
  const head = Buffer.concat(await takeUntil(rest, HEAD_LENGTH, (chunk) => chunk.length));
  if (head.length === 0) throw cannot('read', name, 'it is empty');
  const close = (): Promise<void> =>
    new Promise((done) => (stream instanceof fs.ReadStream ? stream.close(() => done()) : done()));
  return { name, file, stats, head, chunks: resumed([head], rest), progress, close };
}

/** For a format that is read out of order, which a pipe cannot be. */
export async function wholeOf({ name, chunks }: Input, kind: string): Promise<Buffer> {
  const rest = chunks[Symbol.asyncIterator]();
  const whole = Buffer.concat(await takeUntil(rest, LARGEST_PIPED + 1, ({ length }) => length));
  if (whole.length > LARGEST_PIPED) {
    throw cannot('read', name, `a ${kind} this large must be given by name`);
  }
  return whole;
}
