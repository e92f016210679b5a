import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { printable } from '../calculator/present/printable.js';
import type { Chunk, Chunks } from './chunks.js';
import { attempt, cannot, errorCode, explained } from './file-error.js';
import { letSignalsThrough, onExit } from './on-exit.js';
import { expandHome, resolveLinks, uniqueTag } from './paths.js';

// This folder moves bytes, and knows no format. `input.ts` opens a file or a pipe, and `decode.ts` makes
// text of it. Every file that we save is written here: beside its target, and then renamed over it, so
// that a failure leaves the old one whole. `on-exit.ts` removes the draft if a signal comes first.

/** A file to write, and what the user allows if it exists. */
export interface Target {
  readonly name: string;
  readonly ifExists: 'refuse' | 'overwrite' | 'append';
}

interface Place {
  readonly path: string;
  readonly existing: fs.Stats | undefined;
  /** A device, a pipe or an open descriptor: it is written to as it is, and never renamed away. */
  readonly isStream: boolean;
}

/** Milliseconds between tries at a pipe that has no reader, or no room. */
const PIPE_WAIT = 2;

/** Checks that a file could be written under this name, and tells whether one would be replaced. */
export function wouldReplace(name: string): boolean {
  return attempt('write', name, () => {
    const { path, existing, isStream } = locate(name);
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (isStream) return false;
    inFolder(name, path, () => fs.accessSync(dirname(path), fs.constants.W_OK));
    return existing !== undefined;
  });
}

/**
 * The one way a file is written: beside its target, then renamed. The target is the old file or the
 * whole new one at every moment, whatever fails and whenever the process is stopped.
 */
export async function writeSafely({ name, ifExists }: Target, chunks: Chunks): Promise<void> {
  const { path, existing, isStream } = attempt('write', name, () => locate(name));
  if (isStream) return writeAll(name, await openStream(name, path, existing), [chunks]);

  const draft = join(dirname(path), `.aerofcn-${uniqueTag()}.tmp`);
  const removeDraft = (): void => fs.rmSync(draft, { force: true });
  const forget = onExit(removeDraft);
  try {
    const file = attempt('write', name, () =>
      inFolder(name, path, () => fs.openSync(draft, 'wx', existing?.mode)),
    );
    if (existing) inherit(file, existing);
    await writeAll(
      name,
      file,
      existing && ifExists === 'append' ? [contentsOf(name, path), chunks] : [chunks],
    );
    if (existing && ifExists !== 'refuse') {
      attempt('replace', name, () => fs.renameSync(draft, path));
    } else attempt('write', name, () => claim(draft, path));
  } finally {
    forget();
    if (fs.existsSync(draft)) removeDraft();
  }
}

function locate(name: string): Place {
  if (name === '') throw cannot('write', '""', 'that is not a file name');
  const existing = fs.statSync(expandHome(name), { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[/\\]$/.test(name)) throw cannot('write', name, 'it is a folder');
  if (existing && !existing.isFile()) return { path: expandHome(name), existing, isStream: true };
  const { path, isDescriptor } = resolveLinks(name);
  return { path, existing, isStream: isDescriptor };
}

/** Names the folder, since the file itself may well be writable. */
function inFolder<T>(name: string, path: string, operate: () => T): T {
  try {
    return operate();
  } catch (error) {
    if (!['EACCES', 'EPERM', 'EROFS'].includes(errorCode(error) ?? '')) throw error;
    throw cannot('write', name, `its folder, ${printable(dirname(path))}, is read-only`);
  }
}

/** The old file's group, owner and mode, each as far as the system lets it be kept. */
function inherit(file: number, { uid, gid, mode }: fs.Stats): void {
  for (const keep of [
    () => fs.fchownSync(file, -1, gid),
    () => fs.fchmodSync(file, mode),
    () => fs.fchownSync(file, uid, -1),
  ]) {
    try {
      keep();
    } catch {
      // Only root may give a file away, and some file systems have no modes.
    }
  }
}

async function* contentsOf(name: string, path: string): AsyncGenerator<Chunk> {
  try {
    yield* fs.createReadStream(path) as AsyncIterable<Buffer>;
  } catch (error) {
    throw explained(error, 'read', name);
  }
}

/** Never blocks, or a pipe that nobody reads would make the program deaf to signals. */
function openStream(name: string, path: string, existing: fs.Stats | undefined): Promise<number> {
  const { O_WRONLY, O_APPEND, O_NONBLOCK } = fs.constants;
  return patiently(name, existing?.isFIFO() ? 'ENXIO' : '', () =>
    fs.openSync(path, O_WRONLY | O_APPEND | O_NONBLOCK),
  );
}

/** Tries again for as long as an operation fails with this code. */
async function patiently<T>(name: string, code: string, operate: () => T): Promise<T> {
  for (;;) {
    try {
      return operate();
    } catch (error) {
      if (errorCode(error) !== code) throw explained(error, 'write', name);
    }
    await sleep(PIPE_WAIT);
  }
}

/** Writes to an open file, and closes it. */
async function writeAll(name: string, file: number, parts: readonly Chunks[]): Promise<void> {
  try {
    for (const chunks of parts) {
      for await (const chunk of chunks) {
        const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
        for (let done = 0; done < bytes.length;) {
          done += await patiently(name, 'EAGAIN', () => fs.writeSync(file, bytes, done));
        }
        await letSignalsThrough();
      }
    }
    attempt('write', name, () => fs.fstatSync(file).isFile() && fs.fsyncSync(file));
  } finally {
    fs.closeSync(file);
  }
}

/** Gives the draft a name that must be free. Unlike a rename, a link fails if it no longer is. */
function claim(draft: string, path: string): void {
  try {
    fs.linkSync(draft, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST' || fs.existsSync(path)) throw error;
    // Some file systems have no links.
    fs.renameSync(draft, path);
  }
}
