// Inquirer's `search` and `confirm`, which must take keys and pastes as our own prompt does.
import { describe, expect, test, vi } from 'vitest';
import { BIN, rowsOf, workspace } from '../support/program.js';
import { PATIENCE, terminal } from '../support/terminal.js';
import { userAtMenu } from '../support/user.js';

const OTHERS = Array.from({ length: 61 }, (_, column) => `Kanal ${column + 1}`);
const LOG = `${[...OTHERS, 'Druckhöhe', 'Fahrt', 'Luft']}\n${[...OTHERS.map(() => 7), 10000, 250, -4.812]}\n`;
const COMMAND = 'hp=@Druckhöhe:ft ts=@Luft:C cas=@Fahrt:kt';
const PICK = 'batch log.csv --pick --show mach -o out.csv';

function picking(options = {}) {
  const folder = workspace({ 'log.csv': LOG });
  const screen = terminal(folder, { args: PICK.split(' '), ...options });
  const sees = (pattern) => vi.waitFor(() => expect(screen.visible()).toMatch(pattern), PATIENCE);
  const expectPicked = async () => {
    expect(await screen.ended).toBe(0);
    expect(screen.history().replace(/[\s'"]+/g, ' ')).toContain(COMMAND);
    // 250 kt at 10,000 ft, as in the physics page's example.
    expect(rowsOf(folder.read('out.csv'))[0].mach).toMatch(/^0.45227/);
  };
  return { screen, sees, expectPicked };
}

describe('--pick', () => {
  const AFTER_COLUMNS = 'hp\rft\rts\rC\rcas\rkt\r';

  test('narrows 64 columns to one as a name is typed, and takes arrows too', async () => {
    const { screen, sees, expectPicked } = picking();
    await sees(/altitude or the static pressure[^]*❯ +0 none/);
    screen.type('druck');
    await sees(/druck\n❯ 62 Druckhöhe: 10000 to 10000\n\nType to filter/);
    screen.type('\r');
    await sees(/temperature of the air[^]*❯ +0 none/);
    screen.type('\x1b[B'.repeat(63));
    await sees(/❯ 64 Luft/);
    screen.type(`\rfah\r${AFTER_COLUMNS}`);
    await expectPicked();
  });

  test.each([[{}], [{ rows: 6 }], [{ env: { TERM: 'dumb' } }]])(
    'accepts one paste of numbers, names and typing mistakes, as a plain list does, at %j',
    async (window) => {
      const { screen, expectPicked } = picking(window);
      screen.type(`100\rnothing\r62\r?\rLUFT\r63\r${AFTER_COLUMNS}`);
      await expectPicked();
      expect(screen.history()).toMatch(/"100" is not a choice[^]*"nothing" is not a/);
    },
  );

  test('keeps what was typed and where the arrows were through a resize', async () => {
    const { screen, sees } = picking();
    screen.type('kanal 1\x1b[B');
    await sees(/❯ 10 Kanal 10/);
    screen.resize(70, 10);
    await sees(/^Which.*\n> Column.*kanal 1\n(.*Kanal 1.*\n){3}\nType to filter.*$/);
    await sees(/❯ 10 Kanal 10/);
  });

  test('chooses no column when the screen shows none', async () => {
    const { screen, sees } = picking();
    screen.type('\x1b[B\x1b[B\t3');
    await sees(/No results found/);
    screen.type('\r');
    await sees(/"2 Kanal 2: 7 to 73" is not a choice[^]*altitude or the static pressure/);
  });

  test('is left with Esc, and has no colour under NO_COLOR', async () => {
    const { screen, sees } = picking({ env: { NO_COLOR: '1' } });
    screen.type('x');
    await sees(/No results/);
    screen.type('\x1b');
    expect([await screen.ended, screen.history()]).toEqual([2, 'aerofcn: No columns were chosen.']);
    expect(screen.raw).not.toMatch(/\[[\d;]+m/);
  });
});

describe('a question of yes or no', () => {
  test('takes keys, shows its default, and is left with Esc', async () => {
    const user = await userAtMenu();
    user.enters('5', 'metric');
    await user.isAsked('Convert the values to the new units? (y/n) [y]:');
    user.press('Esc');
    await user.sees(/True velocity \(knots\)[^]*Units \[22\]:$/);
    user.enters('english');
    await user.answers('Convert', 'n');
    user.enters('', '4');
    // The speed of sound at sea level keeps its number in knots.
    await user.sees(/True velocity += +661.5 \(ft\/s\)/);
  });

  test('names only the keys that work there in its help', async () => {
    const user = await userAtMenu();
    user.enters('5', 'metric', '?');
    await user.sees(/Enter y or n\..*\nEsc goes back\.\n/);
    expect(user.screen.history()).not.toContain('Ctrl-P');
  });

  test('does not add the next pasted line to an invalid answer', async () => {
    const user = await userAtMenu();
    user.enters('5', 'metric', 'maybe', '?', 'y', '', '4');
    await user.sees(/True velocity += +340.3 \(m\/s\)/);
    expect(user.screen.history()).toMatch(
      /"maybe" is not a choice[^]*Converting changes 1000 ft to 304.8 m/,
    );
  });

  test('is not changed by a Tab', async () => {
    const user = await userAtMenu();
    user.enters('5', 'metric', 'y\t', '', '4');
    await user.sees(/True velocity += +340.3 \(m\/s\)/);
  });

  test('is drawn again after Ctrl-Z, with what was typed', async () => {
    const screen = terminal(workspace(), {
      program: 'bash',
      args: ['--norc', '-i'],
      env: { PS1: 'shell$ ', HISTFILE: '' },
    });
    await screen.answer('shell$', `node "${BIN}"`);
    await screen.answer('Option [1]:', '5\rmetric');
    screen.type('n');
    await screen.prompt('[y]: n');
    screen.type('\x1a');
    await screen.answer('shell$', 'fg');
    await screen.answer('[y]: n', 'o\r\r4');
    await vi.waitFor(() => expect(screen.visible()).toMatch(/661.5 \(m\/s\)/), PATIENCE);
  });
});

test('nothing that is piped loads Inquirer or chalk', () => {
  const { patched } = workspace({ answers: '5\nmetric\ny\n\n3\n9\n2\n' });
  const hook = `export function resolve(name, context, next) {
      if (/inquirer|chalk/.test(name)) throw new Error(name);
      return next(name, context);
    }`;
  const refuseTheirFiles = `fs.readFileSync = (name, ...rest) =>
    /inquirer|chalk/.test(name) ? fail('EACCES') : real.readFileSync(name, ...rest);
    if (require('node:worker_threads').isMainThread) require('node:module').register('data:text/javascript,${encodeURIComponent(hook)}');`;
  for (const line of ['< answers', 'sweep mach=1 alt=0..9:1 --plot cas', 'alt=0 mach=1']) {
    expect(patched(refuseTheirFiles, line)).toMatchObject({ status: 0, stderr: '' });
  }
});
