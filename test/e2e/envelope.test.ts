import { expect, test } from 'vitest';
import { workspace } from '../support/program.js';

test("at the prompt, the session's cases are the test points, unless --points names a file", () => {
  const { run, read } = workspace();
  const lines = [
    'FL350 M.8 # cruise',
    'FL100',
    'FL200 400KCAS',
    'p0=10atm t0=300K M3 --tunnel',
    'FL300 M.5 --length 10ft # wing',
    'envelope --max 340KCAS --max re=4e6 -o cases.svg',
    'envelope --points one.csv -o file.svg',
    'end',
    'discard',
  ];
  run('sweep hp=1000..1000:1 mach=0.3 -o one.csv');
  const { status, stdout } = run('', `${lines.join('\n')}\n`);
  expect(status).toBe(0);
  expect(read('cases.svg')).toMatch(/^(?=[^]*>cruise<)(?=[^]*>wing<)(?=[^]*>3<)/);
  expect(read('file.svg')).not.toContain('cruise');
  expect(stdout).toContain('Left out of the test points: 2 cases');
  // For one foot, the Reynolds number of "wing" is 1.4e6.
  expect(stdout.match(/Caution: Point "\w+"/g)).toEqual(['Caution: Point "3"']);
});
