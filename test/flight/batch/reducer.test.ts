import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createModel } from '../../../src/index.js';
import { folderWith, inTurn } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';
import { FT, KT, between, conditionAt, machs, runs } from '../../support/reference.js';

const batch = (content, args = []) => folderWith({ log: content }).run(['batch', 'log', ...args]);
const HEADER = 'hp (ft),cas (kt),oat (°C)';

describe('one log, as people save it', () => {
  const CLEAN = `${HEADER}\n10000,250,15.188\n30000.5,303.9,-31.5\n`;
  const ROWS = CLEAN.slice(HEADER.length);
  const semicolons = (text) => text.replaceAll(',', ';').replaceAll('.', ',');
  const quotedCells = (text) => text.replace(/[^,\n]+/g, '"$&"');
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const clean = async () => rowsOf((await batch(CLEAN)).stdout);

  test('gives 299.268 kt and Mach 0.452275 for 10,000 ft, 250 kt and 15.188 °C', async () => {
    const [row] = await clean();
    expect([Number(row['tas (kt)']).toFixed(3), Number(row.mach).toFixed(6), row.note]).toEqual([
      '299.268',
      '0.452275',
      '',
    ]);
  });

  test.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', utf16(CLEAN)],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line break', CLEAN.trimEnd()],
    ['tabs', CLEAN.replaceAll(',', '\t'), '\t'],
    ['semicolons with decimal commas', semicolons(CLEAN), ';', ','],
    ['semicolons with decimal points', CLEAN.replaceAll(',', ';'), ';'],
    ['quoted decimal commas', quotedCells(CLEAN).replaceAll('.', ','), ',', ','],
    ['thousands grouped by commas', CLEAN.replace(/^(\d\d)(000[.\d]*)/gm, '"$1,$2"')],
    [
      'thousands grouped by points',
      semicolons(CLEAN).replaceAll('000;', '.000;').replace('30000', '30.000'),
      ';',
      ',',
    ],
    ['thousands grouped by spaces', CLEAN.replace(/^\d\d/gm, '$&\u00a0')],
    ['quotes', quotedCells(CLEAN)],
    ['padding', CLEAN.replaceAll(',', ' , ')],
    ['padded quotes', quotedCells(CLEAN).replaceAll(',', ' , ')],
    ['a title and comments', `Flight 12, "Edwards\n# hp, cas, oat\nMach,0.8\n\n${CLEAN}`],
    ['empty rows', CLEAN.replaceAll('\n', '\n\n,,\n')],
    ['square brackets', `hp [feet],cas [kts],oat [degC]${ROWS}`],
    ['underscores', `hp_ft,CAS_knots,oat_deg_C${ROWS}`],
    ['labels and familiar names', `Pressure Altitude (ft),KCAS,SAT (deg C)${ROWS}`],
    ['a heading of two lines', `"hp\n(ft)",cas (kt),oat (C)${ROWS}`],
    ['units in a row below', `hp,cas,oat\nft,kt,°C${ROWS}`],
    ['units in a row above', `[ft],[kt],[C]\nhp,cas,oat${ROWS}`],
    ['units in the cells', 'hp,cas,oat\nFL100,250 kt,15.188 C\n30000.5 ft,303.9kt,−31.5 °C'],
    [
      'a mixture',
      utf16(`sep=;\n${semicolons(`hp,cas,oat\n\nft,kt,°C${ROWS}`)}`.replaceAll('\n', '\r\n')),
      ';',
      ',',
    ],
    [
      'another mixture',
      Buffer.from(
        `# log\n${quotedCells(CLEAN).replaceAll(',', '\t').replaceAll('.', ',')}`.replaceAll(
          '\n',
          '\r',
        ),
        'latin1',
      ),
      '\t',
      ',',
    ],
  ])(
    'with %s gives the same numbers, in its own separator and mark',
    async (_, content, separator = ',', mark = '.') => {
      const { status, stdout } = await batch(content);
      const speeds = rowsOf(stdout, separator).map((row) => row['tas (kt)']);
      expect([status, speeds]).toEqual([
        0,
        (await clean()).map((row) => row['tas (kt)'].replace('.', mark)),
      ]);
    },
  );
});

describe('the inputs', () => {
  test('are reported once, with what was assumed and what was not used', async () => {
    const { stderr } = await batch(
      'hp (ft),cas (kt),oat,z (ft),Nose Temp,Oil Temp,Wind Speed\n0,100,520,3,1,1,1\n0,110,520,3,1,1,1\n',
    );
    expect(stderr.split('\n')).toEqual([
      'Using hp from "hp (ft)" in ft, cas from "cas (kt)" in kt and ts from "oat" in R.',
      expect.stringMatching(/"oat" has no unit, so R \(Rankine\) is assumed.*ts=@oat:UNIT/),
      expect.stringContaining('Not used: "Nose Temp".'),
      'Solved 2 rows of 2.',
      'Check: "z (ft)" minus computed z: median +3 ft, largest +3 ft.',
      '',
    ]);
  });

  test('are chosen with --given, and a computed column is renamed if the file uses its name', async () => {
    const { stdout } = await batch('ps (mb),qc (hPa),tt (K),mach,note,note\n500,0,250,9,a,b\n', [
      '--given',
      'ps,qc,tt',
    ]);
    const headings = stdout.split('\n')[0].split(',');
    expect(new Set(headings).size).toBe(6 + 18 + 1);
    expect(rowsOf(stdout)).toMatchObject([
      { mach: '9', mach_calc: '0', note: 'a', note_2: 'b', 'ts (R)': '450' },
    ]);
  });

  test("are found in sweep's own output, including the temperature offset", async () => {
    const swept = (await folderWith().run('sweep hp=10000 cas=250..250:1 isadev=20')).stdout;
    for (const args of [[], ['--given', 'alt,eas']]) {
      expect(Number(rowsOf((await batch(swept, args)).stdout)[0]['tas_calc (kt)'])).toBeCloseTo(
        299.268,
        3,
      );
    }
  });
});

test('no row is lost, and each has results or a reason', async () => {
  const lines = [
    '0,0,15,ramp',
    '0,-5.1,15,too low',
    ',100,15,empty',
    '0,NaN,15,nan',
    '0,100,n/a,na',
    '0,100',
    '0,100,15',
    '10,000,100,15,long',
    '0,100,15,trailing,',
  ];
  const { status, stdout, stderr } = await batch(`${HEADER},id\n${lines.join('\n')}\n`);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(
      /Solved 3 rows of 9.\nNo solution for 1 row, in line 3: .*\n(No solution for 1 row.*\n){5}/,
    ),
  ]);
  expect(rowsOf(stdout).map(({ mach, note }) => [mach !== '', note])).toEqual([
    [true, expect.stringContaining('Zero speed')],
    [false, expect.stringContaining('-5.1 kt is out of range')],
    [false, 'No value for hp.'],
    [false, expect.stringContaining('"NaN" is not a number')],
    [false, expect.stringContaining('"n/a" is not a number')],
    [false, expect.stringContaining('No value for ts')],
    [true, 'The row has only 3 of 4 cells.'],
    [false, 'The row has 5 cells for 4 columns. Extra cells: long'],
    [true, ''],
  ]);
});

test('a row with several solutions gets the lowest, and a note of the others', async () => {
  const { stdout, stderr } = await batch('pt (psf),re\n957.9,2.27828e6\n');
  expect(rowsOf(stdout)).toMatchObject([
    {
      'alt (ft)': expect.stringMatching(/^30002\.[67]/),
      note: expect.stringMatching(/Also possible: 41000\.[67]/),
    },
  ]);
  expect(stderr).toContain('1 row with several solutions');
});

test('cells are copied unchanged, except those that would run as formulas', async () => {
  const cells = [
    '=1+1',
    '+cmd',
    '-A1',
    '@SUM(A1)',
    ' =1',
    '-31.5',
    '+5',
    '--',
    '007',
    ' padded ',
    'a, "b"\nc',
  ];
  const rows = cells.map((cell) => `0,100,15,"${cell.replaceAll('"', '""')}"\n`).join('');
  const output = rowsOf((await batch(`${HEADER},=id\n${rows}0,100,15,5" pipe\n`)).stdout);
  expect(output.map((row) => row["'=id"])).toEqual([
    ...cells.map((cell, i) => (i < 5 ? `'${cell}` : cell)),
    '5" pipe',
  ]);
});

describe('an ambiguous number', () => {
  const pressureIn = async (content, args) => {
    const [row] = rowsOf((await batch(content, args)).stdout, ';');
    return Number(row['pt (psf)'].replace(',', '.'));
  };

  test('is resolved by the flag, or by another number', async () => {
    const header = 'ps (psf);mach\n';
    expect(await pressureIn(`${header}1,013;0\n`, ['--decimal', 'point'])).toBe(1013);
    expect(await pressureIn(`${header}1,013;0\n`, ['--decimal', 'comma'])).toBe(1.013);
    expect(await pressureIn(`${header}1,013;0\n2,5;0\n`)).toBe(1.013);
    expect(await pressureIn(`${header}1,013;0\n1,002.5;0\n`)).toBe(1013);
  });

  test('is resolved among semicolons where only one reading is a possible air temperature', async () => {
    expect(
      rowsOf((await batch('hp (ft);cas (kt);oat (C)\n10000;250;15,188\n')).stdout, ';')[0][
        'tas (kt)'
      ],
    ).toMatch(/^299,26[78]/);
  });
});

test.each([
  ['an empty file', '', /empty/],
  ['no header', '1,2,3\n4,5,6\n', /no header.*hp=@/],
  ['a workbook', Buffer.from('PK\x03\x04rest'), /workbook.*CSV/],
  ['a binary file', Buffer.from(Array.from({ length: 900 }, (_, i) => (i * 7) % 256)), /binary/],
  ['a fault below a quoted line break', `${HEADER},x\n0,1,2,"a\nb"\n0,"1,2\n`, /quote.*line 4/],
  ['an unclosed quote', `${HEADER}\n0,1,2\n0,"1,2\n0,1,2\n`, /quote.*line 3/],
  [
    'a quote that a later one closes',
    `${HEADER},id\n0,1,2,"a\n0,1,2,b\n0,1,2,"c"\n`,
    /quote.*line 2/,
  ],
  [
    'an unclosed quote before a long file',
    `${HEADER}\n"${'0,1,2\n'.repeat(400_000)}`,
    /quote.*line 2/,
  ],
  [
    'a line over 1 MB',
    `${HEADER}\n0,1,2\n${'9'.repeat(1_100_000)}\n`,
    /line 3 is longer than 1 MB/,
  ],
  ['a number of two readings', 'ps (hPa),cas (kt)\n"1,013",100\n', /"1,013" in line 2.*--decimal/],
  ['an unknown unit', 'hp (furlongs),cas (kt)\n1,1\n', /Unknown unit "furlongs".*hp=@hp:UNIT/],
  ['no altitude', 'IAS,TAS,OAT (C)\n1,1,1\n', /no altitude or static pressure.*hp=@/],
  ['an altimeter with no setting', 'AltB,IAS,OAT (C)\n1,1,1\n', /no altimeter setting.*qnh=/],
  ['a total temperature with no speed', 'hp,TAT (C),DALT\n1,1,1\n', /no airspeed.*cas=@/],
  ['Celsius with no unit', 'hp,cas,OAT\n0,100,15\n', /cannot be in R.*ts=@OAT:C/],
  ['kelvin with no unit', 'hp,cas,OAT\n0,100,288\n', /ts=@OAT:K/],
  ['pascals with no unit', 'ps,cas\n101325,100\n', /ps=@ps:Pa/],
  ['inches of mercury with no unit', 'ps,cas\n28.5,100\n', /ps=@ps:inHg/],
  ['a second unit', 'hp (ft),cas\nm,kt\n1,1\n', /second unit, "m"/],
  ['a point among semicolons', 'ps (hPa);cas (kt)\n1.013;100\n', /"1.013" in line 2.*--decimal/],
  ['data above the header', '0,100\nhp,cas\n0,110\n', /line 1 looks like data.*--header 2/],
  ['a later header', 'hp,cas\n0,110\ncas,hp\n110,0\n', /line 3 has different headings.*--header 3/],
  ['later units', '#ft,kt\nhp,cas\n0,110\n#m,kt\nhp,cas\n0,110\n', /line 4 has different units/],
  [
    'a row of 20,001 cells',
    `hp,cas\n0,1\n${','.repeat(20_000)}\n`,
    /line 3 has more than 20,000 cells/,
  ],
])('%s is exit 2, with the cause and the fix', async (_, content, message) => {
  const { status, stdout, stderr } = await batch(content);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});

test('a file for the spreadsheet that saved the input gets a byte-order mark', async () => {
  const text = `${HEADER}\n0,100,15\n`;
  const { run, read } = folderWith({ windows: Buffer.from(text, 'latin1'), plain: text });
  const outputs = await inTurn(
    ['windows', 'plain'],
    async (name) => (await run(`batch ${name} -o ${name}.csv`), read(`${name}.csv`)),
  );
  expect(outputs[0]).toBe(`\ufeff${outputs[1]}`);
});

test('random conditions written to a table are recovered', async () => {
  const { constants } = createModel();
  const tables = [
    [
      'hp (ft),cas (kt),oat (C)',
      (c, hp) => [hp / FT, c.calibratedAirspeed / KT, c.staticTemperature - 273.15],
    ],
    [
      'ps (hPa),qc (Pa),tt (K)',
      (c) => [c.staticPressure / 100, c.impactPressure, c.totalTemperature],
    ],
    ['alt (m),re,isadev (K)', (c, _, offset) => [c.geopotentialAltitude, c.reynoldsNumber, offset]],
  ];
  const condition = fc.tuple(between(-4000, 80000), machs, between(-60, 60));
  await fc.assert(
    fc.asyncProperty(fc.array(condition, { minLength: 100, maxLength: 100 }), async (drawn) => {
      const conditions = drawn.map(([hp, mach, offset]) =>
        conditionAt(constants, hp, mach, offset),
      );
      for (const [header, cellsOf] of tables) {
        const lines = conditions.map((c, i) => cellsOf(c, drawn[i][0], drawn[i][2]).join());
        const rows = rowsOf((await batch([header, ...lines].join('\n'))).stdout);
        expect(rows.map((row, i) => (row['tas (kt)'] * KT) / conditions[i].trueAirspeed)).toEqual(
          conditions.map(() => expect.closeTo(1, 8)),
        );
      }
    }),
    runs(2),
  );
});
