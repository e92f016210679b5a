import { type Stats, fstatSync, writeFileSync, writeSync } from 'node:fs';
import { joinLines } from '../calculator/present/lines.js';
import type { Chunk } from './chunks.js';
import { errorCode, explainFileError } from './file-error.js';

/**
 * Thrown when the program that reads standard output closes it, as `head` does. This is not a
 * failure.
 */
export class OutputClosed extends Error {}

let stats: Stats | undefined;
let hasErrorListener = false;

function isFile(): boolean {
  stats ??= fstatSync(1);
  return stats.isFile();
}

function isPipe(): boolean {
  stats ??= fstatSync(1);
  return stats.isFIFO() || stats.isSocket();
}

/**
 * Returns whether standard output is a terminal. It uses `process.stdout` only as a last resort,
 * because creating that stream takes a quarter of the time of a simple command.
 */
export function isOutputTerminal(): boolean {
  return !isFile() && !isPipe() && process.stdout.isTTY === true;
}

/** Writes to standard output, and waits while a slow reader catches up. */
export async function writeOutput(chunk: Chunk): Promise<void> {
  try {
    // `process.stdout` would not report a partial write to a file on a full disk.
    if (isFile()) return writeFileSync(1, chunk);
    // The error event can be ignored, because the callback below receives the same error.
    if (!hasErrorListener) process.stdout.on('error', () => undefined);
    hasErrorListener = true;
    await new Promise<void>((done, fail) =>
      process.stdout.write(chunk, (error) => (error ? fail(error) : done())),
    );
  } catch (error) {
    // On a terminal, EIO means a hang-up. On any other device it is a real error.
    const code = errorCode(error);
    const isClosed =
      code === 'EPIPE' || code === 'ECONNRESET' || (code === 'EIO' && isOutputTerminal());
    throw isClosed ? new OutputClosed() : explainFileError(error, 'write', 'standard output');
  }
}

export function writeLines(lines: readonly string[]): Promise<void> {
  return writeOutput(joinLines(lines));
}

/**
 * Writes lines to standard output, without creating a stream if the output is a pipe. The write can
 * block, so use this only in a command that has nothing to clean up after a signal.
 */
export async function writeAnswer(lines: readonly string[]): Promise<void> {
  const bytes = Buffer.from(joinLines(lines));
  let written = 0;
  try {
    if (isPipe()) written = writeSync(1, bytes);
  } catch {
    // `writeOutput` below either waits until the pipe has room, or reports the same error.
  }
  if (written < bytes.length) await writeOutput(bytes.subarray(written));
}
