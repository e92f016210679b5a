import { expect, test } from 'vitest';
import { sweep } from '../../src/index.js';
import { toSequence } from '../../src/core/steps.js';

const valuesOf = (min, max, delta) => {
  const { count, at } = toSequence({ min, max, delta });
  return Array.from({ length: count }, (_, index) => at(index));
};

test('steps have no rounding error, and include max if a step lands on it', () => {
  expect(valuesOf(0.1, 0.9, 0.1)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]);
  expect(valuesOf(-0.3, 0.15, 0.1)).toEqual([-0.3, -0.2, -0.1, 0, 0.1]);
  expect(valuesOf(0, 1, 1 / 3)).toEqual([0, 1 / 3, 2 / 3, 1]);
  expect(valuesOf(5, 5, 1)).toEqual([5]);
});

test('of two ranges the second varies fastest', () => {
  const cases = [
    ...sweep({
      mach: { min: 1, max: 2, delta: 1 },
      geopotentialAltitude: { min: 0, max: 10, delta: 10 },
    }),
  ];
  expect(cases.map(({ given }) => [given.mach, given.geopotentialAltitude])).toEqual([
    [1, 0],
    [1, 10],
    [2, 0],
    [2, 10],
  ]);
});

test('a sweep of temperature keeps the range that it starts in, and skips what lies in others', () => {
  // Only the mesosphere has 210 K, and it has nothing above 270.65 K.
  const cases = [...sweep({ mach: 1, staticTemperature: { min: 210, max: 280, delta: 35 } })];
  expect(cases.map(({ solution }) => solution?.pressureAltitude)).toEqual([
    expect.closeTo(71000 + 4.65 / 0.002, 6),
    expect.closeTo(51000 + 25.65 / 0.0028, 6),
    undefined,
  ]);
  expect(cases[2].reason).toMatch(/range being followed/);
});

test.each([
  [{ min: 0, max: 1, delta: 0 }, /greater than zero/],
  [{ min: 1, max: 0, delta: 1 }, /must not be below/],
  [{ min: 0, max: 1 }, /finite/],
  [{ min: 0, max: 1, delta: 1e-7 }, /10,000,001 cases/],
  [{ min: 0, max: 1, delta: 1e-320 }, /too many/],
  [{ min: 0, max: 101, delta: 1 }, /out of range/],
  [0.8, /one range or two/],
])('%j is rejected before any case is computed', (mach, message) => {
  expect(() => sweep({ geopotentialAltitude: 0, mach })).toThrow(message);
});
