import type { BigIntStats } from 'node:fs';
import { SCALAR_KEYS } from '../../core/atmosphere/constants.js';
import { MANUAL_PARAMETERS, PARAMETERS } from '../../core/quantities/parameters.js';
import { takeUntil } from '../../io/chunks.js';
import { checkIsText, decodeText, linesOf } from '../../io/decode.js';
import { cannot } from '../../io/file-error.js';
import { withInput } from '../../io/input.js';
import { statsOf } from '../../io/paths.js';
import { CASE_HEADING } from '../../present/case-text.js';
import { cautionLine } from '../../present/caution-text.js';
import { BREAKPOINTS_HEADING, CONSTANTS_HEADING } from '../../present/constants-text.js';
import { textOfLines } from '../../present/wrap.js';
import { type StateEntries, isStateLine, readStateLine } from './state-line.js';

/** A state line holds a whole sounding. */
const LONGEST_STATE = 16e6;

/** A log is held in memory. This many characters are some 300,000 cases. */
const LARGEST = 300e6;

const ROW = / = +(-?[\d.]+(E[+-]\d+)?|none)( \(.*\))?$/;

/** A log as it is on disk, checked. */
export interface StoredLog {
  readonly path: string;
  readonly stats: BigIntStats | undefined;
  /** Without its state lines. */
  readonly text: string;
  /** Undefined if it has no state line. */
  readonly state: StateEntries | undefined;
  /** What stands after the last state line. */
  readonly tail: string;
  /** The cases in it, and the last numbers that it has used. */
  readonly counts: { cases: number; lastCase: number; lastSet: number };
}

/** @throws FileError for a log that is damaged or edited, and for any other file. */
export async function readLog(path: string): Promise<StoredLog> {
  const stats = statsOf(path);
  const refuse = (cause: string): never => {
    throw cannot('read', path, cause);
  };
  const lines = await linesOfLog(path);
  const kept: string[] = [];
  let state: StateEntries | undefined;
  let start = 0;
  for (const [index, line] of lines.entries()) {
    if (!isStateLine(line)) continue;
    const covered = textOfLines(lines.slice(start, index));
    const entries = readStateLine(line, covered);
    if (entries === 'newer') {
      refuse(`its state, in line ${index + 1}, is from a newer version of aerofcn`);
    } else if (entries === 'changed') {
      refuse(`it has been edited or damaged somewhere in lines ${start + 1} to ${index + 1}`);
    } else state = { ...state, ...entries };
    kept.push(covered);
    start = index + 1;
  }

  const stray = firstStrayLine(lines.slice(start));
  if (stray === 0 && !state) refuse('it is not a log of the menu, such as aro.dat');
  if (stray !== undefined) {
    refuse(`it is cut short, damaged or edited in line ${start + stray + 1}`);
  }
  const tail = textOfLines(lines.slice(start));
  const text = kept.join('') + tail;
  return { path, stats, text, state, tail, counts: countsIn(lines) };
}

/** What stands after the last state line of any text, which the next such line must cover. */
export async function tailOf(path: string): Promise<string> {
  const lines = await linesOfLog(path).catch(() => []);
  return textOfLines(lines.slice(lines.findLastIndex(isStateLine) + 1));
}

async function linesOfLog(path: string): Promise<string[]> {
  const stats = statsOf(path);
  // A run with no case has saved just this, before there were state lines.
  if (stats?.isFile() && stats.size === 0n) return [];
  return withInput(path, async (input) => {
    checkIsText(input, 'a log of the menu');
    const pieces = await takeUntil(
      decodeText(path, input.chunks, { longestLine: LONGEST_STATE }),
      LARGEST,
      ({ length }) => length,
    );
    const text = pieces.join('');
    if (text.length >= LARGEST) throw cannot('read', path, 'it is too large for a log of the menu');
    return linesOf(text);
  });
}

/** Where a text that no sum covers stops being a log: the constants, and then whole cases. */
function firstStrayLine(lines: readonly string[]): number | undefined {
  let isOpened = false;
  for (let start = 0; start < lines.length; start++) {
    if (lines[start]?.trim() === '') continue;
    let end = start;
    while (lines[end]?.trim()) end++;
    const paragraph = lines.slice(start, end).map((line) => line.trimEnd());
    isOpened ||= paragraph[0] === CONSTANTS_HEADING;
    const stray = isOpened ? strayIn(paragraph) : 0;
    if (stray !== undefined) return start + stray;
    if (end === lines.length) return end - 1;
    start = end;
  }
  return undefined;
}

function strayIn([title = '', ...rest]: readonly string[]): number | undefined {
  const after = (
    count: number,
    isFit: (line: string, place: number) => boolean,
  ): number | undefined => {
    const place = rest.findIndex((line, index) => !isFit(line, index));
    return place >= 0 ? place + 1 : rest.length < count ? rest.length : undefined;
  };
  if (title === CONSTANTS_HEADING) return after(SCALAR_KEYS.length, (line) => ROW.test(line));
  if (title === BREAKPOINTS_HEADING) {
    return after(3, (line, place) => place < 2 || /^[\d\s.E+-]+$/.test(line));
  }
  if (/^(Multiple Case Set \d+$|Set \d+, Case \d+ skipped|Day: )/.test(title)) {
    return after(0, () => false);
  }
  if (!/^(Set \d+, )?Case \d+$/.test(title)) return 0;
  const isRow = (line: string, place: number): boolean =>
    ROW.test(line) && line.includes(PARAMETERS[place]?.label ?? '\0');
  return after(1 + MANUAL_PARAMETERS.length, (line, place) =>
    place === 0
      ? line === CASE_HEADING
      : isRow(line, place - 1) ||
        (place > MANUAL_PARAMETERS.length && line.startsWith(cautionLine(''))),
  );
}

function countsIn(lines: readonly string[]): StoredLog['counts'] {
  const counts = { cases: 0, lastCase: 0, lastSet: 0 };
  for (const line of lines) {
    if (line.startsWith(CASE_HEADING)) counts.cases++;
    const [, single = 0, set = 0] =
      /^(?:Case (\d{1,9})|Multiple Case Set (\d{1,9}))\s*$/.exec(line) ?? [];
    counts.lastCase = Math.max(counts.lastCase, Number(single));
    counts.lastSet = Math.max(counts.lastSet, Number(set));
  }
  return counts;
}
