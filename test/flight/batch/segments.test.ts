import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/host.js';
import { batch, columnOf } from '../../support/log.js';

const logOf = (times, heading = 'time') =>
  `${heading},hp (ft),cas (kt)\n${times.map((time) => `${time},0,100\n`).join('')}`;
const between = (log, ranges, ...words) =>
  batch(log, ...ranges.flatMap((range) => ['--between', range]), ...words);

const MORNING = ['09:29:59', '09:30:00', '09:30:30', '09:31:00', '09:31:01'];
const NIGHT = ['23:59:58', '23:59:59', '00:00:00', '00:00:01', '00:00:02'];
// 1700000000 is 22:13:20 UTC.
const UNIX = [1700000000100, 1700000000200, 1700000000300, 1700000000400];

test.each([
  [['09:30..09:31'], MORNING, [1, 2, 3]],
  [['09:30:30..09:30:30'], MORNING, [2]],
  [['09:31..09:32', '09:30:30..09:31'], MORNING, [2, 3, 4]],
  [['23:59:59..00:00:01'], NIGHT, [1, 2, 3]],
  [['00:00..00:00:01'], NIGHT, [2, 3]],
  [['23:59:59..24:00'], NIGHT, [1, 2]],
  [['23:59:59..00:00'], ['23:59:58', '23:59:59', '24:00:00', '24:00:01'], [1, 2]],
  [['00:30..01:00'], ['00:29', '00:30', '24:30'], [1]],
  [['13:00..1:01 PM'], ['1:00:00 AM', '1:00:00 PM', '1:02:00 PM'], [1]],
  [['09:30..09:31'], ['2025-06-14T09:29:00Z', '2025-06-14T09:30:00Z'], [1]],
  [['22:13:20.2..22:13:20.3'], UNIX, [1, 2]],
  [['1700000000200..1700000000300'], UNIX, [1, 2]],
  [['-0.1..0.3'], [-0.2, -0.1, 0.3, 0.4], [1, 2]],
])('--between %j selects from %j', async (ranges, times, kept) => {
  const { stdout, stderr } = await between(logOf(times), ranges);
  expect(columnOf(stdout, 'time')).toEqual(kept.map((index) => String(times[index])));
  expect(stderr).toMatch(new RegExp(`Left out ${times.length - kept.length} rows? whose "time"`));
  expect(stderr).not.toContain('Caution');
});

test('times with a decimal comma are read as the rest of the log is', async () => {
  const log = 'time (s);hp (ft);cas (kt)\n0,5;0;100\n1,5;0;100\n2,5;0;100\n';
  expect(columnOf((await between(log, ['1..2'])).stdout, 'time (s)', ';')).toEqual(['1,5']);
});

test.each(['met', '@met', '1'])('--time %s names the time column', async (name) => {
  const { stdout } = await between(logOf([10, 11, 12], 'met'), ['11..11'], '--time', name);
  expect(columnOf(stdout, 'met')).toEqual(['11']);
});

test('rows outside the range affect neither the exit code nor the cross-check', async () => {
  const log = 'time,hp (ft),cas (kt),tas (kt)\n0,0,100,100\n1,0,,1\n2,0,100,300\n3,0,100,300\n';
  const { status, stderr } = await between(log, ['0..0']);
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/Caution|No solution/);
});

test('--hold takes a value from before the range', async () => {
  const log = 'time,hp (ft),cas (kt)\n0,0,100\n1,0,110\n2,0,\n';
  const { stdout } = await between(log, ['0..0', '2..2'], '--hold', '--show', 'cas');
  expect(columnOf(stdout, 'cas_calc (kt)')).toEqual(['100', '110']);
});

describe('the evidence about a column comes from the whole log', () => {
  const rowsOf = (rowAt) => Array.from({ length: 40 }, (_, time) => rowAt(time)).join('\n');
  const spikes = rowsOf((time) => `${time},0,${time % 10 === 5 ? 511.75 : 265}`);

  test.each([
    ['3..7', true],
    ['5..5', true],
    ['6..14', false],
  ])('a dropout spoils the range %s: %s', async (range, isSpoiled) => {
    const log = `met,hp (ft),cas (kt)\n${spikes}\n`;
    const { stderr } = await between(log, [range], '--time', 'met', '--summary');
    expect(stderr.match(/(?<=^Caution: ).*?that value/gm) ?? []).toEqual(
      isSpoiled
        ? ['"cas (kt)" jumps to 511.75 and back 4 times, and 1 row is solved with that value']
        : [],
    );
  });

  test("a climb reveals a recorder's own temperature in a level segment", async () => {
    const climb = rowsOf((time) => `${time},${Math.min(time, 30) * 200},90,30`);
    const { stderr } = await between(`time,hp (ft),cas (kt),temp (C)\n${climb}\n`, ['30..39']);
    expect(stderr).toMatch(/Caution: .* recorder's own temperature.* 6000 ft/);
  });
});

test('rows with no time are counted', async () => {
  const { stderr } = await between(logOf([1, '', 2]), ['1..2']);
  expect(stderr).toContain('Left out 1 row with no time in "time".');
  expect(stderr).not.toContain('Caution');
});

test('a range that a log enters on two days gets a caution', async () => {
  const times = ['2025-06-14 09:30', '2025-06-14 21:00', '2025-06-15 09:30'];
  const { stderr } = await between(logOf(times), ['2025-06-14 09:00..2025-06-14 10:00']);
  expect(stderr).toMatch(/Caution: .* more than once: in line 2, and again in line 4/);
  expect(stderr).toContain('compares only the time of day');
});

test.each([
  ['09:00..12:00', ['2025-06-14 09:30', '2025-06-15 10:30'], true],
  ['23:00..01:00', ['2025-06-14 00:30', '2025-06-15 00:40'], true],
  ['23:00..01:00', ['2025-06-14 23:30', '2025-06-15 00:30'], false],
])('%s joins two days in %j, with no row between them: %s', async (range, times, isJoined) => {
  const { stderr } = await between(logOf(times), [range]);
  expect(stderr.includes('more than once: in line 2, and again in line 3')).toBe(isJoined);
});

test('a chart has only the rows in the ranges, with a gap between the ranges', async () => {
  const speeds = [100, 110, 120, 900, 130, 140, 150];
  const { run, read } = folderWith({
    log: `time,hp (ft),cas (kt)\n${speeds.map((cas, time) => `${time},0,${cas}\n`).join('')}`,
  });
  await run('batch log --between 0..2 --between 4..6 --plot tas -o two.svg');
  await run('batch log --between 0..2 --plot tas -o one.svg');
  const countStrokes = (name) => read(name).match(/M[\d.]+[ ,]/g).length;
  expect(read('two.svg')).toMatch(/>150</);
  expect(read('two.svg')).not.toMatch(/>[2-9]00</);
  expect(countStrokes('two.svg')).toBeGreaterThan(countStrokes('one.svg'));
});

describe('refusals', () => {
  test.each([
    [MORNING, '10:00..10:05', /in 10:00..10:05\. .* runs from 09:29:59 to 09:31:01\. Choose/],
    [MORNING, '1..2', /runs from 09:29:59 to 09:31:01\. Write the range in the same way/],
    [[5, 6], '09:00..10:00', /runs from 5 to 6\. Write the range in the same way/],
    [UNIX, '09:00..10:00', /runs from 1700000000100 \(22:13:20 UTC\)/],
    [MORNING, '09:30', /Write the range as LOW..HIGH/],
    [MORNING, '09:30..12', /Write two times of day/],
    [MORNING, '09:30..09:61', /"09:61" is not a time/],
    [[0, 1], '0...5', /Write two times of day/],
    [[5, 6], '6..5', /The range is reversed/],
  ])('%j with --between %s', async (times, range, message) => {
    expect(await between(logOf(times), [range])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('a log with no time column', async () => {
    expect((await between('hp,cas\n0,100\n', ['1..2'])).stderr).toContain('--time COLUMN');
  });

  test.each(['old.csv', 'old.md'])('an empty second range leaves %s unchanged', async (name) => {
    const { run, read, list } = folderWith({ log: logOf([...Array(2000).keys()]), [name]: 'old' });
    const { status } = await run(
      `batch log --between 0..2000 --between 5e3..6e3 -o ${name} --force`,
    );
    expect([status, read(name), list().length]).toEqual([2, 'old', 2]);
  });
});
