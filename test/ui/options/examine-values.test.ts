import { expect, test } from 'vitest';
import { menuIn } from '../../support/menu.js';

const examineAfter = async (lines) => (await menuIn().start(`${lines}|4`)).at(-1);
const HELD = 'Values for the selected pair';

test.each([
  ['FL100 250KCAS oat=-5C', 'Case 1'],
  ['FL100 250KCAS oat=-5C|1|1|3|20', HELD],
  ['FL100 250KCAS # climb', 'Case 1: climb'],
  ['FL100 250KCAS|1|erase|alt|mach|', 'Case 1'],
  ['FL100 250KCAS|2||', 'Case 1'],
  ['FL100 250KCAS|2||251', HELD],
  ['hd=2km 250KCAS|FL100 M.9|undo', 'Case 1'],
  ['day hot|alt=1000 M.5|2|FL100|', HELD],
])('after %s, option 4 says that it shows %s', async (lines, title) => {
  expect(await examineAfter(lines)).toContain(`* * *  ${title}\n`);
});

test('values that are unchanged since a case have its cautions, even after a change of day', async () => {
  const caution = /Caution: .*perfect gas/;
  expect(await examineAfter('FL100 M6')).toMatch(caution);
  const onAnotherDay = await examineAfter('FL100 M6|day ISA+5');
  expect(onAnotherDay).toMatch(caution);
  expect(onAnotherDay).toContain('Option 3 brings them up to date');
});
