import { expect, test } from 'vitest';
import { command } from '../../support/host.js';

test.each([
  ['posix', "cas=100,200,300 alt=5000 --plot tas --title 'My chart'"],
  ['windows', '"cas=100,200,300" alt=5000 --plot tas --title "My chart"'],
])('a suggested command is quoted for a %s shell', async (shell, suggestion) => {
  const { stderr } = await command(
    ['sweep', 'cas=100,200,300', 'alt=5k', '--plot', 'tas', '--title', 'My chart'],
    shell,
  );
  expect(stderr).toContain(`This would work: aerofcn sweep ${suggestion}\n`);
});
