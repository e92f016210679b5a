import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Chunks } from './chunks.js';
import { attempt, cannot, errorCode } from './file-error.js';
import { letSignalsThrough, onExit } from './on-exit.js';
import { expandHome, uniqueTag } from './paths.js';

/** A file to write, and what the user allows if it exists. */
export interface Target {
  readonly name: string;
  readonly ifExists: 'refuse' | 'overwrite' | 'append';
}

/** Checks that a file could be written under this name, and tells whether one would be replaced. */
export function wouldReplace(name: string): boolean {
  return attempt('write', name, () => {
    const { path, existing } = locate(name);
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (existing && !existing.isFile()) return false;
    fs.accessSync(dirname(path), fs.constants.W_OK);
    return existing !== undefined;
  });
}

/**
 * The one way a file is written: beside its target, then renamed. The target is the old file or the
 * whole new one at every moment, whatever fails and whenever the process is stopped.
 */
export async function writeSafely({ name, ifExists }: Target, chunks: Chunks): Promise<void> {
  const { path, existing } = attempt('write', name, () => locate(name));
  // A device or a pipe holds nothing to lose, and must not be renamed away.
  if (existing && !existing.isFile()) return writeAll(name, path, 'w', chunks);

  const draft = join(dirname(path), `.aerofcn-${uniqueTag()}.tmp`);
  const removeDraft = (): void => fs.rmSync(draft, { force: true });
  const forget = onExit(removeDraft);
  try {
    attempt('write', name, () => {
      if (existing && ifExists === 'append') {
        fs.copyFileSync(path, draft, fs.constants.COPYFILE_EXCL);
      } else fs.writeFileSync(draft, '', { flag: 'wx' });
      if (existing) fs.chmodSync(draft, existing.mode);
    });
    await writeAll(name, draft, 'a', chunks);
    attempt('write', name, () => {
      if (existing && ifExists !== 'refuse') fs.renameSync(draft, path);
      else claim(draft, path);
    });
  } finally {
    forget();
    if (fs.existsSync(draft)) removeDraft();
  }
}

/** Follows links, even to a file that is not there yet, so that a link stays a link. */
function locate(name: string): { path: string; existing: fs.Stats | undefined } {
  let path = expandHome(name);
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (name === '') throw cannot('write', '""', 'that is not a file name');
  if (existing?.isDirectory() || /[/\\]$/.test(path)) throw cannot('write', name, 'it is a folder');
  if (existing) return { path: existing.isFile() ? fs.realpathSync(path) : path, existing };
  while (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    path = resolve(dirname(path), fs.readlinkSync(path));
  }
  return { path, existing };
}

async function writeAll(name: string, path: string, flags: string, chunks: Chunks): Promise<void> {
  const file = attempt('write', name, () => fs.openSync(path, flags));
  try {
    for await (const chunk of chunks) {
      attempt('write', name, () => fs.writeFileSync(file, chunk));
      await letSignalsThrough();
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
