import { expect, test } from 'vitest';
import { PARAMETER, SI_UNITS } from '../../../src/core/quantities/parameters.js';
import { ColumnComparison, isComparable } from '../../../src/flight/batch/comparison.js';
import { batch } from '../../support/log.js';
import { newSession, solveIn } from '../../support/session.js';

/** A new reading, from Poisson's equation. It is far from the parameter that it substitutes for. */
const POTENTIAL_TEMPERATURE = {
  ...PARAMETER.probeTemperature,
  key: 'potentialTemperature',
  role: 'air',
  substitutesFor: { key: 'staticTemperature' },
  derived: {
    from: [],
    uses: ['staticTemperature', 'staticPressure'],
    isAlwaysKnown: true,
    valueIn: ({ staticTemperature, staticPressure }) =>
      staticTemperature * (1e5 / staticPressure) ** (2 / 7),
  },
};

const { prepared, outcome } = solveIn(newSession(SI_UNITS), ['ps=50000', 'ts=250']);

test('a column is compared with the computed reading, not with the parameter that it substitutes for', () => {
  const comparison = new ColumnComparison({ parameter: POTENTIAL_TEMPERATURE }, prepared);
  // 250 K × 2^(2/7).
  comparison.add(304.7534, outcome.solutions[0], []);
  expect([isComparable(POTENTIAL_TEMPERATURE, prepared), comparison.largest]).toEqual([
    true,
    expect.closeTo(0, 3),
  ]);
});

test('a reading that cannot be computed is not compared', () => {
  const derived = { ...POTENTIAL_TEMPERATURE.derived, isAlwaysKnown: false };
  expect(isComparable({ ...POTENTIAL_TEMPERATURE, derived }, prepared)).toBe(false);
});

// The standard atmosphere has 977.17 hPa at 1,000 ft, where the limit is 2 % + 300 ft.
test.each([
  [1000, false],
  [720, false],
  [650, true],
  [0, true],
])('an hp of %d ft disagrees with a pressure of 1,000 ft: %s', async (feet, disagrees) => {
  const { stderr } = await batch(`hp (ft),Pressure (hPa)\n${feet},977.17\n`);
  expect(/Caution: "Pressure \(hPa\)" does not agree.* ps=@Pressure/.test(stderr)).toBe(disagrees);
});

test('a pressure is not suggested as an input if its unit is uncertain', async () =>
  expect((await batch('hp (ft),ps\n1000,977.17\n')).stderr).toMatch(/if "ps" were in hPa\.\n/));

test('a pressure of zero is not suggested in place of hp', async () => {
  const { stderr } = await batch('hp (ft),cas (kt),ps (hPa)\n0,100,0\n300,100,0\n');
  expect(stderr).toContain('"ps (hPa)" does not agree');
  expect(stderr).not.toContain('ps=@');
});
