import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pty from '@lydell/node-pty';
import { BIN, ENV, pairedRatio, timeNode } from './measure.js';

const ROUNDS = 31;

/** Milliseconds in a terminal until a text appears, or else until the program ends. */
function timeInTerminal(args, cwd, text) {
  return new Promise((done) => {
    const start = performance.now();
    const child = pty.spawn(process.execPath, args, {
      cwd,
      env: ENV,
      name: 'xterm',
      cols: 80,
      rows: 24,
    });
    let [seen, time] = ['', undefined];
    child.onData((data) => {
      seen += data;
      if (!text || time || !seen.includes(text)) return;
      time = performance.now() - start;
      child.kill('SIGKILL');
    });
    child.onExit(() => done(time ?? performance.now() - start));
  });
}

export async function benchStart() {
  const cwd = mkdtempSync(join(tmpdir(), 'aerofcn-bench-'));
  const bare = () => timeNode(['-e', '']).time;
  const ratioOf = (args, input) =>
    pairedRatio(ROUNDS, () => timeNode([BIN, ...args], { cwd, input }).time, bare);
  try {
    return [
      {
        work: 'aerofcn solve alt=30000 mach=0.8',
        measured: await ratioOf(['solve', 'alt=30000', 'mach=0.8']),
        target: 2.3,
      },
      { work: 'aerofcn envelope', measured: await ratioOf(['envelope']), target: 4 },
      {
        work: 'The menu, piped, to its end',
        measured: await ratioOf([], '2\n30000\n0.8\n3\n9\n2\n'),
        target: 3,
      },
      {
        work: 'The menu on a terminal, to its first prompt',
        measured: await pairedRatio(
          ROUNDS,
          () => timeInTerminal([BIN], cwd, 'Option [1]'),
          () => timeInTerminal(['-e', ''], cwd),
        ),
        target: 6,
      },
    ];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
