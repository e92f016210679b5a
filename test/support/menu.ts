import { vi } from 'vitest';
import { findLog } from '../../src/files/formats/log/find-log.js';
import * as standardOutput from '../../src/io/standard-output.js';
import { Dialog } from '../../src/terminal/dialog.js';
import { EndOfInput } from '../../src/terminal/keyboard.js';
import { outputStyle } from '../../src/terminal/style.js';
import { runMainMenu } from '../../src/ui/main-menu.js';
import { Recorder } from '../../src/ui/recorder.js';
import { restoreSession } from '../../src/ui/session/restore-session.js';
import { casesIn, workspace } from './program.js';
import { newSession } from './session.js';

/**
 * Returns a folder in which the menu runs in this process, as it would on a pipe. `start` and
 * `resume` each take the lines to type, separated by `|`, and return the output that follows each
 * line. Lines that end before option 9 leave a scratch log, as a crash does.
 */
export function menuIn(files = {}) {
  const folder = workspace(files);
  const run = async (lines, open) => {
    const before = process.cwd();
    process.chdir(folder.cwd);
    try {
      return await typeLines(lines === '' ? [] : lines.split('|'), await open());
    } finally {
      process.chdir(before);
    }
  };
  const reopen = (log) => ({ log, session: restoreSession(log) });
  const fail = (note) => {
    throw new Error(note);
  };
  return {
    ...folder,
    start: (lines) => run(lines, () => ({ session: newSession() })),
    resume: (lines) => run(lines, () => findLog(undefined, reopen, fail)),
    readScratch: () => folder.read(folder.list().find((name) => name.endsWith('.partial'))),
  };
}

/** Returns the value with this label in the case that the last line showed. */
export const lastValue = (answers, label) => casesIn(answers.at(-1))[0]?.[label];

async function typeLines(lines, { session, log }) {
  const answers = [''];
  const print = (text) => void (answers[answers.length - 1] += `${text}\n`);
  const spy = vi
    .spyOn(standardOutput, 'writeLines')
    .mockImplementation(async (shown) => shown.forEach(print));
  const keyboard = {
    isLive: false,
    hasTypedAhead: () => true,
    takeEscape: () => false,
    async readLine({ text }) {
      print(text);
      // A choice among solutions takes its default, so that a script need not predict the question.
      if (/^(Altitude range|Solution) /.test(text)) return { answer: '' };
      if (lines.length === 0) throw new EndOfInput();
      answers.push('');
      return { answer: lines.shift() };
    },
  };
  const dialog = new Dialog(keyboard, await outputStyle());
  const recorder = new Recorder(session, dialog, log);
  dialog.pollCautions = () => recorder.repair();
  try {
    await runMainMenu({ dialog, session, recorder, menuState: {} });
  } catch (error) {
    if (!(error instanceof EndOfInput)) throw error;
  } finally {
    spy.mockRestore();
  }
  return answers.slice(1);
}
