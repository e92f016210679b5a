// Cards that are flown in simulation, with noise of 1 kt in each ground speed and 0.5° in each track.
import fc from 'fast-check';
import { expect, test } from 'vitest';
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
  return { uniform, fly, newWind: () => ({ speed: uniform(0, 25), from: uniform(0, 360) }) };
}

test('a typing mistake of 30 kt is caught anywhere on a card, and clean points seldom get a caution', async () => {
  const { uniform, fly, newWind } = simulator();
  const seen = { slips: 0, caught: 0, clean: 0, doubted: 0 };
  for (let card = 0; card < runs(120).numRuns; card++) {
    const [wind, count] = [newWind(), Math.floor(uniform(5, 13))];
    const slip = card % 2 === 0 ? Math.floor(uniform(0, count)) : undefined;
    const rows = Array.from({ length: count }, (_, point) => {
      const first = uniform(0, 360);
      const legs = fly(70 + 8 * point, [first, first + 120, first + 240], wind);
      if (point === slip) {
        legs[Math.floor(uniform(0, 3))].groundSpeed += uniform(0, 1) < 0.5 ? 30 : -30;
      }
      return rowsOfLegs(`up,${point},${70 + 8 * point},0,15`, legs);
    });
    for (const [point, { note }] of (await pointsOf(rows.join(''))).entries()) {
      seen[point === slip ? 'slips' : 'clean']++;
      if (note !== '') seen[point === slip ? 'caught' : 'doubted']++;
    }
  }
  expect(
    [seen.caught / seen.slips > 0.98, seen.doubted / seen.clean < 0.01],
    JSON.stringify(seen),
  ).toEqual([true, true]);
});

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
    .map(([wind, altitude = 0, config = 'up'], place) =>
      rowsOfLegs(
        `${config},${place},100,${altitude},15`,
        [0, 120, 240].map((heading) => legOf(100, heading, wind, 90)),
      ),
    )
    .join('');

test.each([
  ['at either end', [[20], [10], [10], [10], [10], [10], [10], [15]], '', ['0', '7']],
  ['not within 4 kt', [[13.9], [10], [10], [10], [10]], '', []],
  ['not with three neighbours', [[20], [10], [10], [10]], '', []],
  ['not against another altitude', [[20, 1001], [10], [10], [10], [10]], '', []],
  [
    'against any configuration',
    [[20, 1000, 'down'], [10], [10], [10], [10]],
    '--config down',
    ['0'],
  ],
  ['not where all differ as much', [[2], [7], [12], [17], [22], [27], [32]], '', []],
])('a wind stands out %s', async (_, points, flags, doubted) => {
  const rows = await pointsOf(cardOf(points), flags);
  expect(rows.filter(({ note }) => note.includes('mistyped')).map(({ point }) => point)).toEqual(
    doubted,
  );
});
