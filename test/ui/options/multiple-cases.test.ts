import { expect, test } from 'vitest';
import { lastValue, menuIn } from '../../support/menu.js';
import { casesIn } from '../../support/program.js';

const VARY_ALTITUDE = '8|1|mach|2|alt|3|.5|4';

test.each([
  ['FL100|FL200|FL100', 'Pressure altitude', ['10000.0', '20000.0']],
  ['0|FL100|10000', 'Pressure altitude', ['0.0', '10000.0']],
  ['FL100|20000|10000', 'Geopotential altitude', ['10000.0', '20000.0']],
])('on a hot day, the range %s is a range of %s', async (range, label, values) => {
  const answers = await menuIn().start(`day hot|${VARY_ALTITUDE}|${range}|5`);
  expect(casesIn(answers.at(-1)).map((shown) => shown[label])).toEqual(values);
});

test('a constant flight level is a pressure altitude after Enter, resume and a new day', async () => {
  const menu = menuIn();
  await menu.start('8|1|alt|2|mach|3|FL100|3||4|.5|.6|.1||9|1|');
  expect(lastValue(await menu.resume('day ISA+20|8|5'), 'Calibrated airspeed')).toBe('276.8');
});
