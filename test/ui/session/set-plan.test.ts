import { expect, test } from 'vitest';
import { unitNamed } from '../../../src/core/units.js';
import { convertSteps } from '../../../src/ui/session/set-plan.js';

test('a change of temperature unit converts the min and max, and only scales the step', () => {
  const [celsius, fahrenheit] = ['C', 'F'].map((name) => unitNamed('temperature', name));
  expect(convertSteps({ min: 0, max: 20, delta: 10 }, celsius, fahrenheit)).toEqual({
    min: expect.closeTo(32, 9),
    max: expect.closeTo(68, 9),
    delta: expect.closeTo(18, 9),
  });
});
