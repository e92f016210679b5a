import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDay, createModel, solve, solveAir } from '../../src/index.js';
import {
  FT,
  PAIRS,
  RANKINE,
  between,
  conditionAt,
  dayOfLevels,
  machs,
  miss,
  runs,
  standardAir,
} from '../support/reference.js';

const { constants } = createModel();
const level = (pressureAltitude, staticTemperature, geopotentialAltitude) => ({
  pressureAltitude,
  staticTemperature,
  geopotentialAltitude,
});
const airOn = (day, given) => solveAir(given, { day }).solutions[0];

test.each([
  ['hot', 0, 562.7],
  ['hot', 39400, 414.7],
  ['cold', 0, 399.7],
  ['cold', 55000, 334.7],
  ['tropical', 53595, 347.7],
  ['polar', 3243, 453.9],
])('the %s day of MIL-STD-210A has, at %d ft, %d °R', (name, feet, rankine) => {
  expect(
    airOn(createDay(name), { pressureAltitude: feet * FT }).staticTemperature / RANKINE,
  ).toBeCloseTo(rankine, 6);
});

test('a profile that is a constant offset gives the same numbers as that offset', () => {
  fc.assert(
    fc.property(between(-4000, 84000), machs, between(-99, 99), (hp, mach, offset) => {
      const day = createDay(
        [-1000, 0, 11000, 20000, 25000].map((at) =>
          level(at, standardAir(constants, at).T + offset),
        ),
      );
      const condition = conditionAt(constants, hp, Math.max(mach, 0.05), offset);
      for (const pair of PAIRS) {
        const given = Object.fromEntries(pair.map((key) => [key, condition[key]]));
        const [plain, profiled] = [
          solve({ ...given, temperatureOffset: offset }),
          solve(given, { day }),
        ];
        expect([profiled.solutions.length, profiled.bands.length], pair.join()).toEqual([
          plain.solutions.length,
          plain.bands.length,
        ]);
        for (const [i, solution] of plain.solutions.entries()) {
          for (const key of Object.keys(condition)) {
            expect(miss(key, profiled.solutions[i][key], solution[key])).toBeLessThan(1e-7);
          }
        }
      }
    }),
    runs(10),
  );
});

test('beyond its levels a day keeps its last offset, with a caution', () => {
  const day = createDay([level(1000, 291.65), level(2000, 280.15)]);
  const results = [0, 1000, 2000, 3000].map((pressureAltitude) =>
    solveAir({ pressureAltitude }, { day }),
  );
  expect(
    results.map(({ solutions, cautionCodes }) => [
      solutions[0].temperatureOffset.toFixed(6),
      ...cautionCodes,
    ]),
  ).toEqual([['10.000000', 'beyond-day'], ['10.000000'], ['5.000000'], ['5.000000', 'beyond-day']]);
});

test("a day's own heights are interpolated, both ways, and take priority over an altimeter setting", () => {
  const levels = [
    level(0, 290),
    level(500, 288, 560),
    level(1000, 284),
    level(2500, 275, 2640),
    level(4000, 270),
  ];
  const day = createDay(levels);
  expect(airOn(day, { pressureAltitude: 1500 }).geopotentialAltitude).toBeCloseTo(1600, 9);
  expect(airOn(day, { geopotentialAltitude: 1600 }).pressureAltitude).toBeCloseTo(1500, 6);
  expect(
    airOn(day, { pressureAltitude: 1500, altimeterSetting: 1e5 }).geopotentialAltitude,
  ).toBeCloseTo(1600, 9);
  const dry = (hp) => dayOfLevels(constants, levels)(hp)[1];
  expect(airOn(day, { pressureAltitude: 3500 }).geopotentialAltitude).toBeCloseTo(
    2640 + dry(3500) - dry(2500),
    6,
  );
  expect(airOn(day, { pressureAltitude: 100 }).geopotentialAltitude).toBeCloseTo(
    560 + dry(100) - dry(500),
    6,
  );
});

test("without heights, the true altitude starts from the altimeter setting's datum", () => {
  const day = createDay('cold');
  const dry = (hp) => dayOfLevels(constants, day.levels)(hp)[1];
  const air = airOn(day, { indicatedAltitude: 2000, fieldElevation: 400, altimeterSetting: 1e5 });
  expect(air.geopotentialAltitude).toBeCloseTo(
    400 + dry(air.pressureAltitude) - dry(air.pressureAltitude - 1600),
    6,
  );
});

test('levels may be at pressures, and in any order', () => {
  const day = createDay(
    [5000, 0].map((hp) => ({
      staticPressure: standardAir(constants, hp).P,
      staticTemperature: 290 - hp / 200,
    })),
  );
  expect(airOn(day, { pressureAltitude: 1000 }).staticTemperature).toBeCloseTo(285, 9);
});

test.each([
  [() => createDay('tropicl'), /"tropical".*hot, cold, tropical or polar/],
  [() => createDay([level(0, 288)]), /from 2 to 50,000/],
  [() => createDay([level(0, 288), level(0, 280)]), /must rise/],
  [() => createDay([level(0, 288), level(100, 15)]), /Level 2 needs a temperature within 100 K/],
  [() => createDay([level(0, 288, 0), level(5000, 260, 16400)]), /height in level 2/],
  [() => createDay([level(0, 288), null]), /Level 2 needs a pressure altitude/],
  [
    () => solve({ pressureAltitude: 0, mach: 1, temperatureOffset: 0 }, { day: createDay('hot') }),
    /offset .* cannot be given/,
  ],
  [
    () =>
      solve({ pressureAltitude: 0, mach: 1, staticTemperature: 300 }, { day: createDay('hot') }),
    /the day that you chose already sets it/,
  ],
  [() => solve({ pressureAltitude: 0, mach: 1 }, { day: 'hot' }), /createDay/],
  [() => solve({ pressureAltitude: 0, mach: 1 }, { dya: 1 }), /options with the keys/],
])('bad input %# is refused with its cause', (run, cause) => expect(run).toThrow(cause));
