// Tests the behaviour that is specific to PowerShell and cmd.exe. The platform is passed as an
// argument, so these tests run on any system.
import { expect, test } from 'vitest';
import { explainFileError } from '../../src/io/file-error.js';
import { command } from '../support/host.js';
import { rowsOf, workspace } from '../support/program.js';

test.each([
  ['isadev=-20 0 20', 'isadev=-20,0,20'],
  ['cas=100 200 300', 'cas=100,200,300'],
  ['cas=100kt 200kt', 'cas=100kt,200kt'],
  ['tas=100 200', 'tas=100,200'],
])('a swept %s is read as %s', async (spaced, withCommas) => {
  const [one, other] = await Promise.all(
    [spaced, withCommas].map((word) => command(['sweep', word, 'hp=0..0:1'])),
  );
  expect([one.status, rowsOf(one.stdout).length > 1, one.stdout]).toEqual([0, true, other.stdout]);
});

test('two numbers that are read as one get a note about the thousands separator', async () => {
  expect((await command(['sweep', 'alt=100 200', 'mach=0..1:1'])).stderr).toMatch(
    /space is read as a thousands mark: 100200/,
  );
});

test.each(['solve', 'sweep'])(
  '%s rejects the "30 0" that PowerShell makes of 30,000',
  async (name) => {
    expect(await command([name, 'alt=30 0', 'mach=0.5'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('quotes'),
    });
  },
);

test.each([
  ['posix', "cas=100,200,300 alt=5000 --plot tas --title 'My chart'"],
  ['windows', '"cas=100,200,300" alt=5000 --plot tas --title "My chart"'],
])('a suggested command is quoted for a %s shell', async (shell, suggestion) => {
  const { stderr } = await command(
    ['sweep', 'cas=100,200,300', 'alt=5k', '--plot', 'tas', '--title', 'My chart'],
    shell,
  );
  expect(stderr).toContain(`This would work: aerofcn sweep ${suggestion}\n`);
});

test.each([
  ['EBUSY', 'read', 'win32', true],
  ['EPERM', 'replace', 'win32', true],
  ['EPERM', 'write', 'win32', false],
  ['EPERM', 'replace', 'linux', false],
])('%s during a %s on %s is reported as a locked file: %s', (code, action, platform, isLock) => {
  const { message } = explainFileError(
    Object.assign(new Error(), { code }),
    action,
    'a.csv',
    platform,
  );
  expect(message.includes('Close it in the program')).toBe(isLock);
});

test('a file that Windows cannot replace is reported as locked, and is unchanged', () => {
  const { patched, read } = workspace({ 'a.csv': 'old' });
  const locked = `Object.defineProperty(process, 'platform', { value: 'win32' }); fs.renameSync = () => fail('EPERM')`;
  expect([patched(locked, 'sweep alt=0..1:1 -o a.csv --force').stderr, read('a.csv')]).toEqual([
    expect.stringContaining('it is locked'),
    'old',
  ]);
});
