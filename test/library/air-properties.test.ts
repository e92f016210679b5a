import { expect, test } from 'vitest';
import {
  airProperties,
  createModel,
  fromSI,
  solve,
  solveAir,
  solveTunnel,
} from '../../src/index.js';

// test/core/quantities/results.test.ts gives the source of these sea-level figures.
const SEA_LEVEL = {
  thermalConductivity: expect.closeTo(2.5326e-2, 6),
  meanFreePath: expect.closeTo(6.633e-8, 11),
};

test("a solution's properties use the model's gravity and length", () => {
  const model = createModel({ preset: 'us1976', reynoldsLength: 1e-8 });
  const [solution] = solve({ geopotentialAltitude: 0, mach: 0.5 }, model).solutions;
  const expected = { ...SEA_LEVEL, localGravity: 9.80665, knudsenNumber: expect.closeTo(6.633, 3) };
  expect(airProperties(solution, model)).toEqual(expected);
  expect(airProperties(solution, { model })).toEqual(expected);
  expect(solution).not.toHaveProperty('meanFreePath');
});

test('a tunnel has no gravity', () => {
  const given = { staticPressure: 101325, staticTemperature: 288.15, mach: 2 };
  expect(airProperties(solveTunnel(given).solutions[0])).toEqual({
    ...SEA_LEVEL,
    knudsenNumber: expect.closeTo(6.633e-8 / 0.3048, 10),
  });
});

test('the properties can be converted by key', () => {
  expect(fromSI('localGravity', 3.048, 'ft/s2')).toBeCloseTo(10, 12);
});

test.each([
  ['no solution', undefined, /one entry of a result's solutions/],
  ['a whole result', solveAir({ geopotentialAltitude: 0 }), /one entry of a result's solutions/],
  ['text', { staticTemperature: '288' }, /staticTemperature must be a finite number/],
  ['a temperature in °C', { staticTemperature: -20 }, /out of range/],
])('%s is refused', (_, solution, message) =>
  expect(() => airProperties(solution)).toThrow(message),
);

test('a property cannot be an input', () => {
  expect(() => solve({ meanFreePath: 1e-7, mach: 0.5 })).toThrow(/only a result.*airProperties/);
});
