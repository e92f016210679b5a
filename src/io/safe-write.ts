import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { toPrintable } from '../calculator/present/printable.js';
import type { Chunk, Chunks } from './chunks.js';
import { runFileOperation, cannot, errorCode, explainFileError } from './file-error.js';
import { letSignalsThrough, onExit } from './on-exit.js';
import { expandHome, resolveLinks, createUniqueTag } from './paths.js';

// This folder reads and writes bytes, and knows nothing about file formats. `input.ts` opens a file
// or a pipe, and `decode.ts` converts its bytes to text. This file saves files: it writes a
// temporary file beside the target and then renames it, so that a failure leaves the old file
// intact. `on-exit.ts` removes the temporary file if a signal interrupts the write.

/** A file to write, and what to do if it already exists. */
export interface WriteTarget {
  readonly name: string;
  readonly ifExists: 'refuse' | 'overwrite' | 'append';
}

interface ResolvedTarget {
  readonly path: string;
  readonly existing: fs.Stats | undefined;
  /**
   * Whether the target is a device, a pipe or a file descriptor. Such a target is written directly,
   * and is never replaced by a rename.
   */
  readonly isStream: boolean;
}

/** The time between retries, in ms, when a pipe is full or has no reader. */
const PIPE_RETRY_MS = 2;

/** Checks that the name can be written to, and returns whether that would replace a file. */
export function wouldReplace(name: string): boolean {
  return runFileOperation('write', name, () => {
    const { path, existing, isStream } = resolveTarget(name);
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (isStream) return false;
    runInFolder(name, path, () => fs.accessSync(dirname(path), fs.constants.W_OK));
    return existing !== undefined;
  });
}

/**
 * Writes a file atomically, through a temporary file in the same folder. Even if the write fails or
 * the process is killed, the target is either the old file or the complete new file.
 */
export async function writeSafely({ name, ifExists }: WriteTarget, chunks: Chunks): Promise<void> {
  const { path, existing, isStream } = runFileOperation('write', name, () => resolveTarget(name));
  if (isStream) return writeAll(name, await openStream(name, path, existing), [chunks]);

  const temporaryPath = join(dirname(path), `.aerofcn-${createUniqueTag()}.tmp`);
  const removeTemporary = (): void => fs.rmSync(temporaryPath, { force: true });
  const cancelExitTask = onExit(removeTemporary);
  try {
    const file = runFileOperation('write', name, () =>
      runInFolder(name, path, () => fs.openSync(temporaryPath, 'wx', existing?.mode)),
    );
    if (existing) copyPermissions(file, existing);
    await writeAll(
      name,
      file,
      existing && ifExists === 'append' ? [readContents(name, path), chunks] : [chunks],
    );
    if (existing && ifExists !== 'refuse') {
      runFileOperation('replace', name, () => fs.renameSync(temporaryPath, path));
    } else runFileOperation('write', name, () => linkWithoutReplacing(temporaryPath, path));
  } finally {
    cancelExitTask();
    if (fs.existsSync(temporaryPath)) removeTemporary();
  }
}

function resolveTarget(name: string): ResolvedTarget {
  if (name === '') throw cannot('write', '""', 'that is not a file name');
  const existing = fs.statSync(expandHome(name), { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[/\\]$/.test(name)) throw cannot('write', name, 'it is a folder');
  if (existing && !existing.isFile()) return { path: expandHome(name), existing, isStream: true };
  const { path, isDescriptor } = resolveLinks(name);
  return { path, existing, isStream: isDescriptor };
}

/**
 * Runs an operation in a file's folder. A permission error names the folder, because the file
 * itself may be writable.
 */
function runInFolder<T>(name: string, path: string, operate: () => T): T {
  try {
    return operate();
  } catch (error) {
    if (!['EACCES', 'EPERM', 'EROFS'].includes(errorCode(error) ?? '')) throw error;
    throw cannot('write', name, `its folder, ${toPrintable(dirname(path))}, is read-only`);
  }
}

/** Copies the old file's group, mode and owner to the new file, as far as the system allows. */
function copyPermissions(file: number, { uid, gid, mode }: fs.Stats): void {
  for (const keep of [
    () => fs.fchownSync(file, -1, gid),
    () => fs.fchmodSync(file, mode),
    () => fs.fchownSync(file, uid, -1),
  ]) {
    try {
      keep();
    } catch {
      // Only root can change a file's owner, and some file systems have no modes.
    }
  }
}

async function* readContents(name: string, path: string): AsyncGenerator<Chunk> {
  try {
    yield* fs.createReadStream(path) as AsyncIterable<Buffer>;
  } catch (error) {
    throw explainFileError(error, 'read', name);
  }
}

/**
 * Opens a stream without blocking. Otherwise a pipe with no reader would stop the program from
 * handling signals.
 */
function openStream(name: string, path: string, existing: fs.Stats | undefined): Promise<number> {
  const { O_WRONLY, O_APPEND, O_NONBLOCK } = fs.constants;
  return retryOnCode(name, existing?.isFIFO() ? 'ENXIO' : '', () =>
    fs.openSync(path, O_WRONLY | O_APPEND | O_NONBLOCK),
  );
}

/** Retries an operation for as long as it fails with this error code. */
async function retryOnCode<T>(name: string, code: string, operate: () => T): Promise<T> {
  for (;;) {
    try {
      return operate();
    } catch (error) {
      if (errorCode(error) !== code) throw explainFileError(error, 'write', name);
    }
    await sleep(PIPE_RETRY_MS);
  }
}

/** Writes to an open file, and closes it. */
async function writeAll(name: string, file: number, parts: readonly Chunks[]): Promise<void> {
  try {
    for (const chunks of parts) {
      for await (const chunk of chunks) {
        const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
        for (let done = 0; done < bytes.length;) {
          done += await retryOnCode(name, 'EAGAIN', () => fs.writeSync(file, bytes, done));
        }
        await letSignalsThrough();
      }
    }
    runFileOperation('write', name, () => fs.fstatSync(file).isFile() && fs.fsyncSync(file));
  } finally {
    fs.closeSync(file);
  }
}

/**
 * Gives the temporary file its final name, unless that name is taken. It uses a hard link, because
 * a rename would overwrite a file that another program has just created.
 */
function linkWithoutReplacing(temporaryPath: string, path: string): void {
  try {
    fs.linkSync(temporaryPath, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST' || fs.existsSync(path)) throw error;
    // Some file systems do not support hard links.
    fs.renameSync(temporaryPath, path);
  }
}
