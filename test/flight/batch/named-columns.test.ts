import { expect, test } from 'vitest';
import { batch } from '../../support/log.js';

test.each([
  ['oat,Temp (C)', '5,7', 'oat', 'oat'],
  ['OAT,Temp (C)', '5,7', 'oat', 'OAT'],
  ['oat (C),sat (C)', '5,7', 'sat', 'sat (C)'],
  ['oat (C),ts (C)', '5,7', 'ts', 'ts (C)'],
  ['oat,Temp (C)', ',7', 'oat', 'Temp (C)'],
  ['ts,Temp (C)', '5,7', 'ts', 'Temp (C)'],
  ['ts,x', '5,7', 'ts', 'ts'],
])('under %s with %s, --given %s uses "%s"', async (headings, cells, name, used) => {
  const log = `hp,cas,${headings}\n5000,100,${cells}\n`;
  const { stderr } = await batch(log, '--given', `hp,cas,${name}`, '--units', 'aviation');
  expect(stderr).toContain(`ts from "${used}"`);
});

test('--given uses a heading that is too ambiguous to be used by default', async () => {
  expect((await batch('pa,ve\n5000,100\n', '--given', 'pa,ve')).stderr).toContain(
    'hp from "pa" in ft and eas from "ve" in kt',
  );
  expect((await batch('pa (%),AltP,cas\n50,0,100\n', '--given', 'pa,cas')).stderr).toContain(
    'hp from "AltP"',
  );
});
