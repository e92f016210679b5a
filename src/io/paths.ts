import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Where a process finds its own open files by number. */
const DESCRIPTORS = /^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd$/;

/** The path that a typed name means: no shell has expanded its `~`. */
export function expandHome(name: string): string {
  return /^~($|[/\\])/.test(name) ? homedir() + name.slice(1) : name;
}

/**
 * Follows links as the system does, even to a file that is not there yet. No `..` is folded as
 * text, since after a link it leads elsewhere. It stops at a name such as /dev/fd/1.
 */
export function resolveLinks(name: string): { path: string; isDescriptor: boolean } {
  let path = expandHome(name);
  for (let links = 0; links <= MOST_LINKS; links++) {
    const folder = fs.realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    if (DESCRIPTORS.test(folder)) return { path, isDescriptor: true };
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
      return { path, isDescriptor: false };
    }
    const target = fs.readlinkSync(path);
    path = isAbsolute(target) ? target : folder + sep + target;
  }
  throw Object.assign(new Error('Too many links.'), { code: 'ELOOP' });
}

/**
 * The status of a named or an open file, in big integers, since a double cannot hold every inode
 * number.
 */
export function statsOf(file: string | number): fs.BigIntStats | undefined {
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

/** Whether two names, of which neither need exist yet, would be one file. */
export function isSamePlace(one: string, other: string): boolean {
  const [first, second] = [resolveLinks(one).path, resolveLinks(other).path];
  if (first === second || isSameFile(statsOf(first), statsOf(second))) return true;
  const folded = (path: string): string => basename(path).normalize().toLowerCase();
  const isSameFolder = isSameFile(statsOf(dirname(first)), statsOf(dirname(second)));
  return isSameFolder && folded(first) === folded(second) && ignoresCase(dirname(first));
}

/** Only a trial can tell, since one system may have disks of both kinds. */
function ignoresCase(folder: string): boolean {
  const name = `.aerofcn-${uniqueTag()}.tmp`;
  try {
    fs.writeFileSync(join(folder, name), '', { flag: 'wx' });
  } catch {
    return false;
  }
  const isFound = fs.existsSync(join(folder, name.toUpperCase()));
  fs.rmSync(join(folder, name), { force: true });
  return isFound;
}

/** Whether a name such as /dev/tty is a terminal. */
export function isTerminalFile(name: string): boolean {
  if (!statsOf(name)?.isCharacterDevice()) return false;
  try {
    const file = fs.openSync(
      name,
      fs.constants.O_WRONLY | fs.constants.O_NOCTTY | fs.constants.O_NONBLOCK,
    );
    // Loaded here, since it would add a twentieth to the time of every start.
    const isTerminal = process.getBuiltinModule('node:tty').isatty(file);
    fs.closeSync(file);
    return isTerminal;
  } catch {
    return false;
  }
}

/** A few characters that no other run is using in a file name. */
export function uniqueTag(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
}

/** A text that stays the same for as long as a file is the one that it was, and has not been written since. */
export function stampOf(stats: fs.BigIntStats | undefined): string | undefined {
  return stats && [stats.dev, stats.ino, stats.size, stats.mtimeNs].join(' ');
}
