import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN, pairedRatio, timeNode } from './measure.js';

const COUNT = 500;

export async function benchUndo() {
  const cwd = mkdtempSync(join(tmpdir(), 'aerofcn-bench-'));
  const cases = Array.from({ length: COUNT }, (_, index) => `hp=${50 * index} cas=250\n`).join('');
  const timeOf = (lines) => () =>
    timeNode([BIN], { cwd, input: `${lines}9\n2\n`, stdio: ['pipe', 'ignore', 'pipe'] }).time;
  try {
    const measured = await pairedRatio(5, timeOf(cases + 'undo\n'.repeat(COUNT)), timeOf(cases));
    return [
      {
        work: `Logging and then undoing ${COUNT} cases, against logging them`,
        measured,
        target: 3,
      },
    ];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
