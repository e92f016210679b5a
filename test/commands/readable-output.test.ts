import { describe, expect, test } from 'vitest';
import { command, folderWith } from '../support/host.js';
import { markdownCells, markdownNames } from '../support/markdown.js';

describe('sweep', () => {
  test("shows the manual's Case 1 with the manual's rounding", async () => {
    const { stdout } = await command(
      'sweep mach=0.8 alt=0..30000:30000 --show tas,cas --format md',
    );
    expect(markdownCells(stdout)[2]).toEqual(['30000.0', '471.5', '303.9']);
  });

  test.each([
    ['eas=200 alt=0..1000:1000', 'eas alt hp mach cas tas qbar ts hd'],
    ['hp=0..1000:1000', 'hp ts hd'],
    ['hp=0..1000:1000 cas=250 --show tas,hp', 'hp tas'],
    ['hp=0..1000:1000 cas=250±2 --show tas', 'hp tas u_tas'],
    ['p0=2bar t0=300K mach=0.3,0.4 --tunnel --show qbar', 'mach qbar'],
  ])('the columns of %s', async (words, names) => {
    expect(markdownNames((await command(`sweep ${words} --format md`)).stdout)).toBe(names);
  });

  test('a name that ends in .md chooses Markdown, unless --format is given', async () => {
    const { run, read } = folderWith();
    await run('sweep hp=0..1000:1000 -o a.MD');
    await run('sweep hp=0..1000:1000 -o b.md --format csv');
    expect(read('a.MD')).toMatch(/\| -+: \|/);
    expect(read('b.md')).toMatch(/^[^|]+,note\n/);
  });

  test('a name that ends in .table gets CSV, as any other name does', async () => {
    const { run, read } = folderWith();
    await run('sweep hp=0..1000:1000 -o a.table');
    expect(read('a.table')).toMatch(/^.+,note\n/);
  });
});

describe('calibrate', () => {
  const LEGS = 'calibrate 111/355 133/240 116/126 ias=115 hp=3500';

  test('keeps all its own columns, rounded as on the screen', async () => {
    const { stdout } = await command(`${LEGS} oat=16C --format md`);
    expect(stdout).toMatch(/^Air temperature from the inputs\n/);
    expect(markdownNames(stdout)).toBe('point legs ias hp ts tas wind from cas mach dv dh dp');
    expect(markdownCells(stdout)[1].slice(0, 5)).toEqual(['1', '3', '115.0', '3500', '520.5']);
  });

  test('states the day that gives the temperature', async () => {
    expect((await command(`${LEGS} --day hot --format table`)).stdout).toMatch(/^.*hot day\n/);
  });

  test('a failed point keeps its place, and the calibration table is still CSV', async () => {
    const legs = (point, ias) =>
      [0, 120, 240].map((track) => `${point},${ias},0,15,${ias},${track}\n`).join('');
    const { run, read } = folderWith({
      card: `point,ias,hp,oat (C),gs,track\n${legs('a', 80)}b*,90,0,15,90,0\n${legs('c', 100)}`,
    });
    const { status } = await run('calibrate card -o points.md --save table.md');
    const rows = markdownCells(read('points.md'));
    expect(rows.map(([point]) => point)).toEqual(['point', 'a', 'b\\*', 'c']);
    expect([status, rows[2].at(-1)]).toEqual([1, expect.stringMatching(/legs?/)]);
    expect(read('table.md')).toMatch(/^ias \(kt\),cas/);
  });

  test('--json and --format contradict each other', async () => {
    expect((await command(`${LEGS} --json --format md`)).stderr).toContain('Use only one');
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

  test('on a terminal, each is shown once, as a message', async () => {
    const { stdout, stderr } = await command(`${SWEEP} --format table`, 'posix', {
      isTerminal: true,
    });
    expect([cautionsIn(stdout).length, cautionsIn(stderr).length]).toEqual([0, 2]);
  });

  test('they are shown as well if the table is saved', async () => {
    const { run, read } = folderWith();
    const { stderr } = await run(`${SWEEP} -o t.md`);
    expect(cautionsIn(stderr)).toHaveLength(2);
    expect(cautionsIn(read('t.md'))).toEqual(cautionsIn(stderr));
  });
});
