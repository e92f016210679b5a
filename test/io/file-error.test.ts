import { expect, test } from 'vitest';
import { explainFileError } from '../../src/io/file-error.js';
import { workspace } from '../support/program.js';

// The platform is passed as an argument, so the tests of Windows run on any system.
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
