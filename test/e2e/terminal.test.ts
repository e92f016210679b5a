import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { CASE_1 } from '../support/manual.js';
import { casesIn, workspace } from '../support/program.js';
import { runs } from '../support/reference.js';
import { PATIENCE, terminal } from '../support/terminal.js';

const PAUSE = 'Press Enter to continue:';
const ESCAPE = '\x1b';
const hasColour = (raw) => raw.split(ESCAPE).some((rest) => /^\[[\d;]+m/.test(rest));

async function typeCase1(screen) {
  await screen.answer('Option [1]:', '2');
  await screen.answer('(ft) [0]:', '30000');
  await screen.answer('Mach number [1]:', '0.8');
  await screen.answer('Option [3]:', '');
  await screen.prompt('Option [1]:');
}

test('a whole case and the next prompt are on the screen together', async () => {
  const folder = workspace();
  const screen = terminal(folder);
  await typeCase1(screen);
  expect(screen.visible()).toContain('Case 1');
  expect([casesIn(screen.visible()), hasColour(screen.raw)]).toEqual([[CASE_1], true]);

  await screen.answer('Option [1]:', '9');
  await screen.answer('Option:', '1');
  await screen.answer('[aro.dat]:', '');
  expect([await screen.ended, folder.list()]).toEqual([0, ['aro.dat']]);
  expect(screen.raw).not.toContain(PAUSE);
});

test('pasted lines all arrive, with their edits, and none is spent on a pause', async () => {
  const folder = workspace();
  const screen = terminal(folder);
  await screen.prompt('Option [1]:');
  screen.type(`2\r3009\x7f00\r\n.8${ESCAPE}[D${ESCAPE}[D0\n3\r9\r1\r\r`);
  expect([await screen.ended, casesIn(folder.read('aro.dat'))]).toEqual([0, [CASE_1]]);
});

test('lines typed before the program has started arrive too', async () => {
  const folder = workspace();
  const screen = terminal(folder);
  screen.type('2\r30000\r0.8\r3\r9\r1\r\r');
  expect([await screen.ended, casesIn(folder.read('aro.dat'))]).toEqual([0, [CASE_1]]);
});

test('a broken escape sequence that swallows an Enter does not hang the prompt', async () => {
  const screen = terminal(workspace());
  await screen.prompt('Option [1]:');
  screen.type(`${ESCAPE}[\r9\r2\r`);
  expect(await screen.ended).toBe(0);
});

test('random keystrokes never crash or hang the prompt', async () => {
  // Without 9, which could end the program before the last key.
  const editing = [
    '\t',
    '\x7f',
    '\x01',
    '\x15',
    '\x17',
    ESCAPE,
    `${ESCAPE}[`,
    `${ESCAPE}[A`,
    `${ESCAPE}[D`,
  ];
  const key = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...'12345678').map((digit) => `${digit}\r`) },
    { weight: 2, arbitrary: fc.constant('\r') },
    { weight: 2, arbitrary: fc.constantFrom(...editing, ...'0.-eqy é😀') },
  );
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.array(key, { minLength: 300, maxLength: 300 })), async (keys) => {
      const screen = terminal(workspace());
      await screen.prompt('Option [1]:');
      screen.type(`${keys.join('')}\r\rlast\r`);
      await vi.waitFor(() => expect(screen.history()).toContain(': last'), PATIENCE);
      screen.type('\x03');
      expect([await screen.ended, /NaN|internal error/.test(screen.history())]).toEqual([
        130,
        false,
      ]);
    }),
    runs(3),
  );
});

test.each([
  ['1', 'Parameter Selection Menu', 'Option [20]:'],
  ['5', 'Change Parameter Units Menu', 'Option [22]:'],
  ['7', 'Change Primary Constants Menu', 'Option [18]:'],
  ['8', 'Multiple Case/Plot File Menu', 'Option [8]:'],
])('the menu of option %s fits 80 × 24', async (option, title, prompt) => {
  const screen = terminal(workspace());
  await screen.answer('Option [1]:', option);
  await screen.prompt(prompt);
  expect([screen.visible().includes(title), screen.hasOverflowed()]).toEqual([true, false]);
});

test.each([
  ['Ctrl-C', (screen) => screen.type('\x03'), 130, true],
  ['Ctrl-D', (screen) => screen.type('\x04'), 1, true],
  ['a hang-up', (screen) => screen.child.kill('SIGHUP'), 129, true],
  ['a kill', (screen) => screen.child.kill('SIGKILL'), 'signal 9', false],
])('after %s the case that was shown is on disk', async (_, stop, code, isNamed) => {
  const folder = workspace();
  const screen = terminal(folder);
  await typeCase1(screen);
  stop(screen);
  expect(await screen.ended).toBe(code);
  const [scratch] = folder.list();
  expect([casesIn(folder.read(scratch)), screen.history().includes(scratch)]).toEqual([
    [CASE_1],
    isNamed,
  ]);
});

test('nothing overflows a window of 40 columns', async () => {
  const screen = terminal(workspace(), { cols: 40 });
  screen.type(
    `${'3 1 2 14 20 3 1 5 22 7 2 _ 16 18 8 1 1 2 2 3 0 4 0 1 1 5 9 5 n 8 9 2'.replaceAll(' ', '\r').replace('_', '')}\r`,
  );
  expect([await screen.ended, screen.hasOverflowed()]).toEqual([0, false]);
  expect(screen.history()).toMatch(/^ {3}tas += +661.5 \(knots\)$/m);
});

test.each([
  ['solve pt=957.9 re=2.27828e6', /Solution 2/],
  ['sweep cas=200..800:100 mach=1..2:0.1 --plot alt', /G 800 kt/],
])('nor does %s', async (command, expected) => {
  const screen = terminal(workspace(), { cols: 40, args: command.split(' ') });
  expect([await screen.ended, screen.hasOverflowed()]).toEqual([0, false]);
  expect(screen.history()).toMatch(expected);
});

test('NO_COLOR turns colour off', async () => {
  const screen = terminal(workspace(), { env: { NO_COLOR: '1' } });
  await typeCase1(screen);
  expect(hasColour(screen.raw)).toBe(false);
});

test('a dumb terminal gets no escape code at all', async () => {
  const screen = terminal(workspace(), { env: { TERM: 'dumb' } });
  await typeCase1(screen);
  expect([casesIn(screen.visible()), screen.raw.includes(ESCAPE)]).toEqual([[CASE_1], false]);
});

test('a long sweep shows its progress, and Ctrl-C leaves no file', async () => {
  const folder = workspace();
  const screen = terminal(folder, {
    args: 'sweep mach=0.8 alt=0..90000:0.01 -o long.csv'.split(' '),
  });
  await vi.waitFor(() => expect(screen.visible()).toMatch(/^[\d,]+ cases \(\d+%\)$/), PATIENCE);
  screen.type('\x03');
  expect([await screen.ended, folder.list()]).toEqual(['signal 2', []]);
});

test("neither cmp3 nor a cell's control codes are written to a terminal", async () => {
  const folder = workspace({ 'log.csv': `hp (ft),cas (kt),remark\n0,100,${ESCAPE}[2Jgone\n` });
  const binary = terminal(folder, { args: 'sweep mach=1 alt=0..1:1 --format cmp3'.split(' ') });
  const table = terminal(folder, { args: ['batch', 'log.csv'] });
  expect([await binary.ended, await table.ended, table.raw.includes(ESCAPE)]).toEqual([
    2,
    0,
    false,
  ]);
});
