import { type SplitLine, splitLine } from '../../calculator/parse/split-line.js';
import { shellOf } from '../../calculator/present/printable.js';
import { readArguments } from '../../commands/arguments.js';
import { COMMANDS } from '../../commands/command-table.js';
import { FLAGS } from '../../commands/flags.js';
import type { Session } from '../session/session.js';
import { type TypedCase, changedCase, typedCaseOf } from '../session/typed-case.js';

export const SHELL_HERE = shellOf(process.platform);

/** The prompt's own words that may be followed by a file. */
const TAKE_FILES = ['save', 'day', 'calibration'];

/** The single case that a line asks for, if it starts with `with` or has nothing but givens. */
export function caseOfLine(session: Session, words: readonly string[]): TypedCase | undefined {
  if (words[0]?.toLowerCase() !== 'with') return typedCaseOf(session, words);
  const { operands, options } = readArguments(['solve', ...words.slice(1)], session.units);
  return changedCase(session, operands, options);
}

/** The words of a line at the main prompt, and its remark. */
export function readLine(line: string, shell = SHELL_HERE): SplitLine {
  return splitLine(line, shell, (before) => {
    const [first = '', last = ''] = [before[0]?.toLowerCase(), before.at(-1)];
    const flag = Object.entries(FLAGS).find(
      ([name, { short }]) => last === `--${name}` || last === `-${short}`,
    );
    const isCommand =
      Object.hasOwn(COMMANDS, first) && COMMANDS[first]?.usage.includes('FILE') === true;
    return TAKE_FILES.includes(first) || isCommand || flag?.[1].value !== undefined;
  });
}
