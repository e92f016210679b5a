import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flownAt, legOf } from '../../support/flight-test.js';
import { command, folderWith } from '../../support/host.js';
import { rowsOf, workspace } from '../../support/program.js';
import { between, runs } from '../../support/reference.js';

async function calibrate(card, words = '', files = {}) {
  const folder = workspace({ card, ...files });
  const result = await command(
    `calibrate ${folder.path('card')} ${words.replaceAll('./', folder.path('/'))}`,
  );
  return {
    ...result,
    ...folder,
    get rows() {
      return rowsOf(result.stdout);
    },
  };
}

const LEGS = ['82.3,7.9', '85.6,113.8', '65.6,238.2'];
const pointRows = (start, legs = LEGS) => legs.map((leg) => `${start},${leg}\n`).join('');
const HEADER = 'flaps,point,kias,hp (ft),oat (C),gs (kt),track\n';

test("a simulated aircraft's static error is recovered in any wind, on any day, at any Mach number", async () => {
  const { path } = workspace();
  const points = fc.array(
    fc.record({
      altitude: between(0, 14000),
      offset: between(-30, 30),
      wind: between(0, 25),
      from: between(0, 360),
      first: between(0, 120),
    }),
    { minLength: 2, maxLength: 6 },
  );
  let supersonic = 0;
  await fc.assert(
    fc.asyncProperty(
      between(40, 300),
      between(-2, 2),
      between(-0.02, 0.02),
      points,
      async (slowest, constant, slope, drawn) => {
        const flown = drawn.map((point, index) => {
          const ias = slowest * (1 + 0.1 * index);
          const dv = constant + slope * ias;
          return { ...point, ...flownAt(ias, ias + dv, point.altitude, point.offset), ias, dv };
        });
        supersonic += flown.filter(({ mach }) => mach > 1).length;
        const ofLegs = flown.flatMap((point, number) =>
          [0, 120, 240].map((turn) => {
            const { groundSpeed, track } = legOf(
              point.trueAirspeed,
              point.first + turn,
              point.wind,
              point.from,
            );
            return [
              number,
              point.ias,
              point.sensedAltitude,
              point.totalTemperature,
              groundSpeed,
              track,
            ];
          }),
        );
        const cards = [
          ['point,ias (m/s),hp (m),tt (K),gs (m/s),track', ...ofLegs],
          [
            'ias (m/s),hp (m),oat (K),href (m)',
            ...flown.map((point) => [
              point.ias,
              point.sensedAltitude,
              point.staticTemperature,
              point.altitude,
            ]),
          ],
        ];
        for (const card of cards) {
          writeFileSync(path('card'), `${card.join('\n')}\n`);
          const { stdout } = await command(
            `calibrate ${path('card')} --units si --json --save ${path('table')} --force`,
          );
          const found = JSON.parse(stdout);
          expect(found.points).toMatchObject(
            flown.map(({ dv, altitude, sensedAltitude, staticError, mach, trueAirspeed }) => ({
              dv: expect.closeTo(dv, 5),
              dh: expect.closeTo(altitude - sensedAltitude, 2),
              dp: expect.closeTo(staticError, 6),
              mach: expect.closeTo(mach, 7),
              tas: expect.closeTo(trueAirspeed, 5),
            })),
          );
          expect(found.curves[0].coefficients.slice(0, 2)).toEqual([
            expect.closeTo(constant, 3),
            expect.closeTo(slope, 5),
          ]);
        }
        for (const { ias, sensedAltitude, totalTemperature, trueAirspeed } of flown) {
          const line = `ias=${ias} hp=${sensedAltitude} tt=${totalTemperature} --units si --calibration ${path('table')} --static-error --json`;
          const { solutions, cautionCodes } = JSON.parse((await command(line)).stdout);
          expect([solutions[0].trueAirspeed, cautionCodes.includes('below-calibration')]).toEqual([
            expect.closeTo(trueAirspeed, 4),
            false,
          ]);
        }
      },
    ),
    runs(40),
  );
  expect(supersonic).toBeGreaterThan(10);
});

describe('a card', () => {
  test('fills an empty cell from above, and groups rows by airspeed if it has no point column', async () => {
    const { rows } = await calibrate(
      `KIAS,hp (ft),oat (C),GS (kt),Track\n70,4000,9,${LEGS[0]}\n72.9,,,${LEGS[1]}\n,,,${LEGS[2]}\n${pointRows('73.1,,')}`,
    );
    expect(
      rows.map((row) => [row.point, row.legs, Number(row['ias (kt)']), row['hp (ft)']]),
    ).toEqual([
      ['1', '3', expect.closeTo((70 + 2 * 72.9) / 3, 6), '4000'],
      ['2', '3', 73.1, '4000'],
    ]);
  });

  test('gives the same results from equivalent instrument readings', async () => {
    const dvOf = async (card, words) => Number((await calibrate(card, words)).rows[0]['dv (kt)']);
    const plain = await dvOf(HEADER + pointRows('0,1,70,4000,9'));
    const [{ staticPressure, impactPressure, indicatedAltitude }] = JSON.parse(
      (await command('hp=4000 cas=70 qnh=1000 --json')).stdout,
    ).solutions;
    const others = [
      await dvOf(
        `ps (psf),qc (psf),V,dir\n${pointRows(`${staticPressure},${impactPressure}`)}`,
        'gs=@V:kt track=@dir oat=9C',
      ),
      await dvOf(
        `Altitude (ft),qnh,cas (kt),gs (kt),track\n${pointRows(`${indicatedAltitude},1000,70`)}`,
        'oat=9C',
      ),
    ];
    expect(others).toEqual([plain, plain].map((dv) => expect.closeTo(dv, 6)));
  });

  test('with only legs has only the columns that legs determine', async () => {
    expect((await calibrate(`gs (kt),heading\n102,0\n120,90\n102,180\n80,270\n`)).stdout).toMatch(
      /^config,point,legs,tas \(kt\),wind \(kt\),from \(deg\),scatter \(kt\),note\n,1,4,100.0/,
    );
  });

  test('takes a GPS altitude as the reference on a day with heights, and treats an empty reading as missing', async () => {
    const day = { day: 'hp (ft),oat (C),alt (ft)\n0,15,100\n10000,-4.812,10100\n' };
    const { rows, status } = await calibrate(
      'ias (kt),hp (ft),GPS altitude (ft)\n150,2310,2435.28\n,2310,2435\n',
      '--day ./day',
      day,
    );
    // 2,435.28 ft is 2,435 geopotential, where this day has a pressure altitude of 2,335 ft.
    expect([status, Number(rows[0]['dh (ft)']), rows[1].note]).toEqual([
      1,
      expect.closeTo(25, 1),
      'No value for ias.',
    ]);
  });

  test('keeps its good points, reports the line and cause of each bad point, and is still saved', async () => {
    const card =
      HEADER +
      pointRows('0,1,70,4000,9') +
      pointRows('0,2,71,4000,9', [LEGS[0], '85,439', LEGS[2]]) +
      pointRows('0,3,72,4000,9', LEGS.slice(1)) +
      pointRows('0,4,74,4000,9');
    const { status, stderr, rows, read } = await calibrate(card, '--save ./table --degree 0');
    expect(stderr).toMatch(
      /point 2 of configuration 0, line 6: The direction 439[^]*point 3 .* line 8: At least three legs/,
    );
    expect([status, rows.map((row) => row['dv (kt)'] !== '')]).toEqual([
      1,
      [true, false, false, true],
    ]);
    expect(rowsOf(read('table')).map((row) => row['ias (kt)'])).toEqual(['70', '74']);
  });

  test('has a caution for an outlying wind, and names the points outside the tolerance', async () => {
    const legsIn = (wind) =>
      [0, 120, 240]
        .map((heading) => legOf(80, heading, wind, 90))
        .map((leg) => `${leg.groundSpeed},${leg.track}`);
    const cardOf = (winds) =>
      HEADER +
      winds
        .map((wind, index) => pointRows(`,${index + 1},${72 + 2 * index},0,15`, legsIn(wind)))
        .join('');
    const { stderr } = await calibrate(cardOf([10, 15.5, 11]));
    expect(stderr).toMatch(
      /Point 2, line 5: The wind differs by 4.5 kt[^]*5 kt: point 1 \(7.9\d kt\) and point 2 \(5.9\d kt\)\./,
    );
    for (const winds of [
      [10, 14.5, 11],
      [10, 20, 14.5],
    ]) {
      expect((await calibrate(cardOf(winds))).stderr).not.toContain('Caution');
    }
  });

  const TWO = HEADER + pointRows('up,1,70,4000,9') + pointRows('down,1,60,4000,9');
  const LOG = `time,ias (kt),hp (ft),oat (C),gs (kt),track\n${Array.from({ length: 51 }, (_, second) => `${second},100,0,15,100,${second}\n`).join('')}`;
  const FALLING =
    HEADER + pointRows(',1,70,4000,9') + pointRows(',2,80,4000,9', ['60,0', '60,120', '60,240']);

  test.each([
    [TWO, '--save ./table', /Choose "up" or "down" with --config/],
    [TWO, '--config up --save ./table', /two or more different airspeeds/],
    [TWO, '--config half', /The card has "up" and "down"/],
    [TWO, '--config up --save ./old', /--force/],
    [TWO, '--save ./card --force', /it is the input/],
    [TWO, '--save ./table -o ./table', /a file of its own/],
    [TWO, '--degree 4', /0 to 3/],
    [TWO, '--plot nothing', /No column is called/],
    [TWO, 'mach=0.5', /A calibration does not use mach/],
    [FALLING, '--save ./old --force', /does not rise/],
    [LOG, '', /whole flight log.*one row for each steady leg/],
    ['ias (kt),gs (kt),track\n70,80,0\n', '', /needs the altitude/],
    ['ias (kt),hp (ft),z (ft)\n70,0,0\n', '', /no legs and no reference/],
  ])('refusal %# is exit 2, and no file is touched', async (card, words, cause) => {
    const { status, stdout, stderr, list, read } = await calibrate(card, words, { old: 'kept' });
    expect([status, stdout, stderr, list(), read('old')]).toEqual([
      2,
      '',
      expect.stringMatching(cause),
      ['card', 'old'],
      'kept',
    ]);
  });

  test("is drawn with its points, its curves and the tolerance, and a user's text stays text", async () => {
    const card =
      HEADER +
      pointRows('<b>,1,70,4000,9') +
      pointRows('<b>,2,74,4000,9') +
      pointRows('=x,1,72,4000,9');
    const { read } = await calibrate(card, '--plot dv -o ./chart.svg');
    expect(read('chart.svg')).toMatch(/Configuration &lt;b&gt;[^]*Tolerance/);
    // Three points, and a mark in the legend for each configuration.
    expect(read('chart.svg').match(/<path d="M[\d. ]+m/g)).toHaveLength(5);
    expect((await calibrate(card)).rows[2].config).toBe("'=x");
  });
});

test.each([
  ['140/192 112/283 120/20', 0, /^$/],
  ['259.3km/h/192 112/283 120/20 --json', 0, /^$/],
  ['ias=150 hp=2310 href=2335', 0, /^$/],
  ['140/192 112/283 120/20 ias=120 hp=3000', 2, /no temperature/],
  ['140/192 112/283 120/20 ias=120 hp=3000 oat=16', 2, /If it is in C[^]*colder than standard/],
  ['140/192 112/283 120/20 gs=@A', 2, /no card/],
])('calibrate %s is exit %d', async (line, status, text) =>
  expect(await command(`calibrate ${line}`)).toMatchObject({
    status,
    stdout: expect.not.stringContaining('NaN'),
    stderr: expect.stringMatching(text),
  }),
);

test('configuration names ignore letter case', async () => {
  const card = 'config,ias,hp,href\nUp,80,1000,1010\nUP,100,1000,1000\nup,120,1000,990\n';
  const { stdout } = await folderWith({ card }).run('calibrate card --config up --json');
  expect(JSON.parse(stdout).points.map(({ config }) => config)).toEqual(['Up', 'Up', 'Up']);
});

test('with typed legs, unused inputs are reported', async () => {
  const { stderr } = await command(
    'calibrate 111/355 133/240 116/126 ias=115 hp=3500 oat=16C href=3000 z=3100 --config up',
  );
  expect(stderr).toMatch(/href is not used[^]*z is not used[^]*--config is not used/);
});

test.each([
  [1000, 0],
  [1001, 2],
])('a card of %d configurations is exit %d', async (count, status) => {
  const rows = Array.from({ length: count }, (_, config) => `c${config},100,2000,2010\n`);
  expect((await calibrate(`config,ias (kt),hp (ft),href (ft)\n${rows.join('')}`)).status).toBe(
    status,
  );
});
