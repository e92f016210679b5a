import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pairedRatio, timeProgram } from './measure.js';

// The time that it takes to find a table should not depend on the text in or above the table.

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Returns a table of 300 rows, whose first cells are this prefix and the row's number. */
function makeTable(prefix) {
  const header = ['phase', 'hp (ft)', 'cas (kt)', ...repeat(10, (channel) => `ch${channel}`)];
  const rows = repeat(300, (row) => [
    `${prefix}${row + 1}`,
    1000 + 10 * row,
    100 + row / 10,
    ...repeat(10, (channel) => ((7 * row + channel) % 100) / 10),
  ]);
  return [header, ...rows].map((cells) => `${cells.join(',')}\n`).join('');
}

const PREAMBLE = repeat(190, (line) => `Channel ${line} was checked before the flight\n`).join('');

const TABLES = {
  'batch, 300 rows with text in the first column': makeTable('P'),
  'batch, 300 rows under a 190-line preamble': PREAMBLE + makeTable(''),
};

export async function benchTables() {
  const cwd = mkdtempSync(join(tmpdir(), 'aerofcn-bench-'));
  const time = (file) => () => timeProgram(['batch', file], cwd).time;
  const figures = [];
  try {
    writeFileSync(join(cwd, 'plain.csv'), makeTable(''));
    for (const [work, text] of Object.entries(TABLES)) {
      writeFileSync(join(cwd, 'other.csv'), text);
      const measured = await pairedRatio(15, time('other.csv'), time('plain.csv'));
      figures.push({ work, measured, target: 1.5 });
    }
    return figures;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
