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
