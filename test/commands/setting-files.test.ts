import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { menuIn } from '../support/menu.js';

const FILES = {
  'day.csv': 'hp (ft),oat (C)\n0,30\n20000,-10\n',
  'cal.csv': 'KIAS,KCAS\n50,55\n400,410\n',
  'gas.json': '{ "gamma": 1.3 }',
  'card.csv': 'ias (kt),hp (ft),href (ft)\n100,2000,2010\n150,2310,2335\n',
  hot: 'not a day',
};
const SETTINGS = 'day day.csv|calibration cal.csv|7|22|gas.json|';
const sweepTo = (name) => `sweep hp=0..1000:500 cas=100 -o ${name} --force`;

test.each([
  [sweepTo('day.csv'), 'day'],
  [sweepTo('./cal.csv'), 'calibration'],
  [sweepTo('gas.json'), 'constants'],
  [sweepTo('link.csv'), 'day'],
  ['calibrate card.csv -o cal.csv --force', 'calibration'],
  ['calibrate card.csv --save day.csv --force', 'day'],
  ['save day.csv', 'day'],
  ['9|1|cal.csv', 'calibration'],
])('%s is refused, even after resume', async (lines, setting) => {
  const menu = menuIn(FILES);
  symlinkSync('day.csv', menu.path('link.csv'));
  await menu.start(`${SETTINGS}|3`);
  expect((await menu.resume(lines)).at(-1)).toContain(`it is this session's ${setting} file`);
  expect(Object.keys(FILES).map((name) => menu.read(name))).toEqual(Object.values(FILES));
});

test.each([
  ['calibrate card.csv --save cal.csv --force', 'cal.csv'],
  ['7|21|gas.json|overwrite', 'gas.json'],
  [`day standard|${sweepTo('day.csv')}`, 'day.csv'],
  [`calibration none|${sweepTo('cal.csv')}`, 'cal.csv'],
  [`day hot|${sweepTo('hot')}`, 'hot'],
])('%s replaces the file', async (lines, name) => {
  const menu = menuIn(FILES);
  await menu.start(`${SETTINGS}|${lines}`);
  expect(menu.read(name)).not.toBe(FILES[name]);
});

test('the files that the menu starts with are protected', () => {
  const { run, read } = menuIn(FILES);
  const lines = ['day.csv', 'cal.csv', 'gas.json'].map(sweepTo).join('\n');
  const { stdout } = run(
    '--day day.csv --calibration cal.csv --model gas.json',
    `${lines}\n9\n2\n`,
  );
  expect([stdout.match(/this session's/g).length, read('day.csv')]).toEqual([3, FILES['day.csv']]);
});
