import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/host.js';

const AIRLINER = 'envelope --max 340KCAS --max M.90 --max FL510';

/** Draws the points of a table, and returns the result with its cautions and the picture. */
async function draw(table, line = AIRLINER) {
  const folder = folderWith({
    'points.csv': table,
    'c.csv': 'ias (kt),cas (kt)\n50,55\n350,340\n',
  });
  const result = await folder.run(`${line} --points points.csv -o e.svg`);
  const svg = result.status === 0 ? folder.read('e.svg') : undefined;
  return { ...result, svg, cautions: result.stderr.match(/^Caution.*/gm) ?? [] };
}

describe('test points', () => {
  test('are labelled, and a point outside the limits gets a caution but no error', async () => {
    const { status, svg, cautions } = await draw(
      'label,hp (ft),cas (kt)\ncruise,35000,270\n<dive>,20000,400\n',
    );
    expect(status).toBe(0);
    expect(svg).toMatch(/>cruise<[^]*>&lt;dive&gt;<[^]*>Outside the limits</);
    expect(cautions).toEqual([
      'Caution: Point "<dive>" is outside the limits: cas 400.0 kt is above max cas 340 kt.',
    ]);
  });

  test('without a label are numbered by row, including rows that have no solution', async () => {
    const { svg, stderr } = await draw('hp (ft),mach\n35000,0.8\n30000,-3\n60000,0.95\n');
    expect(svg).toMatch(/>1<[^]*>3</);
    expect(stderr).toContain('No solution for 1 row');
    expect(stderr).toContain(
      '"3" is outside the limits: Mach 0.950 is above max Mach 0.9, and hp 60000.0 ft is above max hp 51000 ft.',
    );
    expect(svg).toContain('>60000<');
  });

  test('on a limit are inside, and a point just outside shows enough digits', async () => {
    const { cautions } = await draw('point,hp (ft),cas (kt)\nA,5000,340.0003\nB,6000,340.001\n');
    expect(cautions).toEqual([expect.stringMatching(/"B" .* cas 340.001 kt is above/)]);
  });

  test('above the default ceiling are not outside a limit, but are mentioned', async () => {
    const { cautions, stderr } = await draw('hp (ft),mach\n55000,0.8\n', 'envelope --max M.9');
    expect(cautions).toEqual([]);
    expect(stderr).toContain('drawn only up to 50000 ft, and some points are higher');
  });

  test('are counted if the axes leave them out', async () => {
    const table = 'hp (ft),mach\n10000,0.4\n35000,0.8\n36000,0.4\n';
    const { stderr } = await draw(table, `${AIRLINER} --x-range 0..0.5 --y-range 0..30000`);
    expect(stderr).toContain('The axes leave out 2 test points.');
  });

  test('are judged by their own temperature', async () => {
    // At Mach 2, Tt = 1.8 T.
    const { cautions } = await draw(
      'hp (ft),mach,oat (K)\n40000,2,215\n40000,2,225\n',
      'envelope --max tt=400K',
    );
    expect(cautions).toEqual([expect.stringMatching(/"2" .* tt 405.0 K is above max tt 400 K/)]);
  });

  test('are compared with a placard speed as calibrated airspeeds', async () => {
    const { cautions } = await draw(
      'hp (ft),cas (kt)\n0,345\n',
      'envelope --max 350KIAS --calibration c.csv',
    );
    expect(cautions).toEqual([
      expect.stringContaining('For 1 row, in line 2: The calibration ends'),
      expect.stringContaining('cas 345.0 kt is above max ias 350 kt (cas 340 kt)'),
    ]);
  });

  test('can come from columns that are named on the command line', async () => {
    const { cautions } = await draw('A,B\n1000,200\n2000,700\n', `${AIRLINER} hp=@A:m cas=@B:km/h`);
    expect(cautions).toEqual([expect.stringMatching(/"2" .* cas 378.0 kt/)]);
  });

  test('are also checked when the schedule is written', async () => {
    const folder = folderWith({ 'points.csv': 'label,hp (ft),mach\ndive,20000,0.88\n' });
    const { stdout } = await folder.run(`${AIRLINER} --points points.csv --format md`);
    expect(stdout).toMatch(/\|\n\nCaution: Point "dive"/);
  });
});

test('more than 50 rows are a trace, with one caution for each limit', async () => {
  const rows = Array.from(
    { length: 51 },
    (_, index) =>
      `row${index},${1000 * index + 3000},${index < 5 ? 345 - Math.abs(index - 2) : 150}`,
  );
  const tableOf = (count) => `label,hp (ft),cas (kt)\n${rows.slice(0, count).join('\n')}\n`;
  const { svg, cautions } = await draw(tableOf(51));
  expect(svg).toContain('>Flight<');
  expect(svg).not.toContain('>row');
  expect(cautions).toEqual([
    'Caution: 5 of 51 points are outside max cas 340 kt. The worst is cas 345.0 kt, in line 4.',
    'Caution: 2 of 51 points are outside max hp 51000 ft. The worst is hp 53000.0 ft, in line 52.',
  ]);
  expect((await draw(tableOf(50))).svg.match(/>row\d+</g)).toHaveLength(50);
});

test.each([
  ['hp (ft),oat (C)\n1000,10\n', 'have no airspeed'],
  ['hp (ft),mach\n1000,-4\n', 'No row of points.csv gives a test point'],
])('the table %j is refused', async (table, cause) => {
  expect(await draw(table)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('the file of points is never replaced by the output', async () => {
  const table = 'hp (ft),mach\n1000,0.3\n';
  const folder = folderWith({ 'p.csv': table });
  const { status } = await folder.run(`${AIRLINER} --points p.csv -o p.csv --force`);
  expect([status, folder.read('p.csv')]).toEqual([2, table]);
});

test.each(['qnh=30.12', 'hp=@Alt', '--hold'])('%s is refused without --points', async (word) => {
  expect((await folderWith().run(`envelope ${word}`)).stderr).toContain('Add --points FILE');
});
