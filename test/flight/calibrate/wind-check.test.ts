// Cards that are flown in simulation, with noise of 1 kt in each ground speed and 0.5° in each track.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unitNamed } from '../../../src/core/units.js';
import { flagOutlyingWinds } from '../../../src/flight/calibrate/wind-check.js';
import { airspeedFromLegs } from '../../../src/index.js';
import { legOf } from '../../support/flight-test.js';
import { folderWith } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';
import { randomNumbers } from '../../support/random.js';
import { KT, runs } from '../../support/reference.js';

const HEADER = 'config,point,ias (kt),hp (ft),oat (C),gs (kt),track\n';
const rowsOfLegs = (start, legs) =>
  legs.map(({ groundSpeed, track }) => `${start},${groundSpeed},${track}\n`).join('');
const pointsOf = async (card, flags = '') =>
  rowsOf((await folderWith({ card: HEADER + card }).run(`calibrate card ${flags}`)).stdout);

function simulator() {
  const { uniform, normal } = randomNumbers(fc.readConfigureGlobal().seed);
  const fly = (airspeed, headings, wind) =>
    headings.map((heading) => {
      const { groundSpeed, track } = legOf(airspeed, heading, wind.speed, wind.from);
      return { groundSpeed: groundSpeed + normal(), track: (track + 0.5 * normal() + 360) % 360 };
    });
  return {
    uniform,
    normal,
    fly,
    newWind: () => ({ speed: uniform(0, 25), from: uniform(0, 360) }),
  };
}

test('a typing mistake of 30 kt is caught anywhere on a card, and clean points seldom get a caution', async () => {
  const { uniform, fly, newWind } = simulator();
  const seen = { mistakes: 0, caught: 0, clean: 0, flagged: 0 };
  for (let card = 0; card < runs(120).numRuns; card++) {
    const [wind, count] = [newWind(), Math.floor(uniform(5, 13))];
    const mistyped = card % 2 === 0 ? Math.floor(uniform(0, count)) : undefined;
    const rows = Array.from({ length: count }, (_, point) => {
      const first = uniform(0, 360);
      const legs = fly(70 + 8 * point, [first, first + 120, first + 240], wind);
      if (point === mistyped) {
        legs[Math.floor(uniform(0, 3))].groundSpeed += uniform(0, 1) < 0.5 ? 30 : -30;
      }
      return rowsOfLegs(`up,${point},${70 + 8 * point},0,15`, legs);
    });
    for (const [point, { note }] of (await pointsOf(rows.join(''))).entries()) {
      seen[point === mistyped ? 'mistakes' : 'clean']++;
      if (note !== '') seen[point === mistyped ? 'caught' : 'flagged']++;
    }
  }
  expect(
    [seen.caught / seen.mistakes > 0.98, seen.flagged / seen.clean < 0.01],
    JSON.stringify(seen),
  ).toEqual([true, true]);
});

// docs/calibrate.md quotes the figures that this test reports.
test.for([
  { count: 3, gust: 0, leastCaught: 98 },
  { count: 4, gust: 0, leastCaught: 98 },
  { count: 8, gust: 0, leastCaught: 98 },
  { count: 3, gust: 1, leastCaught: 85 },
  { count: 4, gust: 1, leastCaught: 75 },
])(
  'on $count points with gusts of $gust kt, most mistakes are caught and under 1 % of clean points get a caution',
  async ({ count, gust, leastCaught }, { annotate }) => {
    const { uniform, normal, fly, newWind } = simulator();
    const flyCard = (mistyped) => {
      const { speed, from } = newWind();
      const points = Array.from({ length: count }, (_, point) => {
        const first = uniform(0, 360);
        const [along, across] = [speed + gust * normal(), gust * normal()];
        const legs = fly(70 + 8 * point, [first, first + 120, first + 240], {
          speed: Math.hypot(along, across),
          from: from + (Math.atan2(across, along) * 180) / Math.PI,
        });
        if (point === mistyped) legs[0].groundSpeed += uniform() < 0.5 ? 30 : -30;
        const { windSpeed, windDirection } = airspeedFromLegs(
          legs.map(({ groundSpeed, track }) => ({ groundSpeed: groundSpeed * KT, track })),
        );
        return { values: { wind: windSpeed, from: windDirection }, cautions: [] };
      });
      flagOutlyingWinds(points, unitNamed('speed', 'kt'));
      return points.map(({ cautions }) => cautions.length > 0);
    };
    const percentOf = (flags) => (100 * flags.filter(Boolean).length) / flags.length;
    const cards = Array.from({ length: runs(1000).numRuns }, (_, card) => card % count);
    const caught = percentOf(cards.map((mistyped) => flyCard(mistyped)[mistyped]));
    const clean = cards.map(() => flyCard());
    const falseAlarms = percentOf(clean.flat());
    const perCard = percentOf(clean.map((flags) => flags.includes(true)));
    await annotate(
      `${caught.toFixed(1)} % caught; false alarms at ${falseAlarms.toFixed(2)} % of points and on ${perCard.toFixed(2)} % of cards`,
    );
    expect(caught).toBeGreaterThan(leastCaught);
    expect(falseAlarms).toBeLessThan(1);
  },
);

test('an airspeed that is over 5 kt wrong hardly ever has no caution, however the legs are spread', () => {
  const { uniform, fly, newWind } = simulator();
  const seen = { points: 0, wrong: 0, silent: 0 };
  for (; seen.points < runs(3000).numRuns; seen.points++) {
    const [directions, repeats, spread] = [
      Math.floor(uniform(2, 6)),
      Math.floor(uniform(2, 6)),
      uniform(10, 120),
    ];
    const count = directions === 2 ? 2 * repeats : directions * (repeats - 1);
    const headings = Array.from({ length: count }, (_, leg) => (leg % directions) * spread);
    const legs = fly(100, headings, newWind()).map(({ groundSpeed, track }) => ({
      groundSpeed: groundSpeed * KT,
      track,
    }));
    const { trueAirspeed, cautions } = airspeedFromLegs(legs);
    if (Math.abs(trueAirspeed / KT - 100) <= 5) continue;
    seen.wrong++;
    if (cautions.length === 0) seen.silent++;
  }
  expect([seen.wrong > 300, seen.silent / seen.points < 0.001], JSON.stringify(seen)).toEqual([
    true,
    true,
  ]);
});

const cardOf = (points) =>
  points
    .map(([wind, altitude = 0, config = 'up'], index) =>
      rowsOfLegs(
        `${config},${index},100,${altitude},15`,
        [0, 120, 240].map((heading) => legOf(100, heading, wind, 90)),
      ),
    )
    .join('');

test.each([
  ['at either end', [[20], [10], [10], [10], [10], [10], [10], [15]], '', ['0', '7']],
  ['not within 4 kt', [[13.9], [10], [10], [10], [10]], '', []],
  ['against three neighbours', [[20], [10], [10], [10]], '', ['0']],
  ['against two neighbours', [[10], [10], [14.1]], '', ['2']],
  ['against two that agree within 4 kt', [[30], [10], [13.9]], '', ['0']],
  ['not against two that differ by more', [[30], [10], [14.1]], '', []],
  ['not against three of which two differ', [[30], [10], [12], [14.1]], '', []],
  ['not within 4 kt plus the difference between two', [[16.9], [10], [12]], '', []],
  ['beyond 4 kt plus the difference between two', [[17.1], [10], [12]], '', ['0']],
  ['not against one neighbour', [[30], [10]], '', []],
  ['not against another altitude', [[20, 1001], [10], [10], [10], [10]], '', []],
  [
    'against any configuration',
    [[20, 1000, 'down'], [10], [10], [10], [10]],
    '--config down',
    ['0'],
  ],
  ['not where all differ as much', [[2], [7], [12], [17], [22], [27], [32]], '', []],
])('a wind stands out %s', async (_, points, flags, flagged) => {
  const rows = await pointsOf(cardOf(points), flags);
  expect(rows.filter(({ note }) => note.includes('mistyped')).map(({ point }) => point)).toEqual(
    flagged,
  );
});

test.each([
  ['one point', [[10]], '', '1 point'],
  ['two points', [[10], [10]], '', '2 points'],
  ['three winds that disagree', [[5], [15], [25]], '', '3 points'],
  ['a point alone at its altitude', [[10, 5000], [10], [10], [10]], '', '1 point'],
  ['three winds that agree', [[10], [11], [12]], '', undefined],
  ['only the chosen points', [[10, 5000, 'down'], [10], [10], [10]], '--config up', undefined],
])('the report counts the unchecked points: %s', async (_, points, flags, count) => {
  const { run } = folderWith({ card: HEADER + cardOf(points) });
  const { stderr } = await run(`calibrate card ${flags}`);
  expect(/^(.*) could not be checked/m.exec(stderr)?.[1]).toBe(count);
});

test('a point with four legs is checked by its own scatter', async () => {
  const legs = [0, 90, 180, 270].map((heading) => legOf(100, heading, 10, 90));
  const { run } = folderWith({ card: HEADER + rowsOfLegs('up,1,100,0,15', legs) });
  expect(await run('calibrate card')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('could not be checked'),
  });
});
