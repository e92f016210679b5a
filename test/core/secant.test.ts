import { expect, test } from 'vitest';
import { findBracketedRoot } from '../../src/core/secant.js';

function rootOf(f, from, to) {
  let steps = 0;
  const root = findBracketedRoot(
    (x) => (steps++, f(x)),
    { x: from, y: f(from) },
    { x: to, y: f(to) },
    1e-14,
  );
  return { root, steps };
}

test.each([
  ['a line', (x) => 2 * x - 1, 0, 3, 0.5, 2],
  ['a line across the whole atmosphere', (x) => x - 9144, -5000, 86000, 9144, 2],
  ['a parabola', (x) => x * x - 2, 0, 2, Math.SQRT2, 10],
  ['an exponential over 20 decades', (x) => Math.exp(x) - 2, -5, 45, Math.LN2, 25],
  ['a curve on which the plain secant diverges', Math.atan, -20, 300, 0, 25],
  ['a step', (x) => (x < 0.3 ? -1 : 1), 0, 1, 0.3, 60],
])('finds the root of %s in few steps', (_, f, from, to, expected, mostSteps) => {
  const { root, steps } = rootOf(f, from, to);
  expect(root).toBeCloseTo(expected, 12);
  expect(steps).toBeLessThanOrEqual(mostSteps);
});

test('throws if the two points do not bracket a root', () => {
  expect(() => rootOf((x) => x * x + 1, -1, 1)).toThrow(/bracketed/);
  expect(() => rootOf(() => NaN, -1, 1)).toThrow(/bracketed/);
});
