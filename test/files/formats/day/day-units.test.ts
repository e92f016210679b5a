import { expect, test } from 'vitest';
import { folderWith } from '../../../support/host.js';

const COLD = 'hp,oat\n0,10\n5000,0\n10000,-10\n';
const COLD_WITH_METRES = 'hp,oat,alt\n0,10,0\n5000,0,1500\n10000,-10,3000\n';

async function readDay(day, flags) {
  const { stdout, stderr } = await folderWith({ day }).run(`hp=5000ft --day day --json ${flags}`);
  return {
    temperature: stdout && JSON.parse(stdout).solutions[0].staticTemperature,
    units: [.../^Using .*/m.exec(stderr)[0].matchAll(/" in (\w+)/g)].map(([, unit]) => unit).join(),
    stderr,
  };
}

test.each(['temperature=F', 'ts=F', 'oat=F'])(
  'with --unit %s, 0 is 0 °F, and a caution names Celsius',
  async (unit) => {
    expect(await readDay(COLD, `--unit ${unit}`)).toMatchObject({
      temperature: expect.closeTo(0, 9),
      units: 'ft,F',
      stderr: expect.stringMatching(/^Caution: "oat" is read in F.* in C\. .*"oat \(C\)"/m),
    });
  },
);

test('the heading that the caution suggests overrides the chosen unit', async () => {
  expect(await readDay(COLD.replace('oat', 'oat (C)'), '--unit ts=F')).toMatchObject({
    temperature: expect.closeTo(32, 9),
    stderr: expect.not.stringContaining('Caution'),
  });
});

test.each([
  ['nothing is chosen', COLD, '', 'ft,C'],
  ['another parameter is chosen', COLD, '--unit tt=F', 'ft,C'],
  ['the chosen unit fits best', 'hp,oat\n0,59\n5000,41\n', '--unit ts=F', 'ft,F'],
  ['the chosen set fits best', COLD, '--units aviation', 'ft,C'],
  ['the day is given by pressure', 'ps (hPa),oat\n1000,10\n700,-10\n', '--unit ts=F', 'hPa,C'],
  ['a default is not a choice', 'hp,oat,alt\n0,10,0\n5000,0,1500\n', '', 'ft,C,m'],
])('there is no caution if %s', async (_, day, flags, units) => {
  expect(await readDay(day, flags)).toMatchObject({
    units,
    stderr: expect.not.stringMatching(/Caution|impossible/),
  });
});

test.each([
  ['a unit set', COLD_WITH_METRES, '--units aviation', 'ft,C,ft', 'm'],
  ['a unit that is also the default', COLD_WITH_METRES, '--unit alt=ft', 'ft,C,ft', 'm'],
  ['a single unit before the set', COLD, '--units aviation --unit ts=F', 'ft,F', 'C'],
  ['Celsius for a file in Fahrenheit', 'hp,oat\n0,59\n5000,41\n', '--unit ts=C', 'ft,C', 'F'],
])('%s is used, with a caution that names the better unit', async (_, day, flags, units, other) => {
  expect(await readDay(day, flags)).toMatchObject({
    units,
    stderr: expect.stringContaining(`If they are in ${other},`),
  });
});

test.each([
  ['a single unit', 'hp,oat\n0,288\n5000,278\n', '--unit ts=F', 'ft,K'],
  [
    'a single unit, which leaves the set',
    COLD_WITH_METRES,
    '--units aviation --unit ts=K',
    'ft,C,ft',
  ],
  ['a set, which is dropped as a whole', COLD_WITH_METRES, '--units english', 'ft,C,m'],
])('an impossible choice is reported and replaced by a guess: %s', async (_, day, flags, units) => {
  expect(await readDay(day, flags)).toMatchObject({
    units,
    stderr: expect.stringContaining('impossible in the units that you chose'),
  });
});

test('a level that is impossible in any unit does not overrule the chosen unit', async () => {
  const { units, stderr } = await readDay(`${COLD}15000,-500\n`, '--unit ts=F');
  expect([units, stderr]).toEqual(['ft,F', expect.stringContaining('Line 5 needs a temperature')]);
});
