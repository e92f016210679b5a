import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { casesIn, rowsOf, workspace } from '../support/program.js';
import { PATIENCE } from '../support/terminal.js';

const titlesIn = (log) => log.match(/^(Case \d+|Multiple Case Set \d+)/gm);
const withoutState = (log) => log.replace(/^# .*\n/gm, '');

test('continues with the selection, values, units, format, constants, day and set of the log', () => {
  const { menu, read, path, list } = workspace({ 'day.csv': 'hp (ft),oat (C)\n0,30\n40000,-50\n' });
  const before = menu(
    '7 1 1.3 23 day.csv 18 5 21 y 22 6 2 1 3 13 20 2 123.456789012345 54321 3 8 1 2 2 1 3 0.5 4 0 9 9 5 8 9 1 _',
  );
  rmSync(path('day.csv'));
  const { status, stdout } = menu('3 8 5 8 9 1 _', 'resume');
  expect([status, casesIn(stdout), list()]).toEqual([0, casesIn(before.stdout), ['aro.dat']]);
  expect(stdout).not.toContain('already exists');
  expect(titlesIn(read('aro.dat'))).toEqual([
    'Case 1',
    'Multiple Case Set 1',
    'Case 2',
    'Multiple Case Set 2',
  ]);
  expect(read('aro.dat').match(/^#.*/gm)).toEqual([
    expect.stringMatching(/version=1 .*"trueAirspeed":123.456789012345,/),
  ]);
});

describe('a scratch log', () => {
  test('has the state as of the last answer, and stays until its cases are saved', () => {
    const { menu, list, read } = workspace();
    menu('3 2 777 0.5');
    const [scratch] = list();
    expect(menu('9 2').stdout).toContain('aerofcn resume');
    expect(casesIn(menu('3', 'resume').stdout)).toMatchObject([
      { 'Geopotential altitude': '777.0' },
    ]);
    expect(list()).toEqual([scratch]);
    expect(menu('9 1 _', 'resume').stdout).toContain('File name [aro.dat]');
    expect([list(), titlesIn(read('aro.dat'))]).toEqual([['aro.dat'], ['Case 1', 'Case 2']]);
  });

  test('is resumed if it is the newest, and needs confirmation to replace aro.dat', () => {
    const { menu, list, path } = workspace();
    menu('3 9 1 _');
    menu('3 3');
    expect(menu('9 1 _', 'resume').stdout).toMatch(
      /Resumed 2 cases from aro\..*partial[^]*already exists/,
    );
    utimesSync(path(list().find((name) => name.endsWith('partial'))), 1, 1);
    expect(menu('9 2', 'resume').stdout).toContain('Resumed 1 case from aro.dat');
  });

  test.each(['', 'resume'])(
    'of "aerofcn %s" is never resumed while that session is running',
    async (command) => {
      const { menu, start, list } = workspace();
      if (command) menu('3');
      const live = start(command);
      live.child.stdin.write('3\n');
      await vi.waitFor(() => expect(live.stdout).toContain('Parameter Values'), PATIENCE);
      for (const args of ['resume', `resume ${list()[0]}`]) {
        expect(menu('9 2', args)).toMatchObject({
          status: 2,
          stderr: expect.stringContaining('still running'),
        });
      }
      live.child.kill('SIGKILL');
      await live.ended;
      expect([menu('9 2', 'resume').status, list()]).toEqual([0, []]);
    },
  );
});

test('option 9 suggests the resumed name, and asks only if that file has changed since', async () => {
  const { menu, start, path, read } = workspace();
  menu('3 9 1 mine');
  const run = start('resume mine');
  await vi.waitFor(() => expect(run.stdout).toContain('Option [1]'), PATIENCE);
  writeFileSync(path('mine'), 'changed');
  run.child.stdin.end('9\n1\n\n1\nother\n');
  expect([await run.ended, read('mine')]).toEqual([0, 'changed']);
  expect(run.stdout).toMatch(/File name \[mine\]: \nmine already exists/);
});

test('a log with no state line resumes with its cases and the starting state, and says so', () => {
  const { menu, read, path } = workspace();
  menu('7 20 15 18 2 500 0 3 8 1 13 2 8 3 1000 4 900 1100 100 5 8 9 1 _');
  const old = withoutState(read('aro.dat'));
  writeFileSync(path('aro.dat'), old);
  const { stdout } = menu('3 9 1 _', 'resume');
  expect(stdout).toMatch(/Resumed 3 cases from aro.dat. The file has no saved settings[^]*Case 2/);
  expect([casesIn(stdout)[0]['Mach number'], read('aro.dat').startsWith(old)]).toEqual([
    '1.000',
    true,
  ]);
});

test.each([
  ['appended to', ({ menu }) => menu('3 9 1 _ 3')],
  [
    'given CRLF and a byte-order mark',
    ({ path, read }) =>
      writeFileSync(path('aro.dat'), `\ufeff${read('aro.dat').replaceAll('\n', '\r\n')}`),
  ],
])('a log that was %s resumes', (_, change) => {
  const folder = workspace();
  folder.menu('3 9 1 _');
  change(folder);
  expect(folder.menu('9 2', 'resume').status).toBe(0);
});

test.each([
  ['an edited number', (log) => log.replace('661.5', '661.6'), /edited or damaged/],
  ['an edited state', (log) => log.replace('"mach":1', '"mach":2'), /edited or damaged/],
  ['text after its state', (log) => `${log}my \x1b[2J notes\n`, /edited in line \d+/],
  ['a cut', (log) => log.slice(0, log.indexOf('Static pressure')), /cut short/],
  ['a newer state', (log) => log.replace('version=1', 'version=2'), /newer version/],
  ['another kind of text', () => 'hp,cas\n0,100\n', /not a log/],
])('a log with %s is exit 2, and is left as it is', (_, spoil, cause) => {
  const { menu, read, path, list } = workspace();
  menu('3 9 1 _');
  const spoilt = spoil(read('aro.dat'));
  writeFileSync(path('aro.dat'), spoilt);
  expect(menu('9 1 _', 'resume')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
  expect([read('aro.dat'), list()]).toEqual([spoilt, ['aro.dat']]);
});

test('with nothing to resume, it says so', () => {
  expect(workspace().run('resume')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nothing to resume'),
  });
});

describe('inputs at the main prompt', () => {
  const typed = (...lines) => {
    const { run, read } = workspace();
    return { stdout: run('', `${[...lines, 9, 1, ''].join('\n')}\n`).stdout, log: read('aro.dat') };
  };

  test('compute a case and log it, and a pair becomes the selection', () => {
    const { stdout, log } = typed('FL100 250KCAS', 2, '', '', 3);
    expect(stdout).toMatch(
      /Geopotential altitude \(ft\) \[10000\]: \nCalibrated airspeed \(knots\) \[250\]/,
    );
    expect(casesIn(log).map((shown) => shown['Mach number'])).toEqual(['0.452', '0.452']);
  });

  test('use the current offset, and leave it unchanged if they have their own day', () => {
    const { log } = typed(
      7,
      20,
      20,
      18,
      'hp=10000 cas=250',
      'hi=0 Q1000 oat=0C ias=100',
      'alt=0 mach=1 isadev=5',
      3,
    );
    const cases = casesIn(log);
    expect([
      cases[0]['True velocity'],
      cases[1]['Altimeter setting'],
      cases[2]['Temperature offset'],
      cases[3],
    ]).toEqual(['299.3', '29.53', '5.000', cases[0]]);
  });

  test('that are too few get a message that says what to add, and the same question again', () => {
    expect(typed('cas=100').stdout).toMatch(/for example hp=10000\.\nOption \[1\]: 9/);
  });
});

test('a parameter may be named wherever its number is asked for', () => {
  const { menu, read } = workspace();
  const { stdout } = menu(
    '1 CAS ias mach 20 5 cas 4 1 22 8 1 mach 2 alt 3 1 4 0 1 1 6 set.csv n 8 9 2',
  );
  expect(stdout).toMatch(/Indicated airspeed is not in this list[^]*Wrote set.csv \(csv\)/);
  expect(rowsOf(read('set.csv'))[0]['cas (m/s)']).toMatch(/^340.29/);
});
