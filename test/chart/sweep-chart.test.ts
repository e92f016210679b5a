import { expect, test } from 'vitest';
import { command } from '../support/host.js';

test.each([
  ['p0=2bar t0=300K mach=0.3..0.9:0.1 --tunnel --plot re', 'Wind tunnel; Reynolds length 1 ft'],
  ['oat=0C cas=100 hp=0..9000:1000 --plot tas', 'Air temperature from the inputs'],
  ['cas=100 hp=0..9000:1000 --plot tas', 'U.S. Standard Atmosphere, 1976'],
  [
    'cas=100 hp=0..9000:1000 --plot tas --title Climb',
    'U.S. Standard Atmosphere, 1976; cas 100 kt',
  ],
])('the chart of %s is subtitled "%s"', async (line, subtitle) => {
  expect((await command(`sweep ${line}`)).stdout.split('\n')).toContain(subtitle);
});

/** Returns the numbers on the vertical axis of a terminal chart, from top to bottom. */
const ticksIn = (chart) => chart.match(/^ *[-\d.]+(?= ┤)/gm).map(Number);

test('an uncertainty is plotted as a difference, in a panel of its own', async () => {
  // The uncertainty of tt is that of ts times 1 + 0.2 M², so it goes from 2 to 3.6 degrees.
  // The axis ends at the next round number.
  const line = 'sweep hp=0 oat=15±2C mach=0..2:0.1 --unit tt=C --plot';
  const ticks = ticksIn((await command(`${line} u_tat`)).stdout);
  expect([ticks[0], ticks.at(-1)]).toEqual([4, 2]);
  expect((await command(`${line} tt,u_tt`)).stdout).toMatch(
    /^Total temperature \(C\)$[^]*^Uncertainty of total temperature \(C\)$/m,
  );
});

test.each([
  ['cas=100 --plot u_tas', /u_tas needs an input that has an uncertainty/],
  ['cas=100±1 --plot u_tass', /Did you mean "tas"/],
  ['--uncertainty hp=10 --plot u_tas', /tas cannot be shown/],
])('a sweep with %s is refused with %s', async (line, cause) => {
  expect(await command(`sweep hp=0..9000:1000 ${line}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});
