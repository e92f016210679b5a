import { writeSync } from 'node:fs';
import { type CaseLog, otherScratchFiles } from '../formats/case-log.js';
import { exitWithCodeOnSignals, onExit } from '../io/on-exit.js';
import type { Session } from '../session/session.js';
import { Dialog } from '../terminal/dialog.js';
import { EndOfInput, type Keyboard, LineKeyboard } from '../terminal/keyboard.js';
import { loadStyle } from '../terminal/style.js';
import { isCapableTerminal } from '../terminal/window.js';
import { listed, printable } from '../text/wording.js';
import type { Context } from './context.js';
import { choose, numbered } from './menu-screen.js';
import { changeConstants } from './options/change-constants.js';
import { changeFormat } from './options/change-format.js';
import { changeUnits } from './options/change-units.js';
import { computeSolution } from './options/compute-solution.js';
import { endProgram } from './options/end-program.js';
import { enterValues } from './options/enter-values.js';
import { examineValues } from './options/examine-values.js';
import { multipleCases } from './options/multiple-cases.js';
import { selectParameters } from './options/select-parameters.js';
import { Recorder } from './recorder.js';

interface Option {
  readonly label: string;
  readonly run: (context: Context) => Promise<'ended' | void>;
  /** The default that follows it, if it moves the default on. */
  readonly next?: number;
}

const OPTIONS: readonly Option[] = [
  { label: 'Select parameters', run: selectParameters, next: 2 },
  { label: 'Enter/Change parameter values', run: enterValues, next: 3 },
  { label: 'Compute solution', run: computeSolution, next: 1 },
  { label: 'Examine parameter values', run: examineValues },
  { label: 'Change parameter units', run: changeUnits },
  { label: 'Change output format', run: changeFormat },
  { label: 'Change primary constants', run: changeConstants },
  { label: 'Multiple case/Plot file', run: multipleCases },
  { label: 'End program', run: endProgram },
];

/** Runs the menu. Returns whether the user ended it, rather than the end of the input. */
export async function runMenu(session: Session): Promise<boolean> {
  exitWithCodeOnSignals();
  const dialog = new Dialog(await openKeyboard(), await loadStyle());
  const context = { dialog, session, recorder: new Recorder(session, dialog) };
  const forgetFarewell = onExit(() => farewell(context.recorder.log));
  try {
    await introduce(dialog);
    await loop(context);
    forgetFarewell();
    return true;
  } catch (error) {
    if (!(error instanceof EndOfInput)) throw error;
    await dialog.show('', 'The input ended before option 9.');
    return false;
  }
}

async function openKeyboard(): Promise<Keyboard> {
  if (!process.stdin.isTTY || !isCapableTerminal()) return new LineKeyboard();
  const { TerminalKeyboard } = await import('../terminal/terminal-keyboard.js');
  return new TerminalKeyboard();
}

async function introduce(dialog: Dialog): Promise<void> {
  await dialog.show(
    { text: 'AeroFcn', ink: dialog.style.title },
    'Any two of 18 air-data parameters give the other 16. After NASA TM-104237.',
    'Type a number and Enter; Enter alone takes the [default].',
  );
  const others = otherScratchFiles().map(printable);
  if (others.length === 0) return;
  const shown = others.length > 4 ? [...others.slice(0, 3), `${others.length - 3} more`] : others;
  await dialog.caution(`Unsaved cases of another run are in ${listed(shown)}.`);
}

async function loop(context: Context): Promise<void> {
  const entries = numbered(OPTIONS.map(({ label }) => label));
  for (let fallback = 1; ;) {
    const option = OPTIONS[
      (await choose(context.dialog, { title: 'Program Options Menu', entries, fallback })) - 1
    ] as Option;
    if ((await option.run(context)) === 'ended') return;
    fallback = option.next ?? fallback;
  }
}

/** Says where the unsaved cases are. The process is ending, so this cannot wait for a stream. */
function farewell({ scratchPath, isOnDisk }: CaseLog): void {
  if (scratchPath === undefined) return;
  const cases = isOnDisk ? 'Your cases are' : 'The cases that could be written are';
  for (const stream of [1, 2]) {
    try {
      writeSync(stream, `\n${cases} kept in ${scratchPath}\n`);
      return;
    } catch {
      // The reader or the terminal has gone; the next start mentions the file.
    }
  }
}
