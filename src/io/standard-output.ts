import { fstatSync, writeFileSync } from 'node:fs';
import type { Chunk } from './chunks.js';
import { errorCode, explained } from './file-error.js';

/** The reader has gone, as `head` does when it has enough. It is not a failure. */
export class OutputClosed extends Error {}

let isFile: boolean | undefined;

/** Writes to standard output, and waits while a slow reader catches up. */
export async function writeOutput(chunk: Chunk): Promise<void> {
  try {
    if (isFile === undefined) {
      isFile = fstatSync(1).isFile();
      // The same error reaches the callback below.
      if (!isFile) process.stdout.on('error', () => undefined);
    }
    // Node's own stream would not notice a write to a file that a full disk cuts short.
    if (isFile) return writeFileSync(1, chunk);
    await new Promise<void>((done, fail) =>
      process.stdout.write(chunk, (error) => (error ? fail(error) : done())),
    );
  } catch (error) {
    // From a terminal EIO means a hang-up, and from anything else a fault.
    const code = errorCode(error);
    const isClosed =
      code === 'EPIPE' ||
      code === 'ECONNRESET' ||
      (code === 'EIO' && !isFile && process.stdout.isTTY);
    throw isClosed ? new OutputClosed() : explained(error, 'write', 'standard output');
  }
}

export function writeLines(lines: readonly string[]): Promise<void> {
  return writeOutput(lines.map((line) => `${line}\n`).join(''));
}
