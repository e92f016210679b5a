import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { CASE_1 } from '../support/manual.js';
import { BIN, casesIn, workspace } from '../support/program.js';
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
  await screen.answer('End program:', '1');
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
    `${ESCAPE}[B`,
    `${ESCAPE}[C`,
    '\x0c',
    '?',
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

describe('Esc', () => {
  test('leaves a question with nothing changed, and never eats the next key', async () => {
    const screen = terminal(workspace());
    screen.type(`2\r111\r${ESCAPE}2\r35000\r\r1\r5\r${ESCAPE}`);
    await vi.waitFor(
      () => expect(screen.visible()).toMatch(/^> Selected.*\n[^]*Option \[3\]:$/m),
      PATIENCE,
    );
    expect(screen.history()).toMatch(
      /\(ft\) \[0\]: 111\n[^]*\(ft\) \[0\]: 35000\n[^]*^Selected: alt 35000 ft, mach 1 \|/m,
    );
  });

  test.each([
    ['5\r1\r2\r', 'Units [22]:'],
    ['7\r8\r5\r', 'Constants [18]:'],
    ['8\r1\r', 'Multiple cases [8]:'],
    ['9\r1\r', 'End program:'],
  ])('after %j goes back to the menu that asks %s', async (keys, prompt) => {
    const screen = terminal(workspace());
    screen.type(`${keys}${ESCAPE}x\r`);
    await vi.waitFor(() => expect(screen.history()).toContain(`${prompt} x`), PATIENCE);
  });
});

test('Up and Down recall the answers to the same question, and keep what was being typed', async () => {
  const [UP, DOWN] = [`${ESCAPE}[A`, `${ESCAPE}OB`];
  const screen = terminal(workspace());
  screen.type(`2\r100\r0.1\r2\r200\r0.2\r2\r${UP}${UP}${UP}\r0.7${UP}${UP}${DOWN}${DOWN}5\r`);
  await vi.waitFor(() => expect(screen.visible()).toContain('alt 100 ft, mach 0.75'), PATIENCE);
});

test('? explains a question, and at the main prompt shows the whole menu', async () => {
  const screen = terminal(workspace());
  await typeCase1(screen);
  expect(screen.visible()).not.toContain('Select parameters');
  await screen.answer('Option [1]:', '?');
  await vi.waitFor(
    () => expect(screen.visible()).toMatch(/sweep, batch[^]*9 End program/),
    PATIENCE,
  );
  screen.type('2\rhelp\r');
  await vi.waitFor(
    () => expect(screen.visible()).toMatch(/standard tables[^]*ft, m, mi/),
    PATIENCE,
  );
});

test('Ctrl-L draws the screen again, with what was being typed', async () => {
  const screen = terminal(workspace());
  await typeCase1(screen);
  screen.type('ab');
  await screen.prompt('[1]: ab');
  const [shown, { length }] = [screen.visible(), screen.raw];
  screen.type('\x0c');
  await vi.waitFor(
    () =>
      expect([screen.raw.slice(length).includes('[2J'), screen.visible()]).toEqual([true, shown]),
    PATIENCE,
  );
});

test('the main menu and option 9 show the current settings', async () => {
  const screen = terminal(workspace());
  screen.type('7\r20\r15\r18\r3\r');
  await screen.prompt('Option [1]:');
  await vi.waitFor(
    () =>
      expect(screen.visible()).toMatch(
        /Case 1[^]*isadev = 15.00[^]*^Case 1: .* \| ISA\+15 K \| 1 unsaved/m,
      ),
    PATIENCE,
  );
  screen.type('9\r');
  await vi.waitFor(
    () => expect(screen.visible()).toMatch(/End Program Menu.*\n1 unsaved case.\n +1 Save/),
    PATIENCE,
  );
  expect(screen.raw).not.toContain(PAUSE);
});

test("a set is a table, a page at a time under its header, and the log keeps the manual's form", async () => {
  const folder = workspace();
  const screen = terminal(folder);
  const more = 'or q to skip:';
  screen.type('8\r1\rmach\r2\ralt\r3\r0.8\r4\r10000\r45000\r500\r5\r');
  await screen.answer(more, '');
  await vi.waitFor(
    () =>
      expect(screen.visible()).toMatch(
        /^Set 1, cases 21 to 40.*\n +alt +cas +tas.*\n.*\n +20000.0 +373.1 +491.5/,
      ),
    PATIENCE,
  );
  await screen.answer(more, 'q');
  await screen.prompt('Multiple cases [8]:');
  expect([
    screen.history().includes('cases 41'),
    screen.hasOverflowed(),
    casesIn(folder.read(folder.list()[0])).length,
  ]).toEqual([false, false, 71]);
});

test('Ctrl-Z stops the whole job, and fg draws the question again', async () => {
  // The inner shell stands for npm: a parent that must stop too, or the outer one would go on waiting.
  const screen = terminal(workspace(), {
    program: 'bash',
    args: ['--norc', '-i'],
    env: { PS1: 'shell$ ', HISTFILE: '' },
  });
  await screen.answer('shell$', `sh -c 'node "${BIN}"; true'`);
  await screen.answer('Option [1]:', '2');
  await screen.prompt('(ft) [0]:');
  screen.type('12');
  await screen.prompt('[0]: 12');
  screen.type('\x1a');
  await screen.answer('shell$', 'fg');
  await screen.answer('(ft) [0]: 12', '3');
  await screen.answer('Mach number [1]:', '');
  await vi.waitFor(() => expect(screen.visible()).toContain('alt 123 ft'), PATIENCE);
});

test('Ctrl-Z stops a running command, and fg continues it', async () => {
  const screen = terminal(workspace(), {
    program: 'bash',
    args: ['--norc', '-i'],
    env: { PS1: 'shell$ ', HISTFILE: '' },
  });
  const sees = (pattern) => vi.waitFor(() => expect(screen.visible()).toMatch(pattern), PATIENCE);
  await screen.answer('shell$', `node "${BIN}"`);
  await screen.answer('Option [1]:', 'sweep mach=0.8 alt=0..90000:0.01 -o long.csv');
  await sees(/cases \(\d+%\)$/);
  screen.type('\x1a');
  await screen.answer('shell$', 'fg');
  await sees(/fg\n[^]*cases \(\d+%\)$/);
  screen.type(ESCAPE);
  await sees(/long.csv was not changed[^]*Option \[1\]:$/);
});

test.each(['/dev/stdout', '/dev/tty'])('%s is recognised as a terminal', async (name) => {
  const screen = terminal(workspace(), {
    args: `sweep mach=1 alt=0..1:1 --format cmp3 -o ${name}`.split(' '),
  });
  expect([await screen.ended, screen.history()]).toEqual([2, expect.stringContaining('garble')]);
});

test.each([
  ['1', 'Parameter Selection Menu', 'Parameter [20]:'],
  ['5', 'Change Parameter Units Menu', 'Units [22]:'],
  ['7', 'Change Primary Constants Menu', 'Constants [18]:'],
  ['8', 'Multiple Case/Plot File Menu', 'Multiple cases [8]:'],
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

test.each([{ NO_COLOR: '1' }, { FORCE_COLOR: '0' }])('%j turns colour off', async (env) => {
  const screen = terminal(workspace(), { env });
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
