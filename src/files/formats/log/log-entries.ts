import { CASE_HEADING } from '../../../calculator/present/case-text.js';
import { joinLines } from '../../../calculator/present/lines.js';
import { splitIntoLines } from '../../../io/decode.js';
import {
  type SetupKind,
  findSetupKind,
  isSetTitle,
  isSubtitle,
  isTitle,
  readCaseNumber,
} from './titles.js';

// This file divides a log's text into entries, so that a single case can be removed from it.

/** A listing of the constants, the day or the calibration. */
interface SetupText {
  readonly kind: SetupKind;
  readonly text: string;
}

/** A single case, a multiple case set, or other text from a file that a log was appended to. */
export interface LogEntry {
  /** The number of a single case. It is undefined for any other entry. */
  readonly number: number | undefined;
  /** The parts of the setup that were listed before this entry, because they had changed. */
  readonly setup: readonly SetupText[];
  readonly text: string;
  readonly caseCount: number;
  readonly isSet: boolean;
}

/** Divides text into entries. Together they contain every line of the text. */
export function splitIntoEntries(text: string): LogEntry[] {
  const entries: LogEntry[] = [];
  let setup: SetupText[] = [];
  let lastNumber = 0;
  const add = (lines: readonly string[], number?: number): void => {
    const caseCount = lines.filter((line) => line.startsWith(CASE_HEADING)).length;
    const isSet = isSetTitle(lines[0] ?? '');
    entries.push({ number, setup, text: joinLines(lines), caseCount, isSet });
    setup = [];
  };
  for (const lines of splitIntoSections(splitIntoLines(text))) {
    const [kind, number] = [findSetupKind(lines), readCaseNumber(lines[0] ?? '', lastNumber)];
    // The constants are always listed first, so anything before them belongs to no case.
    if (kind === 'constants' && setup.length > 0) add([]);
    if (kind) setup.push({ kind, text: joinLines(lines) });
    else add(lines, number);
    lastNumber = number ?? lastNumber;
  }
  if (setup.length > 0) add([]);
  return entries;
}

/** Splits lines into paragraphs, but keeps a set with its cases and the constants with their table. */
function splitIntoSections(lines: readonly string[]): string[][] {
  const sections: string[][] = [];
  for (const [index, line] of lines.entries()) {
    const startsParagraph = line !== '' && (lines[index - 1] === '' || isTitle(line));
    const section = sections.at(-1);
    if (section && (!startsParagraph || isSubtitle(line))) section.push(line);
    else sections.push([line]);
  }
  return sections;
}

/**
 * Returns the text of each entry that is kept. A removed entry passes its listings of the setup to
 * the next entry, which may depend on them.
 */
export function formatEntries(
  entries: readonly LogEntry[],
  removed: ReadonlySet<LogEntry>,
): { entry: LogEntry; text: string }[] {
  let pending: readonly SetupText[] = [];
  return entries.flatMap((entry) => {
    // A listing of the constants also implies the standard day.
    const isSuperseded = (old: SetupText): boolean =>
      entry.setup.some(
        ({ kind }) => kind === old.kind || (kind === 'constants' && old.kind === 'day'),
      );
    const setup = [...pending.filter((old) => !isSuperseded(old)), ...entry.setup];
    pending = removed.has(entry) ? setup : [];
    if (removed.has(entry)) return [];
    return { entry, text: setup.map(({ text }) => text).join('') + entry.text };
  });
}

export function sumCases(entries: readonly LogEntry[]): number {
  return entries.reduce((sum, { caseCount }) => sum + caseCount, 0);
}
