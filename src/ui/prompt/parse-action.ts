import { startsWithInput } from '../../calculator/parse/read-assignment.js';
import { findParameter, simplifyName } from '../../calculator/parse/read-parameter.js';
import { normalizeSpelling } from '../../calculator/parse/respell.js';
import { optionWords } from '../../calculator/parse/term.js';
import { constantName } from '../../calculator/present/constants-text.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { type ParsedCommand, readArguments } from '../../commands/arguments.js';
import { COMMANDS } from '../../commands/command-table.js';
import { SCALARS, SCALAR_KEYS } from '../../core/atmosphere/constants.js';
import { KEYS_HELP } from '../../terminal/query.js';
import type { Action } from '../context.js';
import { computeCase } from '../options/compute-solution.js';
import type { TypedCase } from '../session/case-request.js';
import type { Session } from '../session/session.js';
import { findReadySetup, solveTyped } from '../session/typed-case.js';
import { COMMAND_WORDS, FIRST_WORDS, findPromptWord } from './prompt-words.js';
import type { LineContext } from './run-at-prompt.js';
import { parseCaseLine, readLine } from './typed-line.js';

export const FINDER_KEY = '/';

const RESUME_ADVICE =
  'resume continues from a saved log, and cannot run inside the menu. Save and end with option 9, then run "aerofcn resume" in your shell. For a log other than aro.dat, add its name.';

const HELP = [
  'Enter 1 to 9, or a line like these. Type / to search for a task or a quantity.',
  '  FL100 250KCAS oat=-5C # point 4    Solve a case. The label is optional.',
  '  with oat=-8C                       Solve the last case again, with a change.',
  '  undo, undo 3, redo                 Remove or restore a case.',
  '  cases, save, save card.csv         List the cases, or save them.',
  '  day hot, units aviation            Change a setting for later cases.',
  '  calibration FILE                   Correct indicated airspeed with a table.',
  `Commands: ${COMMAND_WORDS.join(', ')}.`,
  KEYS_HELP,
];

/**
 * Returns the action for a line that is not a menu option, or undefined if the line is not
 * recognized.
 *
 * @throws InputError if the input values or the command line are invalid.
 */
export function parseAction(session: Session, line: string): Action | undefined {
  const { words, label } = readLine(line);
  const [first = '', ...rest] = words;
  const word = first.toLowerCase();
  if (rest.length === 0 && (word === '?' || word === 'help')) {
    return { run: ({ dialog }) => dialog.show(...HELP), menuAfter: 'whole' };
  }
  const topic = word === 'help' ? rest.join(' ').toLowerCase() : '';
  const explained = findPromptWord(topic);
  if (explained) {
    const text = `${topic}: ${explained.summary}. For example: ${explained.example}`;
    return withBriefMenu(({ dialog }) => dialog.show(text));
  }
  if (line.startsWith(FINDER_KEY)) {
    return withBriefMenu(async (context) =>
      (await import('./finder.js')).find(context, line.slice(1).trim()),
    );
  }
  const run = findPromptWord(word)?.run;
  if (run) return withBriefMenu((context) => run(context, rest));
  const named = findParameter(words.join(' '));
  if (named) {
    return withBriefMenu(async (context) =>
      (await import('./finder.js')).explainParameter(context, named.parameter),
    );
  }
  refuseConstants(words);

  const typed = parseCaseLine(session, words);
  if (typed) return createCaseAction(session, typed, label);
  const isCommand =
    FIRST_WORDS.includes(first) ||
    Object.hasOwn(COMMANDS, first) ||
    startsWithInput(normalizeSpelling(words));
  if (!isCommand) return undefined;
  const call = readArguments(words, session.units);
  if (!call.command.load && !call.flags.help) {
    if (call.name === 'resume') refuseInput(RESUME_ADVICE);
    refuseInput(
      `${call.name} starts the menu, so it cannot run here. End this run with option 9, then run "aerofcn ${call.name}" in your shell.`,
    );
  }
  return createCommandAction(call, { setup: session.setup, notes: [], label });
}

function withBriefMenu(run: Action['run']): Action {
  return { run, menuAfter: 'brief' };
}

function createCaseAction(session: Session, typed: TypedCase, label: string | undefined): Action {
  const { words, toRead, options, notes } = typed;
  const setup = findReadySetup(typed);
  if (!setup) {
    const call = readArguments(['solve', ...words, ...optionWords(toRead)], session.units);
    return createCommandAction({ ...call, options }, { ...typed, label });
  }
  const solved = solveTyped({ ...typed, setup });
  return withBriefMenu(async (context) => {
    await computeCase(context, solved, { label, options }, notes);
  });
}

function createCommandAction(call: ParsedCommand, lineContext: LineContext): Action {
  return withBriefMenu(async (context) =>
    (await import('./run-at-prompt.js')).runAtPrompt(context, call, lineContext),
  );
}

/**
 * Rejects the name of a constant, typed alone or with a value, and explains how to change the
 * constant.
 */
function refuseConstants(words: readonly string[]): void {
  const names = words.length === 1 ? words : words.filter((word) => /^[^=-][^=]*=(?!@)/.test(word));
  for (const name of names.map((word) => word.split('=')[0] ?? '')) {
    const key = SCALAR_KEYS.find((one) =>
      [one, SCALARS[one].symbol].map(simplifyName).includes(simplifyName(name)),
    );
    if (!key || findParameter(name)) continue;
    const forOneCase = key === 'reynoldsLength' ? ' To change it for one case, add --length.' : '';
    refuseInput(
      `${constantName(SCALARS[key])} is a constant, not an input. Change it with option 7.${forOneCase}`,
    );
  }
}
