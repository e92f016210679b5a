import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from '../io/file-error.js';
import { isSameFile, statsOf, uniqueTag } from '../io/paths.js';
import { type Target, writeSafely } from '../io/safe-write.js';

interface Scratch {
  readonly path: string;
  readonly file: number;
  /** The bytes and the entries written in full. */
  length: number;
  entries: number;
}

/**
 * The cases of a session. Each goes to a scratch file as it is computed, so that it outlives a
 * crash, and is also kept in memory, so that it can be saved when the scratch file fails.
 */
export class CaseLog {
  private readonly entries: Buffer[] = [];
  private scratch: Scratch | undefined;

  /** The scratch file, once there is one. */
  get scratchPath(): string | undefined {
    return this.scratch?.path;
  }

  /** Whether every case so far is in the scratch file. */
  get isOnDisk(): boolean {
    return (this.scratch?.entries ?? 0) === this.entries.length;
  }

  /** @throws FileError if the scratch file cannot take the text, which is kept all the same. */
  append(text: string): void {
    this.entries.push(Buffer.from(text));
    const scratch = (this.scratch ??= openScratch());
    // After a failure, this starts again at the first entry that is missing.
    for (const entry of this.entries.slice(scratch.entries)) {
      attempt('write', scratch.path, () => {
        for (let done = 0; done < entry.length;) {
          done += fs.writeSync(
            scratch.file,
            entry,
            done,
            entry.length - done,
            scratch.length + done,
          );
        }
      });
      scratch.length += entry.length;
      scratch.entries++;
    }
  }

  isScratch(name: string): boolean {
    return isSameFile(statsOf(name), this.scratch && statsOf(this.scratch.file));
  }

  async save(target: Target): Promise<void> {
    await writeSafely(target, this.entries);
    this.discard();
  }

  discard(): void {
    const { scratch } = this;
    this.scratch = undefined;
    this.entries.length = 0;
    if (!scratch) return;
    fs.closeSync(scratch.file);
    try {
      fs.rmSync(scratch.path);
    } catch {
      // A scratch file that stays, or is already gone, loses nothing.
    }
  }
}

function openScratch(): Scratch {
  const name = `aro.${uniqueTag()}.partial`;
  const open = (path: string): Scratch => ({
    path,
    file: fs.openSync(path, 'wx'),
    length: 0,
    entries: 0,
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

/** The scratch files that other runs in this folder have left, or are still writing. */
export function otherScratchFiles(): string[] {
  const pathsIn = (folder: string, prefix: () => string): string[] => {
    try {
      const start = prefix();
      const names = fs
        .readdirSync(folder)
        .filter((name) => name.startsWith(start) && name.endsWith('.partial'));
      return names.map((name) => join(folder, name));
    } catch {
      return [];
    }
  };
  return [...pathsIn('.', () => 'aro.'), ...pathsIn(tmpdir(), strayPrefix)];
}
