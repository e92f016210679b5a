import { describe, expect, test } from 'vitest';
import { MACH, batch, columnOf, on } from '../../support/log.js';
import { inTurn } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';
import { workbook, workbookParts, zip } from '../../support/workbook.js';

describe('layouts', () => {
  const AMES = (gap) =>
    [
      '16 1001',
      'who',
      'where',
      'what',
      'why',
      '1 1',
      '2024 05 04 2024 05 04',
      '1',
      'Time (s)',
      '3',
      '0.1 1 1',
      '-999 -999 -999',
    ]
      .map((line) => line.replace(/(?<=\d) (?=[\d-])/g, gap))
      .concat(
        gap === ' '
          ? ['Static pressure (hPa)', 'CAS (kt)', 'Temperature (C)']
          : ['PRES, hPa, static', 'CAS, kt', 'TEMP, C'],
        '0',
      )
      .concat(
        ['1 6968.17 250 15.188', '2 6968.17 -999.0 15'].map((line) => line.replaceAll(' ', gap)),
      )
      .join('\n');

  test.each([
    ['spaces', '# points\nhp (ft) cas (kt) oat (C)\n10000 250 15\n', [], [MACH]],
    [
      'fixed width with blanks and rules',
      'Run   Pressure Altitude   CAS\n---   -----------------   ---\n  1               10000   250\n                  10000   250\n  3                       250\n',
      [],
      [MACH, MACH, ''],
    ],
    ['spaces that do not line up', 'run hp cas\n1 10000 250\n10000 250\n', [], [MACH, '']],
    ['NASA Ames', AMES(' '), [], [MACH, '']],
    ['ICARTT', AMES(', '), [], [MACH, '']],
    ['no header', 'A,10000,250\nA,10000,250\n', ['hp=@2', 'cas=@3'], [MACH, MACH]],
    ['twin headings', 'x,v,v\n10000,1,250\n', ['hp=@x', 'cas=@3'], [MACH]],
    ['a column that is called 2', 'hp,cas,2\n10000,1,250\n', ['cas=@2'], [MACH]],
    [
      'units above, a second header and types',
      '#ft,kt,\nPressure Altitude,Calibrated Airspeed,x\nAltP,CAS,\nNUMBER,NUMBER,TEXT\n10000,250,a\n',
      [],
      [MACH],
    ],
    [
      'a first row that is nearly empty',
      't,hp (ft),cas (kt),side\n12:00,,,R\n12:01,10000,250,R\n',
      [],
      ['', MACH],
    ],
    [
      'a # header and comments',
      '# title\n# hp (ft),cas (kt)\n# a "remark\n10000,250\n# another\n10000,250\n',
      [],
      [MACH, MACH],
    ],
    [
      'numbered points and a failed formula',
      'n,hp,cas\n#1,10000,250\n#N/A,10000,250\n',
      [],
      [MACH, MACH],
    ],
    ['a restart', 'Title\nhp,cas\n10000,250\nTitle\nhp,cas\n10000,250\n', [], [MACH, MACH]],
    ['a chosen header', 'cas,hp\n1,1\nhp,cas\n10000,250\n', ['--header', '3'], [MACH]],
    ['a last line that is cut', 'hp,cas,x\n10000,250,1\n10000,25', [], [MACH, '']],
    [
      'dropouts',
      'hp,cas\n-1.0,250\n10000,511.75\n10000,250\n',
      ['--missing', '-1', '--missing', '511.75'],
      ['', '', MACH],
    ],
    [
      'channels at two rates',
      'hp,cas\n10000,\n,250\n,\t\n,-1\n10000,\n',
      ['--hold', '--missing', '-1'],
      ['', MACH, '', MACH],
    ],
    ['noise at rest', 'hp,cas\n0,-5\n0,-5.1\n', [], ['0', '']],
    ['noise in impact pressure', 'hp,qc (Pa)\n0,-4\n0,-4.2\n', [], ['0', '']],
    ['noise in pitot pressure', 'ps (Pa),pt (Pa)\n90000,89997\n90000,89995\n', [], ['0', '']],
    [
      'a workbook',
      workbook({
        a: [
          ['title'],
          [null, 'ft', 'kt'],
          ['x', 'hp', 'cas', 'y'],
          [null, 10000, 250],
          [],
          ['R&D', 10000],
        ],
      }),
      [],
      [MACH, ''],
    ],
    [
      'a named sheet',
      workbook({
        a: [['x']],
        Cruise: [
          ['hp', 'cas'],
          [10000, 250],
        ],
      }),
      ['--sheet', 'cruise'],
      [MACH],
    ],
  ])('%s', async (_, content, args, machs) => {
    const { stdout, stderr } = await batch(content, ...args);
    expect(columnOf(stdout, 'mach'), stderr).toEqual(machs);
  });

  test('bars separate cells, and the output keeps them', async () => {
    expect(
      columnOf((await batch(' hp | cas |\n----|----|\n10000 | 250 |\n')).stdout, 'mach', '|'),
    ).toEqual([MACH]);
  });

  test("every line that is not a data row is counted, and unsolved rows by cause in the column's unit", async () => {
    const { stderr } = await batch(
      'Title\nhp,cas,x\nft,m/s,\n0,-9,"a\nb"\n\n# c\nhp,cas,x\n,1,\n0,-8,\n,1,\n',
    );
    expect(stderr.split('\n').filter((line) => !/^Using/.test(line))).toEqual([
      'The header is in line 2.',
      'Solved 0 rows of 4.',
      'No solution for 2 rows, the first in line 4: Calibrated airspeed -9 m/s is out of range: it must be zero or more.',
      'No solution for 2 rows, the first in line 9: No value for hp.',
      'Skipped 1 line above the header, 1 extra header line, 1 repeated header line, 1 comment and 1 empty row.',
      '',
    ]);
  });

  test('a CRLF in a quoted cell is kept wherever a chunk ends', async () => {
    const start = 'hp,cas,x\n0,100,"';
    const cell = `${'a'.repeat(65535 - start.length)}\r\nb`;
    expect(columnOf((await batch(`${start}${cell}"\n`)).stdout, 'x')).toEqual([cell]);
  });

  test('20,000 columns of one name, and a heading of 40 kB, are read', async () => {
    const { status, stdout } = await batch(
      `${'x_'.repeat(20_000)},cas,${'hp,'.repeat(19_997)}hp\n1,250,${'10000,'.repeat(19_997)}10000\n`,
    );
    expect([status, columnOf(stdout, 'mach')]).toEqual([0, [MACH]]);
  });
});

describe('a workbook', () => {
  test('has its dates and times written out', async () => {
    const book = workbook({
      a: [
        ['d', 't', 'both', 'n'],
        [[45416, 1], [0.385416666667, 2], [45416.5, 3], 0.1],
      ],
    });
    expect((await on(book, 'export')).stdout).toBe(
      'd,t,both,n\n2024-05-04,09:15:00,2024-05-04 12:00:00,0.1\n',
    );
  });

  const parts = workbookParts({
    a: [
      ['hp', 'cas'],
      [0, 100],
    ],
  });
  const SHEET = 'xl/worksheets/sheet0.xml';
  test.each([
    ['over 500 MB unpacked', zip(parts, { [SHEET]: 501e6 }), [], /too large.*500 MB/],
    ['larger than it declares', zip(parts, { [SHEET]: 10 }), [], /damaged/],
    ['cut short', zip(parts).subarray(0, 300), [], /damaged/],
    [
      'with a sheet that breaks off',
      zip({ ...parts, [SHEET]: parts[SHEET].slice(0, -30) }),
      [],
      /damaged/,
    ],
    [
      'with a cell far out',
      zip({ ...parts, [SHEET]: parts[SHEET].replace('B2', 'ZZZZ2') }),
      [],
      /line 2 has more than 20,000/,
    ],
    ['without the sheet', zip(parts), ['--sheet', 'b'], /no sheet "b". Its sheets are "a"/],
  ])('%s is refused', async (_, book, args, cause) =>
    expect(await batch(book, ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    }),
  );
});

describe('decimal marks', () => {
  const impactOf = async (content, separator) => {
    const [row] = rowsOf((await batch(content, '--unit', 'pressure=Pa')).stdout, separator);
    return Number((Number(row['pt (Pa)'].replace(',', '.')) - 85000).toFixed(3));
  };

  test.each([
    ['among commas a lone point is decimal', 'ps (hPa),qc (Pa),x\n850,12.345,"1,2"\n', ',', 12.345],
    [
      "a column's own numbers come first",
      'ps (hPa);qc (Pa)\n850.0;12,345\n850.0;1,5\n',
      ';',
      12.345,
    ],
    ["then the other inputs'", 'ps (hPa);qc (Pa);x (m)\n850,0;12.345;1.5\n', ';', 12345],
    [
      'then those of columns with a unit',
      'ps (hPa)\tqc (Pa)\tx (m)\n850\t12.345\t1,5\n',
      '\t',
      12345,
    ],
    [
      'the 2,000th row counts, however wide the rows',
      `ps (hPa)\tqc (Pa)\tx\n${`850\t12.345\t${'x'.repeat(900)}\n`.repeat(1999)}850\t1,5\t\n`,
      '\t',
      12345,
    ],
  ])('%s', async (_, content, separator, impact) =>
    expect(await impactOf(content, separator)).toBe(impact),
  );

  test.each([
    [
      'a comment cannot make a point a thousands mark',
      'ps (hPa)\tqc (Pa)\tengines\n850\t12.345\t1,2\n',
      /two ways/,
    ],
    [
      'a later number that contradicts the choice',
      `hp\tcas\n${'10.000\t100\n'.repeat(2500)}10.000,5\t100\n`,
      /line 2502.*line 2 was read with a decimal point/,
    ],
  ])('it stops at %s', async (_, content, cause) =>
    expect(await batch(content)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) }),
  );

  test('plot takes --decimal', async () => {
    const topOf = async (mark) =>
      /(\S+) ┤/.exec(
        (await on('t;y\n1;1,000\n2;9,000\n', 'plot', '--y', 'y', '--decimal', mark)).stdout,
      )[1];
    expect([await topOf('comma'), await topOf('point')]).toEqual(['9', '9000']);
  });
});

test('a cell stays text whichever separator a spreadsheet splits on, and the output reads back', async () => {
  const first = await batch('hp,cas,oat,x\n10000,250,-40 C,a;=1+1|@b;-5\n');
  expect(first.stdout).toContain("10000,250,'-40 C,a;'=1+1|'@b;-5,");
  const second = await batch(first.stdout, '--given', 'hp,cas,oat');
  expect([second.status, columnOf(second.stdout, 'tas_calc (kt)')]).toEqual([
    0,
    columnOf(first.stdout, 'tas (kt)'),
  ]);
});

test("ICARTT's marks for a value beyond the limits of detection are read as missing", async () => {
  const header = [
    '17, 1001',
    'a',
    'b',
    'c',
    'd',
    '1, 1',
    '2025, 01, 01, 2025, 01, 02',
    '1',
    'Time, s',
    '1',
    '1',
    '-9999',
    'hp, m',
    '0',
    '2',
    'ULOD_FLAG: -7777',
    'Time, hp',
  ];
  expect(
    (await on([...header, '1, 100', '2, -7777', '3, -9999', ''].join('\n'), 'export')).stdout,
  ).toBe('Time (s),hp (m)\n1,100\n2,\n3,\n');
});

test('a row with only its time is not a repeat of a lone number above the header', async () => {
  expect((await on('2\nt,hp (m)\n1,100\n2,\n2\nt,hp (m)\n3,200\n', 'export')).stdout).toBe(
    't,hp (m)\n1,100\n2,\n3,200\n',
  );
});

test("a workbook's hidden sheet is skipped, and its dates may count from 1904", async () => {
  const parts = workbookParts({
    Old: [
      ['day', 'hp (m)'],
      [0, 9],
    ],
    New: [
      ['day', 'hp (m)'],
      [[366, 1], 5],
    ],
  });
  parts['xl/workbook.xml'] = parts['xl/workbook.xml']
    .replace('<sheets>', '<workbookPr date1904="1"/><sheets>')
    .replace('name="Old"', 'name="Old" state="hidden"');
  expect((await on(zip(parts), 'export')).stdout).toBe('day,hp (m)\n1905-01-01,5\n');
});

describe('export', () => {
  test('leaves cells as they are, but for a formula, and opens a cut last line', async () => {
    const text = 'stamp,id,remark\n1714814100123,00e123,hello\n1714814100223,1.50,=1\n17148';
    expect(await on(text, 'export')).toEqual({
      status: 0,
      stdout: `${text.replace('=', "'=")},,\n`,
      stderr: expect.stringContaining('Line 4 is cut short'),
    });
  });

  test('keeps the separator of decimal commas', async () => {
    expect(
      await inTurn(
        ['t;y (m)\n1;1,5\n', 't\ty (m)\n1\t1.5\n'],
        async (text) => (await on(text, 'export')).stdout,
      ),
    ).toEqual(['t;y (m)\n1;1,5\n', 't,y (m)\n1,1.5\n']);
  });
});
