import { describe, expect, test } from 'vitest';
import { command, folderWith } from '../support/host.js';

const AIRLINER = 'envelope --max 340KCAS --max M.90 --max FL510';
const CALIBRATION = 'ias (kt),cas (kt)\n50,55\n350,340\n';

/** Draws an envelope as SVG, and returns the result with the texts in the picture. */
async function draw(line, files) {
  const folder = folderWith(files);
  const result = await folder.run(`${line} -o e.svg`);
  expect(result.status, result.stderr).toBe(0);
  const svg = folder.read('e.svg');
  return { ...result, svg, texts: [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text) };
}

describe('the lines', () => {
  test('are round values of cas by default, from Mach 0 to 1 and 0 to 50,000 ft', async () => {
    const { texts, stderr } = await draw('envelope');
    expect(texts.filter((text) => text.endsWith(' kt')).sort()).toEqual(
      [100, 200, 300, 400, 500, 600].map((cas) => `${cas} kt`),
    );
    expect(texts).toEqual(expect.arrayContaining(['0.0', '1.0', '0', '50000']));
    expect(texts).not.toContain('55000');
    expect(stderr).toBe('');
  });

  test('have no gap by default, even where one is on or near a limit', async () => {
    const { texts } = await draw('envelope --max 161KCAS --min 60KCAS --max hp=14000');
    expect(texts).toEqual(expect.arrayContaining(['60 kt', '140 kt', '160 kt', '180 kt']));
  });

  test('take values, lists and ranges, in the units that were typed', async () => {
    const { texts } = await draw('envelope cas=100..200:50 cas=150 qbar=10kPa,20kPa re=2e6');
    const captions = texts.filter((text) => /kt$|kPa$|^re /.test(text)).sort();
    expect(captions).toEqual(['10 kPa', '100 kt', '150 kt', '20 kPa', '200 kt', 're 2e6']);
    expect(texts).toContain('U.S. Standard Atmosphere, 1976; Reynolds length 1 ft');
  });

  test('are named if two quantities have the same kind of unit', async () => {
    const { texts } = await draw('envelope cas=250 tas=400 ISA+15');
    expect(texts).toEqual(expect.arrayContaining(['cas 250 kt', 'tas 400 kt']));
    expect(texts.join()).toContain('on a day of ISA+15');
  });

  test('are reported if they are outside the axes', async () => {
    const { stderr } = await draw('envelope cas=300..900:200');
    expect(stderr).toContain('The line of cas 700 kt and 1 other are outside the axes.');
  });

  test('have the cautions of a single case', async () => {
    expect((await draw('envelope tt=50')).stderr).toMatch(/Caution: tt=50 is read as 50 R/);
    expect((await draw('envelope tt=700K --x-range 0..4')).stderr).toContain('not a perfect gas');
  });

  test('fit a terminal of 80 × 24', async () => {
    const lines = (await command(`${AIRLINER} cas=100..400:50`)).stdout.trimEnd().split('\n');
    expect(lines.length).toBeLessThan(24);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
    expect(lines.join('\n')).toMatch(/◇[^]*Mach number/);
  });
});

describe('the limits', () => {
  test('are labelled and shaded, and their crossover is marked and reported', async () => {
    const { texts, svg, stderr } = await draw(AIRLINER);
    expect(texts).toEqual(
      expect.arrayContaining([
        'max cas 340 kt',
        'max Mach 0.9',
        'max hp 51000 ft',
        '30849 ft',
        '55000',
      ]),
    );
    expect(svg).toContain('fill-opacity');
    expect(stderr).toBe(
      'Crossover at 30849 ft and Mach 0.9, from max cas 340 kt to max Mach 0.9.\n',
    );
  });

  test('end the region where the minimum speed meets the maximum', async () => {
    const { stderr } = await draw('envelope --max M.8 --min 200KCAS --max FL510 --units metric');
    expect(stderr).toContain(
      'The region ends at 14688 m and Mach 0.8, where min cas 200 kt meets max Mach 0.8.',
    );
    expect(stderr).toContain('Max hp 51000 ft is never the most restrictive limit.');
  });

  test('count once if they are repeated', async () => {
    const { stderr } = await draw(`${AIRLINER} --max cas=340 --max hp=51000`);
    expect(stderr).toMatch(/^Crossover[^\n]*\n$/);
  });

  test('pass an indicated airspeed through the calibration', async () => {
    const line = 'envelope --max 350KIAS --max M.9 --calibration c.csv';
    expect((await draw(line, { 'c.csv': CALIBRATION })).stderr).toMatch(
      /30849 ft .* max ias 350 kt/,
    );
    expect((await draw('envelope --max 340KIAS')).stderr).toContain('With no --calibration');
  });

  test('do not move with --static-error, which corrects only the test points', async () => {
    const files = { 'c.csv': CALIBRATION, 'p.csv': 'hp (ft),ias (kt)\n10000,200\n' };
    const line = `${AIRLINER} --calibration c.csv --points p.csv --static-error`;
    const { stderr, texts } = await draw(line, files);
    expect(stderr).toContain('30849 ft');
    expect(texts).toContain('300 kt');
  });

  test('read alt as pressure altitude, and say so', async () => {
    const { texts, stderr } = await draw('envelope --max alt=12km');
    expect(texts).toContain('max hp 12 km');
    expect(stderr).toContain('alt is read as pressure altitude');
  });

  test('stay inside the frame when the axes cut the region', async () => {
    const { svg } = await draw(`${AIRLINER} --x-range 0.6..0.8 --y-range 10000..30000`);
    const [, x, y, width, height] =
      /<rect x="(\S+)" y="(\S+)" width="(\S+)" height="(\S+)" fill="none"/.exec(svg).map(Number);
    const points = [...svg.matchAll(/[ML](-?[\d.]+) (-?[\d.]+)/g)].map((match) =>
      match.map(Number),
    );
    const isOutside = ([, across, down]) =>
      across < x || across > x + width + 0.1 || down < y || down > y + height + 0.1;
    expect(points.length).toBeGreaterThan(100);
    expect(points.filter(isOutside)).toEqual([]);
  });
});

test.each([
  ['--max 100KCAS --min 200KCAS', 'no speed is inside max cas 100 kt and min cas 200 kt'],
  ['--min FL550', 'the floor, 55000 ft, is not below the default ceiling'],
  ['--max cas=200..300:50', 'A limit is a single value'],
  [
    '--max 340 KCAS',
    '"340" is not of the form name=value. Write a name with its value, as in 340KCAS',
  ],
  ['--max oat=20C', 'oat cannot be a limit'],
  ['--max cas=-5', 'out of range'],
  ['--max hp=400000', 'out of range'],
  ['--max 360KIAS --calibration c.csv', 'above the calibration'],
  ['--max cas=340±5', 'no uncertainties'],
  ['FL350', 'put --max or --min before it'],
  ['cas=0..1000:1', 'at most 100 lines'],
  ['cas=100..200:0', 'must be greater than zero'],
  ['isadev=-10..10:10', 'a single value of isadev'],
  ['isadev=10 --day hot', 'Remove isadev'],
  ['--log', '--y-range'],
])('envelope %s is refused, and writes no file', async (words, cause) => {
  const folder = folderWith({ 'c.csv': CALIBRATION });
  const { status, stderr } = await folder.run(`envelope ${words} -o e.svg`);
  expect([status, folder.list()]).toEqual([2, ['c.csv']]);
  expect(stderr).toContain(cause);
});
