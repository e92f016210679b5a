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

test.each([
  ['solve', solve, { mach: 0.5 }],
  ['solveAir', solveAir, {}],
  ['solveTunnel', solveTunnel, { mach: 2 }],
])('the properties of a solution from %s have uncertainties', (_, solver, speed) => {
  const given = { staticPressure: 50000, staticTemperature: 250, ...speed };
  const options = { uncertainty: { staticPressure: 500, staticTemperature: 5 } };
  const [solution] = solver(given, options).solutions;
  const { uncertainties, ...properties } = airProperties(solution, options, given);
  expect(properties).toEqual(airProperties(solution, options));
  expect(Object.keys(uncertainties)).toEqual(Object.keys(properties));
  // L is proportional to T/P, whose uncertainties are 2 % and 1 %.
  expect(uncertainties.meanFreePath / properties.meanFreePath).toBeCloseTo(
    Math.hypot(0.02, 0.01),
    5,
  );
  expect(airProperties(solution, undefined, given)).toEqual(properties);
});

test('each of several solutions has its own uncertainties', () => {
  const [given, options] = [
    { staticTemperature: 250 },
    { uncertainty: { staticTemperature: 0.1 } },
  ];
  const { solutions } = solveAir(given, options);
  const relative = solutions.map((solution) => {
    const { meanFreePath, uncertainties } = airProperties(solution, options, given);
    return uncertainties.meanFreePath / meanFreePath;
  });
  // In a layer with the lapse rate a, T/P is proportional to T^(1 + g0/(R a)).
  const expected = [-6.5e-3, 2.8e-3, -2.8e-3].map(
    (lapse) => (Math.abs(1 + 9.80665 / (287.053 * lapse)) * 0.1) / 250,
  );
  expect(relative).toEqual(expected.map((value) => expect.closeTo(value, 6)));
});

test('the inputs of another case are refused', () => {
  const [solution] = solveAir({ geopotentialAltitude: 0 }).solutions;
  const options = { uncertainty: { geopotentialAltitude: 10 } };
  expect(() => airProperties(solution, options, { geopotentialAltitude: 100 })).toThrow(
    /one of the solutions of these inputs/,
  );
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
