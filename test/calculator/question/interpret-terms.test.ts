import { describe, expect, test } from 'vitest';
import { command, folderWith } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';

// Calibrated airspeed depends only on Mach number and pressure altitude. At Mach 0.5 it is 276.8 kt
// at 10,000 ft and 227.9 kt at 20,000 ft, on any day.
const AT_FL100 = expect.closeTo(276.8, 1);
const AT_FL200 = expect.closeTo(227.9, 1);

const speedsIn = (csv) => rowsOf(csv).map((row) => Number(row['cas (kt)']));
const firstHeading = ({ stdout }) => stdout.split(' ')[0];

describe('a flight level given for alt', () => {
  test.each(['--day hot', 'isadev=20', 'oat=20C'])(
    'is a pressure altitude with %s',
    async (day) => {
      const { stdout } = await command(`solve alt=FL100 mach=.5 ${day} --json`);
      expect(JSON.parse(stdout).solutions[0].calibratedAirspeed).toEqual(AT_FL100);
    },
  );

  test('is a pressure altitude in a sweep of altitudes or of days', async () => {
    const levels = await command('sweep alt=FL100..FL200:FL100 mach=.5 isadev=20 --show cas');
    const days = await command('sweep alt=FL100 mach=.5 isadev=0..20:20 --show cas');
    expect([speedsIn(levels.stdout), speedsIn(days.stdout)]).toEqual([
      [AT_FL100, AT_FL200],
      [AT_FL100, AT_FL100],
    ]);
  });

  test('is a pressure altitude as a constant of batch', async () => {
    const { run } = folderWith({ 'log.csv': 'mach\n0.5\n' });
    const { stdout } = await run('batch log.csv alt=FL100 --day hot --show cas');
    expect(speedsIn(stdout)).toEqual([AT_FL100]);
  });

  test.each([
    ['alt=0..FL200:FL100', 'hp'],
    ['alt=FL100..FL200:5000', 'hp'],
    ['alt=0,FL100,FL200', 'hp'],
    ['alt=0,FL100', 'hp'],
    ['alt=5000,FL100', 'alt'],
    ['alt=0 alt=FL100', 'hp'],
    ['alt=FL100..20000:FL100', 'alt'],
    ['alt=FL100,20000', 'alt'],
    ['alt=FL100 alt=20000', 'alt'],
    ['alt=0..20000:10000', 'alt'],
  ])('%s is %s on a hot day, and alt on a standard day', async (altitudes, name) => {
    const on = (day) => command(`sweep ${altitudes} mach=.5 ${day} --show cas`);
    const results = [await on('--day hot'), await on(''), await on('isadev=0')];
    expect(results.map(firstHeading)).toEqual([name, 'alt', 'alt']);
    expect(results[1].stderr).not.toMatch(/flight level(,|s, so)/);
  });

  test('needs no FL before a zero', async () => {
    const adviceOn = async (range) => (await command(`sweep hp=${range} mach=.5`)).stderr;
    expect(await adviceOn('0..FL200:FL100')).not.toContain('write FL');
    expect(await adviceOn('0..FL200:5000')).toContain('write FL');
  });

  test('is mentioned if it is read as a true altitude', async () => {
    const { stderr } = await command('sweep alt=FL100,20000 mach=.5 --day hot');
    expect(stderr).toContain('Only some values of alt are flight levels');
  });
});
