import { describe, expect, test, vi } from 'vitest';
import { CASE_1, CASE_2, CASE_3 } from '../support/manual.js';
import { casesIn } from '../support/program.js';
import { PATIENCE } from '../support/terminal.js';
import { userAtMenu } from '../support/user.js';

const LOG = `time,hp (ft),cas (kt),oat (C)\n${Array.from({ length: 60 }, (_, row) => `${row},${100 * row},120,${15 - row / 5}`).join('\n')}\n`;

/** The manual solves its second case from rounded values, which leaves it right to 2e-5 or its last digit. */
function expectManualCases(log) {
  const [first, second, third] = casesIn(log);
  expect([first, third]).toEqual([CASE_1, CASE_3]);
  for (const [label, printed] of Object.entries(CASE_2)) {
    const lastDigit = printed.includes('E') ? 0 : 1.01 * 10 ** -printed.split('.')[1].length;
    expect(Math.abs(second[label] - printed), label).toBeLessThanOrEqual(
      Math.max(2e-5 * printed, lastDigit),
    );
  }
}

describe("the manual's three cases", () => {
  const PAUSE = 'Press Enter to continue';

  test.each([
    { cols: 80, rows: 24, afterCase: 'Option \\[1\\]' },
    { cols: 60, rows: 20, afterCase: PAUSE },
  ])('are chosen by arrow keys alone, at $cols × $rows', async ({ afterCase, ...window }) => {
    const user = await userAtMenu(window);
    const computes = async (number) => {
      await user.picks('Option [3]', 3);
      await user.sees(new RegExp(`Case ${number}[^]*${afterCase}:$`));
      if (afterCase === PAUSE) user.press('Space');
      await user.sees(/Option \[1\]:$/);
    };
    const entersValues = async (altitude, mach) => {
      await user.answers('Geopotential altitude', altitude);
      await user.answers('Mach number', mach);
    };
    const selects = async (...numbers) => {
      await user.picks('Option [1]', 1);
      for (const number of [...numbers, 20]) await user.picks('Parameter [20]', number);
      await user.picks('Option [2]', 2);
    };
    const takesUnits = async (set, key) => {
      await user.picks('Option [1]', 5, key);
      await user.picks('Units [22]', set, 'Up');
      await user.answers('Convert', 'y');
      await user.picks('Units [22]', 22);
    };

    await user.picks('Option [1]', 2);
    await entersValues('30000', '0.8');
    await computes(1);

    await takesUnits(21, 'Right');
    await selects(7, 10);
    await user.answers('Impact pressure', '15777.1');
    await user.answers('Reynolds number', '2.27828e6');
    await computes(2);

    await user.sees(/2 unsaved/);
    await takesUnits(19, 'Right');
    await selects(1, 2);
    await entersValues('150000', '12');
    await user.picks('Option [3]', 6);
    await user.picks('Output format [1]', 2);
    await computes(3);

    await user.sees(/3 unsaved[^]*Option \[1\]:$/);
    user.press('Esc');
    await user.sees(/9 End/);
    await user.picks('Option [1]', 9, 'Up');
    await user.picks('End program:', 1);
    await user.answers('File name', '');
    expect(await user.screen.ended).toBe(0);
    expectManualCases(user.folder.read('aro.dat'));
  });

  test.each([[{ cols: 120, rows: 40 }], [{ cols: 60, rows: 20 }], [{ env: { NO_COLOR: '1' } }]])(
    'are pasted, in words, at %j',
    async (window) => {
      const user = await userAtMenu(window);
      user.enters('values', '30000', '0.8', 'compute');
      user.enters('units', 'metric', 'y', 'return');
      user.enters('select', 'qc', 're', 'return', 'values', '15777.1', '2.27828e6', 'compute');
      user.enters('units flight-test', 'format', 'scientific', 'alt=150000\tmach=12');
      user.enters('quit', 'save', '');
      expect([await user.screen.ended, user.screen.hasOverflowed()]).toEqual([0, false]);
      expectManualCases(user.folder.read('aro.dat'));
    },
  );
});

describe('the highlight', () => {
  test('starts on the default, follows Up and Down round the ends, and follows what is typed', async () => {
    const user = await userAtMenu({ env: { NO_COLOR: '1' } });
    await user.seesHighlightOn(1);
    user.press('Up');
    await user.seesHighlightOn(9);
    user.press('Down', 'Down');
    await user.seesHighlightOn(2);
    user.types('7');
    await user.seesHighlightOn(7);
    user.press('Ctrl-U', 'q');
    await user.seesHighlightOn(9);
    user.types('bar=');
    await user.seesHighlightOn(undefined);
  });

  test('crosses a folded menu with Left and Right', async () => {
    const user = await userAtMenu();
    user.enters('select');
    await user.seesHighlightOn(20);
    user.press('Left');
    await user.seesHighlightOn(10);
    user.press('Up', 'Right');
    await user.seesHighlightOn(19);
  });

  test('is absent from a menu with no default, where Enter alone chooses nothing', async () => {
    const user = await userAtMenu();
    user.enters('end', '');
    await user.sees(/There is no default[^]*End Program Menu[^]*End program:$/);
    await user.seesHighlightOn(undefined);
    user.press('Down', 'Down', 'Enter');
    expect(await user.screen.ended).toBe(0);
  });

  test('skips the ranges that have no solution', async () => {
    const user = await userAtMenu();
    user.enters('mach=0.8 ts=411.7');
    await user.isAsked('Altitude range');
    user.press('Down');
    await user.seesHighlightOn(3);
    user.press('Enter');
    await user.sees(/Geopotential altitude += +1050\d\d/);
  });

  test.each([[{ rows: 10 }], [{ env: { TERM: 'dumb' } }]])(
    'gives way to typed numbers at %j',
    async (window) => {
      const user = await userAtMenu(window);
      user.enters('5', '21', 'y', '22', '9', '2');
      expect(await user.screen.ended).toBe(0);
      expect(user.screen.history()).toMatch(/^ 3 True velocity \(m\/s\)/m);
    },
  );
});

test('a menu that is answered again is redrawn in place, and leaves one line', async () => {
  const user = await userAtMenu({ rows: 40 });
  user.enters('select', 'hp', 'pt', 're');
  await user.sees(/\[Reynolds number\]/);
  expect(user.screen.history().match(/Parameter Selection Menu/g)).toHaveLength(1);
  user.enters('');
  await user.sees(/^> Selected: Total pressure and Reynolds number$/m);
  user.enters('units', 'ps', 'hPa', '', '', 'constants', 'gamma', '1.3', 'offset', 'ISA+15', '');
  await user.sees(
    /^> Units: flight-test, with ps in hPa$[^]*^> Constants: gamma changed, on a day of ISA\+15 K$[^]*ISA\+15 K \| constants changed/m,
  );
  expect(user.screen.history()).not.toMatch(/Selection Menu|Units Menu|Constants Menu/);
  expect(user.screen.history()).not.toMatch(/^> (Parameter Selection|Change \w+ \w+):/m);
});

test('"help" is a name like any other when a file name is asked for', async () => {
  const user = await userAtMenu();
  user.enters('compute', 'end', 'save', 'help');
  expect([await user.screen.ended, user.folder.list()]).toEqual([0, ['help']]);
});

test('option 8 names the steps that are missing, and keeps its default', async () => {
  const user = await userAtMenu();
  user.enters('sets', '1', 'mach');
  await user.sees(/^Missing: +steps 2, 3 and 4$[^]*Multiple cases \[8\]:$/m);
  user.enters('2', 'alt', '4', '0', '1000', '500');
  await user.sees(/^Missing: +step 3$/m);
  user.enters('3', '0.8');
  await user.sees(/Mach number = 0.8\n.*\nPlot file: cmp3\n +1 Select/);
});

test('Up recalls at the brief menu, and Ctrl-P and Ctrl-N under a list too', async () => {
  const user = await userAtMenu();
  user.enters('alt=1 mach=0.1', 'alt=2 mach=0.2');
  await user.sees(/Case 2/);
  user.press('Up', 'Up');
  await user.isAsked('alt=1 mach=0.1');
  user.press('Ctrl-U');
  user.enters('?');
  user.press('Ctrl-P', 'Ctrl-P', 'Ctrl-P', 'Ctrl-N');
  await user.sees(/9 End program[^]*: alt=2 mach=0.2$/m);
});

test.each([
  ['a name', 'FL100 isad', 'FL100 isadev='],
  ['a unit', 'ps=29.92inHg cas=100mp', 'ps=29.92inHg cas=100mph'],
  ['a day', 'day tr', 'day tropical'],
  ['a command', 'sw', 'sweep'],
  ['a flag', 'sweep --pl', 'sweep --plot'],
  ['a list', 'cases tas,sig', 'cases tas,sigma'],
  ['a file', 'batch my', 'batch "my flight.csv"'],
])('Tab completes %s', async (_, typed, line) => {
  const user = await userAtMenu({ files: { 'my flight.csv': LOG } });
  user.press(typed, 'Tab');
  await user.isAsked(`Option [1]: ${line}`);
});

test('Tab lists what it cannot choose among', async () => {
  const user = await userAtMenu();
  user.press('alt=1', 'k', 'Tab');
  await user.sees(/alt=1k\nkm {2}kft$/);
});

test('results appear under the prompt while inputs are typed, and nothing is logged until Enter', async () => {
  const user = await userAtMenu();
  user.types('alt=30000 mach=0.8');
  await user.sees(/mach=0.8\n {2}= cas 303.9 kt, tas 471.5 kt/);
  expect(user.folder.list()).toEqual([]);
  user.press('Ctrl-C');
  expect(await user.screen.ended).toBe(130);
  // The shell's prompt gets a line of its own, with nothing left on it.
  expect([user.screen.visible(), user.screen.raw.slice(-12)]).toEqual([
    expect.stringMatching(/mach=0.8$/),
    expect.stringContaining('\n'),
  ]);
});

test('the pager takes one key, and Esc there goes back to the prompt', async () => {
  const user = await userAtMenu();
  user.enters('mach=0.8 alt=0..90000:1000');
  await user.sees(/ 20000.0 .*\n> Press Enter for more/);
  user.press('Space');
  await user.sees(/^ +mach +alt[^]* 41000.0 .*\n> Press Enter for more/);
  user.press('Esc');
  await user.sees(/Stopped[^]*Option \[1\]:$/);
  expect(user.screen.history()).not.toContain('42000.0');
});

test('a redraw uses the size that the window has now', async () => {
  const user = await userAtMenu({ rows: 40 });
  user.enters('select');
  await user.sees(/Geopotential altitude\]\n/);
  user.screen.resize(80, 24);
  await user.sees(/Geopotential altitude\] +11 {2}Speed of sound/);
});

test('a resize during a command redraws the screen when the command ends', async () => {
  const user = await userAtMenu();
  user.enters('sweep mach=0.8 alt=0..90000:0.01 -o long.csv');
  await user.sees(/[\d,]+ cases \(\d+%\)/);
  user.screen.resize(60, 24);
  user.press('Esc');
  await user.sees(/Stopped[^]*Option \[1\]:$/);
  await vi.waitFor(() => expect(user.screen.raw).toContain('[2J'), PATIENCE);
});

test('Esc stops a long command, which leaves no file, and a log is charted from the prompt', async () => {
  const user = await userAtMenu({ files: { 'log.csv': LOG } });
  user.enters('sweep mach=0.8 alt=0..90000:0.01 -o long.csv');
  await user.sees(/[\d,]+ cases \(\d+%\)/);
  user.press('Esc');
  await user.sees(/Stopped. long.csv was not changed/);
  expect(user.folder.list()).toEqual(['log.csv']);
  user.enters('batch log.csv --plot tas');
  await user.sees(
    /Solved 60 rows[^]*True velocity against time[^]*[\u2801-\u28ff][^]*Option \[1\]:$/,
  );
});

test('a case and option 4 name their own day, which the status line leaves out', async () => {
  const user = await userAtMenu();
  user.enters('alt=30000 mach=0.8', 'day hot', 'FL100 250KCAS');
  await user.sees(/Case 2 \(day hot\)/);
  user.enters('undo', 'day standard', 'FL100 250KCAS oat=-5C');
  // The standard has −4.812 °C at 10,000 ft.
  await user.sees(/Case 2 \(ISA-0.188 K\)[^]*^Case 2: alt .* \| 2 unsaved/m);
  user.enters('examine');
  await user.sees(/Examine Parameter Values.*Case 2[^]*\[Calibrated airspeed\] += +250.0/);
});
