import { expect, test, vi } from 'vitest';
import { readArguments } from '../../../src/commands/arguments.js';
import { runCommand } from '../../../src/commands/run-command.js';
import { Dialog } from '../../../src/terminal/dialog.js';
import { EndOfInput } from '../../../src/terminal/keyboard.js';
import { runAtPrompt } from '../../../src/ui/prompt/run-at-prompt.js';
import { newSession } from '../../support/session.js';

vi.mock('../../../src/commands/run-command.js');

/** Runs a command that throws this error, as the menu runs an entry. Returns what was refused. */
async function enterFailingCommand(error: Error) {
  vi.mocked(runCommand).mockRejectedValue(error);
  const dialog = Object.assign(Object.create(Dialog.prototype), { show: vi.fn(), refuse: vi.fn() });
  const context = { dialog, session: newSession() };
  await dialog.enter(() => runAtPrompt(context, readArguments(['list']), { notes: [] }));
  return dialog.refuse.mock.calls;
}

test('an internal error in a command is reported, and does not end the menu', async () =>
  expect(await enterFailingCommand(new TypeError('broken'))).toEqual([
    ['Internal error, please report it. TypeError: broken'],
  ]));

test('the end of the input still ends the menu', () =>
  expect(enterFailingCommand(new EndOfInput())).rejects.toBeInstanceOf(EndOfInput));
