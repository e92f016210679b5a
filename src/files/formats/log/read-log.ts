import type { BigIntStats } from 'node:fs';
import { CASE_HEADING } from '../../../calculator/present/case-text.js';
import { formatCautionLine } from '../../../calculator/present/caution-text.js';
import {
  BREAKPOINTS_HEADING,
  CONSTANTS_HEADING,
} from '../../../calculator/present/constants-text.js';
import { joinLines } from '../../../calculator/present/lines.js';
import { toPrintable, quoteText } from '../../../calculator/present/printable.js';
import { SCALAR_KEYS } from '../../../core/atmosphere/constants.js';
import { MANUAL_PARAMETERS, PARAMETERS } from '../../../core/quantities/parameters.js';
import { takeUntil } from '../../../io/chunks.js';
import { checkIsText, decodeText, splitIntoLines } from '../../../io/decode.js';
import { cannot } from '../../../io/file-error.js';
import { withInput } from '../../../io/input.js';
import { tryStat } from '../../../io/paths.js';
import { isScratchName } from './scratch-files.js';
import {
  type NumberedRecord,
  type StateEntries,
  isStateLine,
  splitEntries,
  readStateLine,
} from './state-line.js';
import { type LogCounts, countCases, isTitle } from './titles.js';

/** The maximum length of a line. It is large because a state line can hold a whole sounding. */
const MAX_STATE_LINE_LENGTH = 16e6;

/**
 * The maximum number of characters in a log, which is held in memory. This allows about 300,000
 * cases.
 */
const MAX_LOG_LENGTH = 300e6;

const ROW = / = +(-?[\d.]+(E[+-]\d+)?|none)( \(.*\))?$/;

/** A log that has been read from disk and checked. */
export interface StoredLog {
  readonly path: string;
  readonly stats: BigIntStats | undefined;
  /** The text of the log without its state lines. */
  readonly text: string;
  /** The menu's state, or undefined if the log has no state line. */
  readonly state: StateEntries | undefined;
  /** The stored values of the single cases. A log may not have them for every case. */
  readonly records: readonly NumberedRecord[];
  /** The text after the last state line. */
  readonly tail: string;
  readonly counts: LogCounts;
  /** The number of lines that were accepted from the file. */
  readonly lineCount: number;
  /** A message that says what was dropped, if the scratch log ends with an incomplete write. */
  readonly truncationMessage: string | undefined;
}

/** @throws FileError if the file is not a log, or if it has been damaged or edited. */
export async function readLog(path: string): Promise<StoredLog> {
  const stats = tryStat(path);
  const refuse = (cause: string): never => {
    throw cannot('read', path, cause);
  };
  const isScratch = isScratchName(path);
  const lines = await readLogLines(path);
  const kept: string[] = [];
  let entries: StateEntries | undefined;
  let start = 0;
  for (const [index, line] of lines.entries()) {
    if (!isStateLine(line)) continue;
    const covered = joinLines(lines.slice(start, index));
    const read = readStateLine(line, covered);
    if (read === 'unfinished' && isScratch && index === lines.length - 1) break;
    if (read === 'newer') {
      refuse(`the saved state in line ${index + 1} is from a newer version of aerofcn`);
    } else if (typeof read === 'string') {
      refuse(`it has been edited or damaged somewhere in lines ${start + 1} to ${index + 1}`);
    } else entries = Object.assign(entries ?? {}, read);
    kept.push(covered);
    start = index + 1;
  }

  // Only a scratch log is written incrementally, so only it can end with an incomplete paragraph. A
  // complete paragraph ends with an empty line.
  const end = isScratch ? Math.max(start, lines.lastIndexOf('') + 1) : lines.length;
  const unchecked = lines.slice(start, end);
  const invalidIndex = isScratch ? findUntitledParagraph(unchecked) : findInvalidLine(unchecked);
  if (invalidIndex === 0 && !entries) refuse('it is not a log of the menu, such as aro.dat');
  if (invalidIndex !== undefined) {
    refuse(`it is cut short, damaged or edited in line ${start + invalidIndex + 1}`);
  }

  const tail = joinLines(unchecked);
  const { state, records } = splitEntries(entries ?? {});
  return {
    path,
    stats,
    text: kept.join('') + tail,
    state: 'selected' in state ? state : undefined,
    records,
    tail,
    counts: countCases(lines.slice(0, end)),
    lineCount: end,
    truncationMessage:
      end < lines.length ? describeTruncation(path, lines[end] as string, end) : undefined,
  };
}

function describeTruncation(path: string, first: string, index: number): string {
  const lost = first.startsWith('#')
    ? 'an unfinished line of settings'
    : `the unfinished ${quoteText(first)}`;
  return `${toPrintable(path)} was cut short, perhaps by a full disk. Dropped from line ${index + 1} on: ${lost}.`;
}

export async function readLogLines(path: string): Promise<string[]> {
  const stats = tryStat(path);
  // Releases without state lines saved an empty file for a session with no cases.
  if (stats?.isFile() && stats.size === 0n) return [];
  return withInput(path, async (input) => {
    checkIsText(input, 'a log of the menu');
    const pieces = await takeUntil(
      decodeText(path, input.chunks, { longestLine: MAX_STATE_LINE_LENGTH }),
      MAX_LOG_LENGTH,
      ({ length }) => length,
    );
    const text = pieces.join('');
    if (text.length >= MAX_LOG_LENGTH) {
      throw cannot('read', path, 'it is too large for a log of the menu');
    }
    return splitIntoLines(text);
  });
}

/** Returns the index of the first line that starts a paragraph but is not a title. */
function findUntitledParagraph(lines: readonly string[]): number | undefined {
  const invalid = lines.findIndex(
    (line, index) => line !== '' && !lines[index - 1] && !isTitle(line),
  );
  return invalid < 0 ? undefined : invalid;
}

/**
 * Checks text that no checksum covers, and returns the index of the first line that does not belong
 * in a log. A log consists of the constants, followed by complete cases.
 */
function findInvalidLine(lines: readonly string[]): number | undefined {
  let hasSeenConstants = false;
  for (let start = 0; start < lines.length; start++) {
    if (lines[start]?.trim() === '') continue;
    let end = start;
    while (lines[end]?.trim()) end++;
    const paragraph = lines.slice(start, end).map((line) => line.trimEnd());
    hasSeenConstants ||= paragraph[0] === CONSTANTS_HEADING;
    const invalidIndex = hasSeenConstants ? findInvalidLineInParagraph(paragraph) : 0;
    if (invalidIndex !== undefined) return start + invalidIndex;
    if (end === lines.length) return end - 1;
    start = end;
  }
  return undefined;
}

/**
 * Returns the index of the first invalid line in a paragraph, or of its last line if the paragraph
 * is too short.
 */
function findInvalidLineInParagraph([title = '', ...rest]: readonly string[]): number | undefined {
  const checkBody = (
    minimumLines: number,
    isValid: (line: string, index: number) => boolean,
  ): number | undefined => {
    const invalid = rest.findIndex((line, index) => !isValid(line, index));
    if (invalid >= 0) return invalid + 1;
    return rest.length < minimumLines ? rest.length : undefined;
  };
  if (title === CONSTANTS_HEADING) return checkBody(SCALAR_KEYS.length, (line) => ROW.test(line));
  if (title === BREAKPOINTS_HEADING) {
    return checkBody(3, (line, index) => index < 2 || /^[\d\s.E+-]+$/.test(line));
  }
  if (/^(Multiple Case Set \d+$|Set \d+, Case \d+ skipped|Day: )/.test(title)) {
    return checkBody(0, () => false);
  }
  if (!/^(Set \d+, )?Case \d+$/.test(title)) return 0;
  const isRow = (line: string, index: number): boolean =>
    ROW.test(line) && line.includes(PARAMETERS[index]?.label ?? '\0');
  return checkBody(1 + MANUAL_PARAMETERS.length, (line, index) =>
    index === 0
      ? line === CASE_HEADING
      : isRow(line, index - 1) ||
        (index > MANUAL_PARAMETERS.length && line.startsWith(formatCautionLine(''))),
  );
}
