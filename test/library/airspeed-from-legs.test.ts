import fc from 'fast-check';
import { expect, test } from 'vitest';
import { airspeedFromLegs } from '../../src/index.js';
import { legOf } from '../support/flight-test.js';
import { KT, between, runs } from '../support/reference.js';

const inKnots = (...legs) => legs.map(([speed, track]) => ({ groundSpeed: speed * KT, track }));

test('three legs or more give the airspeed and the wind back, by their tracks or by their headings', () => {
  fc.assert(
    fc.property(
      between(20, 700),
      between(0.01, 0.6),
      between(1, 359),
      between(0, 360),
      fc.integer({ min: 3, max: 8 }),
      (airspeed, windFraction, from, first, count) => {
        const legs = Array.from({ length: count }, (_, leg) =>
          legOf(airspeed, (first + (leg * 360) / count) % 360, windFraction * airspeed, from),
        );
        for (const some of [
          legs,
          legs.map(({ groundSpeed, heading }) => ({ groundSpeed, heading })),
        ]) {
          expect(airspeedFromLegs(some)).toEqual({
            trueAirspeed: expect.closeTo(airspeed, 7),
            windSpeed: expect.closeTo(windFraction * airspeed, 7),
            windDirection: expect.closeTo(from, 6),
            scatter: count === 3 ? null : expect.closeTo(0, 7),
            cautions: [],
            cautionCodes: [],
          });
        }
      },
    ),
    runs(200),
  );
});

test('the scatter of four legs is the deviation of the four sets of three', () => {
  const legs = inKnots([178, 178], [185, 82], [188, 355], [180, 265]);
  const speeds = legs.map((_, index) => airspeedFromLegs(legs.toSpliced(index, 1)).trueAirspeed);
  const middle = speeds.reduce((a, b) => a + b) / 4;
  const { scatter } = airspeedFromLegs(legs);
  expect(scatter).toBeCloseTo(
    Math.sqrt(speeds.reduce((sum, speed) => sum + (speed - middle) ** 2, 0) / 3),
    10,
  );
});

test.each([
  [inKnots([100, 0], [104, 30], [108, 60]), ['bunched-legs']],
  [inKnots([100, 0], [100, 90], [100, 180], [106, 270]), ['scattered-legs']],
  [inKnots([100, 0], [100, 90], [100, 180], [101, 270]), []],
])('%j has the cautions %j', (legs, codes) =>
  expect(airspeedFromLegs(legs).cautionCodes).toEqual(codes),
);

test('a calm has no direction', () => {
  expect(airspeedFromLegs(inKnots([100, 0], [100, 90], [100, 270]))).toMatchObject({
    windSpeed: 0,
    windDirection: null,
  });
});

test.each([
  [inKnots([100, 0], [110, 120]), /three legs/],
  [inKnots([100, 30], [110, 30], [120, 30]), /do not determine an airspeed/],
  [inKnots([100, 0], [110, 120], [105, 400]), /400/],
  [inKnots([-1, 0], [110, 120], [105, 240]), /zero or more/],
  [
    [
      { groundSpeed: 1, heading: 0 },
      { groundSpeed: 1, heading: 10 },
      { groundSpeed: 90, heading: 20 },
    ],
    /do not determine an airspeed/,
  ],
  [[{ groundSpeed: 50, track: 0 }, { groundSpeed: 50, heading: 90 }, null], /list of legs/],
  [undefined, /list of legs/],
])('%j is refused', (legs, cause) =>
  expect(() => airspeedFromLegs(legs)).toThrow(
    expect.objectContaining({ code: 'invalid-legs', message: expect.stringMatching(cause) }),
  ),
);

test.each([
  ['two tracks', [10, 11, 10, 10, 11, 87, 87, 87, 86, 86]],
  ['two tracks, one across north', [355, 2, 8, 180, 181]],
  [
    'three near tracks, each flown ten times',
    Array.from({ length: 30 }, (_, leg) => 30 * (leg % 3)),
  ],
])('repeats of %s are bunched', (_, tracks) => {
  const legs = inKnots(...tracks.map((track, leg) => [100 + 0.1 * (leg % 4), track]));
  expect(airspeedFromLegs(legs).cautionCodes).toContain('bunched-legs');
});

test('the circle is the one that is nearest to the tips of the legs', () => {
  // Pairs 3 kt inside and outside a circle leave it the nearest.
  const legs = [0, 15, 30, 45, 60].flatMap((track) => inKnots([97, track], [103, track]));
  expect(airspeedFromLegs(legs).trueAirspeed / KT).toBeCloseTo(100, 3);
});
