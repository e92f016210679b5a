// What the screen shows between a case and the next prompt.
import { expect, test } from 'vitest';
import { userAtMenu } from '../support/user.js';

test('the one-line menu ties each number to its word', async () => {
  const user = await userAtMenu();
  user.enters('compute');
  await user.sees(/^❯1:Select 2:Values 3:Compute .* 9:End\n> Option \[1\]:$/m);
  expect(user.screen.hasOverflowed()).toBe(false);
});

/** Returns the names or labels of the rows that are bold. */
const boldRows = ({ raw }) =>
  raw
    .split('\x1b[1m')
    .slice(1)
    .flatMap((bold) => /^ *([A-Za-z ]+?) +=/.exec(bold)?.[1] ?? []);

test("the preview's first three results are bold, and are repeated above the menu", async () => {
  const user = await userAtMenu();
  // These are the results of the manual's Case 1.
  const results = 'cas 303.9 kt, tas 471.5 kt, eas 288.4 kt';
  user.types('alt=30000 mach=0.8');
  await user.sees(`= ${results}, `);
  user.press('Enter');
  await user.sees(new RegExp(`^Case 1 [^]*^Case 1: ${results} \\| 1 unsaved.*\\n❯1:Select`, 'm'));
  expect(boldRows(user.screen)).toEqual([
    'True velocity',
    'Calibrated airspeed',
    'Equivalent airspeed',
  ]);
});

test('a result that shares its line is bold too, and option 4 repeats the results', async () => {
  const user = await userAtMenu();
  user.enters('alt=30000 mach=0.8 ISA+10', 'cases', '4');
  await user.sees(/Examine[^]*^Case 1: cas .*, tas .*, hp [\d.]+ ft \| 1 unsaved/m);
  expect(boldRows(user.screen).slice(-3)).toEqual(['True velocity', 'Calibrated airspeed', 'hp']);
});

test('the results are not repeated under the output of a later line', async () => {
  const user = await userAtMenu();
  user.enters('FL100 M.5', 'day hot');
  await user.sees(/Later cases use .*\nday hot \| 1 unsaved case/);
});

test('a changed day is always shown, and is marked if the case did not use it', async () => {
  const user = await userAtMenu();
  user.enters('day hot', 'FL100 M.5');
  await user.sees(/^Case 1: .* \| day hot \| 1 unsaved/m);
  user.enters('with --day cold');
  await user.sees(/^Case 2 \(day cold\)[^]*^Case 2: .* \| next: day hot \| 2 unsaved/m);
});

test('the selected pair is named when Enter would use it and it is not the last case', async () => {
  const user = await userAtMenu();
  await user.sees(/^Selected: alt 0 ft, mach 1 \| standard day/m);
  user.enters('FL100 250KCAS oat=-5C');
  await user.sees(/^Case 1: .*\n❯1:Select/m);
  expect(user.screen.visible()).not.toContain('Selected');
  user.press('Right');
  await user.sees(/^Case 1 [^]*^Selected: alt 0 ft, mach 1 .*\n 1:Select❯2:Values/m);

  // Option 2 is the default after option 1. The whole case still fits above both lines.
  user.enters('1', '20', 'ps=465.6±0.3hPa qc=120.4±0.2hPa tt=270±0.5K');
  await user.sees(/^Case 2 [^]*^Selected: alt 0 ft, mach 1\nCase 2: [^]*Option \[2\]:$/m);
  user.enters('FL100 M.5');
  await user.sees(/^Case 3: .*\n 1:Select❯2:Values/m);
  expect(user.screen.visible()).not.toContain('Selected');
});

test('fewer results are repeated if that keeps a whole case on the screen', async () => {
  const user = await userAtMenu();
  user.enters('units metric', 'format', 'scientific', 'alt=150000ft mach=12');
  await user.sees(/^Case 1 [^]*^Caution[^]*^Case 1: cas \S+ m\/s, tas \S+ m\/s \| 1 unsaved/m);
});
