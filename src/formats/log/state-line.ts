import { crc32 } from 'node:zlib';
import { linesOf } from '../../io/decode.js';

// The `#` line in which a log carries the menu's state. docs/files.md describes it.

const VERSION = 1;
const START = '# aerofcn-state ';

/** Some of the state's entries. Those of a later line replace those of an earlier one. */
export type StateEntries = Readonly<Record<string, unknown>>;

export function isStateLine(line: string): boolean {
  return line.startsWith(START);
}

/** @param covered The text between the last state line and this one. */
export function stateLine(covered: string, entries: StateEntries): string {
  // In ASCII, so that no change of encoding can spoil it.
  const json = JSON.stringify(entries).replace(
    /[^ -~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${START}version=${VERSION} sum=${sumOf(covered, json)} ${json}\n`;
}

/** The line's entries, or what is wrong with it. */
export function readStateLine(line: string, covered: string): StateEntries | 'newer' | 'changed' {
  const [, version, sum, json = ''] =
    /^version=(\d+)(?: sum=(\w+) (\{.*\}))?/.exec(line.slice(START.length)) ?? [];
  if (Number(version) > VERSION) return 'newer';
  if (Number(version) !== VERSION || sum !== sumOf(covered, json)) return 'changed';
  try {
    return JSON.parse(json) as StateEntries;
  } catch {
    return 'changed';
  }
}

/** Line ends, empty lines and spaces at the ends of lines do not count, since mail and git change them. */
function sumOf(covered: string, json: string): string {
  const lines = linesOf(covered)
    .map((line) => line.trimEnd())
    .filter(Boolean);
  return crc32(json, crc32(lines.join('\n')))
    .toString(16)
    .padStart(8, '0');
}
