import { expect, test } from 'vitest';
import { legOf } from '../../support/flight-test.js';
import { command, folderWith } from '../../support/host.js';
import { rowsOf, workspace } from '../../support/program.js';
import { workbook } from '../../support/workbook.js';

const NOTES = 'Some notes about the flight\n'.repeat(300);
const LEGS = [0, 120, 240].map((heading) => {
  const { groundSpeed, track } = legOf(100, heading, 10, 90);
  return [0, 97, 15, groundSpeed, track];
});
const LEG_LINES = LEGS.join('\n');

const hintIn = (stderr) => /aerofcn (export .*)/.exec(stderr)[1];

/** Runs a command on "old", follows its hint with the columns in order, and runs it on the result. */
async function followHint(old, line, repeatedLine = line) {
  const { run } = folderWith({ old });
  const refused = await run(line.replace('FILE', 'old'));
  expect(refused.status).toBe(2);
  let column = 0;
  const hint = hintIn(refused.stderr)
    .replace('LINE', '301')
    .replace(
      /@(COLUMN)?/g,
      (text, isPlaceholder) => (column++, isPlaceholder ? `@${column}` : text),
    );
  expect(await run(hint)).toMatchObject({ status: 0 });
  return (await run(repeatedLine.replace('FILE', 'NEW.csv'))).stdout;
}

test.each([
  ['no header', 'Flight 12\n\n900  10  1\n700  -2  1\n'],
  ['no table in its first lines', `${NOTES}a,b\n900,10\n700,-2\n`],
])('the hint converts a day with %s', async (_, day) => {
  const stdout = await followHint(day, 'ps=700hPa --day FILE --units aviation --json');
  expect(JSON.parse(stdout).solutions[0].staticTemperature).toBeCloseTo(-2, 6);
});

test.each([
  ['no table in its first lines', `${NOTES}a,b\n50,54\n70,71\n`, ''],
  ['flaps', 'KIAS,True,Flaps\n40,46,30\n80,81,30\n50,54,0\n70,71,0\n', ' --config 0'],
])('the hint converts a calibration with %s', async (_, table, flags) => {
  const stdout = await followHint(table, `hp=0 ias=60 --calibration FILE --json${flags}`);
  expect(JSON.parse(stdout).solutions[0].calibratedAirspeed).toBeCloseTo(62.5, 9);
});

test.each([
  ['no header', LEG_LINES, ''],
  ['no table in its first lines', `${NOTES}a,b,c,d,e\n${LEG_LINES}`, ''],
  ['a stated header', `${NOTES}a1,a2,a3,a4,a5\n${LEG_LINES}`, '--header 301'],
  [
    'a stated sheet',
    workbook({
      One: [
        ['x', 'y'],
        [1, 2],
      ],
      Two: [['a1', 'a2', 'a3', 'a4', 'a5'], ...LEGS],
    }),
    '--sheet Two',
  ],
])('the hint converts a card with %s', async (_, card, flags) => {
  const [point] = rowsOf(await followHint(card, `calibrate FILE ${flags}`, 'calibrate FILE'));
  expect(['ias (kt)', 'ts (R)', 'tas (kt)'].map((name) => Number(point[name]))).toEqual(
    [97, 518.67, 100].map((value) => expect.closeTo(value, 4)),
  );
});

test.each([
  ['hp=0 --day', 'windows', '"'],
  ['hp=0 ias=60 --calibration', 'windows', '"'],
  ['calibrate', 'windows', '"'],
  ['calibrate', 'posix', "'"],
])('after %s, the hint quotes its path for a %s shell', async (line, shell, quote) => {
  const file = folderWith({ 'my $1.csv': LEG_LINES }).path('my $1.csv');
  const { stderr } = await command([...line.split(' '), file], shell);
  expect(stderr).toContain(`aerofcn export ${quote}${file}${quote} `);
});

test('at the menu, the hint can be typed at the prompt', () => {
  const { run } = workspace({ 'old day': '900,10,1\n700,-2,1\n' });
  const { stdout } = run('', 'hp=0 --day "old day"\n');
  const hint = /numbers: (.*)/.exec(stdout)[1].replace('COLUMN', '1').replace('COLUMN', '2');
  expect(run('', `${hint}\nday NEW.csv\n`).stdout).toContain('The day has 2 levels');
});
