import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { expect, onTestFinished, vi } from 'vitest';
import { BIN, ENV } from './program.js';

export const PATIENCE = { timeout: 20_000, interval: 15 };

/** The built program in a real pseudo-terminal, with an emulator to read its screen from. */
export function terminal({ cwd }, { program, args = [], cols = 80, rows = 24, env = {} } = {}) {
  const screen = new xterm.Terminal({ cols, rows, allowProposedApi: true, scrollback: 5000 });
  const child = pty.spawn(program ?? process.execPath, program ? args : [BIN, ...args], {
    cwd,
    cols,
    rows,
    name: env.TERM ?? 'xterm',
    env: { ...ENV, ...env },
  });
  let isRunning = true;
  onTestFinished(() => void (isRunning && child.kill('SIGKILL')));

  const lines = (from) => {
    const { active } = screen.buffer;
    return Array.from({ length: active.length - from }, (_, row) => active.getLine(from + row));
  };
  const textFrom = (from) =>
    lines(from)
      .map((line) => line.translateToString(true).trimEnd())
      .join('\n')
      .trimEnd();
  const session = {
    raw: '',
    child,
    ended: new Promise((done) =>
      child.onExit(({ exitCode, signal }) => {
        isRunning = false;
        screen.write('', () => done(signal ? `signal ${signal}` : exitCode));
      }),
    ),
    visible: () => textFrom(screen.buffer.active.baseY),
    history: () => textFrom(0),
    /** Whether any line was too long for the window. */
    hasOverflowed: () => lines(0).some((line) => line.isWrapped),
    resize(columns, height) {
      screen.resize(columns, height);
      child.resize(columns, height);
    },
    flushed: () => new Promise((done) => screen.write('', done)),
    type: (keys) => child.write(keys),
    /** Waits until the screen ends with this text. */
    prompt: (text) =>
      vi.waitFor(() => expect(session.visible().slice(-text.length)).toBe(text), PATIENCE),
    async answer(prompt, text) {
      await session.prompt(prompt);
      const before = session.raw.length;
      child.write(`${text}\r`);
      await vi.waitFor(() => expect(session.raw.slice(before)).toContain('\n'), PATIENCE);
      await session.flushed();
    },
  };
  child.onData((data) => {
    session.raw += data;
    screen.write(data);
  });
  return session;
}
