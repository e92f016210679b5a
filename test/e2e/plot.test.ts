import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { encodeCmp3 } from '../../src/files/formats/getdata/cmp3-writer.js';
import { rowsOf, workspace } from '../support/program.js';

const FAMILY = 'sweep cas=200..800:100 mach=0.2..2.5:0.02';
const textsIn = (svg) => [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text);

test('a piped chart fits 80 × 24, with titles, units and a lettered legend', () => {
  const lines = workspace()
    .run('sweep mach=0.8 alt=0..45000:100 --plot cas,tas')
    .stdout.trimEnd()
    .split('\n');
  expect([lines.length < 24, lines.every(({ length }) => length <= 80)]).toEqual([true, true]);
  expect([lines[0], lines.at(-2).trim(), lines.at(-1)]).toEqual([
    'Calibrated airspeed and true velocity at Mach number 0.8',
    'Geopotential altitude (ft)',
    'A Calibrated airspeed  B True velocity',
  ]);
});

test('each line of a family is labelled on the chart and in the legend', () => {
  const { run, read } = workspace();
  run(`${FAMILY} --plot alt -o family.svg`);
  const labels = [200, 300, 400, 500, 600, 700, 800].map((speed) => `${speed} kt`);
  expect(textsIn(read('family.svg')).filter((text) => text.endsWith(' kt'))).toEqual([
    ...labels,
    ...labels,
  ]);
});

describe.each(['cmp3', 'lis1', 'csv'])('a %s file', (format) => {
  test('exports to the values that were swept, from a file or a pipe', () => {
    const { run, shell } = workspace();
    const sweep = 'sweep mach=0.8 alt=0..9000:1000 --units metric';
    run(`${sweep} --format ${format} -o file`);
    const exported = run('export file --units metric').stdout;
    const swept = rowsOf(run(sweep).stdout);
    expect(rowsOf(exported).map((row, i) => row['cas (m/s)'] / swept[i]['cas (m/s)'])).toEqual(
      swept.map(() => expect.closeTo(1, 4)),
    );
    expect(shell('cat file | aerofcn export - --units metric').stdout).toBe(exported);
  });

  test('is plotted against the stepped column, with the constant input in the title', () => {
    const { run } = workspace();
    run(`sweep alt=30000 mach=0.1..2:0.05 --format ${format} -o file`);
    expect(run('plot file --y cas').stdout).toMatch(
      /^Calibrated airspeed at geopotential altitude 30000 ft\n[^]* Mach number\n$/,
    );
  });

  test('of two ranges is plotted as a family by default', () => {
    const { run } = workspace();
    run(`${FAMILY} --format ${format} -o file`);
    const { stdout } = run('plot file --y alt');
    expect(stdout).toMatch(/Mach number\ncas: {2}A 200 kt .* G 800 kt\n$/);
    expect(run('plot file --y alt --x mach --by cas').stdout).toBe(stdout);
  });
});

test.each(['cmp3', 'lis1'])('a %s file that is cut short is exit 2', (format) => {
  const { run, read, path, list } = workspace();
  run(`sweep mach=0.8 alt=0..45000:100 --format ${format} -o file`);
  writeFileSync(path('file'), read('file', null).subarray(0, 20_000));
  for (const command of ['plot file --y cas', 'export file -o out.csv']) {
    expect(run(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cut short'),
    });
  }
  expect(list()).toEqual(['file']);
});

describe("another program's file", () => {
  function foreign() {
    const header = {
      title: '<b>"R&D"</b> ~[2J',
      channels: [
        { name: 'alpha', unit: 'deg' },
        { name: '=<nz>~', unit: 'g' },
      ],
    };
    const [bytes] = encodeCmp3(
      header,
      [10, 10.5, 11, 20, 20.5].map((time) => ({ time, values: [Math.sin(time), 1] })),
    );
    for (const text of ['~[2J', '~ ']) bytes[bytes.indexOf(text)] = 0x1b;
    return workspace({ file: bytes });
  }

  test('is plotted against time, with a break where time jumps', () => {
    const { run, read } = foreign();
    run('plot file --y ALPHA -o chart.svg');
    expect(textsIn(read('chart.svg'))).toEqual(expect.arrayContaining(['time (s)', 'alpha (deg)']));
    expect(read('chart.svg')).toMatch(/<path d="M[^M"]+M[^M"]+" fill="none" stroke="#0072b2"/);
  });

  test('has its names and title kept as text in an SVG, a terminal and a CSV', () => {
    const { run, read } = foreign();
    run('plot file --y =<nz> -o chart.svg');
    expect(textsIn(read('chart.svg'))).toEqual(
      expect.arrayContaining(['&lt;b&gt;&quot;R&amp;D&quot;&lt;/b&gt; [2J', '=&lt;nz&gt; (g)']),
    );
    expect(run('plot file --y =<nz>').stdout).not.toContain('\x1b');
    expect(run('export file').stdout).toMatch(/^time \(s\),alpha \(deg\),'=<nz> \(g\)\n10,/);
  });

  test('lists its columns when one is unknown, and refuses --log below zero', () => {
    const { run } = foreign();
    expect(run('plot file --y beta')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('The columns are alpha, =<nz> and time'),
    });
    expect(run('plot file --y alpha --log')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('needs positive values'),
    });
  });
});

test.each([
  ['prose', 'Dear reader,\nthis is a letter.\n'],
  ['an image', Buffer.from('89504e470d0a1a0a0000000d494844520000000100000001', 'hex')],
])('%s is of another kind', (_, file) => {
  expect(workspace({ file }).run('export file')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not cmp3, lis1 or a table'),
  });
});
