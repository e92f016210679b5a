import { rejoinWords } from '../../calculator/parse/read-assignment.js';
import { type SplitLine, splitLine } from '../../calculator/parse/split-line.js';
import { ignoreInputError } from '../../calculator/present/input-error.js';
import { detectShell, quoteForShell } from '../../calculator/present/printable.js';
import { readTerms } from '../../calculator/question/read-terms.js';
import { readArguments } from '../../commands/arguments.js';
import { COMMANDS } from '../../commands/command-table.js';
import { FLAGS } from '../../commands/flags.js';
import type { TypedCase } from '../session/case-request.js';
import { changeLastCase } from '../session/change-case.js';
import type { Session } from '../session/session.js';
import { readTypedCase } from '../session/typed-case.js';

export const PLATFORM_SHELL = detectShell(process.platform);

/** The prompt words that can be followed by a file name. */
const WORDS_TAKING_FILES = ['save', 'day', 'calibration'];

/**
 * Returns the single case that a line describes, if the line starts with `with` or contains only
 * input values.
 */
export function parseCaseLine(session: Session, words: readonly string[]): TypedCase | undefined {
  if (words[0]?.toLowerCase() !== 'with') return readTypedCase(session, words);
  const { operands, options } = readArguments(['solve', ...words.slice(1)], session.units);
  return changeLastCase(session, operands, options);
}

/** Returns whether a line has two or more inputs, and so is meant for the main prompt. */
export function hasSeveralInputs({ units }: Session, line: string): boolean {
  const words = ignoreInputError(() => rejoinWords(readLine(line).words)) ?? [];
  return words.filter((word) => ignoreInputError(() => readTerms([word], units, true))).length > 1;
}

/** Splits a line at the main prompt into its words and its `#` label. */
export function readLine(line: string, shell = PLATFORM_SHELL): SplitLine {
  return splitLine(line, shell, (before) => {
    const [first = '', last = ''] = [before[0]?.toLowerCase(), before.at(-1)];
    const flag = Object.entries(FLAGS).find(
      ([name, { short }]) => last === `--${name}` || last === `-${short}`,
    );
    const isCommand =
      Object.hasOwn(COMMANDS, first) && COMMANDS[first]?.usage.includes('FILE') === true;
    return WORDS_TAKING_FILES.includes(first) || isCommand || flag?.[1].value !== undefined;
  });
}

/** Formats a command as it is typed at the prompt. */
export function formatPromptLine(words: readonly string[]): string {
  return words.map((word) => quoteForShell(word, PLATFORM_SHELL)).join(' ');
}
