import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../support/program.js';

const runAs = (version) =>
  workspace().patched(
    `Object.defineProperty(process.versions, 'node', { value: '${version}' })`,
    '--version',
  );

const { engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const oldestVersions = engines.node.match(/\d+\.\d+/g).map((text) => text.split('.').map(Number));

test.each(oldestVersions)(
  'Node %i.%i runs, and the version before it is refused',
  (major, minor) => {
    expect(runAs(`${major}.${minor}.0`).status).toBe(0);
    expect(runAs(`${major}.${minor - 1}.9`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(`${major}.${minor} or later`),
    });
  },
);

test.each([
  ['18.20.4', 2],
  ['21.7.3', 2],
  ['24.0.0', 0],
])('Node %s exits with %i', (version, status) => {
  expect(runAs(version).status).toBe(status);
});
