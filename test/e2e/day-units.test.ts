import { expect, test } from 'vitest';
import { casesIn, workspace } from '../support/program.js';

const temperaturesIn = ({ stdout }) =>
  casesIn(stdout).map((one) => Number(one['Static temperature']));

test("a unit from option 5 applies to a day's file, and still does after resume", () => {
  const { run } = workspace({ winter: 'hp,oat\n0,10\n5000,0\n10000,-10\n' });
  const before = run('', '5\nts\nF\n\n\nday winter\nhp=5000 --show ts\nsave log\n');
  expect(temperaturesIn(before)).toEqual([0]);

  // The day keeps its levels when the units change. Reading the file again uses the current choice.
  const lines = ['day winter', 'hp=5000 --show ts', 'units aviation', 'hp=5000 --show ts'];
  const after = run('resume log', [...lines, 'day winter', 'hp=5000 --show ts\n'].join('\n'));
  expect(temperaturesIn(after).slice(-3)).toEqual([0, -17.78, 0]);
});
