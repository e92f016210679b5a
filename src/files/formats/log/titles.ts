import { CASE_HEADING } from '../../../calculator/present/case-text.js';
import {
  BREAKPOINTS_HEADING,
  CONSTANTS_HEADING,
} from '../../../calculator/present/constants-text.js';
import { textOfLines } from '../../../calculator/present/lines.js';
import { linesOf } from '../../../io/decode.js';

// The titles of the paragraphs of a log, which number its cases and sets.

const SINGLE = /^(Case )(\d{1,9})(?=\s*$|: )/;
const SET = /^(Multiple Case Set )(\d{1,9})(?=\s*$)/;
const CASE_OF_SET = /^(Set )(\d{1,9})(?=, Case \d)/;

export interface LogCounts {
  /** Single cases and those of sets. */
  readonly cases: number;
  readonly singles: number;
  readonly sets: number;
}

export function isTitle(line: string): boolean {
  const isOfSetup =
    [CONSTANTS_HEADING, BREAKPOINTS_HEADING].includes(line.trimEnd()) ||
    /^(Day|Calibration): /.test(line);
  return isOfSetup || [SINGLE, SET, CASE_OF_SET].some((title) => title.test(line));
}

export function countsIn(lines: readonly string[]): LogCounts {
  // Earlier releases started again at 1 when they appended, so the last number may be too low.
  const countOf = (title: RegExp): number =>
    lines.reduce((count, line) => {
      const number = title.exec(line)?.[2];
      return number === undefined ? count : Math.max(count + 1, Number(number));
    }, 0);
  return {
    cases: lines.filter((line) => line.startsWith(CASE_HEADING)).length,
    singles: countOf(SINGLE),
    sets: countOf(SET),
  };
}

/** A log's text with its numbers moved past so many cases and sets. */
export function renumbered(text: string, { singles, sets }: LogCounts): string {
  if (singles + sets === 0) return text;
  const moved = (line: string, title: RegExp, by: number): string =>
    line.replace(title, (_, words: string, number: string) => `${words}${Number(number) + by}`);
  return textOfLines(
    linesOf(text).map((line) =>
      moved(moved(moved(line, SINGLE, singles), SET, sets), CASE_OF_SET, sets),
    ),
  );
}
