import { expect, test } from 'vitest';
import { command } from '../../support/host.js';
import { suggestionsIn } from '../../support/suggestions.js';

test.each([
  ['pressure=947hPa altitude=470m', ['pressure=947hPa elev=470m', 'qnh=947hPa elev=470m']],
  ['ps=28inHg z=1500 oat=20C', ['ps=28inHg elev=1500 oat=20C', 'qnh=28inHg elev=1500 oat=20C']],
  // 1013 hPa at 1,470 m would need a setting of over 1200 hPa, and 700 hPa is no setting.
  ['ps=1013hPa alt=1470m', ['qnh=1013hPa elev=1470m']],
  ['ps=700hPa alt=3000m', ['ps=700hPa elev=3000m']],
  ['ps=500hPa alt=0', []],
  // As qnh, 1000 would be read in hPa instead of lbf/ft².
  ['ps=1000 alt=19000', ['ps=1000 elev=19000']],
  ['ps=947hPa alt=470m --show qnh', ['ps=947hPa elev=470m --show qnh']],
  ['hp=1000 z=900', ['hp=1000 elev=900']],
  ['ps=947hPa alt=470m cas=100', []],
  ['ps=947hPa alt=FL20', []],
  [
    'p0=1013hPa p=900hPa',
    ['qnh=1013hPa p=900hPa', 'pt=1013hPa p=900hPa', 'p0=1013hPa p=900hPa --tunnel'],
  ],
  ['t0=300K M2 hp=30000', ['tt=300K M2 hp=30000']],
  // Above Mach 1, the pitot pressure is not the stagnation pressure.
  ['p0=2bar t0=300K M2', ['p0=2bar t0=300K M2 --tunnel']],
])('%s is refused with a command for each meaning that works: %j', async (line, commands) => {
  const { status, stderr } = await command(line);
  expect([status, suggestionsIn(stderr)]).toEqual([2, commands.map((one) => `solve ${one}`)]);
});

test('both meanings of a pressure with an altitude are explained, even if neither works', async () => {
  expect((await command('pressure=947 altitude=470m')).stderr).toMatch(
    /measured at that elevation, write elev .* reported altimeter setting, also write qnh .* read in psf\.\n$/,
  );
});

test('a sweep gets both meanings too', async () => {
  expect(suggestionsIn((await command('sweep ps=940..950:5hPa alt=470m')).stderr)).toEqual([
    'sweep ps=940..950:5hPa elev=470m',
    'sweep qnh=940..950:5hPa elev=470m',
  ]);
});

test.each([
  ['elev=3800 oat=90F alt=9000', 1, /use tfield .* z for the altitude.* for example qnh=29.92\.$/m],
  ['elev=3800 oat=90F z=9000', 2, /for example qnh=29.92\..* use tfield .* z for the altitude/],
  ['elev=3800 hp=9000', 1, /air above a field.* Add qnh/],
])('%s gets advice on how to ask about the air above a field', async (line, exitCode, advice) => {
  const { status, stderr } = await command(line);
  expect([status, stderr, suggestionsIn(stderr)]).toEqual([
    exitCode,
    expect.stringMatching(advice),
    [],
  ]);
});
