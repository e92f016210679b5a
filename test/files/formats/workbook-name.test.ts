import { expect, test } from 'vitest';
import { folderWith } from '../../support/host.js';

const CARD =
  'ias,hp,oat (C),gs,track\n115,3500,16,111,355\n115,3500,16,133,240\n115,3500,16,116,126\n';

test.each([
  ['sweep hp=0..1000:500 -o t.xlsx', 'CSV'],
  ['sweep hp=0..1000:500 --format md -o t.xlsx', 'Markdown'],
  ['batch card -o t.xlsx', 'CSV'],
  ['export card -o t.xlsx', 'CSV'],
  ['calibrate card --json -o t.xlsx', 'JSON'],
])('%s is saved, with a caution that it holds %s', async (line, contents) => {
  const { run, list } = folderWith({ card: CARD });
  expect((await run(line)).stderr).toContain(`Caution: t.xlsx holds ${contents}, which Excel`);
  expect(list()).toContain('t.xlsx');
});
