import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CASE_1 } from '../support/manual.js';
import { casesIn, rowsOf, workspace } from '../support/program.js';

// released-logs/README.md lists what was typed to make each log.

const KNOT = 1852 / 3600;
const GAS_CONSTANT = 8314.32 / 28.9644;

/** Returns the speed of sound in m/s, with the gamma of 1.3 that the logs set. */
const speedOfSound = (kelvin) => Math.sqrt(1.3 * GAS_CONSTANT * kelvin);

/** Returns the standard temperature in kelvin, for an altitude in the troposphere. */
const standardTemperature = (feet) => 288.15 - 0.0065 * 0.3048 * feet;

/** Returns the temperature in kelvin on the day of day.csv. */
const soundingTemperature = (feet) => 303.15 - (80 * feet) / 40000;

/** Returns the calibrated airspeed in knots, from the two rows of cal.csv. */
const calibrated = (ias) => 104 + 0.96 * (ias - 100);

const readLog = (release) =>
  readFileSync(new URL(`released-logs/${release}.dat`, import.meta.url), 'utf8');
const withoutState = (log) => log.replace(/^# .*\n/gm, '');
const valuesOf = (label, stdout) => casesIn(stdout).map((shown) => Number(shown[label]));
const toOneDecimal = (values) => values.map((value) => expect.closeTo(value, 1));

/** Resumes a release's log, types the lines, and then saves the log and ends the program. */
function resume(release, ...lines) {
  const { run, read } = workspace({ 'aro.dat': readLog(release) });
  const { status, stdout, stderr } = run('resume', [...lines, '9', '1', '', ''].join('\n'));
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { stdout, read, run };
}

test.each([
  ['c8f7a01', 3, 'Case 2'],
  ['2f46c7e', 3, 'Case 2'],
  ['80432a8', 4, 'Case 3'],
  ['3a88e2d', 4, 'Case 3'],
])('the log of %s keeps its text, gains a case, and resumes again', (release, count, title) => {
  const { stdout, read, run } = resume(release, '3');
  expect(stdout).toContain(`Resumed ${count} cases`);
  const [before, after] = [withoutState(readLog(release)), withoutState(read('aro.dat'))];
  expect(after.slice(0, before.length)).toBe(before);
  expect(after.slice(before.length).match(/^Case \d+/gm)).toEqual([title]);
  expect(casesIn(run('resume', '3\n9\n2\n').stdout)).toEqual(casesIn(stdout));
});

test("the log of c8f7a01 has no settings, so the manual's Case 1 follows it", () => {
  const { stdout } = resume('c8f7a01', '2', '30000', '0.8', '3');
  expect(stdout).toContain('The file has no saved settings');
  expect(casesIn(stdout)).toEqual([CASE_1]);
});

test('the log of 2f46c7e keeps its pair, day, constants, metric units and scientific notation', () => {
  const { stdout } = resume('2f46c7e', '3');
  expect(casesIn(stdout)).toMatchObject([
    { 'Pressure altitude': '3.04800E+03', 'Static temperature': '2.83150E+02' },
  ]);
  expect(valuesOf('True velocity', stdout)[0]).toBeCloseTo(0.5 * speedOfSound(283.15), 2);
});

test.each([
  ['2f46c7e', soundingTemperature, 1],
  ['80432a8', (feet) => standardTemperature(feet) + 15, KNOT],
  ['3a88e2d', soundingTemperature, KNOT],
])('the log of %s keeps its multiple case set', (release, temperatureAt, speedUnit) => {
  const { stdout } = resume(release, '8', '9', 'tas', 'n', '5', '8');
  expect(stdout).toMatch(/Save it as SVG\?[^]*Multiple case set 2: 2 of 2 cases solved/);
  expect(valuesOf('True velocity', stdout)).toEqual(
    toOneDecimal([0, 10000].map((feet) => (0.6 * speedOfSound(temperatureAt(feet))) / speedUnit)),
  );
});

describe('the log of 80432a8', () => {
  test('keeps its pair, temperature offset, constants and aviation units', () => {
    const { stdout } = resume('80432a8', '3');
    const kelvin = standardTemperature(10000) + 15;
    expect(valuesOf('Static temperature', stdout)).toEqual(toOneDecimal([kelvin - 273.15]));
    expect(valuesOf('True velocity', stdout)).toEqual(
      toOneDecimal([(0.5 * speedOfSound(kelvin)) / KNOT]),
    );
  });

  test('keeps its calibration, and the inputs of its last case for "with"', () => {
    const { stdout } = resume('80432a8', 'with ias=200');
    expect(casesIn(stdout)).toMatchObject([
      {
        'Pressure altitude': '10000.0',
        'Static temperature': '-5.000',
        'Calibrated airspeed': calibrated(200).toFixed(1),
      },
    ]);
  });
});

describe('the log of 3a88e2d', () => {
  test('keeps its pair with the uncertainty, and its day, constants and units', () => {
    const { stdout } = resume('3a88e2d', '3');
    const knots = speedOfSound(soundingTemperature(10000)) / KNOT;
    expect(stdout).toMatch(
      new RegExp(`True velocity += +${(0.5 * knots).toFixed(1)} ± ${(0.01 * knots).toFixed(1)} `),
    );
  });

  test('keeps its calibration, and the uncertainty and --day of its last case for "with"', () => {
    const { stdout } = resume('3a88e2d', 'with ias=200');
    expect(valuesOf('Static temperature', stdout)).toEqual(
      toOneDecimal([standardTemperature(20000) - 273.15]),
    );
    // The slope of the calibration is 0.96, so ±2 kt becomes ±1.92 kt.
    expect(stdout).toMatch(/Calibrated airspeed += +200\.0 ± 1\.9 /);
  });
});

test.each(['80432a8', '3a88e2d'])('the log of %s keeps its table of cases', (release) => {
  const { read } = resume(release, 'save card.csv');
  const [climb, level] = rowsOf(read('card.csv'));
  expect([climb.label, Number(climb.mach)]).toEqual(['climb', 0.5]);
  expect([level.label, Number(level['cas (kt)'])]).toEqual([
    'level',
    expect.closeTo(calibrated(250), 6),
  ]);
});
