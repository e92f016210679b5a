import { expect, test } from 'vitest';
import { menuIn } from '../../support/menu.js';

test.each([
  ['FL100 M6 --show ps', /Caution: .*perfect gas/],
  ['alt=10000 M.5 oat=5C --show tas', /Caution: .*read as pressure altitude/],
])('%s logs the cautions of the rows that the screen leaves out', async (line, caution) => {
  const menu = menuIn();
  expect((await menu.start(line))[0]).not.toMatch(caution);
  expect(menu.readScratch()).toMatch(caution);
});
