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
  readonly singles: number;
  readonly sets: number;
}

function isSetupTitle(line: string): boolean {
  return (
    [CONSTANTS_HEADING, BREAKPOINTS_HEADING].includes(line.trimEnd()) ||
    /^(Day|Calibration): /.test(line)
  );
}

export function isTitle(line: string): boolean {
  return isSetupTitle(line) || [SINGLE, SET, CASE_OF_SET].some((title) => title.test(line));
}

/**
 * Returns a log's lines without the last single case, and without the setup paragraphs that were
 * logged with that case. Returns undefined if the log does not end with a single case.
 */
export function dropLastSingleCase(lines: readonly string[]): string[] | undefined {
  const titles = [...lines.keys()].filter((index) => isTitle(lines[index] as string));
  const isOfCase = (index: number): boolean => !isSetupTitle(lines[index] as string);
  const last = titles.findLastIndex(isOfCase);
  if (!SINGLE.test(lines[titles[last] ?? -1] ?? '')) return undefined;
  return lines.slice(0, titles[titles.slice(0, last).findLastIndex(isOfCase) + 1]);
}

export function countCases(lines: readonly string[]): LogCounts {
  // Earlier releases restarted the numbering at 1 when they appended to a log, so the last number
  // may be lower than the count.
  const countTitles = (title: RegExp): number =>
    lines.reduce((count, line) => {
      const number = title.exec(line)?.[2];
      return number === undefined ? count : Math.max(count + 1, Number(number));
    }, 0);
  return {
    cases: lines.filter((line) => line.startsWith(CASE_HEADING)).length,
    singles: countTitles(SINGLE),
    sets: countTitles(SET),
  };
}

/** Renumbers a log's cases and sets so that they follow this many earlier cases and sets. */
export function renumberCases(text: string, { singles, sets }: LogCounts): string {
  if (singles + sets === 0) return text;
  const shiftNumber = (line: string, title: RegExp, by: number): string =>
    line.replace(title, (_, words: string, number: string) => `${words}${Number(number) + by}`);
  return joinLines(
    splitIntoLines(text).map((line) =>
      shiftNumber(shiftNumber(shiftNumber(line, SINGLE, singles), SET, sets), CASE_OF_SET, sets),
    ),
  );
}
