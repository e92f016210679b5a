import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, createModel, fromSI, solve, toSI } from '../../src/index.js';
import {
  AIR,
  FT,
  KT,
  PAIRS,
  PSF,
  RANKINE,
  SPEEDS,
  anyNumber,
  conditionAt,
  runs,
} from '../support/reference.js';

const MANUAL = createModel();
const feet = ({ solutions }) =>
  solutions.map(({ geopotentialAltitude }) => (geopotentialAltitude / FT).toFixed(1));
const codeOf = (run) => {
  try {
    return run();
  } catch (error) {
    return error instanceof InputError ? error.code : error;
  }
};

describe('published tables, to their last digit and 1e-4', () => {
  const at = (geometricAltitude) => ({ geometricAltitude, mach: 0.5 });
  const atSeaLevel = (knots) => ({ geopotentialAltitude: 0, calibratedAirspeed: knots * KT });
  test.each([
    ['ICAO Doc 7488/3', at(-5000), 'staticDensity', 'kg/m3', 1.93113, 1e-5],
    ['ICAO Doc 7488/3', at(25000), 'staticPressure', 'Pa', 2549.21, 0.01],
    ['U.S. Standard Atmosphere, 1976', at(67000), 'speedOfSound', 'm/s', 302.57, 0.01],
    ['U.S. Standard Atmosphere, 1976', at(85000), 'dynamicViscosity', 'kg/m-s', 1.2647e-5, 1e-9],
    ['NASA RP-1046', atSeaLevel(100), 'impactPressure', 'psf', 34.0493, 1e-4],
    ['NASA RP-1046', atSeaLevel(1000), 'impactPressure', 'inHg', 73.5454, 1e-4],
    ['NACA Report 1135', { staticPressure: 100, mach: 2 }, 'totalPressure', 'Pa', 564.04, 0.01],
  ])('%s: %j gives its %s', (_, given, key, unit, printed, digit) => {
    const value = fromSI(key, solve(given).solutions[0][key], unit);
    expect(Math.abs(value - printed)).toBeLessThan(digit + 1e-4 * printed);
  });
});

describe('several solutions', () => {
  test.each([
    [{ staticTemperature: 411.7 * RANKINE, mach: 0.8 }, ['29995.8', '105071.5', '216450.8']],
    [{ dynamicPressure: 200 * PSF, totalTemperature: 480 * RANKINE }, ['17656.0', '49549.3']],
    [{ totalPressure: 957.9 * PSF, reynoldsNumber: 2.27828e6 }, ['30002.7', '41000.7']],
    [{ mach: 5, specificEnergy: 470000 * FT }, ['6242.3', '90088.0']],
  ])('%j lie at %j ft', (given, altitudes) => expect(feet(solve(given))).toEqual(altitudes));
});

describe('bands', () => {
  test("an isothermal layer's temperature gives the layer, and not its ends", () => {
    const result = solve({ staticTemperature: 216.65, mach: 0.8 });
    expect(result.bands).toEqual([{ from: 11000, to: 20000 }]);
    // 270.65 K at 51 km, falling 2.8 K/km.
    expect(result.solutions.map((s) => s.pressureAltitude)).toEqual([
      expect.closeTo(51000 + 54 / 0.0028, 6),
    ]);
  });

  test('a band is cut to where the other value is possible', () => {
    const result = solve({ staticTemperature: 216.65, specificEnergy: 15000 });
    expect(result).toMatchObject({
      solutions: [],
      bands: [{ from: 11000, to: expect.closeTo(15000, 6) }],
    });
    expect(result.reason).toMatch(/do not determine a single altitude/);
  });

  test('a band cut down to one altitude is a solution', () => {
    expect(solve({ staticTemperature: 216.65, specificEnergy: 11000 })).toMatchObject({
      solutions: [{ pressureAltitude: 11000, mach: 0 }],
      bands: [],
    });
  });

  test('a temperature within 0.1 % of a band gives a caution, and one further off does not', () => {
    const near = solve({ mach: 0.8, trueAirspeed: 458.8 * KT });
    expect(Math.round(feet(near)[0])).toBe(230658);
    expect(near.cautions).toEqual([expect.stringContaining('11000 to 20000 m')]);
    expect(solve({ mach: 0.8, staticTemperature: 216.65 * 1.0011 }).cautions).toEqual([]);
  });
});

describe('seams and steps', () => {
  test('a pressure inside a seam gives the base', () => {
    expect(solve({ staticPressure: 114.3444 * PSF, mach: 1 }).solutions).toMatchObject([
      { geopotentialAltitude: 20000 },
    ]);
  });

  test('a pressure met on both sides of a seam gives one solution', () => {
    expect(solve({ staticPressure: 18.1287 * PSF, mach: 1 }).solutions).toMatchObject([
      { geopotentialAltitude: expect.closeTo(32000, 0) },
    ]);
  });

  test('every pair has one solution, never none or two, on the way across each seam', () => {
    for (const { altitude } of MANUAL.constants.layers.slice(1)) {
      const [below, above] = [-1, 1].map((side) =>
        conditionAt(MANUAL.constants, altitude + side, 0.7),
      );
      for (const pair of [
        ['staticPressure', 'mach'],
        ['staticDensity', 'mach'],
        ['kinematicViscosity', 'mach'],
        ['reynoldsNumber', 'mach'],
        ['dynamicPressure', 'totalPressure'],
      ]) {
        for (let fraction = 0; fraction <= 1; fraction += 1 / 64) {
          const given = Object.fromEntries(
            pair.map((key) => [key, below[key] + fraction * (above[key] - below[key])]),
          );
          expect(solve(given).solutions, JSON.stringify(given)).toHaveLength(1);
        }
      }
    }
  });

  test('a larger step is a real gap', () => {
    const layers = MANUAL.constants.layers
      .slice(0, 2)
      .map((layer, i) => (i ? { ...layer, pressure: 20000 } : layer));
    expect(solve({ staticPressure: 21000, mach: 1 }, createModel({ layers })).reason).toMatch(
      /skips that value/,
    );
  });
});

describe('zero speed', () => {
  test.each([
    [{ calibratedAirspeed: 0, geopotentialAltitude: 500 }, 500],
    [{ dynamicPressure: 0, specificEnergy: 700 }, 700],
    [{ reynoldsNumber: 0, totalTemperature: 281.65 }, 1000],
    [{ totalPressure: 2116.2199995 * PSF, totalTemperature: 288.15 }, 0],
    [{ mach: 0, trueAirspeed: 0 }, 0],
  ])('%j gives zero speed at %d m, with a caution', (given, altitude) => {
    const { solutions, cautions } = solve(given);
    expect(solutions[0]).toMatchObject({
      mach: 0,
      geopotentialAltitude: expect.closeTo(altitude, 6),
    });
    expect(cautions[0]).toMatch(/Zero speed/);
  });

  test('impact pressure keeps its digits at Mach 1e-4', () => {
    const [{ impactPressure, dynamicPressure }] = solve({
      geopotentialAltitude: 0,
      mach: 1e-4,
    }).solutions;
    // qc/q = 1 + M²/4 + …
    expect(impactPressure / dynamicPressure - 1).toBeCloseTo(2.5e-9, 14);
  });
});

test.each([
  [{ mach: 0, trueAirspeed: 5 }, 'moving-at-rest', /contradict/],
  [
    { staticPressure: 50000, totalPressure: 40000 },
    'total-below-static',
    /40000 Pa is below the static pressure, 50000 Pa/,
  ],
  [
    { geopotentialAltitude: 0, totalTemperature: 200 },
    'total-below-static',
    /below the static temperature, 288.15 K/,
  ],
  [{ geopotentialAltitude: 900, specificEnergy: 100 }, 'total-below-static', /below the altitude/],
  [{ staticTemperature: 100, mach: 1 }, 'not-in-atmosphere', /has only 186.9\d+ to 320.6\d+ K/],
  [{ geopotentialAltitude: 0, trueAirspeed: 1e5 }, 'too-fast', /more than Mach 100/],
  [
    { pressureAltitude: 0, staticTemperature: 15, mach: 0.2 },
    'offset-too-large',
    /colder than standard/,
  ],
  [
    { staticTemperature: 300, totalTemperature: 290, staticDensity: 1 },
    'total-below-static',
    /static temperature, 300 K\.$/,
  ],
  [{ pressureAltitude: 0, mach: 0, trueAirspeed: 0 }, 'open-at-rest', /At zero speed/],
  [{ pressureAltitude: 0, mach: 0, trueAirspeed: 5 }, 'moving-at-rest', /contradict/],
  [
    { dynamicPressure: 200, impactPressure: 100, staticTemperature: 280 },
    'no-condition',
    /No flight condition/,
  ],
  [
    { indicatedAltitude: 0, pressureAltitude: 5000, mach: 0.2 },
    'no-setting',
    /No altimeter setting/,
  ],
])('%j has no solution, and says why', (given, reasonCode, reason) => {
  expect(solve(given)).toEqual({
    solutions: [],
    bands: [],
    cautions: [],
    cautionCodes: [],
    reasonCode,
    reason: expect.stringMatching(reason),
  });
});

describe('a day that is not standard', () => {
  test('10,000 ft and 250 kt at ISA+20', () => {
    const [s] = solve({
      pressureAltitude: 3048,
      calibratedAirspeed: 250 * KT,
      temperatureOffset: 20,
    }).solutions;
    const figures = [
      s.staticPressure,
      s.staticTemperature,
      s.staticDensity,
      s.mach,
      s.trueAirspeed / KT,
      s.equivalentAirspeed / KT,
      s.geopotentialAltitude / FT,
      s.densityAltitude / FT,
    ];
    expect(figures.map((figure) => Number(figure.toPrecision(6)))).toEqual([
      69681.7, 288.338, 0.841889, 0.452275, 299.268, 248.096, 10719.1, 12268.5,
    ]);
  });

  test('density altitude substitutes for density, and is null where the standard has no such density', () => {
    const [hot] = solve({ densityAltitude: 2000, mach: 0.3, temperatureOffset: 25 }).solutions;
    expect(hot.staticDensity).toBeCloseTo(conditionAt(MANUAL.constants, 2000, 0).staticDensity, 12);
    expect(
      solve({ pressureAltitude: -4900, mach: 0.3, temperatureOffset: -50 }).solutions[0]
        .densityAltitude,
    ).toBeNull();
  });

  test('geopotential altitude gives a caution only with an offset', () => {
    const cautionsAt = (temperatureOffset) =>
      solve({ geopotentialAltitude: 0, mach: 1, temperatureOffset }).cautions;
    expect([cautionsAt(0), cautionsAt(5)]).toEqual([[], [expect.stringContaining('flight level')]]);
  });
});

describe('bad input', () => {
  test('exactly 30 of the 153 pairs are invalid', () => {
    const keys = [...AIR, ...SPEEDS];
    const condition = conditionAt(MANUAL.constants, 5000, 0.5);
    const pairs = keys.flatMap((a, i) =>
      keys.slice(i + 1).map((b) => ({ [a]: condition[a], [b]: condition[b] })),
    );
    expect(pairs.filter((given) => codeOf(() => solve(given)) === 'invalid-givens')).toHaveLength(
      30,
    );
  });

  test.each([
    [undefined, 'invalid-givens'],
    [{ mach: 1 }, 'invalid-givens'],
    [{ mach: 1, temperatureOffset: 3 }, 'invalid-givens'],
    [{ mach: 1, geopotentialAltitude: 0, staticTemperature: 280 }, 'invalid-givens'],
    [
      { mach: 1, pressureAltitude: 0, staticTemperature: 280, temperatureOffset: 0 },
      'invalid-givens',
    ],
    [{ mach: 1, alt: 0 }, 'unknown-name'],
    [{ mach: NaN, geopotentialAltitude: 0 }, 'invalid-value'],
    [{ mach: '1', geopotentialAltitude: 0 }, 'invalid-value'],
    [{ mach: -1, geopotentialAltitude: 0 }, 'out-of-range'],
    [{ mach: 100.001, geopotentialAltitude: 0 }, 'out-of-range'],
    [{ mach: 1, geopotentialAltitude: 84852.06 }, 'out-of-range'],
    [{ mach: 1, geometricAltitude: -5000.02 }, 'out-of-range'],
    [{ mach: 1, staticPressure: 0 }, 'out-of-range'],
    [{ mach: 1, pressureAltitude: 0, temperatureOffset: 101 }, 'out-of-range'],
  ])('%j throws %s', (given, code) => expect(codeOf(() => solve(given))).toBe(code));

  test('any two numbers at all give finite solutions, a reason or an InputError', () => {
    fc.assert(
      fc.property(
        fc.noBias(fc.constantFrom(...PAIRS)),
        anyNumber,
        anyNumber,
        fc.constantFrom(0, -100, 40),
        ([a, b], x, y, temperatureOffset) => {
          const result = codeOf(() => solve({ [a]: x, [b]: y, temperatureOffset }));
          if (typeof result === 'string') return;
          expect(result.solutions.length === 0).toBe(typeof result.reason === 'string');
          expect(
            result.solutions
              .flatMap(Object.values)
              .filter((value) => value !== null && !Number.isFinite(value)),
          ).toEqual([]);
          expect([result.reason, ...result.cautions].join()).not.toMatch(/NaN|Infinity/);
        },
      ),
      runs(5000),
    );
  });
});

test('a temperature shifts between units, and an offset only scales', () => {
  expect(toSI('staticTemperature', 59, 'F')).toBeCloseTo(288.15, 12);
  expect(toSI('temperatureOffset', 18, 'F')).toBe(10);
});
