import { type Stats, fstatSync, writeFileSync, writeSync } from 'node:fs';
import { textOfLines } from '../calculator/present/lines.js';
import type { Chunk } from './chunks.js';
import { errorCode, explained } from './file-error.js';

/** The reader has gone, as `head` does when it has enough. It is not a failure. */
export class OutputClosed extends Error {}

let stats: Stats | undefined;
let isGuarded = false;

function isFile(): boolean {
  return (stats ??= fstatSync(1)).isFile();
}

function isPipe(): boolean {
  return (stats ??= fstatSync(1)).isFIFO() || stats.isSocket();
}

/** Asks Node's stream only if it must, since opening that takes a quarter of the time of an answer. */
export function isOutputTerminal(): boolean {
  return !isFile() && !isPipe() && process.stdout.isTTY === true;
}

/** Writes to standard output, and waits while a slow reader catches up. */
export async function writeOutput(chunk: Chunk): Promise<void> {
  try {
    // Node's own stream would not notice a write to a file that a full disk cuts short.
    if (isFile()) return writeFileSync(1, chunk);
    // The same error reaches the callback below.
    if (!isGuarded) process.stdout.on('error', () => undefined);
    isGuarded = true;
    await new Promise<void>((done, fail) =>
      process.stdout.write(chunk, (error) => (error ? fail(error) : done())),
    );
  } catch (error) {
    // From a terminal EIO means a hang-up, and from anything else a fault.
    const code = errorCode(error);
    const isClosed =
      code === 'EPIPE' || code === 'ECONNRESET' || (code === 'EIO' && isOutputTerminal());
    throw isClosed ? new OutputClosed() : explained(error, 'write', 'standard output');
  }
}

export function writeLines(lines: readonly string[]): Promise<void> {
  return writeOutput(textOfLines(lines));
}

/**
 * Writes straight into a pipe, with no stream. That may block, so it is only for a command that has
 * nothing to clean up after a signal.
 */
export async function writeAnswer(lines: readonly string[]): Promise<void> {
  const bytes = Buffer.from(textOfLines(lines));
  let written = 0;
  try {
    if (isPipe()) written = writeSync(1, bytes);
  } catch {
    // The stream waits for room, or meets the same fault and reports it.
  }
  if (written < bytes.length) await writeOutput(bytes.subarray(written));
}
