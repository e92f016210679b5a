import { crc32 } from 'node:zlib';
import { inRows } from '../../../calculator/present/lines.js';
import { linesOf } from '../../../io/decode.js';

// The `#` line in which a log carries the menu's state. docs/files.md describes it.

const VERSION = 1;
const START = '# aerofcn-state ';

/** Some of the state's entries. Those of a later line replace those of an earlier one. */
export type StateEntries = Readonly<Record<string, unknown>>;

/** The values of a single case, which the state has under a key of its own. */
export interface NumberedRecord {
  readonly number: number;
}

/** The characters that a line's records may take, so that no line grows with the length of the session. */
const RECORDS_LENGTH = 100_000;

/** As many lines as the records need. The last has the state. */
export function stateLines(
  covered: string,
  records: readonly NumberedRecord[],
  state: StateEntries,
): string {
  const lengthOf = (record: NumberedRecord): number => JSON.stringify(record).length;
  const pages = records.length > 0 ? inRows(records, lengthOf, RECORDS_LENGTH) : [[]];
  const lines = pages.map((page, place) => {
    const entries = Object.fromEntries(page.map((record) => [`case ${record.number}`, record]));
    return stateLine(
      place === 0 ? covered : '',
      place === pages.length - 1 ? { ...state, ...entries } : entries,
    );
  });
  return lines.join('');
}

export function partedEntries(entries: StateEntries): {
  state: StateEntries;
  records: NumberedRecord[];
} {
  const isRecord = ([key]: [string, unknown]): boolean => key.startsWith('case ');
  const all = Object.entries(entries);
  return {
    state: Object.fromEntries(all.filter((entry) => !isRecord(entry))),
    records: all.filter(isRecord).map(([, record]) => record as NumberedRecord),
  };
}

export function isStateLine(line: string): boolean {
  return line.startsWith(START);
}

/** @param covered The text between the last state line and this one. */
function stateLine(covered: string, entries: StateEntries): string {
  // In ASCII, so that no change of encoding can spoil it.
  const json = JSON.stringify(entries).replace(
    /[^ -~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${START}version=${VERSION} sum=${sumOf(covered, json)} ${json}\n`;
}

/** The line's entries, or what is wrong with it. */
export function readStateLine(
  line: string,
  covered: string,
): StateEntries | 'newer' | 'changed' | 'unfinished' {
  const [, version, sum, json = ''] =
    /^version=(\d+)(?: sum=(\w+) (\{.*\}))?/.exec(line.slice(START.length)) ?? [];
  if (Number(version) > VERSION) return 'newer';
  let entries: StateEntries;
  try {
    entries = JSON.parse(json) as StateEntries;
  } catch {
    return 'unfinished';
  }
  return Number(version) === VERSION && sum === sumOf(covered, json) ? entries : 'changed';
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
