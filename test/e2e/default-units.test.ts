// The environment variable AEROFCN_UNITS.
import { expect, test } from 'vitest';
import { casesIn, workspace } from '../support/program.js';

const runWith = (units, script, folder = workspace()) =>
  folder.shell(`export AEROFCN_UNITS='${units}'\n${script}`);

// The standard temperature is 288.15 K at sea level, and falls by 6.5 K in the first kilometre.
test.each([
  ['aviation', 'hp=0', 15],
  ['SI', 'hp=1000', 281.65],
  ['aviation', 'hp=0 --units si', 288.15],
  ['', 'hp=0', 518.67],
])('with %j, "%s" has a temperature of %d', (units, words, temperature) => {
  const { stdout } = runWith(units, `aerofcn ${words} cas=100 --json`);
  expect(JSON.parse(stdout).solutions[0].staticTemperature).toBeCloseTo(temperature, 6);
});

test('the menu starts in those units, and its own setting then comes first', () => {
  const lines = 'hp=300 M.5\nunits metric\nsolve hp=300 M.5\n9\n2';
  const cases = casesIn(runWith('aviation', `aerofcn <<< '${lines}'`).stdout);
  // The first case is at 300 ft in °C, and the second at 300 m in K.
  expect(cases.map((one) => one['Static temperature'])).toEqual(['14.41', '286.2']);
});

test('list shows the units of that set', () => {
  expect(runWith('aviation', 'aerofcn list').stdout).toMatch(/staticPressure +hPa$/m);
});

test('a resumed log keeps its own units', () => {
  const folder = workspace();
  folder.menu('3 9 1 _');
  const { stdout } = runWith('si', `aerofcn resume <<< '3\n9\n2'`, folder);
  expect(casesIn(stdout)[0]['Static temperature']).toBe('518.7');
});

test('a resumed log that has no settings takes those units', () => {
  const folder = workspace();
  folder.menu('3 9 1 _');
  const script = `grep -v '^#' aro.dat > old.dat; aerofcn resume old.dat <<< '3\n9\n2'`;
  expect(casesIn(runWith('aviation', script, folder).stdout)[0]['Static temperature']).toBe(
    '15.00',
  );
});

test('an unknown unit set is an error that names the variable', () => {
  expect(runWith('metirc', 'aerofcn hp=0 cas=100')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/AEROFCN_UNITS cannot be "metirc". Did you mean "metric"/),
  });
});
