import { startsWithGiven } from '../parse/read-assignment.js';
import { solveTyped } from '../session/typed-case.js';
import type { Line } from '../terminal/dialog.js';
import type { Context } from './context.js';
import { type Menu, menuLines, numbered } from './menu-screen.js';
import { changeFormat } from './options/change-format.js';
import { changeUnits } from './options/change-units.js';
import { computeCase, computeSolution } from './options/compute-solution.js';
import { endProgram } from './options/end-program.js';
import { enterValues } from './options/enter-values.js';
import { examineValues } from './options/examine-values.js';
import { selectParameters } from './options/select-parameters.js';
import { KEYS_HELP, readChoice } from './questions.js';
import { statusLine } from './status.js';

interface Option {
  readonly label: string;
  /** For the menu's one-line form. */
  readonly word: string;
  readonly run: (context: Context) => Promise<'ended' | void>;
  /** The default that follows it, if it moves the default on. */
  readonly next?: number;
  readonly showsCase?: boolean;
}

// The two largest options are loaded when they are first chosen, which keeps the start quick.
const changeConstants: Option['run'] = async (context) =>
  (await import('./options/change-constants.js')).changeConstants(context);
const multipleCases: Option['run'] = async (context) =>
  (await import('./options/multiple-cases.js')).multipleCases(context);

// prettier-ignore
const OPTIONS: readonly Option[] = [
  { label: 'Select parameters',             word: 'Select',    run: selectParameters, next: 2 },
  { label: 'Enter/Change parameter values', word: 'Values',    run: enterValues, next: 3 },
  { label: 'Compute solution',              word: 'Compute',   run: computeSolution, next: 1, showsCase: true },
  { label: 'Examine parameter values',      word: 'Examine',   run: examineValues, showsCase: true },
  { label: 'Change parameter units',        word: 'Units',     run: changeUnits },
  { label: 'Change output format',          word: 'Format',    run: changeFormat },
  { label: 'Change primary constants',      word: 'Constants', run: changeConstants },
  { label: 'Multiple case/Plot file',       word: 'Sets',      run: multipleCases },
  { label: 'End program',                   word: 'End',       run: endProgram },
];

const HELP = 'Enter 1 to 9, or givens such as alt=30000 mach=0.8 or FL100 250KCAS oat=-5C.';

/** Runs the nine options until the user ends the program. */
export async function mainMenu(context: Context): Promise<void> {
  const { dialog, recorder } = context;
  let [fallback, isAfterCase] = [1, false];
  for (;;) {
    recorder.keepState();
    await showMainMenu(context, fallback, isAfterCase);
    const option = (await dialog.enter(() => askOption(context, fallback)))?.value;
    const outcome = option && (await dialog.enter(() => option.run(context)));
    if (outcome?.value === 'ended') return;
    if (outcome) fallback = option?.next ?? fallback;
    // Esc at this menu has nowhere to go, and leaves the screen as it is.
    isAfterCase = !option || option.showsCase === true;
  }
}

function menuOf(context: Context, fallback: number): Menu {
  const notes = context.dialog.isOnScreen ? [statusLine(context)] : [];
  return {
    title: 'Program Options Menu',
    help: HELP,
    notes,
    entries: numbered(OPTIONS.map(({ label }) => label)),
    fallback,
  };
}

/** After a case, and wherever the whole of it would push something off the screen, it is brief. */
function showMainMenu(context: Context, fallback: number, isAfterCase: boolean): Promise<void> {
  const { dialog } = context;
  const whole = menuLines(dialog, menuOf(context, fallback));
  if (!dialog.isOnScreen || (!isAfterCase && whole.length <= dialog.room)) {
    return dialog.show(...whole);
  }
  const words = OPTIONS.map(({ word }, index) => `${index + 1} ${word}`).join(' ');
  const status = { text: statusLine(context, '? for the menu'), ink: dialog.style.title };
  return dialog.room === 1 || words.length > dialog.size.columns
    ? dialog.show(status)
    : dialog.show(status, words);
}

function askOption(context: Context, fallback: number): Promise<Omit<Option, 'label' | 'word'>> {
  const { dialog } = context;
  const numbers = OPTIONS.map((_, index) => index + 1);
  const help = (): Line[] => [...menuLines(dialog, menuOf(context, fallback)), HELP, KEYS_HELP];
  return dialog.ask({ prompt: `Option [${fallback}]:`, topic: 'main', help }, (answer) => {
    const words = answer.replace(/^solve\s+/, '').split(/\s+/);
    if (!startsWithGiven(words)) {
      return OPTIONS[readChoice(answer, { numbers, fallback }) - 1] as Option;
    }
    const typed = solveTyped(words, context.session.setup);
    return { run: () => computeCase(context, typed), showsCase: true };
  });
}
