import { type Stats, fstatSync, statSync } from 'node:fs';
import { homedir } from 'node:os';

/** The path that a typed name means: no shell has expanded its `~`. */
export function expandHome(name: string): string {
  return /^~($|[/\\])/.test(name) ? homedir() + name.slice(1) : name;
}

/** Whether a name, or an open descriptor, is this very file. */
export function isSameFile(file: string | number, other: Stats | undefined): boolean {
  try {
    const stats = typeof file === 'number' ? fstatSync(file) : statSync(expandHome(file));
    return stats.isFile() && stats.dev === other?.dev && stats.ino === other.ino;
  } catch {
    return false;
  }
}

/** A few characters that no other run is using in a file name. */
export function uniqueTag(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
}
