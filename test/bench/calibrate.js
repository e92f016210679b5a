import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pairedRatio, timeProgram } from './measure.js';

export async function benchCalibrate() {
  const cwd = mkdtempSync(join(tmpdir(), 'aerofcn-bench-'));
  const rows = Array.from(
    { length: 1e5 },
    (_, row) => `${100 + (row % 2000) / 10},${2000 + row / 20},10,${2020 + row / 20}`,
  );
  writeFileSync(join(cwd, 'card.csv'), `ias (kt),hp (ft),oat (C),href (ft)\n${rows.join('\n')}\n`);
  const timeOf = (command) => () =>
    timeProgram([command, 'card.csv', '-o', 'out.csv', '--force'], cwd).time;
  try {
    const measured = await pairedRatio(5, timeOf('calibrate'), timeOf('batch'));
    return [{ work: 'calibrate, 100,000 rows, against batch', measured, target: 3 }];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
