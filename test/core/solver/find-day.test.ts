import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createModel, solve, solveAir } from '../../../src/index.js';
import { findAllRoots } from '../../../src/core/all-roots.js';
import {
  anyNumber,
  between,
  bisect,
  conditionAt,
  formulasIn,
  miss,
  models,
  runs,
  standardAir,
} from '../../support/reference.js';

const MANUAL = createModel();
const anyModel = fc.oneof(fc.constant(MANUAL), models);
const AIR = ['staticPressure', 'staticTemperature', 'staticDensity', 'kinematicViscosity'];
// prettier-ignore
const GROUPS = [...AIR, 'mach', 'trueAirspeed', 'dynamicPressure', 'impactPressure', 'totalPressure', 'totalTemperature', 'reynoldsNumber'];

const choices = (keys, size) =>
  size === 0
    ? [[]]
    : keys.flatMap((key, i) => choices(keys.slice(i + 1), size - 1).map((rest) => [key, ...rest]));
const givenOf = (keys, condition) => Object.fromEntries(keys.map((key) => [key, condition[key]]));

/** Three inputs are dependent if the Jacobian of their logarithms in P, T and M is singular. */
function isIndependent(keys) {
  const at = (key, [p, t, m]) =>
    Math.log(formulasIn(MANUAL.constants, 5e4 * p, 250 * t)[key](0.7 * m));
  const steps = [0, 1, 2].map((axis) => [0, 1, 2].map((other) => (other === axis ? 1 + 1e-6 : 1)));
  const [a, b, c] = keys.map((key) =>
    steps.map((step) => (at(key, step) - at(key, [1, 1, 1])) / 1e-6),
  );
  const minor = (i, j) => b[i] * c[j] - b[j] * c[i];
  return Math.abs(a[0] * minor(1, 2) - a[1] * minor(0, 2) + a[2] * minor(0, 1)) > 1e-3;
}
const SETS = choices(GROUPS, 3).filter(isIndependent);

test('145 of the 165 sets of three are independent, and the others are refused with the reason', () => {
  expect(SETS).toHaveLength(145);
  const condition = conditionAt(MANUAL.constants, 5000, 0.5, 10);
  for (const keys of choices(GROUPS, 3).filter((set) => !isIndependent(set))) {
    expect(() => solve(givenOf(keys, condition))).toThrow(
      /any two of .* determine the third|no speed is given/,
    );
  }
});

test('each set finds the condition that it came from, on any day and in any model', () => {
  const machs = fc.oneof(
    between(0.05, 3),
    between(-2, 1.5).map((power) => 10 ** power),
  );
  fc.assert(
    fc.property(
      anyModel,
      between(-4900, 84000),
      machs,
      between(-100, 100),
      (model, hp, mach, offset) => {
        const condition = conditionAt(model.constants, hp, mach, offset);
        for (const keys of SETS) {
          const { solutions } = solve(givenOf(keys, condition), model);
          expect(solutions, keys.join()).toContainEqual(
            expect.objectContaining({
              pressureAltitude: expect.closeTo(hp, 1),
              geopotentialAltitude: expect.closeTo(condition.geopotentialAltitude, 0),
              temperatureOffset: expect.closeTo(offset, 3),
            }),
          );
          for (const solution of solutions) {
            const formulas = formulasIn(
              model.constants,
              solution.staticPressure,
              solution.staticTemperature,
            );
            for (const key of keys) {
              expect(miss(key, formulas[key](solution.mach), condition[key])).toBeLessThan(1e-9);
            }
          }
        }
      },
    ),
    runs(25),
  );
});

test.each([
  [['pressureAltitude', 'speedOfSound', 'calibratedAirspeed']],
  [['densityAltitude', 'dynamicViscosity', 'equivalentAirspeed']],
])('%j stand for the others of their groups', (keys) => {
  const condition = { ...conditionAt(MANUAL.constants, 3000, 0.6, 15), pressureAltitude: 3000 };
  const standardDensity = (hd) => conditionAt(MANUAL.constants, hd, 0).staticDensity;
  condition.densityAltitude = bisect(
    (hd) => condition.staticDensity - standardDensity(hd),
    0,
    9000,
  );
  expect(solve(givenOf(keys, condition)).solutions).toMatchObject([
    { mach: expect.closeTo(0.6, 9), temperatureOffset: expect.closeTo(15, 6) },
  ]);
});

describe('against a slow scan', () => {
  /** Finds P and T at one Mach number from two inputs, and the residual of the third input. */
  function settled(c, given, [first, second, third], mach) {
    const missOf = (key, p, t) => Math.log(formulasIn(c, p, t)[key](mach) / given[key]);
    const pressureAt = (t) => {
      const atUnitPressure = missOf(first, 1, t);
      return Math.exp(-atUnitPressure / (missOf(first, Math.E, t) - atUnitPressure));
    };
    const excess = (t) => missOf(second, pressureAt(t), t);
    const [cold, hot] = [excess(10), excess(600)];
    const rise = hot - cold;
    if (!(Math.abs(rise) > 1e-6 && hot * cold < 0)) return undefined;
    const t = bisect((x) => rise * excess(x), 10, 600);
    const p = pressureAt(t);
    return p > 0 && p < Infinity ? { p, t, residual: missOf(third, p, t) } : undefined;
  }

  function countByScan(c, given, keys) {
    const orders = keys.flatMap((a) =>
      keys.filter((b) => b !== a).map((b) => [a, b, keys.find((k) => k !== a && k !== b)]),
    );
    const machs = Array.from({ length: 400 }, (_, step) => 0.02 * 5000 ** (step / 399));
    const reachOf = (one) =>
      machs.filter((mach, step) => step % 20 === 0 && settled(c, given, one, mach)).length;
    const reaches = orders.map(reachOf);
    const order = orders[reaches.indexOf(Math.max(...reaches))];
    const residuals = machs.map((mach) => settled(c, given, order, mach)?.residual);
    return machs.filter((mach, step) => {
      if (!(residuals[step] * residuals[step + 1] < 0)) return false;
      const side = Math.sign(residuals[step + 1]);
      const { p, t } = settled(
        c,
        given,
        order,
        bisect((m) => side * settled(c, given, order, m).residual, mach, machs[step + 1]),
      );
      const hp = bisect((x) => p - standardAir(c, x).P, -5100, 85000);
      return hp > -5003.9 && hp < 84852 && Math.abs(t - standardAir(c, hp).T) < 100;
    }).length;
  }

  test('the number of solutions agrees, and some sets have two', () => {
    const withoutMach = SETS.filter((keys) => !keys.includes('mach'));
    const turning = withoutMach.filter(
      (keys) => /total/.test(keys.join()) && /kinematic|reynolds/.test(keys.join()),
    );
    const doubled = ['staticTemperature', 'totalPressure', 'reynoldsNumber'];
    const sets = fc.noBias(
      fc.oneof(
        ...[withoutMach, turning, turning, [doubled]].map((some) => fc.constantFrom(...some)),
      ),
    );
    const gases = fc.constantFrom(
      MANUAL,
      createModel({ preset: 'us1976', gamma: 1.2 }),
      createModel({ preset: 'us1976', gamma: 1.6 }),
    );
    let doubles = 0;
    fc.assert(
      fc.property(
        gases,
        sets,
        between(0, 40000),
        between(0.4, 3),
        between(-60, 60),
        (model, keys, hp, mach, offset) => {
          const given = givenOf(keys, conditionAt(model.constants, hp, mach, offset));
          const altitudes = solve(given, model).solutions.map((one) => one.pressureAltitude);
          const { length } = altitudes;
          expect(altitudes).toEqual(altitudes.toSorted((a, b) => a - b));
          expect(length, keys.join()).toBe(countByScan(model.constants, given, keys));
          if (length > 1) doubles++;
        },
      ),
      runs(40),
    );
    expect(doubles).toBeGreaterThan(4);
  });
});

test('zero speed is found from totals, and from a speed of zero', () => {
  const rest = conditionAt(MANUAL.constants, 2000, 0, 12);
  for (const keys of [
    ['totalPressure', 'totalTemperature', 'staticDensity'],
    ['totalPressure', 'totalTemperature', 'kinematicViscosity'],
    ['staticPressure', 'totalTemperature', 'trueAirspeed'],
  ]) {
    expect(solve(givenOf(keys, rest)).solutions).toContainEqual(
      expect.objectContaining({ mach: 0, pressureAltitude: expect.closeTo(2000, 6) }),
    );
  }
});

test('a supersonic total pressure among three inputs gives a caution, and a subsonic one does not', () => {
  const codesAt = (mach) => solve({ totalPressure: 1e5, totalTemperature: 320, mach }).cautionCodes;
  expect([codesAt(0.9), codesAt(1.5)]).toEqual([[], ['behind-shock']]);
});

test('any three numbers at all give finite solutions, a reason or an InputError', () => {
  fc.assert(
    fc.property(
      fc.noBias(fc.constantFrom(...SETS)),
      fc.tuple(anyNumber, anyNumber, anyNumber),
      (keys, values) => {
        let result;
        try {
          result = solve(Object.fromEntries(keys.map((key, i) => [key, values[i]])));
        } catch (error) {
          expect(error.name).toBe('InputError');
          return;
        }
        expect(result.solutions.length === 0).toBe(typeof result.reasonCode === 'string');
        expect(
          result.solutions
            .flatMap(Object.values)
            .filter((value) => value !== null && !Number.isFinite(value)),
        ).toEqual([]);
        expect(result.reason ?? '').not.toMatch(/NaN|Infinity/);
      },
    ),
    runs(5000),
  );
});

describe('the air alone', () => {
  test('has the ratios of ICAO Doc 7488/3 at 10 km, and no speed', () => {
    const [air] = solveAir({ geopotentialAltitude: 10000 }).solutions;
    expect(air).toMatchObject({
      pressureRatio: expect.closeTo(26436.2 / 101325, 5),
      temperatureRatio: expect.closeTo(223.15 / 288.15, 9),
      densityRatio: expect.closeTo(0.412706 / 1.225, 5),
    });
    expect(Object.keys(air)).toHaveLength(14);
  });

  test('finds the day from any two of its four groups', () => {
    const condition = conditionAt(MANUAL.constants, 2500, 0, 21);
    for (const keys of choices(AIR, 2)) {
      expect(solveAir(givenOf(keys, condition))).toMatchObject({
        solutions: [
          { pressureAltitude: expect.closeTo(2500, 6), temperatureOffset: expect.closeTo(21, 9) },
        ],
        cautions: [],
      });
    }
  });

  test('needs solveAir, because solve always returns a speed', () => {
    expect(() => solve({ pressureAltitude: 0, staticTemperature: 300 })).toThrow(/solveAir/);
    expect(() => solveAir({ pressureAltitude: 0, mach: 1 })).toThrow(/Use solve\(\)/);
  });

  test('refuses a true altitude where the offset follows from the inputs, and names the fix', () => {
    expect(() => solveAir({ geopotentialAltitude: 0, staticTemperature: 300 })).toThrow(
      /give a pressure altitude/,
    );
  });
});

test('the search in Mach number separates roots a thousandth apart, in a bounded number of steps', () => {
  let steps = 0;
  const valueAt = (x) => (steps++, (x - 0.3) * (x - 0.301) * (x + 0.5));
  const roots = findAllRoots({ valueAt, maxCurvatureUpTo: () => 7 }, -1, 1);
  expect(roots).toEqual([-0.5, 0.3, 0.301].map((root) => expect.closeTo(root, 10)));
  expect(steps).toBeLessThan(100);
});
