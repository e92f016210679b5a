import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_MODEL } from '../../../src/core/atmosphere/model.js';
import {
  findCrossovers,
  findTips,
  listSchedule,
  traceBoundary,
  traceOutlines,
} from '../../../src/core/envelope/boundary.js';
import { envelopeOf, max, min } from '../../support/envelope.js';
import {
  FT,
  KT,
  PSF,
  SPEEDS,
  between,
  bisect,
  formulasAt,
  impactRatio,
  runs,
  standardAir,
} from '../../support/reference.js';

const { constants } = DEFAULT_MODEL;
const SEA = formulasAt(constants, 0);
const namesOf = ({ limits }) => limits.map(({ parameter }) => parameter.name).join(' ');

/** The altitude at which a cas is a Mach number: P = qc / (Pt/P − 1), with the qc of sea level. */
function altitudeOf(cas, mach) {
  const pressure = SEA.impactPressure(cas / SEA.speedOfSound()) / impactRatio(1.4, mach);
  return bisect((hp) => pressure - standardAir(constants, hp).P, 0, 30000);
}

const AIRLINER = [
  max('calibratedAirspeed', 340 * KT),
  max('mach', 0.9),
  max('pressureAltitude', 51000 * FT),
];

describe('a crossover', () => {
  test('of 340 KCAS and Mach 0.90 is at 30,849 ft', () => {
    const [crossover, ...others] = findCrossovers(envelopeOf(AIRLINER), 'max');
    expect(others).toEqual([]);
    expect(crossover.pressureAltitude).toBeCloseTo(altitudeOf(340 * KT, 0.9), 5);
    expect(Math.round(crossover.pressureAltitude / FT)).toBe(30849);
    expect(namesOf(crossover)).toBe('cas mach');
  });

  test('is left out if a third limit or the ceiling hides it', () => {
    for (const third of [max('equivalentAirspeed', 150 * KT), max('pressureAltitude', 9000)]) {
      expect(findCrossovers(envelopeOf([...AIRLINER, third]), 'max')).toEqual([]);
    }
  });

  test('does not exist between limits that restate each other, even if they are equal', () => {
    const eas = 300 * KT;
    const qbar = SEA.dynamicPressure(eas / SEA.speedOfSound());
    for (const value of [qbar, 400 * PSF, 200 * PSF]) {
      const limits = [max('equivalentAirspeed', eas), max('dynamicPressure', value)];
      expect(findCrossovers(envelopeOf(limits), 'max')).toEqual([]);
    }
  });

  test('occurs twice for a total temperature and a Mach number, where the air is equally warm', () => {
    // At Mach 2, Tt = 1.8 T, so 396 K means 220 K: 68.15 K below sea level, and 3.35 K above 20 km.
    const limits = [max('mach', 2), max('totalTemperature', 396), max('pressureAltitude', 30000)];
    const crossovers = findCrossovers(envelopeOf(limits), 'max');
    expect(crossovers.map(namesOf)).toEqual(['tt mach', 'mach tt']);
    expect(crossovers[0].pressureAltitude).toBeCloseTo(68.15 / 0.0065, -1);
    expect(crossovers[1].pressureAltitude).toBeCloseTo(23350, -1);
  });

  test('is also found between two minimum speeds', () => {
    const limits = [min('calibratedAirspeed', 150 * KT), min('mach', 0.4)];
    const [crossover] = findCrossovers(envelopeOf(limits), 'min');
    expect(namesOf(crossover)).toBe('mach cas');
    expect(crossover.pressureAltitude).toBeCloseTo(altitudeOf(150 * KT, 0.4), 5);
  });
});

describe('a tip', () => {
  test('is where the minimum speed meets the maximum', () => {
    const envelope = envelopeOf([max('mach', 0.8), min('calibratedAirspeed', 200 * KT)]);
    const [tip, ...others] = findTips(envelope);
    expect(others).toEqual([]);
    expect([tip.isTop, namesOf(tip)]).toEqual([true, 'cas mach']);
    expect(tip.pressureAltitude).toBeCloseTo(altitudeOf(200 * KT, 0.8), 5);
  });

  test('is at zero speed where the air itself is as warm as the maximum total temperature', () => {
    const [tip] = findTips(envelopeOf([max('totalTemperature', 275.15)]));
    expect(tip).toMatchObject({ isTop: false, mach: 0 });
    expect(tip.pressureAltitude).toBeCloseTo(13 / 0.0065, 0);
  });
});

test('the schedule has a row at each end, each crossover and each multiple of the step', () => {
  const envelope = envelopeOf([...AIRLINER, min('pressureAltitude', -500 * FT)]);
  const rows = listSchedule(envelope, 10000 * FT);
  expect(rows.map((row) => `${Math.round(row.pressureAltitude / FT)} ${namesOf(row)}`)).toEqual([
    '-500 cas',
    '0 cas',
    '10000 cas',
    '20000 cas',
    '30000 cas',
    '30849 cas mach',
    '40000 mach',
    '50000 mach',
    '51000 mach',
  ]);
});

test('only a given ceiling is part of the boundary', () => {
  const countLevelLines = (limits) =>
    traceBoundary(envelopeOf(limits), { from: 0, to: 16000 }).filter(({ points }) =>
      points.every(({ pressureAltitude }) => pressureAltitude > 15000),
    ).length;
  expect([AIRLINER, AIRLINER.slice(0, 2)].map(countLevelLines)).toEqual([1, 0]);
});

describe('for random limits and days', () => {
  /** A limit takes its value from a random flight condition, so that limits often cross. */
  const speedLimits = (side, machs, maxLength) =>
    fc.array(
      fc
        .tuple(fc.constantFrom(...SPEEDS), between(0, 25000), machs)
        .map(([key, hp, mach]) => side(key, formulasAt(constants, hp)[key](mach))),
      { minLength: side === max ? 1 : 0, maxLength },
    );
  const cases = fc.record({
    maxima: speedLimits(max, between(0.5, 3), 4),
    minima: speedLimits(min, between(0.1, 0.8), 2),
    floor: between(-1000, 3000),
    ceiling: between(5000, 35000),
    offset: fc.oneof(fc.constant(0), between(-30, 30)),
  });

  /** Calls `check` with an envelope, and with a function that uses only the reference formulas. */
  function forEachEnvelope(check) {
    const property = fc.property(cases, ({ maxima, minima, floor, ceiling, offset }) => {
      const limits = [
        ...maxima,
        ...minima,
        min('pressureAltitude', floor),
        max('pressureAltitude', ceiling),
      ];
      // Each result is how far the point is outside one limit, as a fraction of the limit.
      const excessesAt = ({ mach, pressureAltitude }) => {
        const formulas = {
          ...formulasAt(constants, pressureAltitude, offset),
          pressureAltitude: () => pressureAltitude,
        };
        return limits.map(({ side, parameter, value }) => {
          const scale = parameter.kind === 'length' ? 10000 : value;
          return ((side === 'max' ? 1 : -1) * (formulas[parameter.key](mach) - value)) / scale;
        });
      };
      check(envelopeOf(limits, offset), excessesAt);
    });
    fc.assert(property, runs(30));
  }

  test('each point of the boundary is on one limit and inside all the others', () => {
    let count = 0;
    forEachEnvelope((envelope, excessesAt) => {
      const lines = traceBoundary(envelope, envelope.span);
      const special = [
        ...listSchedule(envelope, 500),
        ...findCrossovers(envelope, 'min'),
        ...findTips(envelope),
      ];
      const points = [
        ...lines.flatMap(({ limit, points }) =>
          points.map((point) => ({ ...point, limits: [limit] })),
        ),
        ...special,
      ];
      const errors = points.map((point) => {
        const excesses = excessesAt(point);
        const own = point.limits.map((limit) => excesses[envelope.limits.indexOf(limit)]);
        return Math.max(...excesses, ...own.map(Math.abs));
      });
      expect(Math.max(...errors)).toBeLessThan(1e-8);
      count += points.length;
    });
    expect(count).toBeGreaterThan(2500);
  });

  test('the region has every altitude at which some speed is inside all the limits', () => {
    forEachEnvelope((envelope, excessesAt) => {
      const { span, parts } = envelope;
      for (let hp = span.from + 100; hp < span.to; hp += 1500) {
        const worst = (side, mach) =>
          Math.max(
            ...excessesAt({ mach, pressureAltitude: hp }).filter(
              (_, index) => envelope.limits[index].side === side,
            ),
          );
        const fastest = bisect((mach) => worst('max', mach), 1e-3, 100);
        const excess = Math.max(worst('max', 1e-3), worst('min', fastest));
        if (Math.abs(excess) < 1e-6) continue;
        expect(parts.some(({ from, to }) => hp >= from && hp <= to)).toBe(excess < 0);
      }
      expect(traceOutlines(envelope, span)).toHaveLength(parts.length);
    });
  });
});
