// The finder, editing keys and tables, in a real terminal.
import { describe, expect, test, vi } from 'vitest';
import { PATIENCE } from '../support/terminal.js';
import { userAtMenu } from '../support/user.js';

const ESC = '\x1b';
const rowsOfLog = (count) =>
  Array.from({ length: count }, (_, row) => `${100 * row},120,${15 - row / 5}`);
const LOG = `hp (ft),cas (kt),oat (C)\n${rowsOfLog(60).join('\n')}\nx,120,3\n`;

describe('the finder', () => {
  test('opens on /, and puts an example on the prompt to be edited', async () => {
    const user = await userAtMenu();
    user.types('/');
    await user.sees(/Find:\n❯ A first case/);
    user.types('dens');
    await user.sees(/❯ Density altitude at a field[^]*altimeter setting/);
    user.press('Enter');
    await user.isAsked('Option [1]: elev=5434 qnh=30.12 oat=32C');
    user.press('\x7f\x7f5C', 'Enter');
    await user.sees(
      /\[Static temperature\] += +554.7 \(deg R\) += +35.00 \(deg C\)[^]*Density altitude/,
    );
  });

  test('is left with Esc, and a / further along a line is only a letter', async () => {
    const user = await userAtMenu();
    user.types('/ma');
    await user.sees(/Find: ma/);
    user.press('Esc');
    await user.sees(/Option \[1\]:$/);
    user.types('tas=5m/s');
    await user.isAsked('Option [1]: tas=5m/s');
  });
});

test('text that is pasted into the middle of a line lands at the cursor', async () => {
  const user = await userAtMenu();
  user.press('hp=1000 cas=25', ...Array(10).fill('Left'));
  await user.isAsked('hp=1000 cas=25');
  user.types('23');
  await user.isAsked('Option [1]: hp=123000 cas=25');
});

test.each([
  ['Alt-b', `${ESC}b1`, 'hp=10 cas=125'],
  ['Alt-Left', `${ESC}[1;3D1`, 'hp=10 cas=125'],
  ['Alt-Backspace', `${ESC}\x7f7`, 'hp=10 cas=7'],
  ['Alt-f', `\x01${ESC}fx`, 'hpx=10 cas=25'],
  ['Alt-d', `\x01${ESC}dz`, 'z=10 cas=25'],
])('%s edits the line', async (_, keys, line) => {
  const user = await userAtMenu();
  user.types('hp=10 cas=25');
  await user.isAsked('cas=25');
  user.types(keys);
  await user.isAsked(`Option [1]: ${line}`);
});

test('the highlight stays where the arrows chose, until option 1 has a pair or a number is typed', async () => {
  const user = await userAtMenu();
  user.enters('select');
  await user.picks('Parameter [20]', 3);
  await user.sees(/❯ \* +3 \[True velocity\]/);
  await user.picks('Parameter [20]', 4);
  await user.seesHighlightOn(20);
  user.enters('5');
  await user.sees(/\[Calibrated airspeed\][^]*❯ +20/);
  user.enters('1', '', 'sets');
  await user.picks('Multiple cases [8]', 7, 'Up');
  await user.answers('Plot file format [1]', '2');
  await user.sees(/Plot file: lis1[^]*❯ +7/);
});

describe('a long command', () => {
  async function sweeping() {
    const user = await userAtMenu();
    user.enters('sweep mach=0.8 alt=0..90000:0.01 -o long.csv');
    await user.sees(/[\d,]+ cases \(\d+%\)/);
    return user;
  }

  test('is stopped by Esc, though Enter has been typed ahead', async () => {
    const user = await sweeping();
    user.press('Enter', 'Esc');
    await user.sees(/Stopped. long.csv was not changed[^]*Option \[1\]:$/);
    expect(user.folder.list()).toEqual([]);
  });

  test('is not stopped by an Esc that was pasted for a later question', async () => {
    const user = await userAtMenu();
    user.types(`sweep mach=0.8 alt=0..90000:1 -o long.csv\r2\r${ESC}`);
    await vi.waitFor(
      () => expect(user.screen.history()).toContain('2 Enter/Change parameter values\n'),
      PATIENCE,
    );
    await vi.waitFor(() => expect(user.folder.list()).toEqual(['long.csv']), PATIENCE);
  });

  test('leaves no draft when the terminal is closed', async () => {
    const user = await sweeping();
    expect(user.folder.list()).toEqual([expect.stringMatching(/tmp$/)]);
    user.screen.child.destroy();
    await vi.waitFor(() => expect(user.folder.list()).toEqual([]), PATIENCE);
  });
});

describe('a table', () => {
  test('of a log has its headings on each page, and its report even after q', async () => {
    const user = await userAtMenu({ files: { 'log.csv': LOG } });
    user.enters('batch log.csv');
    await user.sees(/line +hp +cas +ts .*\n.*\(deg C\).*\n +2 +0.0 +120.0 +15.00 [^]*q to skip:$/);
    user.press('Space');
    await user.sees(/^ +line +hp +cas.*\n.*\n +21 +1900.0 [^]*q to skip:$/);
    user.types('q');
    await user.sees(/Solved 60 rows of 61[^]*line 62[^]*Option \[1\]:$/);
    expect([user.screen.history().includes('5000.0'), user.screen.hasOverflowed()]).toEqual([
      false,
      false,
    ]);
  });

  test('leaves out the columns that do not fit, also once the window is narrower', async () => {
    const user = await userAtMenu();
    user.enters('sweep alt=0..1000:1000 mach=0.5 --show cas,tas,eas,qc,pt,tt,ts,ps,a');
    await user.sees(/too narrow to show ps and a\.\n +alt +cas +tas +eas +qc +pt +tt +ts\n/);
    user.screen.resize(40, 24);
    await user.sees(/^ {5}alt {7}cas {7}tas {7}eas\n.*\n {5}0.0 {5}330.7 {5}330.7 {5}330.7$/m);
  });
});
