import { expect, test } from 'vitest';
import { casesIn, workspace } from '../support/program.js';

test('the menu takes a day at its start and in option 7, and the log names it', () => {
  const { menu, read } = workspace();
  const { stdout } = menu(
    '3 7 23 nowhere cold 18 3 7 20 10 18 3 7 23 hot 17 18 3 9 1 _',
    '--day hot',
  );
  expect(casesIn(stdout).map((shown) => shown['Static temperature'])).toEqual([
    '562.7',
    '399.7',
    '536.7',
    '518.7',
  ]);
  expect(read('aro.dat').match(/^Day: \w+/gm)).toEqual(['Day: hot', 'Day: cold', 'Day: the']);
  expect(stdout).toMatch(/neither a day nor a file[^]*The offset replaces the cold day/);
});
