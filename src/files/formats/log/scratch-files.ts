import * as fs from 'node:fs';
import { tmpdir, uptime } from 'node:os';
import { basename, join } from 'node:path';
import { runFileOperation, errorCode } from '../../../io/file-error.js';
import { isSameFile, tryStat, createUniqueTag } from '../../../io/paths.js';

// This file decides where scratch logs are kept, and finds which process owns each one.

export const LOG_NAME = 'aro.dat';

/**
 * Creates a scratch file in the working folder. If that fails, it uses the system's temporary
 * folder.
 */
export function createScratch(): { path: string; file: number } {
  const name = `aro.${createUniqueTag()}.partial`;
  const open = (path: string): { path: string; file: number } => ({
    path,
    file: fs.openSync(path, 'wx'),
  });
  try {
    return open(name);
  } catch {
    return runFileOperation('write', name, () =>
      open(join(tmpdir(), name.replace('aro.', temporaryFolderPrefix()))),
    );
  }
}

/**
 * Returns the prefix for scratch files in the temporary folder. The prefix identifies the working
 * folder that they belong to.
 */
function temporaryFolderPrefix(): string {
  const { dev, ino } = fs.statSync('.', { bigint: true });
  return `aro.${dev.toString(36)}-${ino.toString(36)}-`;
}

export function isScratchName(path: string): boolean {
  return /^aro\..*\.partial$/.test(basename(path));
}

/**
 * Returns the scratch files of this working folder, including those that are still being written.
 */
export function listScratchFiles(): string[] {
  const listFolder = (folder: string, prefix: () => string): string[] => {
    try {
      const start = prefix();
      const names = fs
        .readdirSync(folder)
        .filter((name) => name.startsWith(start) && isScratchName(name));
      return names.map((name) => join(folder, name));
    } catch {
      return [];
    }
  };
  return [...listFolder('.', () => 'aro.'), ...listFolder(tmpdir(), temporaryFolderPrefix)];
}

/** Returns the ID of the process that created a scratch file, which is part of the file's name. */
export function parseCreatorPid(path: string): number {
  return Number(/(\d+)-\w*\.partial$/.exec(path)?.[1]);
}

/**
 * Returns whether the process `pid` is still writing the file. A running process is not proof of
 * that, because the system reuses process IDs.
 */
export function isWrittenBy(path: string, pid: number): boolean {
  if (!(Number.isInteger(pid) && pid > 0) || pid === process.pid) return false;
  const stats = tryStat(path);
  try {
    const folder = `/proc/${pid}/fd`;
    return fs.readdirSync(folder).some((name) => isSameFile(tryStat(join(folder, name)), stats));
  } catch {
    // If the process's open files cannot be listed, assume that it owns the file if it is running
    // and the file was modified since the last boot.
    return isRunning(pid) && Number(stats?.mtimeMs) > Date.now() - 1000 * uptime();
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
