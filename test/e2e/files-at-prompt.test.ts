import { expect, test } from 'vitest';
import { casesIn, workspace } from '../support/program.js';
import { terminal } from '../support/terminal.js';
import { userAtMenu } from '../support/user.js';
import { workbook } from '../support/workbook.js';

const FILES = {
  'sonde.csv': 'P1,T1,T2\n950,21,14\n500,21,-18\n',
  'table.csv': 'Read,True\n50,54\n70,71\n',
  'flaps.csv': 'Flaps,KIAS,KCAS\nup,50,54\nup,70,71\n30,40,46\n30,80,81\n',
};

test('on a terminal, day and calibration ask for the columns that they cannot tell', async () => {
  const screen = terminal(workspace(FILES));
  screen.type('day sonde.csv\rP1\rps\rhPa\rT2\rC\rps=500hPa --unit ts=C --show ts\r');
  screen.type('calibration table.csv\rRead\rkt\rTrue\rkt\rhp=0 ias=60 --show cas\r9\r2\r');
  expect(await screen.ended).toBe(0);
  expect(screen.history()).toMatch(
    /Static temperature += +-18\.00[^]*Calibrated airspeed += +62\.50/,
  );
});

test('a pipe is asked nothing more than before, and is shown the line of export', () => {
  const { stdout, stderr } = workspace(FILES).run('', 'day sonde.csv\n9\n2\n');
  expect(stdout + stderr).toMatch(/name its columns: export sonde\.csv\s+ps=@COLUMN/);
  expect(stdout).not.toContain('Which column');
});

test('a flap setting is chosen at the prompt, kept by with, and changed by it', () => {
  const lines = [
    'hp=0 ias=60 --calibration flaps.csv --config up',
    'with hp=100',
    'with --config 30',
    'with --calibration table2.csv',
    'calibration flaps.csv --config UP',
    'hp=0 ias=60',
    '9',
    '2',
  ];
  const folder = workspace({ ...FILES, 'table2.csv': 'ias,cas\n50,51\n70,71\n' });
  const { stdout } = folder.run('', `${lines.join('\n')}\n`);
  expect(casesIn(stdout).map((one) => one['Calibrated airspeed'])).toEqual([
    '62.50',
    '62.50',
    '63.50',
    '61.00',
    '62.50',
  ]);
});

test("a workbook's other sheets are listed before the menu asks for a missing column", async () => {
  // prettier-ignore
  const book = workbook({ Power: [['rpm', 'cas'], [2400, 250]], Cruise: [['hp', 'cas'], [0, 250]] });
  const user = await userAtMenu({ files: { 'book.xlsx': book } });
  user.enters('batch book.xlsx');
  await user.sees(/To read "Cruise" instead[^]*but no altitude[^]*Which column/);
});
