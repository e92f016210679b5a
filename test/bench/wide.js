import { closeSync, fsyncSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pairedRatio, timeNode, timeProgram } from './measure.js';

const AIR_DATA = ['Lcl Time', 'AltB', 'BaroA', 'AltMSL', 'OAT', 'IAS', 'TAS', 'AltGPS'];
const UNITS = ['#hh:mm:ss', 'ft Baro', 'inch', 'ft msl', 'deg C', 'kt', 'kt', 'ft wgs'];
const OTHERS = Array.from({ length: 64 - AIR_DATA.length }, (_, column) => column);

/** The baseline: a loop that splits each line, and writes it again with 18 numbers. */
const BARE_LOOP = `
  const [from, to] = [fs.openSync('100000.csv', 'r'), fs.openSync('out.csv', 'w')];
  const bytes = Buffer.alloc(65536);
  let rest = '';
  for (let length; (length = fs.readSync(from, bytes)) > 0; ) {
    const lines = (rest + bytes.toString('latin1', 0, length)).split('\\n');
    rest = lines.pop();
    let text = '';
    for (const line of lines) {
      const value = Number(line.split(',')[1]) || 1;
      text += line;
      for (let column = 1; column <= 18; column++) text += ',' + ((value * 0.7310585786) / column).toPrecision(10);
      text += '\\n';
    }
    fs.writeSync(to, text);
  }`;

/**
 * A log of 64 padded columns, in the layout of a light aircraft's avionics. Some columns are empty,
 * and the offset from UTC looks like a formula.
 */
function writeLog(path, rows) {
  const file = openSync(path, 'w');
  const line = (cells) => `${cells.map((cell) => cell.padStart(8)).join(',')}\n`;
  let text =
    line([...UNITS, ...OTHERS.map(() => 'deg')]) +
    line([...AIR_DATA, ...OTHERS.map((n) => `E1 Ch${n}`)]);
  for (let row = 0; row < rows; row++) {
    const [feet, knots] = [6000 + 5000 * Math.sin(row / 900), 110 + 30 * Math.sin(row / 370)];
    const values = [
      feet,
      30.12,
      feet * 1.01,
      20 - feet / 500,
      knots,
      knots * (1 + feet / 60000),
      feet + 40,
    ];
    const others = OTHERS.map((column) => ((row * (column + 3)) % 2000) / 10 - 20);
    text += line([
      new Date(row * 1000).toISOString().slice(11, 19),
      ...values.map((value) => value.toFixed(2)),
      '-05:00',
      ...others.slice(1).map((value, column) => (column % 8 === 0 ? '' : value.toFixed(2))),
    ]);
    if (text.length < 1e6 && row < rows - 1) continue;
    writeSync(file, text);
    text = '';
  }
  // Otherwise the program, which waits for its output to reach the disk, would wait for this file too.
  fsyncSync(file);
  closeSync(file);
}

export async function benchWide() {
  const cwd = mkdtempSync(join(tmpdir(), 'aerofcn-bench-'));
  const commands = {
    batch: { target: 2.5, args: ['-o', 'out.csv'] },
    plot: { target: 1.5, args: ['--y', 'IAS', '-o', 'out.svg'] },
  };
  const figures = [];
  try {
    for (const rows of [1e5, 1e6]) writeLog(join(cwd, `${rows}.csv`), rows);
    for (const [name, { target, args }] of Object.entries(commands)) {
      const run = (rows) => timeProgram([name, `${rows}.csv`, ...args, '--force'], cwd);
      const bare = () => timeNode(['-e', BARE_LOOP], { cwd }).time;
      const measured = await pairedRatio(9, () => run(1e5).time, bare);
      const long = run(1e6);
      figures.push(
        { work: `${name}, 100,000 rows of 64 columns`, measured, target },
        { work: `${name}, ten times the rows`, measured: long.time / run(1e5).time, target: 11 },
        {
          work: `${name}, peak memory for those`,
          measured: long.megabytes,
          target: 200,
          unit: ' MB',
        },
      );
    }
    return figures;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
