import { expect, test } from 'vitest';
import { folderWith } from '../../support/host.js';

test('export and plot say which units they assume for a lis1 file, and only for one', async () => {
  const { run } = folderWith();
  for (const name of ['a.lis1', 'a.cmp3']) await run(`sweep M.8 alt=0..9000:1000 -o ${name}`);
  expect((await run('export a.lis1')).stderr).toMatch(
    /^a.lis1 .* stores no units\. Assumed: ft \(alt, .* R \(tt, ts\).* --units or --unit\.\n$/,
  );
  expect((await run('plot a.lis1 --y ts --unit ts=C')).stderr).toContain(
    'Assumed: ft (alt) and C (ts).',
  );
  expect((await run('export a.cmp3')).stderr + (await run('plot a.cmp3 --y ts')).stderr).toBe('');
});
