import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/host.js';
import { MACH, batch, columnOf, on } from '../../support/log.js';

describe('in a file of several tables', () => {
  const FIRST = 'n,hp,cas\n,ft,kt\n1,10000,250\n';
  const SECOND = 'n,cas,hp\n,kt,m\n2,250,3048\n';

  test('each is read by the --header that the refusal suggests', async () => {
    const log = `${FIRST},,\n${'Second series,,\n'.repeat(5)}${SECOND}`;
    expect((await batch(log)).stderr).toContain('with --header 1 or --header 10.');
    const [first, second] = [await batch(log, '--header', '1'), await batch(log, '--header', '10')];
    expect([first.status, columnOf(first.stdout, 'mach')]).toEqual([0, [MACH]]);
    expect(first.stderr).toMatch(/stopped because line 10 .* use --header 10\./);
    expect([second.status, columnOf(second.stdout, 'mach')]).toEqual([0, [MACH]]);
  });

  test.each([
    ['a row of units', ',m,kt\n2,5,6\n', 4],
    ['the same header with other units', 'n,hp,cas\n,m,kt\n2,5,6\n', 5],
    ['a header of unknown names', 'n,force,angle\n2,5,6\n', 4],
    ['a header that differs in an unused column', 'x,hp,cas\n2,5,6\n', 4],
  ])('--header stops before %s, and gives the line', async (_, rest, line) => {
    const { status, stdout, stderr } = await batch(FIRST + rest, '--header', '1');
    expect([status, columnOf(stdout, 'mach')]).toEqual([0, [MACH]]);
    expect(stderr).toContain(`stopped because line ${line} `);
  });

  test.each([['export'], ['plot', '--y', 'cas']])('%s reports where it stops', async (...args) =>
    expect((await on(FIRST + SECOND, ...args, '--header', '1')).stderr).toContain('line 4 has'),
  );

  test('a header in another letter case is a repeat', async () =>
    expect(columnOf((await batch(FIRST + FIRST.toUpperCase())).stdout, 'mach')).toEqual([
      MACH,
      MACH,
    ]));

  test('--header reads past a repeat of the header, and past a bad row', async () => {
    const { stdout } = await batch(`${FIRST}off,off,off\n4,10000,250\n${FIRST}`, '--header', '1');
    expect(columnOf(stdout, 'mach')).toEqual([MACH, '', MACH, MACH]);
  });

  test("the return of an earlier table's header is not taken for a repeated title", async () => {
    const { stdout, stderr } = await batch(FIRST + SECOND + FIRST, '--header', '4');
    expect(columnOf(stdout, 'mach')).toEqual([MACH]);
    expect(stderr).toContain('stopped because line 7 ');
  });

  test('a title that looks like a header may be repeated together with the header', async () => {
    const log = `Logged,mach,tas\n${FIRST}`.repeat(2);
    expect(columnOf((await batch(log, '--header', '2')).stdout, 'mach')).toEqual([MACH, MACH]);
  });
});

describe('a row labelled as a mean or a total', () => {
  const logOf = (...labels) =>
    `fix,hp (ft),cas (kt)\n${labels.map((label) => `${label},10000,250\n`).join('')}`;

  test('is data in a column of labels', async () => {
    const { stdout, stderr } = await batch(logOf('GMN', 'AVE', 'Total', 'PXN'));
    expect(columnOf(stdout, 'mach')).toEqual([MACH, MACH, MACH, MACH]);
    expect(stderr).not.toMatch(/Caution|Skipped/);
  });

  test.each([['batch'], ['export'], ['export', 'hp=@hp'], ['plot', '--y', 'cas']])(
    'gets a caution from %s if it is the last row',
    async (...args) =>
      expect((await on(logOf('GMN', 'Mean'), ...args)).stderr).toMatch(
        /Caution: The last row, in line 3, is labelled "Mean"/,
      ),
  );

  test('gets that caution even if only an unknown column is totalled', async () =>
    expect((await on('fix,hp,fuel\nGMN,0,5\nTotal,,5\n', 'export')).stderr).toContain('Caution'));

  test('is still skipped in a day', async () => {
    const day = 'site,hp (ft),oat (C)\nlow,0,15\nhigh,10000,-5\nMean,5000,5\n';
    const { stderr } = await folderWith({ day }).run('hp=0 --day day');
    expect(stderr).toContain('Skipped 1 row of totals or means.');
  });
});
