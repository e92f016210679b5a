import { expect, test } from 'vitest';
import { parameterToVariable } from '../../src/chart/chart.js';
import { readChartOptions } from '../../src/chart/read-range.js';
import { PARAMETER } from '../../src/core/quantities/parameters.js';
import { on } from '../support/log.js';

const CLOCK = { name: 'time', unit: '', isClock: true };
const HOUR = 3600;

test.each([
  ['09:00..10:00', 9.5, [9, 10]],
  ['23:00..01:00', 23.5, [23, 25]],
  ['00:00..01:00', 23.5, [24, 25]],
  ['23:00..01:00', 0.5, [-1, 1]],
  ['23:00..01:00', 2, [23, 25]],
  ['25:00..26:00', 0, [25, 26]],
])('--x-range %s, in a log that starts at hour %d', (xRange, start, hours) => {
  const options = readChartOptions({ xRange }, CLOCK, [], start * HOUR);
  expect(options.xRange).toEqual(hours.map((hour) => hour * HOUR));
});

test('--x-range rejects a time that does not exist', () => {
  expect(() => readChartOptions({ xRange: '09:00..09:75' }, CLOCK, [])).toThrow(/"09:75" is not/);
});

test.each([
  ['00:00..00:02', '23:58,900\n23:59,900\n00:00,100\n00:01,110\n00:02,120\n'],
  ['23:58..00:02', '00:00,100\n00:01,110\n00:02,120\n00:04,900\n'],
])('a chart of %s shows the rows after midnight', async (range, rows) => {
  const { stdout } = await on(`time,cas\n${rows}`, 'plot', '--y', 'cas', '--x-range', range);
  expect(stdout).toMatch(/120[\s\S]*100[\s\S]*00:00/);
  expect(stdout).not.toMatch(/900|-\d+:/);
});

test('a range of temperature offset is converted as a difference', () => {
  const offset = parameterToVariable(PARAMETER.temperatureOffset, 'K');
  // A difference of 18 °F is 10 K.
  expect(readChartOptions({ xRange: '0..18F' }, offset, [offset]).xRange).toEqual([
    0,
    expect.closeTo(10, 9),
  ]);
});
