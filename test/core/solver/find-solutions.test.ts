import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDay, createModel, solve } from '../../../src/index.js';
import {
  AIR,
  PAIRS,
  between,
  bisect,
  conditionAt,
  dayOfLevels,
  formulasAt,
  levelsFor,
  machs,
  miss,
  models,
  offsets,
  runs,
} from '../../support/reference.js';

const MANUAL = createModel();
const US1976 = createModel({ preset: 'us1976' });
const BASES = MANUAL.constants.layers.map(({ altitude }) => altitude);

/** Builds a day from an offset or from levels, for both the reference code and the solver. */
function weatherOf(model, source) {
  if (typeof source === 'number') {
    return {
      day: source,
      solveOn: (given) => solve({ ...given, temperatureOffset: source }, model),
    };
  }
  const options = { model, day: createDay(source, model) };
  return { day: dayOfLevels(model.constants, source), solveOn: (given) => solve(given, options) };
}

const modelsWithLevels = fc
  .oneof(fc.constant(US1976), models)
  .chain((model) => fc.tuple(fc.constant(model), levelsFor(model)));

/** Solves each pair of a condition's values, and returns the problems that it finds. */
function faultsOf(model, hp, mach, weather = 0, reach = 0.05) {
  const { day, solveOn } = weatherOf(model, weather);
  const condition = conditionAt(model.constants, hp, mach, day);
  const faults = [];
  for (const [first, second] of PAIRS) {
    const given = {
      [first]: condition[first],
      [second]: condition[second],
    };
    const { solutions, bands } = solveOn(given);
    const fault = (what) => faults.push(`${first} + ${second} at ${hp} m, Mach ${mach}: ${what}`);

    const isFound =
      solutions.some((solution) => Math.abs(solution.pressureAltitude - hp) <= reach) ||
      bands.some(({ from, to }) => hp >= from - reach && hp <= to + reach);
    if (!isFound) fault(`found only ${solutions.map((s) => s.pressureAltitude)}`);

    for (const [i, solution] of solutions.entries()) {
      if (i > 0 && !(solution.pressureAltitude > solutions[i - 1].pressureAltitude)) {
        fault('out of order');
      }
      const formulas = formulasAt(model.constants, solution.pressureAltitude, day);
      const isAtSeam = model === MANUAL && BASES.includes(solution.pressureAltitude);
      for (const key of [first, second]) {
        if (!(miss(key, solution[key], given[key]) <= 1e-9)) {
          fault(`returned ${key} ${solution[key]}`);
        }
        const recomputed = formulas[key](solution.mach);
        if (!(miss(key, recomputed, given[key]) <= (isAtSeam ? 1e-4 : 1e-9))) {
          fault(`${key} is really ${recomputed}`);
        }
      }
    }
  }
  return faults;
}

describe('each of the 123 pairs finds the condition that it came from', () => {
  test('there are 123', () => expect(PAIRS).toHaveLength(123));

  // At Mach 1e-4 some pairs change by only 1e-9 over a kilometre, so rounding hides the altitude.
  const reachAt = (mach) => Math.max(0.05, 2e-8 / mach ** 2);

  test('in the standard atmosphere', () => {
    fc.assert(
      fc.property(between(-5000, 84850), machs, (hp, mach) => {
        expect(faultsOf(MANUAL, hp, mach, 0, reachAt(mach))).toEqual([]);
      }),
      runs(60),
    );
  });

  test('on hot and cold days', () => {
    fc.assert(
      fc.property(between(-5000, 84850), machs, between(-100, 100), (hp, mach, offset) => {
        expect(faultsOf(MANUAL, hp, mach, offset, reachAt(mach))).toEqual([]);
      }),
      runs(40),
    );
  });

  test('with random constants, layers and offsets', () => {
    fc.assert(
      fc.property(models, between(-4900, 84000), machs, offsets, (model, hp, mach, offset) => {
        expect(faultsOf(model, hp, mach, offset, reachAt(mach))).toEqual([]);
      }),
      runs(60),
    );
  });

  test('on random profiles, inside their levels and beyond them', () => {
    fc.assert(
      fc.property(
        modelsWithLevels,
        between(-0.1, 1.2),
        machs,
        ([model, levels], fraction, mach) => {
          const [low, high] = [levels[0].pressureAltitude, levels.at(-1).pressureAltitude];
          const hp = Math.max(-4900, low + fraction * (high - low));
          expect(faultsOf(model, hp, mach, levels, reachAt(mach))).toEqual([]);
        },
      ),
      runs(60),
    );
  });

  test.each([
    ['slow', 0.002, 0.2],
    ['sonic', 0.95, 1.1],
  ])('in %s flight through air so cold that it is nearly adiabatic', (_, slowest, fastest) => {
    // In this air Pt barely changes with altitude at a fixed Tt, and the residual can turn twice.
    const keys = ['totalPressure', 'totalTemperature'];
    fc.assert(
      fc.property(
        between(1000, 10000),
        between(slowest, fastest),
        between(-2, 2),
        (hp, mach, shift) => {
          const adiabatic = (288.15 - 0.0065 * hp) * ((3.5 * 287.053 * 0.0065) / 9.80665 - 1);
          const temperatureOffset = adiabatic + shift;
          const formulas = formulasAt(MANUAL.constants, hp, temperatureOffset);
          const given = Object.fromEntries(keys.map((key) => [key, formulas[key](mach)]));
          const altitudes = solve({ ...given, temperatureOffset }).solutions.map(
            (s) => s.pressureAltitude,
          );
          expect(altitudes).toContainEqual(expect.closeTo(hp, 0));
        },
      ),
      runs(500),
    );
  });

  const EDGE_MACHS = [1e-4, 0.3, 1 - 1e-12, 1, 1 + 1e-12, 5, 100];

  test.each([-5003.94, ...BASES, 84852.05])(
    'at %d m, a base or an end, at extreme speeds',
    (hp) => {
      for (const [model, offset] of [
        [MANUAL, 0],
        [US1976, 0],
        [MANUAL, 25],
      ]) {
        const faults = EDGE_MACHS.flatMap((mach) =>
          faultsOf(model, hp, mach, offset, reachAt(mach)),
        );
        expect(faults).toEqual([]);
      }
    },
  );

  test.each([0, 3000, 15000, 40000])(
    'at %d m, with calibrated airspeed either side of a0',
    (hp) => {
      const a0 = conditionAt(MANUAL.constants, 0, 0).speedOfSound;
      const { calibratedAirspeed } = formulasAt(MANUAL.constants, hp);
      const sonic = bisect((mach) => calibratedAirspeed(mach) - a0, 0, 100);
      expect(
        [1 - 1e-10, 1, 1 + 1e-10].flatMap((factor) => faultsOf(MANUAL, hp, sonic * factor)),
      ).toEqual([]);
    },
  );
});

describe('against a dense scan', () => {
  const STEP = 50;
  // These two are equivalent to pressures, and are slow to evaluate.
  const SCANNED = PAIRS.filter((pair) => !pair.some((key) => /^(calibrated|equivalent)/.test(key)));

  /** Returns the cells of a fine grid across which the second input's residual changes sign. */
  function scan(model, given, [speed, other], day) {
    const cells = [];
    let below = NaN;
    for (let hp = -4900; hp <= 84000; hp += STEP) {
      const formulas = formulasAt(model.constants, hp, day);
      const excess = (mach) => formulas[speed](mach) - given[speed];
      const isPossible = excess(0) < 0 && excess(100) > 0;
      const mach = AIR.includes(other) ? 0 : bisect(excess, 0, 100);
      const here = isPossible ? formulas[other](mach) / given[other] - 1 : NaN;
      if (here * below < 0 && Math.abs(here - below) > 1e-10) cells.push(hp - STEP);
      below = here;
    }
    return cells;
  }

  test('no solution is missed, whether or not the two values come from one condition', () => {
    const pairs = fc.constantFrom(
      ...SCANNED.filter(([, other]) => !AIR.includes(other)),
      ...SCANNED,
    );
    const days = fc.oneof(
      fc.tuple(fc.oneof(fc.constant(MANUAL), models), offsets),
      modelsWithLevels,
    );
    let scanned = 0;
    fc.assert(
      fc.property(
        days,
        fc.noBias(pairs),
        between(0, 80000),
        between(-3000, 3000),
        machs,
        ([model, weather], pair, hp, apart, mach) => {
          const { day, solveOn } = weatherOf(model, weather);
          const given = {
            [pair[0]]: formulasAt(model.constants, hp, day)[pair[0]](mach),
            [pair[1]]: formulasAt(model.constants, hp + apart, day)[pair[1]](mach),
          };
          const { solutions, bands } = solveOn(given);
          const altitudes = [
            ...solutions.map((s) => s.pressureAltitude),
            ...bands.flatMap(({ from, to }) => [from, to]),
          ];
          const cells = scan(model, given, pair, day);
          scanned += cells.length;
          const missed = cells.filter(
            (cell) => !altitudes.some((found) => found > cell - 3 && found < cell + STEP + 3),
          );
          expect(missed).toEqual([]);
        },
      ),
      runs(120),
    );
    expect(scanned).toBeGreaterThan(90);
  });
});

describe('two solutions about to merge', () => {
  // At a fixed dynamic pressure, Tt = T + (q/cp)/ρ has a minimum inside the troposphere.
  const dynamicPressure = 24000;
  const totalAt = (hp) => {
    const formulas = formulasAt(MANUAL.constants, hp);
    return formulas.totalTemperature(Math.sqrt(dynamicPressure / formulas.dynamicPressure(1)));
  };
  const turn = bisect((hp) => totalAt(hp + 1) - totalAt(hp - 1), 0, 10990);
  const found = (totalTemperature) =>
    solve({ dynamicPressure, totalTemperature }).solutions.map((s) => s.pressureAltitude - turn);

  test.each([1000, 30, 1, 0.1])(
    'are distinguished %d m either side of the turning point',
    (half) => {
      const [low, high, ...others] = found(totalAt(turn + half));
      expect(others).toEqual([]);
      expect(high).toBeCloseTo(half, 2);
      expect(Math.abs(low / -half - 1)).toBeLessThan(0.1);
    },
  );

  test('merge at the turning point, and vanish beyond it', () => {
    expect(found(totalAt(turn))).toEqual([expect.closeTo(0, 1)]);
    expect(found(totalAt(turn) * (1 - 1e-9))).toEqual([]);
  });
});
