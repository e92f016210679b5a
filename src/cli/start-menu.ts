import { refuseInput } from '../calculator/present/input-error.js';
import type { ParsedCommand } from '../commands/arguments.js';
import { EXIT } from '../commands/exit-codes.js';
import { readSetup, readUnitSet, readUnits } from '../commands/read-options.js';
import { requireNamedFile } from '../io/input.js';
import { runMenu } from '../ui/run-menu.js';
import { Session } from '../ui/session/session.js';
import { createSettings } from '../ui/session/settings.js';
import { SHELL } from './shell.js';

/** Runs the menu with a new or resumed session, and returns the exit code. */
export async function startMenu({ name, operands: [path], flags }: ParsedCommand): Promise<number> {
  let isEnded: boolean;
  if (name === 'resume') {
    const { findLog } = await import('../files/formats/log/find-log.js');
    const { restoreSession } = await import('../ui/session/restore-session.js');
    const notes: string[] = [];
    const { log, session } = await findLog(
      path,
      (log) => ({ log, session: restoreSession(log) }),
      (note) => notes.push(note),
    );
    // A log without a state line has no units of its own, so AEROFCN_UNITS applies.
    if (!log.state && flags.units) session.changeUnits(readUnits(flags), true);
    isEnded = await runMenu(session, log, [
      ...notes,
      ...(log.truncationMessage === undefined ? [] : [log.truncationMessage]),
    ]);
  } else {
    for (const file of [flags.day, flags.model, flags.calibration]) requireNamedFile(file ?? '');
    if (flags['static-error'] && flags.calibration === undefined) {
      refuseInput('--static-error needs a calibration table. Add --calibration FILE.');
    }
    const constantUnits = readUnitSet(flags) === 'metric' ? 'metric' : 'english';
    const session = new Session(createSettings(await readSetup(flags, SHELL), constantUnits));
    session.noteFile('day', flags.day);
    session.noteFile('calibration', flags.calibration);
    session.noteFile('constants', flags.model);
    isEnded = await runMenu(session);
  }
  return isEnded ? EXIT.solved : EXIT.inputEnded;
}
