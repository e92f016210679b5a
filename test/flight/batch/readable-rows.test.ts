import { expect, test } from 'vitest';
import { folderWith } from '../../support/host.js';
import { batch } from '../../support/log.js';
import { markdownCells, markdownNames } from '../../support/markdown.js';

const asMarkdown = (log, ...words) => batch(log, ...words, '--format', 'md');

test.each([
  ['time,hp,cas\n09:30:00,0,100\n', 'time tas'],
  ['hp,cas,Test Point\n0,100,7\n', 'Test tas'],
  ['label,hp,cas,time\nclimb,0,100,12\n', 'time label tas'],
  ['manoeuvre,hp,cas\nclimb,0,100\n', 'manoeuvre tas'],
  ['case,label,hp,cas\n1,,0,100\n', 'case tas'],
  ['hp,cas\nFL100,100\n', 'line tas'],
])('a row of %j is identified by its time, label or line', async (log, names) => {
  expect(markdownNames((await asMarkdown(log, '--show', 'tas')).stdout)).toBe(names);
});

test('--time names the column that starts the table', async () => {
  const { stdout } = await asMarkdown('hp,cas,met\n0,110,12.5\n', '--time', 'met', '--show', 'tas');
  expect(markdownCells(stdout)[1]).toEqual(['12.5', '110.0']);
});

test('the default columns are the inputs, and then the usual results', async () => {
  const { stdout } = await asMarkdown('eas (kt),ps (hPa)\n100,900\n', 'isadev=10');
  expect(markdownNames(stdout)).toBe('line eas ps isadev hp mach cas tas qbar ts hd');
});

test('an unsolved row keeps its place and its inputs, and the exit code is 1', async () => {
  const log = 'label,hp (ft),cas (kt)\na|b,0,110\nnone,5000,\nlast,0,120\n';
  const { stdout, status } = await asMarkdown(log, '--show', 'hp,tas');
  expect(markdownCells(stdout).slice(1)).toEqual([
    ['a\\|b', '0.0', '110.0', ''],
    ['none', '5000.0', '-', 'No value for cas.'],
    ['last', '0.0', '120.0', ''],
  ]);
  expect(status).toBe(1);
});

test('a static error shows the altitude both as it was read and as corrected', async () => {
  const { run } = folderWith({
    log: 'hp (ft),ias (kt)\n0,100\n',
    cal: 'ias (kt),cas (kt)\n50,55\n150,155\n',
  });
  const { stdout } = await run('batch log --calibration cal --static-error --format md');
  const [names, [, read, corrected]] = markdownCells(stdout);
  expect([names[1], names[2], read]).toEqual(['hp (ft)', 'hp_calc (ft)', '0.0']);
  // At sea level, the correction is (105² − 100²) kt² / 2g = 45.4 ft, plus 1 % for compressibility.
  expect(Number(corrected)).toBeCloseTo(45.9, 0);
});

test('uncertainties and result-only quantities have columns', async () => {
  const words = ['--show', 'tas,gravity', '--uncertainty', 'cas=2kt', '--unit', 'gravity=m/s2'];
  const [, [, tas, gravity, uncertainty]] = markdownCells(
    (await asMarkdown('hp (ft),cas (kt)\n0,110\n', ...words)).stdout,
  );
  expect([tas, uncertainty]).toEqual(['110.0', '2.0']);
  expect(Number(gravity)).toBeCloseTo(9.80665, 2);
});

test('a caution from the cross-check goes under the table', async () => {
  const { stdout } = await asMarkdown('hp (ft),cas (kt),tas (kt)\n0,100,150\n');
  expect(stdout).toMatch(/\|\n\nCaution: "tas \(kt\)" does not agree/);
});

test('a log with decimal commas gives a table with decimal points', async () => {
  const { stdout, stderr } = await asMarkdown('hp (ft);cas (kt)\n0;100,5\n', '--show', 'tas');
  expect(markdownCells(stdout)[1]).toEqual(['2', '100.5']);
  expect(stderr).not.toContain('Results have a decimal comma');
});

test.each([
  [['--format', 'cmp3'], 'Unknown format "cmp3". Use csv, table or md.'],
  [['--format', 'md', '--plot', 'tas'], '--format cannot be used with --plot'],
  [['--time', 'clok'], 'No column is called "clok"'],
  [['--time', 'label'], 'The column has no times.'],
])('%j is refused', async (words, message) => {
  const { status, stderr } = await batch('label,hp,cas\nclimb,0,100\n', ...words);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
