import { CASE_HEADING } from '../../../calculator/present/case-text.js';
import {
  BREAKPOINTS_HEADING,
  CONSTANTS_HEADING,
} from '../../../calculator/present/constants-text.js';
import { joinLines } from '../../../calculator/present/lines.js';
import { splitIntoLines } from '../../../io/decode.js';

// Each paragraph of a log starts with a title. This file uses the titles to count and renumber the
// cases and sets.

const SINGLE = /^(Case )(\d{1,9})(?=\s*$|: )/;
const SET = /^(Multiple Case Set )(\d{1,9})(?=\s*$)/;
const CASE_OF_SET = /^(Set )(\d{1,9})(?=, Case \d)/;

export interface LogCounts {
  /** The total number of cases, including those in sets. */
  readonly cases: number;
  /** The numbers of the single cases. They have gaps where cases were undone. */
  readonly caseNumbers: readonly number[];
  readonly sets: number;
}

export type SetupKind = 'constants' | 'day' | 'calibration';

const ONE_LINE_SETUP = /^(Day|Calibration): /;

export function isTitle(line: string): boolean {
  return (
    line.trimEnd() === CONSTANTS_HEADING ||
    isSubtitle(line) ||
    [ONE_LINE_SETUP, SINGLE, SET].some((title) => title.test(line))
  );
}

/** Whether a line is the title of a paragraph that continues the constants or a set. */
export function isSubtitle(line: string): boolean {
  return line.trimEnd() === BREAKPOINTS_HEADING || CASE_OF_SET.test(line);
}

export function isSetTitle(line: string): boolean {
  return SET.test(line);
}

/** Returns the part of the setup that a paragraph lists, if it lists one. */
export function findSetupKind([title = '', next = '']: readonly string[]): SetupKind | undefined {
  if (title.trimEnd() === CONSTANTS_HEADING) return 'constants';
  if (next !== '' || !ONE_LINE_SETUP.test(title)) return undefined;
  return title.startsWith('Day') ? 'day' : 'calibration';
}

/** Returns the number of the single case that a line is the title of, if it is such a title. */
export function readCaseNumber(line: string, previous: number): number | undefined {
  return readNumber(SINGLE, line, previous);
}

function readNumber(title: RegExp, line: string, previous: number): number | undefined {
  const digits = title.exec(line)?.[2];
  // Earlier releases restarted the numbering at 1 when they appended to a log.
  return digits === undefined ? undefined : Math.max(previous + 1, Number(digits));
}

export function countCases(lines: readonly string[]): LogCounts {
  const listNumbers = (title: RegExp): number[] => {
    const numbers: number[] = [];
    for (const line of lines) {
      const number = readNumber(title, line, numbers.at(-1) ?? 0);
      if (number !== undefined) numbers.push(number);
    }
    return numbers;
  };
  return {
    cases: lines.filter((line) => line.startsWith(CASE_HEADING)).length,
    caseNumbers: listNumbers(SINGLE),
    sets: listNumbers(SET).at(-1) ?? 0,
  };
}

/** Adds these amounts to the numbers of a log's single cases and sets. */
export function renumberCases(text: string, singles: number, sets: number): string {
  if (singles + sets === 0) return text;
  const shiftNumber = (line: string, title: RegExp, by: number): string =>
    line.replace(title, (_, words: string, number: string) => `${words}${Number(number) + by}`);
  return joinLines(
    splitIntoLines(text).map((line) =>
      shiftNumber(shiftNumber(shiftNumber(line, SINGLE, singles), SET, sets), CASE_OF_SET, sets),
    ),
  );
}
