import { expect, test } from 'vitest';
import { createModel, solve } from '../../../src/index.js';
import { conditionAt } from '../../support/reference.js';

const TROPOSPHERE = { altitude: 0, temperature: 288.15, pressure: 101325, gradient: -0.0065 };

test("R and β carry the manual's 32.1741 lbm to the slug", () => {
  const { gasConstant, molecularWeight, viscosityConstant } = createModel().constants;
  expect((gasConstant / molecularWeight).toFixed(7)).toBe('287.0530716');
  expect(viscosityConstant.toExponential(7)).toBe('1.4580013e-6');
});

test('us1976 derives the base pressures that the 1976 standard prints', () => {
  const pressures = createModel({ preset: 'us1976' }).constants.layers.map(({ pressure }) =>
    Number(pressure.toPrecision(6)),
  );
  expect(pressures.slice(0, 7)).toEqual([
    101325, 22632.1, 5474.89, 868.019, 110.906, 66.9389, 3.95642,
  ]);
});

test('sea-level values follow the constants, so the three airspeeds agree there', () => {
  const model = createModel({
    gamma: 1.2,
    molecularWeight: 44,
    layers: [{ ...TROPOSPHERE, altitude: 2000, pressure: 600 }],
  });
  const [solution] = solve({ geopotentialAltitude: 0, trueAirspeed: 500 }, model).solutions;
  expect(solution).toMatchObject({
    calibratedAirspeed: expect.closeTo(500, 9),
    equivalentAirspeed: expect.closeTo(500, 9),
  });
});

test('a model ends where its temperature would reach zero', () => {
  const model = createModel({ layers: [TROPOSPHERE] });
  expect(
    solve({ geopotentialAltitude: 44330, mach: 1 }, model).solutions[0].staticTemperature,
  ).toBeCloseTo(0.005, 9);
  expect(() => solve({ geopotentialAltitude: 44331, mach: 1 }, model)).toThrow(/out of range/);
  expect(solve({ pressureAltitude: 44000, mach: 1, temperatureOffset: -50 }, model).reason).toMatch(
    /absolute zero/,
  );
});

test('a model reaches up to its highest breakpoint', () => {
  const model = createModel({
    layers: [
      { ...TROPOSPHERE, gradient: 0 },
      { altitude: 120000, gradient: 0.01 },
    ],
  });
  const { staticPressure } = conditionAt(model.constants, 120000, 1);
  expect(solve({ staticPressure, mach: 1 }, model).solutions).toMatchObject([
    { pressureAltitude: 120000 },
  ]);
  expect(() => solve({ geopotentialAltitude: 120001, mach: 1 }, model)).toThrow(/out of range/);
});

test('a model cannot be changed after it is checked', () => {
  const { constants } = createModel();
  expect(() => Object.assign(constants, { gamma: 0 })).toThrow(TypeError);
  expect(() => Object.assign(constants.layers[0], { pressure: 0 })).toThrow(TypeError);
});

test.each([
  [{ gamma: 1 }, /greater than 1/],
  [{ gravity: 0 }, /greater than 0/],
  [{ gasConstant: NaN }, /greater than 0/],
  [{ gama: 1.3 }, /Did you mean "gamma"/],
  [{ preset: 'isa' }, /manual or us1976/],
  [{ earthRadius: 4000 }, /radius is too small/],
  [{ layers: [] }, /1 to 20/],
  [{ layers: Array.from({ length: 21 }, (_, i) => ({ ...TROPOSPHERE, altitude: i })) }, /1 to 20/],
  [{ layers: [{ altitude: 0, gradient: 0 }] }, /Layer 1 needs its temperature/],
  [{ layers: [TROPOSPHERE, { altitude: 0, gradient: 0 }] }, /must rise/],
  [{ layers: [TROPOSPHERE, { altitude: 50000, gradient: 0 }] }, /absolute zero in layer 1/],
  [{ layers: [{ ...TROPOSPHERE, pressure: -1 }] }, /greater than 0/],
  [{ molecularWeight: 1e6 }, /too large or too small/],
])('%j makes no atmosphere', (options, message) => {
  expect(() => createModel(options)).toThrow(
    expect.objectContaining({ code: 'invalid-model', message: expect.stringMatching(message) }),
  );
});
