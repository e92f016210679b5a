// The table that `cases` shows at the menu's prompt.
import { expect, test } from 'vitest';
import { workspace } from '../support/program.js';
import { userAtMenu } from '../support/user.js';

function pipedTable(...lines) {
  const { stdout } = workspace().run('', `${lines.join('\n')}\n9\n2\n`);
  return stdout.split(`: ${lines.at(-1)}\n`)[1].split('\n\n* * *')[0];
}

test('a temperature offset is named, unless it has a column of its own', () => {
  const cases = ['FL100 250KCAS', 'FL100 250KCAS ISA+20'];
  expect(pipedTable(...cases, 'cases tas')).toMatch(/ {2}standard day\n.* {2}ISA\+20 K$/);
  expect(pipedTable(...cases, 'cases tas,isadev')).not.toContain('conditions');
});

test('a setting that all the cases share is not named', () => {
  expect(pipedTable('FL100 M.5 --model us1976', 'with --length 3ft', 'cases mach')).toMatch(
    /\n +1 +0.500\n +2 +0.500 {2}length 3 ft$/,
  );
});

test('on a terminal, conditions that do not fit become notes, and cost no result', async () => {
  const user = await userAtMenu({ rows: 100 });
  const headings = () => user.screen.history().match(/^case .*/gm);
  user.enters('FL100 250KCAS', 'FL200 250KCAS', 'cases');
  user.enters('with --day hot --length 3ft', 'FL300 250KCAS', 'cases');
  await user.sees(
    /^ 1 a .*\n 2 a .*\n 3 b .*\n 4 a .*\na: standard day\nb: day hot, length 3 ft$/m,
  );
  expect(headings()).toEqual([expect.stringMatching(/mach +tas/), headings()[0]]);
  expect(user.screen.hasOverflowed()).toBe(false);
});

test('on a terminal, an input is shown in the unit that every case used for it', async () => {
  const user = await userAtMenu({ rows: 100 });
  user.enters('FL100 250KCAS oat=-5C', 'with oat=-8C', 'cases oat');
  await user.sees(/\(deg C\)\n +1 +-5.000.*\n +2 +-8.000/);
  // 0 °C is 491.67 °R.
  user.enters('with oat=273.15K', 'cases oat');
  await user.sees(/\(deg R\)\n.*\n.*\n +3 +491.7/);
  expect(pipedTable('FL100 250KCAS oat=-5C', 'cases oat')).toContain('(deg R)');
});
