import { expect, test } from 'vitest';
import { command, folderWith } from '../support/host.js';
import { rowsOf } from '../support/program.js';

const AIRLINER = 'envelope --max 340KCAS --max M.90 --max FL510';

test('the schedule has a row for every 1,000 ft and for the crossover', async () => {
  const rows = rowsOf((await command(`${AIRLINER} --format csv`)).stdout);
  expect(Object.keys(rows[0]).join()).toBe(
    'hp (ft),mach,cas (kt),eas (kt),tas (kt),qbar (psf),limit',
  );
  expect(rows).toHaveLength(53);
  // At sea level on a standard day, the three airspeeds are equal.
  expect(rows[0]).toMatchObject({
    'hp (ft)': '0',
    'cas (kt)': '340',
    'eas (kt)': '340',
    'tas (kt)': '340',
    limit: 'cas',
  });
  expect(rows[31]).toMatchObject({ mach: '0.9', 'cas (kt)': '340', limit: 'cas and mach' });
  expect(rows[52]).toMatchObject({ 'hp (ft)': '51000', mach: '0.9', limit: 'mach' });
});

test('in metric units the step is 500 m, and --show chooses the columns after hp', async () => {
  const line =
    'envelope --max M.5 --max hp=1200 --min hp=300 --units metric ISA+10 --show oat,limit,hp --format csv';
  const rows = rowsOf((await command(line)).stdout);
  expect(Object.keys(rows[0]).join()).toBe('hp (m),ts (K),limit');
  expect(rows.map((row) => row['hp (m)'])).toEqual(['300', '500', '1000', '1200']);
  expect(Number(rows[2]['ts (K)'])).toBeCloseTo(288.15 - 6.5 + 10, 2);
});

test('a placard speed is listed as ias, with the calibrated airspeed that it means', async () => {
  const folder = folderWith({ 'c.csv': 'ias (kt),cas (kt)\n50,55\n350,340\n' });
  await folder.run(
    'envelope --max 350KIAS --max FL010 --calibration c.csv --show ias,cas -o s.csv',
  );
  expect(folder.read('s.csv')).toBe(
    'hp (ft),ias (kt),cas (kt),limit\n0,350,340,ias\n1000,350,340,ias\n',
  );
});

test('a name that ends in .md chooses Markdown, which states the limits', async () => {
  const folder = folderWith();
  await folder.run(`${AIRLINER} -o s.md`);
  expect(folder.read('s.md')).toMatch(
    /^U\.S\..*; max cas 340 kt; max Mach 0\.9; max hp 51000 ft\n/,
  );
  expect(folder.read('s.md')).toMatch(/\| 30849\.\d \| 0\.900 \| +340\.0 \|.*\| cas and mach \|/);
});

test.each([
  ['envelope --format csv', 'needs a maximum speed'],
  ['envelope --max FL400 --min 100KCAS --format md', 'needs a maximum speed'],
  [`${AIRLINER} --format lis1`, 'Use csv, table or md'],
  [`${AIRLINER} --format csv --title x`, 'takes no chart options'],
  [`${AIRLINER} --show agl --format csv`, 'cannot show agl'],
  [`${AIRLINER} --show tas`, 'Add --format table'],
])('%s is refused', async (line, cause) => {
  expect(await command(line)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
