import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createCalibration, createModel, solve, solveAir, sweep } from '../../../src/index.js';
import {
  FT,
  KT,
  between,
  bisect,
  conditionAt,
  formulasAt,
  runs,
  standardAir,
} from '../../support/reference.js';

const { constants } = createModel();
const INHG = 3386.389;
const rowsOf = (knots) =>
  knots.map(([ias, cas]) => ({ indicatedAirspeed: ias * KT, calibratedAirspeed: cas * KT }));
// prettier-ignore
const calibration = createCalibration(rowsOf([[50, 56], [100, 99], [200, 205], [400, 405]]));
const standardAltitude = (pressure) =>
  bisect((hp) => pressure - standardAir(constants, hp).P, -2000, 3000);

describe('an altimeter', () => {
  test.each([
    [28, 1824],
    [30.1, -165],
  ])("set to %d inHg needs the FAA Pilot's Handbook's correction of %d ft", (inches, feet) => {
    const [air] = solveAir({ indicatedAltitude: 0, altimeterSetting: inches * INHG }).solutions;
    expect(Math.abs(air.pressureAltitude / FT - feet)).toBeLessThan(1.5);
  });

  test('converts in both directions, and gives the true altitude by the cold-temperature correction', () => {
    fc.assert(
      fc.property(
        between(85000, 110000),
        between(0, 3000),
        between(0, 7000),
        between(-40, 40),
        (qnh, elevation, height, offset) => {
          const [zero, hi] = [standardAltitude(qnh), elevation + height];
          const { R, P, T } = standardAir(constants, hi + zero);
          const trueAltitude =
            hi -
            ((R * offset) / constants.geopotentialGravity) *
              Math.log(P / standardAir(constants, elevation + zero).P);
          const expected = {
            pressureAltitude: hi + zero,
            indicatedAltitude: hi,
            geopotentialAltitude: trueAltitude,
            altimeterSetting: qnh,
          };
          const known = {
            ...expected,
            staticPressure: P,
            staticTemperature: T + offset,
            temperatureOffset: offset,
          };
          for (const keys of [
            ['indicatedAltitude', 'altimeterSetting', 'temperatureOffset'],
            ['indicatedAltitude', 'altimeterSetting', 'staticTemperature'],
            ['pressureAltitude', 'altimeterSetting', 'temperatureOffset'],
            ['geopotentialAltitude', 'altimeterSetting', 'temperatureOffset'],
            ['indicatedAltitude', 'staticPressure', 'staticTemperature'],
          ]) {
            const given = Object.fromEntries(keys.map((key) => [key, known[key]]));
            const [solution] = solve({ ...given, fieldElevation: elevation, mach: 0.3 }).solutions;
            for (const [key, value] of Object.entries(expected)) {
              expect(solution[key], `${key} from ${keys}`).toBeCloseTo(value, 5);
            }
          }
        },
      ),
      runs(50),
    );
  });

  test('reads the elevation on the field, whether the setting is given or found', () => {
    const [set] = solveAir({
      fieldElevation: 1000,
      altimeterSetting: 99000,
      staticTemperature: 305,
    }).solutions;
    expect(set).toMatchObject({
      indicatedAltitude: 1000,
      geopotentialAltitude: expect.closeTo(1000, 6),
      pressureAltitude: expect.closeTo(1000 + standardAltitude(99000), 6),
    });
    const [found] = solveAir({
      fieldElevation: 1000,
      staticPressure: set.staticPressure,
    }).solutions;
    expect(found.altimeterSetting).toBeCloseTo(99000, 5);
  });

  test.each([
    [{ indicatedAltitude: 0 }, /needs the altimeter setting/],
    [{ fieldElevation: 0, geopotentialAltitude: 500 }, /needs the altimeter setting/],
    [{ indicatedAltitude: 0, altimeterSetting: 84500 }, /from 84600 to 111800 Pa/],
    [{ indicatedAltitude: 0, altimeterSetting: 111900 }, /out of range/],
    [
      { indicatedAltitude: 0, altimeterSetting: 1e5, pressureAltitude: 0 },
      /different forms of the same quantity/,
    ],
  ])('%j is refused', (given, cause) => expect(() => solveAir(given)).toThrow(cause));
});

test("a probe's temperature finds its condition with any one or two other inputs", () => {
  // prettier-ignore
  const others = ['geopotentialAltitude', 'staticTemperature', 'mach', 'trueAirspeed', 'dynamicPressure', 'calibratedAirspeed', 'totalPressure', 'reynoldsNumber', 'specificEnergy'];
  fc.assert(
    fc.property(
      between(0, 10900),
      between(0.05, 2.5),
      between(0.3, 1.05),
      (hp, mach, recoveryFactor) => {
        const condition = conditionAt(constants, hp, mach);
        const probeTemperature =
          condition.staticTemperature * (1 + 0.2 * recoveryFactor * mach ** 2);
        const sets = [
          ...others.map((key) => [key]),
          ...others.slice(2, 8).map((key) => ['staticPressure', key]),
        ];
        for (const keys of sets) {
          const given = {
            probeTemperature,
            recoveryFactor,
            ...Object.fromEntries(keys.map((key) => [key, condition[key]])),
          };
          expect(solve(given).solutions, keys.join()).toContainEqual(
            expect.objectContaining({
              pressureAltitude: expect.closeTo(hp, 1),
              mach: expect.closeTo(mach, 5),
            }),
          );
        }
        expect(
          solve({ pressureAltitude: hp, mach, recoveryFactor }).solutions[0].probeTemperature,
        ).toBeCloseTo(probeTemperature, 9);
      },
    ),
    runs(100),
  );
});

test.each([0, 1.06])('a recovery factor of %d is refused', (recoveryFactor) => {
  expect(() => solve({ pressureAltitude: 0, mach: 1, recoveryFactor })).toThrow(/out of range/);
});

test.each([
  ['pressureRatio', 'staticPressure'],
  ['temperatureRatio', 'staticTemperature'],
  ['densityRatio', 'staticDensity'],
])('%s stands for %s', (ratio, key) => {
  const value = formulasAt(constants, 4000)[key]() / formulasAt(constants, 0)[key]();
  expect(solveAir({ [ratio]: value }).solutions[0].pressureAltitude).toBeCloseTo(4000, 6);
});

describe('a calibration', () => {
  const at = (given, options = {}) =>
    solve({ pressureAltitude: 10000 * FT, ...given }, { calibration, ...options });

  test.each([
    [75, 77.5, []],
    [400, 405, []],
    [50, 56, []],
    [25, 28, ['below-calibration']],
  ])('takes %d kt to %d kt, and back', (ias, cas, cautionCodes) => {
    expect(at({ indicatedAirspeed: ias * KT })).toMatchObject({
      solutions: [{ calibratedAirspeed: expect.closeTo(cas * KT, 9) }],
      cautionCodes,
    });
    expect(at({ calibratedAirspeed: cas * KT }).solutions[0].indicatedAirspeed).toBeCloseTo(
      ias * KT,
      9,
    );
  });

  test('gives nothing above its last row', () => {
    expect(at({ indicatedAirspeed: 401 * KT }).reasonCode).toBe('above-calibration');
    expect(at({ calibratedAirspeed: 410 * KT })).toMatchObject({
      solutions: [{ indicatedAirspeed: null }],
      cautionCodes: ['no-indicated-airspeed'],
    });
  });

  test('for a static-port error leaves the pitot pressure unchanged', () => {
    const [sensed] = solve({
      pressureAltitude: 10000 * FT,
      calibratedAirspeed: 250 * KT,
    }).solutions;
    const [corrected] = at({ indicatedAirspeed: 250 * KT }, { staticError: true }).solutions;
    expect(corrected.totalPressure).toBeCloseTo(sensed.totalPressure, 7);
    expect(corrected.pressureAltitude / FT).toBeCloseTo(10163.06, 1);
    expect(() => at({ mach: 0.4 }, { staticError: true })).toThrow(/static error needs/);
  });

  test('applies to a sweep over a list of values', () => {
    const cases = [
      ...sweep({ pressureAltitude: 0, indicatedAirspeed: [200 * KT, 500 * KT] }, { calibration }),
    ];
    expect(cases).toMatchObject([
      { solution: { calibratedAirspeed: expect.closeTo(205 * KT, 9) } },
      { reasonCode: 'above-calibration' },
    ]);
  });

  // prettier-ignore
  test.each([
    [[[50, 56]], /two rows/],
    [[[50, 56], [50, 60]], /indicated airspeed in row 2 is not above/],
    [[[50, 56], [60, 55]], /calibrated airspeed in row 2 is not above/],
    [[[50, NaN], [60, 65]], /row 1 must be a number/],
  ])('%j is refused', (rows, cause) => expect(() => createCalibration(rowsOf(rows))).toThrow(cause));
});
