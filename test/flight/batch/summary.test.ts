import { expect, test } from 'vitest';
import { command, folderWith } from '../../support/host.js';
import { batch } from '../../support/log.js';
import { markdownCells } from '../../support/markdown.js';
import { rowsOf } from '../../support/program.js';
import { randomNumbers } from '../../support/random.js';

const summarize = (log, words) => batch(log, '--summary', ...words.split(' ').filter(Boolean));

const LOG = `time,hp (ft),cas (kt),oat (C)
09:30:00,1000,104,10
09:30:01,1100,116,10
09:30:02,1200,,10
09:30:03,1300,107,10
09:30:04,1400,113,10
`;

test('the statistics are over the solved rows, and an unsolved row sets the exit code', async () => {
  const { stdout, status } = await summarize(LOG, '--show cas');
  // The deviations from 110 are -6, 6, -3 and 3, so the standard deviation is √(90 / 3).
  expect(stdout).toBe(`from,to,quantity,unit,n,mean,sd,min,min_at,max,max_at
09:30:00,09:30:04,cas,kt,4,110,5.477225575,104,09:30:00,116,09:30:01
`);
  expect(status).toBe(1);
});

test('the rows follow the order of the ranges, and a shared row counts in both', async () => {
  const words = '--show cas,hp --between 09:30:01..09:31 --between 09:30..09:30:01';
  const rows = rowsOf((await summarize(LOG, words)).stdout);
  expect(rows.map(({ from, quantity, n, mean }) => [from, quantity, n, mean].join(' '))).toEqual([
    '09:30:01 cas 3 112',
    '09:30:01 hp 3 1266.666667',
    '09:30:00 cas 2 110',
    '09:30:00 hp 2 1050',
  ]);
});

test('one row has no standard deviation, and a segment with no solved row has only n', async () => {
  const words = '--show cas --between 09:30..09:30 --between 09:30:02..09:30:02';
  expect((await summarize(LOG, words)).stdout.split('\n').slice(1, 3)).toEqual([
    '09:30:00,09:30:00,cas,kt,1,104,,104,09:30:00,104,09:30:00',
    ',,cas,kt,0,,,,,,',
  ]);
});

test('the standard deviation of a temperature is a difference, with no offset', async () => {
  const log = 'hp (ft),oat (C)\n0,5\n0,10\n0,15\n';
  expect(rowsOf((await summarize(log, '--show ts --unit ts=F')).stdout)).toMatchObject([
    { unit: 'F', mean: '50', sd: '9', from: '2', min_at: '2', max_at: '4', to: '4' },
  ]);
});

test('the default quantities are the inputs, and then the usual results', async () => {
  const rows = rowsOf((await summarize(LOG, '')).stdout);
  expect(rows.map(({ quantity }) => quantity).join(' ')).toBe('hp cas ts mach tas qbar hd');
});

test('a row that lacks one quantity still counts for the others', async () => {
  const { run } = folderWith({
    log: 'hp (ft),cas (kt)\n0,100\n0,300\n',
    cal: 'ias (kt),cas (kt)\n50,52\n150,152\n',
  });
  const { stdout } = await run('batch log --summary --calibration cal --show ias,tas');
  expect(rowsOf(stdout)).toMatchObject([{ n: '1', mean: '98' }, { n: '2' }]);
});

test("the statistics equal a two-pass computation on the CSV's rows", async () => {
  const { uniform } = randomNumbers(35);
  const lines = Array.from({ length: 300 }, (_, time) =>
    [time, uniform(0, 30000), uniform(80, 400)].join(','),
  );
  const log = `time,hp (ft),cas (kt)\n${lines.join('\n')}\n`;
  const words = ['--show', 'qbar,tt,mfp', '--units', 'aviation', '--between', '20..279'];
  const rows = rowsOf((await batch(log, ...words)).stdout);
  const summary = rowsOf((await batch(log, ...words, '--summary')).stdout);
  expect(summary).toHaveLength(3);
  for (const { quantity, unit, mean, sd, min_at, max_at } of summary) {
    const values = rows.map((row) => Number(row[`${quantity} (${unit})`]));
    const average = values.reduce((sum, value) => sum + value) / 260;
    const variance = values.reduce((sum, value) => sum + (value - average) ** 2, 0) / 259;
    expect(mean / average).toBeCloseTo(1, 8);
    expect(sd / Math.sqrt(variance)).toBeCloseTo(1, 8);
    expect([min_at, max_at]).toEqual(
      [Math.min, Math.max].map((pick) => rows[values.indexOf(pick(...values))].time),
    );
  }
});

test('the summary can be a Markdown table', async () => {
  const { stdout } = await summarize(LOG, '--show cas --format md');
  expect(stdout).toMatch(/^Air temperature from the inputs\n/);
  expect(markdownCells(stdout)[1].slice(2, 8)).toEqual([
    'cas',
    'kt',
    '4',
    '110.0',
    '5.477',
    '104.0',
  ]);
});

test.each([
  [120, ['from to quantity unit n mean sd min min_at max max_at']],
  [70, ['from to quantity unit n mean sd', 'quantity unit min min_at max max_at']],
])(
  'on a terminal of %d columns, the summary is an aligned table that fits',
  async (columns, heads) => {
    const { path } = folderWith({ log: LOG });
    const terminal = { isTerminal: true, size: { columns, rows: 24 } };
    const { stdout } = await command(['batch', path('log'), '--summary'], 'posix', terminal);
    expect(stdout.match(/^.*quantity.*/gm).map((line) => line.replace(/ +/g, ' '))).toEqual(heads);
    expect(stdout.split('\n').filter(({ length }) => length > columns)).toEqual([]);
  },
);

test("a CSV summary has the log's separator and decimal mark", async () => {
  const { stdout } = await summarize('hp (ft);cas (kt)\n0;100,5\n', '--show cas');
  expect(stdout).toContain('\n2;2;cas;kt;1;100,5;;');
});

test.each([
  ['--plot tas', '--summary cannot be used with --plot'],
  ['--uncertainty cas=2kt', '--summary cannot be used with uncertainties'],
  ['recovery=0.9±0.1 probe=@oat', '--summary cannot be used with uncertainties'],
])('--summary with %s is refused', async (words, message) => {
  const { status, stderr } = await summarize(LOG, words);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
