import { startsWithGiven } from '../../calculator/parse/read-assignment.js';
import { inOurSpelling } from '../../calculator/parse/respell.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { readArguments } from '../../commands/arguments.js';
import { COMMANDS } from '../../commands/command-table.js';
import { KEYS_HELP } from '../../terminal/query.js';
import type { Action, Context } from '../context.js';
import { computeCase } from '../options/compute-solution.js';
import type { Session } from '../session/session.js';
import { solveTyped, typedCaseOf } from '../session/typed-case.js';
import { readLine } from './typed-line.js';

/** The words that the prompt has beside the commands, each with what follows it. */
const OWN_WORDS: Readonly<
  Record<string, (context: Context, rest: readonly string[]) => Promise<void>>
> = {
  cases: async (context, rest) => (await import('./test-card.js')).showCases(context, rest),
  save: async (context, rest) => (await import('./test-card.js')).saveAndGoOn(context, rest),
  day: async (context, rest) => (await import('./settings.js')).setDay(context, rest),
  units: async (context, rest) => (await import('./settings.js')).setUnits(context, rest),
  calibration: async (context, rest) =>
    (await import('./settings.js')).setCalibration(context, rest),
};

const COMMAND_WORDS = Object.keys(COMMANDS).filter((name) => COMMANDS[name]?.load);

export const PROMPT_WORDS = ['with', ...Object.keys(OWN_WORDS), ...COMMAND_WORDS, 'help'];

const HELP = [
  'Enter 1 to 9, or any of these:',
  '  FL100 250KCAS oat=-5C # point 4    Solve a case. The label is optional.',
  '  with oat=-8C                       Solve the last case again, changed.',
  '  cases, save, save card.csv         Show the cases; save the log, or a table.',
  '  day hot, units aviation, calibration FILE    Set these for what follows.',
  `  ${COMMAND_WORDS.join(', ')}: as at the shell.`,
  KEYS_HELP,
];

/**
 * What a line does that is no option. Undefined if it means nothing.
 *
 * @throws InputError for givens or a command line that cannot be accepted.
 */
export function actionOfLine(session: Session, line: string): Action | undefined {
  const { words, label } = readLine(line);
  const [first = '', ...rest] = words;
  const word = first.toLowerCase();
  if (rest.length === 0 && (word === '?' || word === 'help')) {
    return { run: ({ dialog }) => dialog.show(...HELP), menuAfter: 'whole' };
  }
  const own = Object.hasOwn(OWN_WORDS, word) ? OWN_WORDS[word] : undefined;
  if (own) return { run: (context) => own(context, rest), menuAfter: 'brief' };

  const typed = typedCaseOf(session, words);
  if (typed) {
    const solved = solveTyped(session, typed);
    return {
      run: (context) => computeCase(context, solved, label, typed.notes),
      menuAfter: 'brief',
    };
  }
  if (
    !PROMPT_WORDS.includes(first) &&
    !Object.hasOwn(COMMANDS, first) &&
    !startsWithGiven(inOurSpelling(words))
  ) {
    return undefined;
  }
  const call = readArguments(words, session.units);
  if (!call.command.load && !call.flags.help) {
    refuseInput(
      `${call.name} starts the menu, so it is for the shell. End this run first, with option 9.`,
    );
  }
  return {
    run: async (context) => (await import('./run-at-prompt.js')).runAtPrompt(context, call, label),
    menuAfter: 'brief',
  };
}
