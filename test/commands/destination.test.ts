import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/host.js';
import { ROOT, workspace } from '../support/program.js';

const FILES = {
  'log.csv': 'hp (ft),ias (kt)\n0,100\n',
  'cal.csv': 'ias (kt),cas (kt)\n50,55\n150,155\n',
  'day.csv': 'hp (ft),oat (C)\n0,20\n9000,0\n',
  'card.csv': readFileSync(`${ROOT}docs/examples/card.csv`, 'utf8'),
};

test.each([
  ['batch log.csv --calibration cal.csv -o cal.csv', 'cal.csv'],
  ['sweep hp=0..1:1 --day day.csv -o ./day.csv', 'day.csv'],
  ['calibrate card.csv --config up --day day.csv --save day.csv', 'day.csv'],
  ['calibrate card.csv --config up --save card.csv', 'card.csv'],
])('%s does not replace its own input, even with --force', async (line, name) => {
  const { run, read } = folderWith(FILES);
  expect(await run(`${line} --force`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is the input'),
  });
  expect(read(name)).toBe(FILES[name]);
});

test('output names that differ only in case are rejected only on case-insensitive disks', () => {
  const { patched, list } = workspace({ 'card.csv': FILES['card.csv'] });
  const line = 'calibrate card.csv --config up --save b.csv -o B.CSV --force';
  const ignoreCase = `fs.existsSync = (name) => real.existsSync(name.replace(/[^/]*$/, (base) => base.toLowerCase()))`;
  expect(patched(ignoreCase, line)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a file of its own'),
  });
  expect(list()).toEqual(['.patch.cjs', 'card.csv']);
  const isOneFile = patched('', line).status === 2;
  expect(list().filter((name) => /^b/i.test(name))).toEqual(isOneFile ? [] : ['B.CSV', 'b.csv']);
});
