import { expect, vi } from 'vitest';
import { workspace } from './program.js';
import { PATIENCE, terminal } from './terminal.js';

// prettier-ignore
const KEYS = {
  Up: '\x1b[A', Down: '\x1b[B', Right: '\x1b[C', Left: '\x1b[D', Enter: '\r', Tab: '\t', Esc: '\x1b', Space: ' ',
  'Ctrl-C': '\x03', 'Ctrl-N': '\x0e', 'Ctrl-P': '\x10', 'Ctrl-U': '\x15',
};

/** Drives the menu in a real terminal, with a named method for each thing that a user does. */
export async function userAtMenu({ files, folder = workspace(files), ...options } = {}) {
  const screen = terminal(folder, options);
  const until = (check) => vi.waitFor(check, PATIENCE);
  const highlighted = () => /❯[ *]*(\d+)/.exec(screen.visible())?.[1];
  /** Inquirer shows the cursor again as a prompt closes. */
  const submits = async (text) => {
    const { length } = screen.raw;
    screen.type(`${text}\r`);
    await until(() => expect(screen.raw.slice(length)).toContain('[?25h'));
    await screen.flushed();
  };
  const user = {
    folder,
    screen,
    press: (...keys) => screen.type(keys.map((key) => KEYS[key] ?? key).join('')),
    types: (text) => screen.type(text),
    /** Types a line at whatever prompt comes next. */
    enters: (...lines) => screen.type(lines.map((line) => `${line}\r`).join('')),
    /** Waits for a question, and answers it. */
    async answers(question, text) {
      await user.isAsked(question);
      await submits(text);
    },
    isAsked: (question) =>
      until(() => expect(screen.visible().match(/^> .*/gm)?.at(-1)).toContain(question)),
    sees: (pattern) => until(() => expect(screen.visible()).toMatch(pattern)),
    seesHighlightOn: (number) => until(() => expect(highlighted()).toBe(number && String(number))),
    /** Goes to an entry of the list with an arrow key, a step at a time, and takes it. */
    async picks(question, number, key = 'Down') {
      await user.isAsked(question);
      for (let steps = 0; highlighted() !== String(number); steps++) {
        const before = highlighted();
        expect(steps).toBeLessThan(25);
        user.press(key);
        await until(() => expect([before, undefined]).not.toContain(highlighted()));
      }
      await submits('');
    },
  };
  await user.sees(/(Option|Column) \[\d\]:|Press Enter/);
  return user;
}
