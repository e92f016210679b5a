import { describe, expect, test } from 'vitest';
import { rowsOf, workspace } from '../support/program.js';
import { userAtMenu } from '../support/user.js';

const HEADER = 'hp (ft),cas (kt),oat (°C)';

test('the output may not be the input, by any name', () => {
  const { shell, read } = workspace({ log: `${HEADER}\n0,100,15\n` });
  for (const command of [
    'aerofcn batch log -o ./log --force',
    'ln -s log link; aerofcn batch log -o link --force',
    'aerofcn batch - -o log --force < log',
    'aerofcn batch log >> log',
  ]) {
    expect(shell(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('it is the input'),
    });
  }
  expect(read('log')).toBe(`${HEADER}\n0,100,15\n`);
});

describe('the columns of a log with German headings', () => {
  const files = {
    'flug.csv':
      'Zeit;Höhe (m);Außentemperatur;Fahrt (km/h);Öl\n0;3048;15,188;463;80\n1;3050;15,1;460;81\n',
  };

  async function pick(user) {
    await user.sees(/altitude or the static pressure[^]*2 Höhe \(m\): 3048 to 3050/);
    await user.picks('Column [0]', 2);
    await user.sees(/temperature of the air\?\n/);
    await user.picks('Column [0]', 3);
    await user.sees(/airspeed\?\n/);
    // The airspeed; that the three are hp, ts and cas; and the temperature's unit.
    user.enters('4', 'hp', 'ts', 'C', 'cas');
    await user.sees(/Solved 2 rows/);
  }

  test('are picked from a list, and the command that is printed gives the same output', async () => {
    const args = ['batch', 'flug.csv', '--pick', '-o', 'picked.csv'];
    const user = await userAtMenu({ files, args, cols: 200 });
    await pick(user);
    const [, command] = /without questions:\n(.*)/.exec(user.screen.history());
    expect(user.folder.shell(command.replace('picked.csv', 'again.csv')).status).toBe(0);
    expect(user.folder.read('again.csv')).toBe(user.folder.read('picked.csv'));
    // 10,000 ft, 250 kt and ISA+20, as in the physics page's example.
    expect(rowsOf(user.folder.read('again.csv'), ';')[0]['tas (kt)']).toMatch(/^299,26/);
  });

  test("are asked for at once at the menu's prompt, and never at the shell", async () => {
    const user = await userAtMenu({ files });
    expect(user.folder.run('batch flug.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--pick'),
    });
    user.enters('batch flug.csv -o picked.csv');
    await pick(user);
  });
});

test('named columns and constants work for a log on standard input', () => {
  const { stdout } = workspace().run(
    ['batch', '-', 'hp=@Press Alt:m', 'cas=@IAS', 'isadev=20'],
    'Press Alt,IAS\n3048,250\n',
  );
  expect(Number(rowsOf(stdout)[0]['tas (kt)'])).toBeCloseTo(299.268, 3);
});
