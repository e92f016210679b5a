import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, createModel, solve } from '../../../src/index.js';
import { constantsToJson, modelFromJson } from '../../../src/files/formats/constants-file.js';
import { models, runs } from '../../support/reference.js';

test('a saved model loads as exactly the same model', () => {
  fc.assert(
    fc.property(fc.oneof(fc.constant(createModel()), models), ({ constants }) => {
      expect(modelFromJson(constantsToJson(constants)).constants).toEqual(constants);
    }),
    runs(30),
  );
});

test('a file of version 1 holds only what differs, in any units', () => {
  const layers = [
    { altitude: '0 ft', temperature: '15 C', pressure: '1013.25 hPa', gradient: '-6.5 K/km' },
    { altitude: '11 km', gradient: '0 R/ft' },
  ];
  const file = {
    format: 'aerofcn-constants',
    version: 1,
    preset: 'us1976',
    gamma: 1.3,
    reynoldsLength: '10 ft',
    gasConstant: '8314.32 J/(kmol·K)',
    layers,
  };
  expect(modelFromJson(JSON.stringify(file)).constants).toMatchObject({
    gamma: 1.3,
    gravity: 9.80665,
    reynoldsLength: 3.048,
    layers: [
      { temperature: 288.15, pressure: 101325 },
      {
        altitude: 11000,
        temperature: expect.closeTo(216.65, 9),
        pressure: expect.closeTo(22632.06, 2),
      },
    ],
  });
});

test.each([
  ['{"gama": 1.3}', /"gama".*Did you mean "gamma"/],
  ['{"layers": [{"altitud": "0 m"}]}', /layer 1. Did you mean "altitude"/],
  ['{"gamma": 0.9}', /gamma.*greater than 1/],
  ['{"gamma": null}', /gamma.*must be a number/],
  ['{"gamma": 1.3, "gamma": 1.2}', /"gamma" appears twice/],
  ['{"gamma": "1,300"}', /decimal point/],
  ['{"gravity": 9.8}', /needs its unit, as in "9.8 m\/s2"/],
  ['{"gravity": "9.8 kt"}', /unit of speed/],
  ['{"layers": null}', /must be a list/],
  ['{"version": 2}', /only version 1/],
  ['[]', /Expected an object/],
  ['{\n"gamma": 1.3,\n}', /not valid JSON on line 3/],
])('%s is rejected with a message that names the cause', (json, message) =>
  expect(() => modelFromJson(json)).toThrow(message),
);

test('with any number, value or letter changed, a file is refused or makes a model that solves', () => {
  const whole = constantsToJson(createModel().constants);
  const numbers = [...whole.matchAll(/-?\d[\d.]*(?=[ ,])/g)];
  const edit = fc.oneof(
    fc
      .tuple(
        fc.noBias(fc.constantFrom(...numbers)),
        fc.oneof(
          fc.double(),
          fc.integer({ min: -40, max: 40 }).map((power) => 10 ** power),
          fc.integer(),
          fc.json(),
        ),
      )
      .map(([{ index, 0: old }, text]) => [index, old.length, text]),
    fc.tuple(fc.nat(whole.length), fc.nat(9), fc.string({ unit: 'binary', maxLength: 4 })),
  );
  let accepted = 0;
  fc.assert(
    fc.property(edit, ([at, length, text]) => {
      let model;
      try {
        model = modelFromJson(whole.slice(0, at) + text + whole.slice(at + length));
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      accepted++;
      const [solution] = solve({ geopotentialAltitude: 0, mach: 2 }, model).solutions;
      expect(Object.values(solution).every(Number.isFinite)).toBe(true);
      const { totalPressure, reynoldsNumber } = solution;
      expect(JSON.stringify(solve({ totalPressure, reynoldsNumber }, model))).not.toMatch(
        /NaN|null/,
      );
    }),
    runs(1500),
  );
  expect(accepted).toBeGreaterThan(100);
});
