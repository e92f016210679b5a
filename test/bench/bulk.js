import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pairedRatio, timeNode, timeProgram } from './measure.js';

/** The baseline: a loop that writes as many numbers, and computes nothing. */
const bareLoop = (rows, columns) => `
  const file = fs.openSync('out.csv', 'w');
  let text = '';
  for (let row = 1; row <= ${rows}; row++) {
    for (let column = 1; column <= ${columns}; column++) text += ((row * 0.7310585786) / column).toPrecision(10) + ',';
    text += '\\n';
    if (text.length > 65536) { fs.writeSync(file, text); text = ''; }
  }
  fs.writeSync(file, text);`;

function writeLog(path, rows) {
  const lines = Array.from({ length: rows }, (_, row) => {
    const hp = (row * 37.3) % 40000;
    return `${hp.toFixed(1)},${(150 + ((row * 0.77) % 300)).toFixed(2)},${(20 - hp / 600).toFixed(2)}\n`;
  });
  writeFileSync(path, `hp (ft),cas (kt),oat (C)\n${lines.join('')}`);
}

/** Measures the summary and the Markdown table on the logs that are already in the folder. */
async function benchReports(cwd) {
  const batch = (rows, ...flags) =>
    timeProgram(['batch', `${rows}.csv`, ...flags, '-o', 'out.txt', '--force'], cwd);
  return [
    {
      work: 'batch --summary against plain batch, 100,000 rows',
      measured: await pairedRatio(
        5,
        () => batch(1e5, '--summary').time,
        () => batch(1e5).time,
      ),
      target: 1.1,
    },
    ...[['--summary'], ['--format', 'md']].map((flags) => ({
      work: `batch ${flags.join(' ')}, peak memory for a million`,
      measured: batch(1e6, ...flags).megabytes,
      target: 200,
      unit: ' MB',
    })),
  ];
}

export async function benchBulk() {
  const cwd = mkdtempSync(join(tmpdir(), 'aerofcn-bench-'));
  const commands = {
    sweep: { target: 2, args: (rows) => ['sweep', 'mach=0.8', `alt=0.05..${rows / 20}:0.05`] },
    batch: { target: 4, args: (rows) => ['batch', `${rows}.csv`] },
  };
  const figures = [];
  try {
    for (const rows of [1e5, 1e6]) writeLog(join(cwd, `${rows}.csv`), rows);
    for (const [name, { target, args }] of Object.entries(commands)) {
      let peak = 0;
      const time = (rows) => {
        const run = timeProgram([...args(rows), '-o', 'out.csv', '--force'], cwd);
        peak = Math.max(peak, run.megabytes);
        return run.time;
      };
      const bare = (rows) => timeNode(['-e', bareLoop(rows, 21)], { cwd }).time;
      figures.push(
        {
          work: `${name} to CSV, 100,000 cases`,
          measured: await pairedRatio(
            5,
            () => time(1e5),
            () => bare(1e5),
          ),
          target,
        },
        {
          work: `${name}, a million against 100,000`,
          measured: await pairedRatio(
            1,
            () => time(1e6),
            () => time(1e5),
          ),
          target: 11,
        },
        { work: `${name}, peak memory for a million`, measured: peak, target: 200, unit: ' MB' },
      );
    }
    return [...figures, ...(await benchReports(cwd))];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
