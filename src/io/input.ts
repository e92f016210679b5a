import * as fs from 'node:fs';
import type { Readable } from 'node:stream';
import { InputError } from '../calculator/present/input-error.js';
import { toPrintable } from '../calculator/present/printable.js';
import { prependItems, takeUntil } from './chunks.js';
import { FileError, runFileOperation, cannot, explainFileError } from './file-error.js';
import { expandHome, isSameFile, tryStat } from './paths.js';

/** The number of bytes that is enough to detect a file's format. */
const HEAD_LENGTH = 512;

/**
 * The number of bytes in one read. Small chunks keep memory use low, because their rows become
 * garbage before the collector would promote them to the old generation.
 */
const READ_LENGTH = 1 << 16;

/** The maximum number of bytes from a pipe that are held in memory. */
const MAX_PIPED_BYTES = 64e6;

/** The name of standard input in messages. */
export const STANDARD_INPUT = 'standard input';

/** A file or standard input that is open to be read once, from start to end. */
export interface InputFile {
  /** The name to use in messages. */
  readonly name: string;
  /** The file descriptor. */
  readonly file: number;
  readonly stats: fs.BigIntStats;
  /** The first bytes of the file. `chunks` also starts with these bytes. */
  readonly head: Buffer;
  readonly chunks: AsyncIterable<Buffer>;
  /** The number of bytes that have been read so far. */
  readonly progress: { bytes: number };
  /** Closes the file. A process that is about to exit does not need to call this. */
  close(): Promise<void>;
}

/**
 * Returns the name, after checking that it does not refer to standard input. The menu needs
 * standard input for its answers.
 */
export function requireNamedFile(name: string): string {
  if (name === '-' || isSameFile(tryStat(name), tryStat(0))) {
    throw cannot('read', name, 'the menu reads its answers from standard input. Use a file name');
  }
  return name;
}

/** Opens a file, or standard input if the path is `-`. */
export async function openInput(path: string): Promise<InputFile> {
  const name = path === '-' ? STANDARD_INPUT : path;
  // A pipe is opened in non-blocking mode, because a process that is blocked in a read cannot
  // handle Ctrl-C.
  const flags = fs.constants.O_RDONLY | (tryStat(path)?.isFIFO() ? fs.constants.O_NONBLOCK : 0);
  const file =
    path === '-' ? 0 : runFileOperation('read', name, () => fs.openSync(expandHome(path), flags));
  const stats = runFileOperation('read', name, () => fs.fstatSync(file, { bigint: true }));
  if (stats.isDirectory()) throw cannot('read', name, 'it is a folder');

  const progress = { bytes: 0 };
  const stream =
    path === '-' ? process.stdin : stats.isFile() ? undefined : await openReadStream(file, stats);
  async function* read(): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of (stream as AsyncIterable<Buffer> | undefined) ?? readChunks(file)) {
        progress.bytes += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw explainFileError(error, 'read', name);
    }
  }
  const rest = read();
  const head = Buffer.concat(await takeUntil(rest, HEAD_LENGTH, (chunk) => chunk.length));
  if (head.length === 0) throw cannot('read', name, 'it is empty');
  const close = async (): Promise<void> => {
    if (!stream) fs.closeSync(file);
    else if (path !== '-' && !stream.destroyed) {
      await new Promise((done) => stream.once('close', done).destroy());
    }
  };
  return { name, file, stats, head, chunks: prependItems([head], rest), progress, close };
}

/**
 * Opens a file, passes it to `read`, and closes it. An InputError about the contents is rethrown as
 * a FileError that names the file.
 */
export async function withInput<T>(
  path: string,
  read: (input: InputFile) => Promise<T>,
): Promise<T> {
  const input = await openInput(path);
  try {
    return await read(input);
  } catch (error) {
    throw error instanceof InputError
      ? new FileError(`In ${toPrintable(input.name)}: ${error.message}`)
      : error;
  } finally {
    await input.close();
  }
}

/** Reads a regular file synchronously. Such a file never blocks, so a thread is not needed. */
function* readChunks(file: number): Generator<Buffer> {
  for (;;) {
    const bytes = Buffer.allocUnsafe(READ_LENGTH);
    const length = fs.readSync(file, bytes);
    if (length === 0) return;
    yield bytes.subarray(0, length);
  }
}

async function openReadStream(file: number, stats: fs.BigIntStats): Promise<Readable> {
  if (stats.isFIFO()) return new (await import('node:net')).Socket({ fd: file, writable: false });
  return fs.createReadStream('', { fd: file, autoClose: false, highWaterMark: READ_LENGTH });
}

/** Reads a whole pipe into memory, for formats that need random access. */
export async function readWholePipe({ name, chunks }: InputFile, kind: string): Promise<Buffer> {
  const rest = chunks[Symbol.asyncIterator]();
  const whole = Buffer.concat(await takeUntil(rest, MAX_PIPED_BYTES + 1, ({ length }) => length));
  if (whole.length > MAX_PIPED_BYTES) {
    throw cannot(
      'read',
      name,
      `a ${kind} this large cannot be read from a pipe. Use the file's name instead`,
    );
  }
  return whole;
}
