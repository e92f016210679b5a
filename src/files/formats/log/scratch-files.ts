import * as fs from 'node:fs';
import { tmpdir, uptime } from 'node:os';
import { basename, join } from 'node:path';
import { attempt, errorCode } from '../../../io/file-error.js';
import { isSameFile, statsOf, uniqueTag } from '../../../io/paths.js';

// Where scratch logs are kept, and whose they are.

export const LOG_NAME = 'aro.dat';

/**
 * Makes a scratch file in the working folder or, if that cannot be written, in the temporary one.
 */
export function createScratch(): { path: string; file: number } {
  const name = `aro.${uniqueTag()}.partial`;
  const open = (path: string): { path: string; file: number } => ({
    path,
    file: fs.openSync(path, 'wx'),
  });
  try {
    return open(name);
  } catch {
    return attempt('write', name, () => open(join(tmpdir(), name.replace('aro.', strayPrefix()))));
  }
}

/** In the temporary folder, a scratch file's name tells which working folder it belongs to. */
function strayPrefix(): string {
  const { dev, ino } = fs.statSync('.', { bigint: true });
  return `aro.${dev.toString(36)}-${ino.toString(36)}-`;
}

export function isScratchName(path: string): boolean {
  return /^aro\..*\.partial$/.test(basename(path));
}

/** The scratch files that runs in this folder have left, or are still writing. */
export function scratchFiles(): string[] {
  const pathsIn = (folder: string, prefix: () => string): string[] => {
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
  return [...pathsIn('.', () => 'aro.'), ...pathsIn(tmpdir(), strayPrefix)];
}

/** The process that made a scratch file. */
export function makerOf(path: string): number {
  return Number(/(\d+)-\w*\.partial$/.exec(path)?.[1]);
}

/** Whether this process is still writing this file. Its number may have gone to another since. */
export function isWrittenBy(path: string, pid: number): boolean {
  if (!(Number.isInteger(pid) && pid > 0) || pid === process.pid) return false;
  const stats = statsOf(path);
  try {
    const folder = `/proc/${pid}/fd`;
    return fs.readdirSync(folder).some((name) => isSameFile(statsOf(join(folder, name)), stats));
  } catch {
    // Where a process's files cannot be seen, it is enough that it runs and the file is of this boot.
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
