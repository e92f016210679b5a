import { expect, test } from 'vitest';
import { PARAMETER, SI_UNITS } from '../../../src/core/quantities/parameters.js';
import { ColumnComparison, isComparable } from '../../../src/flight/batch/comparison.js';
import { newSession, solveIn } from '../../support/session.js';

/** A reading as the recipe would add it, by Poisson's equation. It is far from what it stands for. */
const POTENTIAL_TEMPERATURE = {
  ...PARAMETER.probeTemperature,
  key: 'potentialTemperature',
  role: 'air',
  standsFor: { key: 'staticTemperature' },
  derived: {
    from: [],
    uses: ['staticTemperature', 'staticPressure'],
    isAlwaysKnown: true,
    valueIn: ({ staticTemperature, staticPressure }) =>
      staticTemperature * (1e5 / staticPressure) ** (2 / 7),
  },
};

const { prepared, outcome } = solveIn(newSession(SI_UNITS), ['ps=50000', 'ts=250']);

test('a column is held against our own value of its reading, and not against what that stands for', () => {
  const comparison = new ColumnComparison({ parameter: POTENTIAL_TEMPERATURE }, prepared);
  // 250 K × 2^(2/7).
  comparison.add(304.7534, outcome.solutions[0], []);
  expect([isComparable(POTENTIAL_TEMPERATURE, prepared), comparison.largest]).toEqual([
    true,
    expect.closeTo(0, 3),
  ]);
});

test('a reading that we cannot work out is held against nothing', () => {
  const derived = { ...POTENTIAL_TEMPERATURE.derived, isAlwaysKnown: false };
  expect(isComparable({ ...POTENTIAL_TEMPERATURE, derived }, prepared)).toBe(false);
});
