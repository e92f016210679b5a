import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** The maximum number of symbolic links to follow. Linux has the same limit. */
const MAX_LINKS = 40;

/** Matches the folders that list a process's open file descriptors, such as /dev/fd. */
const DESCRIPTOR_FOLDER = /^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd$/;

/**
 * Expands a leading `~` to the home folder, because a name typed at the menu has not been through a
 * shell.
 */
export function expandHome(name: string): string {
  return /^~($|[/\\])/.test(name) ? homedir() + name.slice(1) : name;
}

/**
 * Follows symbolic links as the operating system does, even to a file that does not exist yet. It
 * stops at a file descriptor such as /dev/fd/1.
 *
 * A `..` is never simplified as text, because after a link it refers to the parent of the link's
 * target.
 */
export function resolveLinks(name: string): { path: string; isDescriptor: boolean } {
  let path = expandHome(name);
  for (let links = 0; links <= MAX_LINKS; links++) {
    const folder = fs.realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    if (DESCRIPTOR_FOLDER.test(folder)) return { path, isDescriptor: true };
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
      return { path, isDescriptor: false };
    }
    const target = fs.readlinkSync(path);
    path = isAbsolute(target) ? target : folder + sep + target;
  }
  throw Object.assign(new Error('Too many links.'), { code: 'ELOOP' });
}

/**
 * Returns the status of a path or file descriptor, or undefined if that fails. The fields are big
 * integers, because a double cannot hold every inode number.
 */
export function tryStat(file: string | number): fs.BigIntStats | undefined {
  try {
    const options = { bigint: true } as const;
    return typeof file === 'number'
      ? fs.fstatSync(file, options)
      : fs.statSync(expandHome(file), options);
  } catch {
    return undefined;
  }
}

export function isSameFile(
  one: fs.BigIntStats | undefined,
  other: fs.BigIntStats | undefined,
): boolean {
  return one !== undefined && one.dev === other?.dev && one.ino === other.ino;
}

/** Returns whether two names refer to the same file. The file does not need to exist yet. */
export function isSameLocation(one: string, other: string): boolean {
  const [first, second] = [resolveLinks(one).path, resolveLinks(other).path];
  if (first === second || isSameFile(tryStat(first), tryStat(second))) return true;
  const foldCase = (path: string): string => basename(path).normalize().toLowerCase();
  const isSameFolder = isSameFile(tryStat(dirname(first)), tryStat(dirname(second)));
  return isSameFolder && foldCase(first) === foldCase(second) && ignoresCase(dirname(first));
}

/**
 * Returns whether file names in a folder are case-insensitive. It creates a file to find out,
 * because one computer can have both kinds of file system.
 */
function ignoresCase(folder: string): boolean {
  const name = `.aerofcn-${createUniqueTag()}.tmp`;
  try {
    fs.writeFileSync(join(folder, name), '', { flag: 'wx' });
  } catch {
    return false;
  }
  const isFound = fs.existsSync(join(folder, name.toUpperCase()));
  fs.rmSync(join(folder, name), { force: true });
  return isFound;
}

/** Returns whether a name such as /dev/tty refers to a terminal. */
export function isTerminalFile(name: string): boolean {
  if (!tryStat(name)?.isCharacterDevice()) return false;
  try {
    const file = fs.openSync(
      name,
      fs.constants.O_WRONLY | fs.constants.O_NOCTTY | fs.constants.O_NONBLOCK,
    );
    // The module is loaded only when needed, because it would add 5% to the start-up time.
    const isTerminal = process.getBuiltinModule('node:tty').isatty(file);
    fs.closeSync(file);
    return isTerminal;
  } catch {
    return false;
  }
}

/** Returns a short string that makes a file name unique to this process. */
export function createUniqueTag(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
}

/** Returns a fingerprint of a file, which changes when the file is written to or replaced. */
export function fingerprintFile(stats: fs.BigIntStats | undefined): string | undefined {
  return stats && [stats.dev, stats.ino, stats.size, stats.mtimeNs].join(' ');
}
