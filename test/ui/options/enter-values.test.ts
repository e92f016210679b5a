import { describe, expect, test } from 'vitest';
import { lastValue, menuIn } from '../../support/menu.js';
import { casesIn } from '../../support/program.js';

// At Mach 0.5 and a pressure altitude of 10,000 ft, calibrated airspeed is 276.8 kt on any day.

describe('a flight level in option 2', () => {
  test.each([
    'day hot|2|FL100|.5|3',
    '2|FL100|.5|day hot|3',
    'day hot|2|FL100|.3|3|2||.5|3',
    'day hot|2|FL100±50ft|.5|3',
    '2|FL100|.5|3|with isadev=20',
    'day hot|alt=FL100 M.3|2||.5|3',
  ])('is a pressure altitude in %s', async (lines) => {
    expect(lastValue(await menuIn().start(lines), 'Calibrated airspeed')).toMatch(/^276\.8/);
  });

  test('is shown as the default, and a later plain number is alt again', async () => {
    const answers = await menuIn().start('day hot|2|FL100|.5|3|2|20000|.6|3');
    expect(answers[5]).toContain('Geopotential altitude (ft) [FL100]:');
    expect(lastValue(answers, 'Geopotential altitude')).toBe('20000.0');
  });

  test('looks the same as a number on a standard day', async () => {
    const shownAfter = async (altitude) =>
      (await menuIn().start(`2|${altitude}|.5|3|4|2|||with M.6`)).slice(3).join('');
    const [level, number] = [await shownAfter('FL100'), await shownAfter('10000')];
    expect(level.replace('With hp', 'With alt')).toBe(number);
    expect(casesIn(level)).toHaveLength(3);
  });
});
