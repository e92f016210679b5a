import { describe, expect, test } from 'vitest';
import { MACH, batch, columnOf, on } from '../../support/log.js';

const exported = async (content, ...args) => (await on(content, 'export', ...args)).stdout;

describe('a table is found by its shape', () => {
  test.each([
    [
      'under a preamble with other separators',
      'Station\tHill\nRelative humidity\t44 %\nAltitude\t520 m\n\n  hp  cas\n1000  100\n',
      'hp,cas\n1000,100\n',
    ],
    [
      'under a title that reads like a header',
      'Pressure altitude\nFlight 12\nhp cas\n1000 100\n',
      'hp,cas\n1000,100\n',
    ],
    ['under a summary', 'x,y\n1,2\nhp,cas\n1000,100\n', 'hp,cas\n1000,100\n'],
    [
      'with a heading of two words, to the right',
      'Elapsed time Rate  hp\n           0  5.0 100\n',
      'Elapsed time,Rate,hp\n0,5.0,100\n',
    ],
    [
      'with a heading of two words, to the left',
      'Rate Elapsed time hp\n5.0  0            100\n',
      'Rate,Elapsed time,hp\n5.0,0,100\n',
    ],
    ['with a space after each comma', 'A IAS,A alt\n90, 3000\n', 'A IAS,A alt\n90, 3000\n'],
    [
      'with numbers in its comments',
      'x,y,remark\n1,2,run 1 of 3 at 5 s\n',
      'x,y,remark\n1,2,run 1 of 3 at 5 s\n',
    ],
    ['with decimal commas among spaces', 'hp oat\n1000 15,5\n', 'hp,oat\n1000,"15,5"\n'],
    ['with tabs that only line it up', 'hp\tcas\n1000\t\t100\n', 'hp,cas\n1000,100\n'],
    ['with numbered columns', 'hp,1,2,3\n9,5,6,7\n', 'hp,1,2,3\n9,5,6,7\n'],
    [
      'with no header and a narrow start',
      '1,2\n3,4,5\n6,7,8\n',
      'column 1,column 2,column 3\n1,2,\n3,4,5\n6,7,8\n',
    ],
    [
      'with no header, under a title and a blank line',
      'Flight 12\n\n1000  100  10\n2000        8\n3000  120   6\n',
      'column 1,column 2,column 3\n1000,100,10\n2000,,8\n3000,120,6\n',
    ],
    [
      'with many text columns, under a longer list of notes',
      'Mass,1040,kg\nTanks,20,22\n\nremark,gear,hp\nsmooth,up,1000\n',
      'remark,gear,hp\nsmooth,up,1000\n',
    ],
    [
      'with many text columns, under notes that have a header',
      'Item,Value\nMass,1040\nFuel,80\nremark,gear,hp\nsmooth,up,1000\n',
      'remark,gear,hp\nsmooth,up,1000\n',
    ],
    ['with a padded title', 'Flight,12,\nx,y,z\n1,2,3\n', 'x,y,z\n1,2,3\n'],
  ])('%s', async (_, content, csv) => expect(await exported(content)).toBe(csv));

  test('and starts right under its header, even at a bad row', async () => {
    const { stdout } = await batch('hp,cas\noff,off\n10000\n10000,250\n');
    expect(columnOf(stdout, 'mach')).toEqual(['', '', MACH]);
  });

  test('and is the first usable one, not the largest', async () => {
    const { stderr } = await batch(`hp,cas\n1,2\nps,mach\n${'900,0.5\n'.repeat(30)}`);
    expect(stderr).toMatch(/line 3 has different headings from the header in line 1/);
  });
});

test('an extra cell in every row is reported, with a way to read the file', async () => {
  const log = 'Time\tIAS\tPressure Altitude\n1\t250\t10000\t0\n';
  expect(await batch(log)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/one more cell than the header in line 1.*--header 0/),
  });
  const { stdout } = await batch(log, '--header', '0', 'cas=@2', 'hp=@3');
  expect(columnOf(stdout, 'mach', '\t')).toEqual([MACH]);
});

describe('a repeated header', () => {
  const log = 'One,,\nt (s),hp,cas\n1,10000,250\nTwo,,\nt (min),hp,cas\n2,10000,250\n';

  test('may differ in a column that is not used, and have a title', async () => {
    const { stdout, stderr } = await batch(log);
    expect(columnOf(stdout, 'mach')).toEqual([MACH, MACH]);
    expect(stderr).toContain('Skipped 2 lines above the header and 1 repeated header line.');
  });

  test.each([
    ['batch', 'isadev=@1:K'],
    ['plot', '--y', 't'],
  ])('stops %s, which reads that column', async (...args) => {
    expect(await on(log, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/line 5 gives the column "t \(s\)" a different heading/),
    });
  });

  test('gets a caution from export', async () =>
    expect((await on(log, 'export')).stderr).toMatch(
      /Caution: Line 5 gives the column "t \(s\)" a different heading/,
    ));
});

test('a row of totals is skipped and counted, but not one that only starts with such a word', async () => {
  const { stdout, stderr } = await batch(
    'point,hp,cas\n1,10000,250\nMean wind,10000,250\nMEAN,10000,250\nTotal,,500\n',
  );
  expect([columnOf(stdout, 'point'), stderr]).toEqual([
    ['1', 'Mean wind'],
    expect.stringContaining('Skipped 2 rows of totals or means.'),
  ]);
});

describe('a table that runs across', () => {
  const across = 'Run,a,b\nhp (ft),10000,10000\ncas (kt),250,250\n';

  test('is transposed, with a message', async () => {
    const { stdout, stderr } = await batch(across);
    expect([columnOf(stdout, 'Run'), columnOf(stdout, 'mach'), stderr]).toEqual([
      ['a', 'b'],
      [MACH, MACH],
      expect.stringContaining('so the table is transposed'),
    ]);
  });

  test('is not transposed for a reader that accepts any header', async () =>
    expect(await exported(across)).toBe(across));

  test.each([
    ['one column of values', 'hp,10000\ncas,250\n'],
    ['over 50 lines', across + 'x,1,2\n'.repeat(48)],
    ['spaces, and a row that is short', 'hp 1 2 3\ncas 100 110 120\noat 10 11\n'],
  ])('is not transposed with %s', async (_, content) =>
    expect((await batch(content)).status).toBe(2),
  );
});

test('rows under an unreliable first header are not lost to a repeat of their header', async () => {
  const { stdout } = await batch('hp,cas\nHöhe,Fahrt\n10000,250\nhp,cas\n10000,250\n');
  expect(columnOf(stdout, 'mach')).toEqual(['', MACH, MACH]);
});

test('with --header 0, the columns are measured from the data and not from a title', async () => {
  const log = 'Flight 12\n\n10000  250  1\n10000  250  2\n';
  const { stdout } = await batch(log, '--header', '0', 'hp=@1', 'cas=@2');
  expect(columnOf(stdout, 'mach').slice(-2)).toEqual([MACH, MACH]);
});

describe('a stray number in a row of units', () => {
  test.each([
    ['0,m,kt', 'hp from "hp (m)" in m'],
    ['120,m', 'hp from "hp" in ft'],
  ])('above the header, as in %s, needs more than one unit beside it', async (above, source) => {
    const { status, stderr } = await batch(`${above}\nn,hp,cas\n1,3048,250\n2,3048,250\n`);
    expect([status, stderr]).toEqual([0, expect.stringContaining(source)]);
  });

  test.each([',', '\t', '   '])('is ignored under an unused column, with %j', async (separator) => {
    const log = 'n,hp,cas,P1,P2\n/,m,kt,Pa,0\n1,3048,250,7,0\n'.replaceAll(',', separator);
    const { status, stderr } = await batch(log);
    expect([status, stderr]).toEqual([0, expect.stringContaining('hp from "hp (m)" in m')]);
  });

  test.each([
    ['n,hp,cas,x,y,w', 'No,m,kt,0,0,0', '1,3048,250,0,0,0'],
    ['n,hp,rpm,x', 'No,m,counts,0', '1,3048,0,0'],
    ['hp,cas,rho', 'm,kt,0', '3048,250,'],
    [',hp,cas', '0,m,kt', '1,3048,250'],
  ])('is ignored under %s in %s', async (...lines) => {
    const { status, stderr } = await batch(`${lines.join('\n')}\n`);
    expect([status, stderr]).toEqual([0, expect.stringContaining('hp from "hp (m)" in m')]);
  });

  test.each([
    ['n,hp (ft),cas (kt)\n3,1000,100\n4,M,M\n5,1000,100\n'],
    ['n,hp,cas\n2,M,M\n3,1000,100\n5,1000,100\n'],
    ['n,hp\n2,M\n3,1000\n5,1000\n'],
    ['n,x,hp\n3,4,1000\n5,6,1000\nField,120,ft\n'],
  ])('is not confused with the one bad row of %j', async (log) =>
    expect((await batch(log)).stderr).toMatch(/ in ft[^]*Solved 2 rows of 3/),
  );

  test('is not confused with data in columns of units', async () =>
    expect(await exported('n,u,w\n3,m,kt\n4,ft,kt\n5,ft,kt\n')).toContain('3,m,kt'));

  test('is ignored beside a single unit', async () =>
    expect(await exported('hp,x\nm,0\n100,5\n')).toMatch(/^hp \(m\),x.*\n100,5\n$/));

  test('is not confused with a note above or below the table', async () => {
    expect(await exported('CG,41.2,in\nt,x,hp\n1,2,300\n')).toBe('t,x,hp\n1,2,300\n');
    expect(await exported('t,x,hp\n1,2,300\nCG,41.2,in\n')).toMatch(/^t,x,hp\n1,2,300\n/);
  });

  test('does not hide a later change of units', async () =>
    expect((await batch('hp,cas,x\nft,kt,0\n1,250,7\nm,kt,0\n1,250,7\n')).stderr).toContain(
      'line 4 has different units',
    ));

  test('is not confused with a row of data that has a letter', async () =>
    expect(await exported('t,x,y,hp,T\n5,6,7,,F\n6,7,8,100,F\n')).toContain('5,6,7,,F'));
});

test('a lone column of numbers needs --header, since a list of anything looks the same', async () => {
  expect((await batch('10000\n20000\n', 'hp=@1')).stderr).toContain('--header');
  expect((await batch('10000\n20000\n', 'hp=@1', '--header', '0')).status).toBe(0);
});
