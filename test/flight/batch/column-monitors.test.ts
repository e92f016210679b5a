import { describe, expect, test } from 'vitest';
import { DropoutDetector } from '../../../src/flight/batch/dropout-detector.js';
import { batch, columnOf, on } from '../../support/log.js';

const logOf = (header, count, rowAt) =>
  `${header}\n${Array.from({ length: count }, (_, row) => rowAt(row).join(',')).join('\n')}\n`;

describe("a recorder's own temperature", () => {
  // The standard atmosphere cools by 1.98 K in 1,000 ft.
  const climb = (feet, fraction) =>
    logOf('hp (ft),cas (kt),temp (C)', 11, (row) => [
      (feet * row) / 10,
      90,
      30 - (fraction * 1.98e-3 * feet * row) / 10,
    ]);

  test.each([
    [3100, 0.3, true],
    [3100, 0.36, false],
    [2900, 0, false],
  ])(
    'over %d ft, at %d of the standard change, gets a caution: %s',
    async (feet, fraction, hasCaution) => {
      const { stderr } = await batch(climb(feet, fraction));
      expect(stderr.includes("recorder's own temperature")).toBe(hasCaution);
    },
  );

  test('is left out by the option that the caution gives', async () => {
    const [option] = /--given \S+(?=,)/.exec((await batch(climb(5000, 0))).stderr);
    const { stdout } = await batch(climb(5000, 0), ...option.split(' '));
    expect(new Set(columnOf(stdout, 'isadev (K)'))).toEqual(new Set(['0']));
  });
});

test.each([
  ['time stamps', 20, (row) => 1.7e9 + row, true],
  ['too few time stamps', 19, (row) => 1.7e9 + row, false],
  ['a temperature that rises', 20, (row) => 500 + row, false],
])('a column ts of %s', async (_, count, valueAt, isClock) => {
  const { stderr } = await batch(
    logOf('ts,hp (ft),cas (kt)', count, (row) => [valueAt(row), 0, 90]),
  );
  expect(stderr.includes('treated as a time column')).toBe(isClock);
});

describe('a dropout marker', () => {
  const suspectsIn = (values) => {
    const interruptions = new DropoutDetector(50);
    for (const value of values) interruptions.add(value, () => String(value), true);
    return interruptions.findSuspects().map(({ cell, times }) => [cell, times]);
  };
  const spikes = (value, times, gap = 3) =>
    Array.from({ length: times }, (_, i) => [...Array(gap).fill(100 + i), value])
      .flat()
      .concat(100);

  test('is suspected after three large jumps, if it fills under a third of the rows', () => {
    expect(
      [spikes(511, 3), spikes(511, 2), spikes(149, 3), spikes(511, 9, 1)].map(suspectsIn),
    ).toEqual([[['511', 3]], [], [], []]);
  });

  test('is still found among thousands of other wild values', () => {
    const noise = Array.from({ length: 3000 }, (_, i) => [100 + i / 1e3, 1000 + i]).flat();
    expect(suspectsIn([...spikes(511, 5), ...noise, 100])).toEqual([['511', 5]]);
  });

  test.each([
    [[], '4 rows are solved with that value'],
    [[2, 7, 12], '1 row is solved with that value'],
    [[2, 7, 12, 17], 'those rows have no solution'],
  ])('with no pressure in rows %j, is reported with "%s"', async (without, outcome) => {
    const log = logOf('time,ps (hPa),oat (C)', 20, (row) => [
      row,
      without.includes(row) ? 0 : 900,
      row % 5 === 2 ? 0 : 28,
    ]);
    expect((await batch(log)).stderr).toContain(`and back 4 times, and ${outcome}.`);
  });

  test('is reported only in a log with a time column, because otherwise rows may be in any order', async () => {
    const log = (first) =>
      logOf(`${first},hp (ft),cas (kt)`, 20, (row) => [row, 0, row % 5 === 2 ? 511.75 : 265]);
    expect((await batch(log('time (s)'))).stderr).toContain('--missing 511.75');
    expect((await batch(log('run'))).stderr).not.toContain('Caution');
  });

  test.each([
    ['cas (kt)', 'hp=0', 200, 50],
    ['hp (ft)', 'cas=200', 1000, 3000],
    ['oat (C)', 'hp=0 cas=200', 5, 20],
  ])('in %s, beside %s, has to jump from %d by over %d', async (heading, words, usual, jump) => {
    const hasCautionAt = async (fraction) => {
      const valueAt = (row) => usual + (row % 5 === 2 ? fraction * jump : 0);
      const log = logOf(`time (s),${heading}`, 20, (row) => [row, valueAt(row)]);
      return (await batch(log, ...words.split(' '))).stderr.includes('--missing');
    };
    expect([await hasCautionAt(0.9), await hasCautionAt(1.1)]).toEqual([false, true]);
  });
});

test('the usual dropout markers need no option, and are counted', async () => {
  const cells = ['-999', '-9999.00', '-99999', '///', '*', '-99', '-998'];
  const log = logOf('hp (ft),cas (kt)', cells.length, (row) => [cells[row], 90]);
  const { stdout, stderr } = await batch(log);
  expect(columnOf(stdout, 'note').map((note) => note.includes('dropout'))).toEqual([
    true,
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(stderr).toMatch(/5 .*dropout/);
  expect((await on(log, 'plot', '--y', 'hp', '--x', 'cas')).stderr).toMatch(/5 .*dropout/);
});

test('a unit may carry a factor', async () => {
  const { stdout } = await batch(
    'hp,T,V\n0,150,18520\n',
    'oat=@T:0.1C',
    'tas=@V:0.01km/h',
    '--show',
    'isadev,cas',
  );
  expect([columnOf(stdout, 'isadev (K)'), columnOf(stdout, 'cas (kt)')].map(Number)).toEqual([
    expect.closeTo(0, 6),
    expect.closeTo(100, 4),
  ]);
});
