import { writeSync } from 'node:fs';
import { formatCautionLine } from '../calculator/present/caution-text.js';
import { formatCount } from '../calculator/present/format-number.js';
import { joinLines } from '../calculator/present/lines.js';
import { toPrintable } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import type { StoredLog } from '../files/formats/log/read-log.js';
import { listScratchFiles } from '../files/formats/log/scratch-files.js';
import { exitWithCodeOnSignals, onExit } from '../io/on-exit.js';
import { isOutputTerminal } from '../io/standard-output.js';
import { openDialog } from '../terminal/dialog.js';
import { ESC, EndOfInput } from '../terminal/keyboard.js';
import type { Context } from './context.js';
import { runMainMenu } from './main-menu.js';
import { Recorder } from './recorder.js';
import type { Session } from './session/session.js';

/**
 * Runs the menu. Returns true if the user ended the program, and false if the input ended first.
 */
export async function runMenu(
  session: Session,
  resumed?: StoredLog,
  notes: readonly string[] = [],
): Promise<boolean> {
  exitWithCodeOnSignals();
  const dialog = await openDialog();
  const recorder = new Recorder(session, dialog, resumed);
  const context = { dialog, session, recorder, menuState: {} };
  recorder.updateScratchLog();
  dialog.pollCautions = () => recorder.repair();
  const cancelExitReport = onExit(() => reportUnsavedWork(context));
  try {
    await dialog.enter(() => showIntroduction(context, resumed, notes));
    await runMainMenu(context);
    cancelExitReport();
    return true;
  } catch (error) {
    if (!(error instanceof EndOfInput)) throw error;
    await dialog.show('', 'The input ended before option 9.');
    return false;
  }
}

async function showIntroduction(
  { dialog, recorder }: Context,
  resumed: StoredLog | undefined,
  notes: readonly string[],
): Promise<void> {
  await dialog.show(
    { text: 'AeroFcn', ink: dialog.style.title },
    'Any two of 18 air-data parameters give the other 16. Based on NASA TM-104237.',
    dialog.isLive
      ? 'Choose with the arrow keys or by number, then press Enter. Esc goes back.'
      : 'Type a number and press Enter. Press Enter alone to accept the [default].',
    ...notes.map((text) => dialog.asCaution(text)),
  );
  if (resumed) {
    const start = resumed.state
      ? ''
      : ' The file has no saved settings, so the default units, values and constants are used.';
    await dialog.show(
      `Resumed ${formatCount(resumed.counts.cases, 'case')} from ${toPrintable(resumed.path)}.${start}`,
    );
  }
  const others = listScratchFiles().filter((path) => !recorder.log.isScratch(path));
  if (others.length === 0) return;
  const { isBeingWritten } = await import('../files/formats/log/find-log.js');
  const [live, abandoned]: [string[], string[]] = [[], []];
  for (const path of others) {
    ((await isBeingWritten(path)) ? live : abandoned).push(toPrintable(path));
  }
  if (abandoned.length > 0) {
    await dialog.caution(
      `Unsaved work from an earlier run is in ${listFirstFew(abandoned)}. To continue it, run "aerofcn resume FILE".`,
    );
  }
  if (live.length > 0) {
    await dialog.show(
      `Another aerofcn is running in this folder. Its cases are in ${listFirstFew(live)}.`,
    );
  }
}

function listFirstFew(names: readonly string[]): string {
  return formatList(names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names);
}

/**
 * Tells the user where the unsaved work is. The write is synchronous, because the process is
 * exiting.
 */
function reportUnsavedWork({ dialog, recorder }: Context): void {
  const losses = recorder.repair().map(formatCautionLine);
  recorder.updateScratchLog();
  const { scratchPath, isOnDisk, unsaved } = recorder.log;
  let text = startNewLine(dialog, scratchPath !== undefined) + joinLines(losses);
  if (scratchPath !== undefined) {
    const cases = isOnDisk ? 'Your cases are' : 'The cases that could be written are';
    const work = unsaved === 0 ? 'Your settings are' : cases;
    const hint = isOnDisk && isOutputTerminal() ? 'To continue, run "aerofcn resume".\n' : '';
    text += `${work} kept in ${toPrintable(scratchPath)}\n${hint}`;
  }
  for (const stream of [1, 2]) {
    try {
      writeSync(stream, text);
      return;
    } catch {
      // The pipe or terminal is closed. The next run in this folder will mention the file.
    }
  }
}

/** Returns the text that ends our prompt's line and erases any preview, so that what follows starts cleanly. */
function startNewLine({ isLive, isAsking }: Context['dialog'], hasMessage: boolean): string {
  if (isLive) return `\r\n${ESC}[J`;
  return isAsking || hasMessage ? '\n' : '';
}
