import { writeSync } from 'node:fs';
import type { StoredLog } from '../formats/log/read-log.js';
import { scratchFiles } from '../formats/log/scratch-files.js';
import { exitWithCodeOnSignals, onExit } from '../io/on-exit.js';
import { isOutputTerminal } from '../io/standard-output.js';
import { counted } from '../present/format-number.js';
import { printable } from '../present/printable.js';
import { listed } from '../present/prose.js';
import type { Session } from '../session/session.js';
import { Dialog } from '../terminal/dialog.js';
import { EndOfInput, type Keyboard, LineKeyboard } from '../terminal/keyboard.js';
import { loadStyle } from '../terminal/style.js';
import { isCapableTerminal } from '../terminal/window.js';
import type { Context } from './context.js';
import { mainMenu } from './main-menu.js';
import { Recorder } from './recorder.js';

/** Runs the menu. Returns whether the user ended it, rather than the end of the input. */
export async function runMenu(session: Session, resumed?: StoredLog): Promise<boolean> {
  exitWithCodeOnSignals();
  const dialog = new Dialog(await openKeyboard(), await loadStyle());
  const context = { dialog, session, recorder: new Recorder(session, dialog, resumed) };
  context.recorder.keepState();
  const forgetFarewell = onExit(() => farewell(context.recorder));
  try {
    await introduce(context, resumed);
    await mainMenu(context);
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

async function introduce(
  { dialog, recorder }: Context,
  resumed: StoredLog | undefined,
): Promise<void> {
  await dialog.show(
    { text: 'AeroFcn', ink: dialog.style.title },
    'Any two of 18 air-data parameters give the other 16. After NASA TM-104237.',
    'Type a number and Enter; Enter alone takes the [default].',
    ...(dialog.isOnScreen
      ? ['Or type givens, such as alt=30000 mach=0.8. Esc goes back, and ? explains.']
      : []),
  );
  if (resumed) {
    const start = resumed.state
      ? ''
      : ' It holds no state, so the units, values and constants are those of the start.';
    await dialog.show(
      `Resumed ${counted(resumed.counts.cases, 'case')} from ${printable(resumed.path)}.${start}`,
    );
  }
  const others = scratchFiles()
    .filter((path) => !recorder.log.isScratch(path))
    .map(printable);
  if (others.length === 0) return;
  const shown = others.length > 4 ? [...others.slice(0, 3), `${others.length - 3} more`] : others;
  await dialog.caution(
    `Unsaved cases of another run are in ${listed(shown)}. Once that run has ended, "aerofcn resume FILE" goes on from them.`,
  );
}

/** Says where the unsaved cases are. The process is ending, so this cannot wait for a stream. */
function farewell(recorder: Recorder): void {
  recorder.keepState();
  const { scratchPath, isOnDisk } = recorder.log;
  if (scratchPath === undefined) return;
  const cases = isOnDisk ? 'Your cases are' : 'The cases that could be written are';
  const hint = isOnDisk && isOutputTerminal() ? '"aerofcn resume" goes on from there.\n' : '';
  for (const stream of [1, 2]) {
    try {
      writeSync(stream, `\n${cases} kept in ${printable(scratchPath)}\n${hint}`);
      return;
    } catch {
      // The reader or the terminal has gone; the next start mentions the file.
    }
  }
}
