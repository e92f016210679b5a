import { crc32 } from 'node:zlib';
import { packIntoRows } from '../../../calculator/present/lines.js';
import { splitIntoLines } from '../../../io/decode.js';

// A state line is a line of a log that starts with `#` and stores the menu's state. docs/files.md
// describes the format.

const VERSION = 1;
const START = '# aerofcn-state ';

/**
 * Some or all of the entries of the state. An entry in a later line overrides the same entry in an
 * earlier line.
 */
export type StateEntries = Readonly<Record<string, unknown>>;

/** The values of a single case. The state stores each case under its own key. */
export interface NumberedRecord {
  readonly number: number;
}

/**
 * The maximum number of characters of case records in one line. This keeps a line from growing with
 * the length of the session.
 */
const MAX_RECORDS_LENGTH = 100_000;

/**
 * Formats the records and the state as one or more state lines. The state goes in the last line.
 */
export function formatStateLines(
  covered: string,
  records: readonly NumberedRecord[],
  state: StateEntries,
): string {
  const lengthOf = (record: NumberedRecord): number => JSON.stringify(record).length;
  const pages = records.length > 0 ? packIntoRows(records, lengthOf, MAX_RECORDS_LENGTH) : [[]];
  const lines = pages.map((page, index) => {
    const entries = Object.fromEntries(page.map((record) => [`case ${record.number}`, record]));
    return formatStateLine(
      index === 0 ? covered : '',
      index === pages.length - 1 ? { ...state, ...entries } : entries,
    );
  });
  return lines.join('');
}

export function splitEntries(entries: StateEntries): {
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

/** @param covered The text since the previous state line, which the checksum includes. */
function formatStateLine(covered: string, entries: StateEntries): string {
  // Characters outside ASCII are escaped, so that a change of encoding cannot corrupt the line.
  const json = JSON.stringify(entries).replace(
    /[^ -~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${START}version=${VERSION} sum=${computeChecksum(covered, json)} ${json}\n`;
}

/** Returns the entries of a state line, or the reason that they cannot be used. */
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
  return Number(version) === VERSION && sum === computeChecksum(covered, json)
    ? entries
    : 'changed';
}

/**
 * Returns the checksum of a state line. It ignores line endings, empty lines and trailing spaces,
 * because email and git can change them.
 */
function computeChecksum(covered: string, json: string): string {
  const lines = splitIntoLines(covered)
    .map((line) => line.trimEnd())
    .filter(Boolean);
  return crc32(json, crc32(lines.join('\n')))
    .toString(16)
    .padStart(8, '0');
}
