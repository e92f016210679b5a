import { describe, expect, test } from 'vitest';
import { command, folderWith } from '../support/host.js';

/** Splits a Markdown table into rows of cells, without its rule. */
const cellsOf = (markdown) =>
  markdown
    .split('\n')
    .filter((line) => line.startsWith('|') && !line.includes('---'))
    .map((line) =>
      line
        .slice(1, -1)
        .split(' | ')
        .map((cell) => cell.trim()),
    );
const namesOf = (markdown) =>
  cellsOf(markdown)[0]
    .map((cell) => cell.split(' ')[0])
    .join(' ');

describe('sweep', () => {
  test("shows the manual's Case 1 with the manual's rounding", async () => {
    const { stdout } = await command(
      'sweep mach=0.8 alt=0..30000:30000 --show tas,cas --format md',
    );
    expect(cellsOf(stdout)[2]).toEqual(['30000.0', '471.5', '303.9']);
  });

  test.each([
    ['eas=200 alt=0..1000:1000', 'eas alt hp mach cas tas qbar ts hd'],
    ['hp=0..1000:1000', 'hp ts hd'],
    ['hp=0..1000:1000 cas=250 --show tas,hp', 'hp tas'],
    ['hp=0..1000:1000 cas=250±2 --show tas', 'hp tas u_tas'],
    ['p0=2bar t0=300K mach=0.3,0.4 --tunnel --show qbar', 'mach qbar'],
  ])('the columns of %s', async (words, names) => {
    expect(namesOf((await command(`sweep ${words} --format md`)).stdout)).toBe(names);
  });

  test('a name that ends in .md chooses Markdown, unless --format is given', async () => {
    const { run, read } = folderWith();
    await run('sweep hp=0..1000:1000 -o a.MD');
    await run('sweep hp=0..1000:1000 -o b.md --format csv');
    expect(read('a.MD')).toMatch(/\| -+: \|/);
    expect(read('b.md')).toMatch(/^[^|]+,note\n/);
  });
});

describe('cautions', () => {
  // The first caution is reported before the table starts, and the second by every row.
  const SWEEP = 'sweep ps=900..1000:100 mach=4';
  const cautionsIn = (text) => text.match(/^Caution: .*/gm) ?? [];

  test('each appears once, under the table', async () => {
    const expected = cautionsIn((await command(SWEEP)).stderr);
    const { stdout, stderr } = await command(`${SWEEP} --format table`);
    expect(expected).toHaveLength(2);
    expect(stdout.trimEnd().split('\n\n').slice(2)).toEqual(expected);
    expect(cautionsIn(stderr)).toEqual([]);
  });

  test('they are shown as well if the table is saved', async () => {
    const { run, read } = folderWith();
    const { stderr } = await run(`${SWEEP} -o t.md`);
    expect(cautionsIn(stderr)).toHaveLength(2);
    expect(cautionsIn(read('t.md'))).toEqual(cautionsIn(stderr));
  });
});
