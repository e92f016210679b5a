import { describe, expect, test } from 'vitest';
import { isOutdated } from '../../../src/ui/session/pair.js';
import { menuIn } from '../../support/menu.js';
import { newSession, resumeFrom, solveIn, storedFormOf } from '../../support/session.js';

const GRAVITY = 9.80665;

/** Returns the stored form of a session with one case, with a quantity removed as if it were newer than the log. */
function logWithout(key, words, solutionIndex = 0) {
  const session = newSession();
  const solved = solveIn(session, words);
  session.accept(solved, solved.outcome.solutions[solutionIndex], { options: [] });
  const log = storedFormOf(session);
  const [record] = log.records;
  for (const values of [log.state.values, log.state.units, record.values, record.uncertainties]) {
    delete values?.[key];
  }
  return log;
}

test('a missing result is recomputed for the pair and for each case', () => {
  const { pair, settings, cases } = resumeFrom(
    logWithout('temperatureRatio', ['alt=5000m', 'mach=0.5']),
  );
  const expected = (288.15 - 0.0065 * 5000) / 288.15;
  expect(pair.values.temperatureRatio).toBeCloseTo(expected, 5);
  expect(cases.last.solution.temperatureRatio).toBeCloseTo(expected, 5);
  expect(isOutdated(pair, settings)).toBe(false);
});

test('a missing result gets its uncertainty', () => {
  const { cases } = resumeFrom(logWithout('totalTemperature', ['alt=0', 'mach=0.5±0.01']));
  // Tt = T (1 + 0.2 M²), so dTt/dM = 0.4 T M.
  expect(cases.last.uncertainties.totalTemperature).toBeCloseTo(0.4 * 288.15 * 0.5 * 0.01, 3);
});

test('a missing result comes from the solution that was chosen', () => {
  // 250 K occurs in the troposphere, and again above 32 km, where it is 228.65 K and rises 2.8 K/km.
  const { pair, cases } = resumeFrom(
    logWithout('geopotentialAltitude', ['ts=250K', 'mach=0.5'], 1),
  );
  const expected = 32000 + (250 - 228.65) / 0.0028;
  expect(pair.values.geopotentialAltitude).toBeCloseTo(expected, 0);
  expect(cases.last.solution.geopotentialAltitude).toBeCloseTo(expected, 0);
});

test('a case is recomputed with its own constants', () => {
  const log = logWithout('specificEnergy', ['alt=0', 'tas=100m/s']);
  log.state.constants.gravity *= 2;
  const { specificEnergy } = resumeFrom(log).cases.last.solution;
  expect(specificEnergy).toBeCloseTo(100 ** 2 / (2 * GRAVITY), 1);
});

describe('when the stored values cannot be reproduced', () => {
  test('the pair is out of date, and the case gains nothing', () => {
    const log = logWithout('specificEnergy', ['alt=0', 'mach=0.5']);
    log.state.values.trueAirspeed = log.records[0].values.trueAirspeed = 1;
    const { pair, settings, cases } = resumeFrom(log);
    expect([isOutdated(pair, settings), pair.values.trueAirspeed]).toEqual([true, 1]);
    expect(cases.last.solution).toEqual(log.records[0].values);
  });

  test('a case whose constants were not logged gains nothing', () => {
    const log = logWithout('specificEnergy', ['alt=0', 'mach=0.5']);
    delete log.records[0].setup;
    expect(resumeFrom(log).cases.last.solution).toEqual(log.records[0].values);
  });
});

test('a missing input is damage', () => {
  expect(() => resumeFrom(logWithout('mach', ['alt=0', 'mach=0.5']))).toThrow(/damaged/);
});

test('cases computes a result that is given only on request, for the cases that can give it', async () => {
  const menu = menuIn();
  await menu.start('alt=5000 M.5|hi=5000 qnh=1013.25hPa elev=1200 M.5 --show mfp');
  const [table] = await menu.resume('cases agl');
  expect(table).toMatch(/^ +1 *-? *\n +2 +3800\.0$/m);
});
