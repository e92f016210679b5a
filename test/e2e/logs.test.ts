import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createModel } from '../../src/index.js';
import { rowsOf, workspace } from '../support/program.js';
import { FT, KT, between, conditionAt, runs } from '../support/reference.js';
import { workbook, workbookParts, zip } from '../support/workbook.js';

const on = (content, ...args) =>
  workspace({ log: content }).run([args[0], 'log', ...args.slice(1)]);
const batch = (content, ...args) => on(content, 'batch', ...args);
const columnOf = (stdout, name, separator) => rowsOf(stdout, separator).map((row) => row[name]);

/** 10,000 ft, 250 kt and ISA+20, as in the physics page's example. */
const MACH = expect.stringMatching(/^0[.,]45227/);

describe('the givens are the most trusted columns', () => {
  // prettier-ignore
  const VALUES = {
    'hp (ft)': 10000, 'ps (hPa)': 696.8, 'AltB (ft)': 10000, 'BaroA': 29.92, 'alt (ft)': 10700, 'AltMSL (ft)': 10700, 'AltGPS (ft)': 10700,
    'Pressure (hPa)': 696.8, 'OAT (C)': 15, 'TEMP (C)': 15, 'TAT (C)': 27, 'isadev': 20, 'CAS': 250, 'qc (hPa)': 105, 'Mach': 0.452,
    'EAS': 248, 'TAS': 299, 'IAS': 250, 'Re': 2.1e6, 'AltP (ft)': 10000, 'DALT': 12270,
  };
  const usesOf = (headings, ...args) => {
    const { stderr } = workspace({
      log: `${headings}\n${headings.split(',').map((name) => VALUES[name] ?? '')}\n`,
      asi: 'KIAS,KCAS\n0,0\n300,300\n',
    }).run(['batch', 'log', ...args]);
    return (
      /^Using .*/m
        .exec(stderr)?.[0]
        .match(/\w+ from "[^"]+"/g)
        .join(', ')
        .replaceAll(' from ', '=')
        .replaceAll('"', '') ?? stderr
    );
  };

  test.each([
    [
      'AltB (ft),BaroA,ps (hPa),hp (ft),IAS,TAS,Mach,qc (hPa),CAS,TAT (C),OAT (C)',
      'qnh=BaroA, hp=hp (ft), cas=CAS, ts=OAT (C)',
    ],
    [
      'alt (ft),AltB (ft),BaroA,ps (hPa),isadev,TAT (C),Mach,qc (hPa)',
      'qnh=BaroA, ps=ps (hPa), tt=TAT (C), qc=qc (hPa)',
    ],
    ['alt (ft),AltB (ft),BaroA,OAT (C),IAS,TAS', 'hi=AltB (ft), qnh=BaroA, ts=OAT (C), tas=TAS'],
    ['AltB (ft),AltMSL (ft),alt (ft),TAS,EAS,Mach', 'alt=alt (ft), mach=Mach'],
    ['AltGPS (ft),Pressure (hPa),AltMSL (ft),Re,IAS', 'z=AltMSL (ft), ias=IAS'],
    ['AltGPS (ft),Pressure (hPa),isadev,Re', 'ps=Pressure (hPa), isadev=isadev, re=Re'],
    ['AltMSL (ft),Pressure (hPa),TEMP (C)', 'ps=Pressure (hPa), ts=TEMP (C)'],
    ['AltP (ft),hp (ft),TEMP (C),OAT (C),cas,IAS', 'hp=hp (ft), ts=OAT (C), ias=IAS'],
    ['AltMSL (ft),OAT (C),CAS', 'hp=AltMSL (ft), ts=OAT (C), cas=CAS'],
    ['hp (ft),Mach,TAS', 'hp=hp (ft), mach=Mach'],
  ])('%s: %s', (headings, uses) => expect(usesOf(headings)).toBe(uses));

  test('a calibration puts ias first, and what is named comes before all', () => {
    expect(usesOf('hp (ft),CAS,IAS', '--calibration', 'asi')).toBe('hp=hp (ft), ias=IAS');
    expect(usesOf('hp (ft),CAS,Mach,TAS,OAT (C)', 'mach=@Mach', 'tas=@4')).toBe(
      'hp=hp (ft), mach=Mach, tas=TAS',
    );
    expect(usesOf('hp (ft),AltB (ft),BaroA,CAS', '--given', 'hi cas')).toBe(
      'hi=AltB (ft), qnh=BaroA, cas=CAS',
    );
  });

  test.each([
    ['OAT (C),TAS', [], /Caution: .*from the temperature alone/],
    ['Hoehe,DALT,CAS,isadev', [], /Caution: The altitude is inferred/],
    ['hp (ft),Fahrt,TAT (C)', [], /Caution: The speed is inferred/],
    ['hp (ft),OAT (C),TAS', ['--given', 'ts,tas'], /Caution: .*from the temperature alone/],
    ['AltMSL (ft),OAT (C),CAS', [], /Caution: .*read as pressure altitude/],
  ])('%s %j is solved only with a caution', (headings, args, caution) => {
    expect(
      batch(`${headings}\n${headings.split(',').map((name) => VALUES[name])}\n`, ...args).stderr,
    ).toMatch(caution);
  });
});

describe('the cross-check', () => {
  const checked = (heading, ...values) =>
    batch(
      `hp (ft),cas (kt),oat (C),${heading}\n${values.map((value) => `10000,250,15.188,${value}\n`).join('')}`,
    ).stderr;

  test('gives the median and the largest difference, over a long log too', () => {
    const values = Array.from({ length: 3001 }, (_, row) =>
      row === 1777 ? 259.268 : row % 5 === 0 ? 299.268 : 300.268,
    );
    expect(checked('TAS', ...values)).toMatch(
      /Check: "TAS" less our tas: median \+1 kt, largest -40 kt.\n$/,
    );
  });

  // From 299.268 kt, 12,268.5 ft, 10,724.6 ft, 300.134 K and 0.841889 kg/m³.
  test.each([
    ['TAS', 310.1, 310.4],
    ['DALT', 12810, 12820],
    ['AltGPS', 12290, 12305],
    ['TAT (K)', 303.1, 303.2],
    ['rho (kg/m3)', 0.883, 0.885],
  ])('%s may be %d, but not %d', (heading, within, past) => {
    expect([within, past].map((value) => checked(heading, value).includes('Caution'))).toEqual([
      false,
      true,
    ]);
  });

  test.each([
    ['hp (ft),cas (kt),TAS (kt)\n0,100,115.08\n', /if "TAS" were in mph/],
    ['ps (Pa),cas (kt),AltGPS (ft)\n1013,100,0\n', /add ps=@ps:hPa/],
    ['alt (ft),mach,Re\n30000,0.8,22782800\n', /--length 10ft/],
    ['hp (ft),mach,TAS\n0,0.5,345\n', /taken as standard.*--given hp,mach,tas/],
  ])('names the likely cause in %j', (log, cause) => expect(batch(log).stderr).toMatch(cause));
});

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
      'a # header and remarks',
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
  ])('%s', (_, content, args, machs) => {
    const { stdout, stderr } = batch(content, ...args);
    expect(columnOf(stdout, 'mach'), stderr).toEqual(machs);
  });

  test('bars part cells, and the output keeps them', () => {
    expect(columnOf(batch(' hp | cas |\n----|----|\n10000 | 250 |\n').stdout, 'mach', '|')).toEqual(
      [MACH],
    );
  });

  test("every line that is no row is counted, and unsolved rows by cause in the column's unit", () => {
    const { stderr } = batch(
      'Title\nhp,cas,x\nft,m/s,\n0,-9,"a\nb"\n\n# c\nhp,cas,x\n,1,\n0,-8,\n,1,\n',
    );
    expect(stderr.split('\n').filter((line) => !/^Using/.test(line))).toEqual([
      'The header is in line 2.',
      'Solved 0 rows of 4.',
      'No solution for 2 rows, the first in line 4: Calibrated airspeed -9 m/s is out of range: it must be zero or more.',
      'No solution for 2 rows, the first in line 9: No value for hp.',
      'Skipped 1 line above the header, 1 more line of the header, 1 repeated header line, 1 remark and 1 empty row.',
      '',
    ]);
  });

  test('a CRLF in a quoted cell is kept wherever a chunk ends', () => {
    const start = 'hp,cas,x\n0,100,"';
    const cell = `${'a'.repeat(65535 - start.length)}\r\nb`;
    expect(columnOf(batch(`${start}${cell}"\n`).stdout, 'x')).toEqual([cell]);
  });

  test('20,000 columns of one name, and a heading of 40 kB, are read', () => {
    const { status, stdout } = batch(
      `${'x_'.repeat(20_000)},cas,${'hp,'.repeat(19_997)}hp\n1,250,${'10000,'.repeat(19_997)}10000\n`,
    );
    expect([status, columnOf(stdout, 'mach')]).toEqual([0, [MACH]]);
  });
});

describe('a workbook', () => {
  test('has its dates and times written out', () => {
    const book = workbook({
      a: [
        ['d', 't', 'both', 'n'],
        [[45416, 1], [0.385416666667, 2], [45416.5, 3], 0.1],
      ],
    });
    expect(on(book, 'export').stdout).toBe(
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
  ])('%s is refused', (_, book, args, cause) =>
    expect(batch(book, ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    }),
  );
});

describe('decimal marks', () => {
  const impactOf = (content, separator) => {
    const [row] = rowsOf(batch(content, '--unit', 'pressure=Pa').stdout, separator);
    return Number((Number(row['pt (Pa)'].replace(',', '.')) - 85000).toFixed(3));
  };

  test.each([
    ['among commas a bare point is decimal', 'ps (hPa),qc (Pa),x\n850,12.345,"1,2"\n', ',', 12.345],
    [
      "a column's own numbers come first",
      'ps (hPa);qc (Pa)\n850.0;12,345\n850.0;1,5\n',
      ';',
      12.345,
    ],
    ["then the other givens'", 'ps (hPa);qc (Pa);x (m)\n850,0;12.345;1.5\n', ';', 12345],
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
  ])('%s', (_, content, separator, impact) => expect(impactOf(content, separator)).toBe(impact));

  test.each([
    [
      'a remark cannot make a point a thousands mark',
      'ps (hPa)\tqc (Pa)\tengines\n850\t12.345\t1,2\n',
      /two ways/,
    ],
    [
      'a later number that contradicts the choice',
      `hp\tcas\n${'10.000\t100\n'.repeat(2500)}10.000,5\t100\n`,
      /line 2502.*line 2 was read with a decimal point/,
    ],
  ])('it stops at %s', (_, content, cause) =>
    expect(batch(content)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) }),
  );

  test('plot takes --decimal', () => {
    const topOf = (mark) =>
      /(\S+) ┤/.exec(
        on('t;y\n1;1,000\n2;9,000\n', 'plot', '--y', 'y', '--decimal', mark).stdout,
      )[1];
    expect([topOf('comma'), topOf('point')]).toEqual(['9', '9000']);
  });
});

test('a cell stays text whichever separator a spreadsheet splits on, and the output reads back', () => {
  const first = batch('hp,cas,oat,x\n10000,250,-40 C,a;=1+1|@b;-5\n');
  expect(first.stdout).toContain("10000,250,'-40 C,a;'=1+1|'@b;-5,");
  const second = batch(first.stdout, '--given', 'hp,cas,oat');
  expect([second.status, columnOf(second.stdout, 'tas_calc (kt)')]).toEqual([
    0,
    columnOf(first.stdout, 'tas (kt)'),
  ]);
});

test('--show chooses the results, and the air alone has no speeds', () => {
  expect(batch('hp,cas\n0,100\n', '--show', 'sigma,tas').stdout).toBe(
    'hp,cas,sigma,tas (kt),note\n0,100,1,100,\n',
  );
  expect(batch('hp,oat (C)\n0,15\n').stdout).toMatch(
    /^hp,oat \(C\),alt \(ft\),a \(kt\),rho.*,sigma,note\n/,
  );
});

test("ICARTT's marks for a value beyond the limits of detection are no values", () => {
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
  expect(on([...header, '1, 100', '2, -7777', '3, -9999', ''].join('\n'), 'export').stdout).toBe(
    'Time (s),hp (m)\n1,100\n2,\n3,\n',
  );
});

test('a row with only its time is no repeat of a bare number above the header', () => {
  expect(on('2\nt,hp (m)\n1,100\n2,\n2\nt,hp (m)\n3,200\n', 'export').stdout).toBe(
    't,hp (m)\n1,100\n2,\n3,200\n',
  );
});

test("a workbook's hidden sheet is passed over, and its dates may count from 1904", () => {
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
  expect(on(zip(parts), 'export').stdout).toBe('day,hp (m)\n1905-01-01,5\n');
});

test('two columns that are out by one factor are both named, since either may be wrong', () => {
  expect(batch('hp (ft),TAS (mph),IAS (kt)\n0,100,100\n0,150,150\n').stderr).toMatch(
    /(?=.*"IAS" were in mph)(?=.*"TAS" were in kt: add tas=@TAS:kt)/,
  );
});

test.each(['airspeed_mph', 'Airspeed (mph)'])(
  '%s is not guessed at, and the advice for it works',
  (heading) => {
    const log = `hp (ft),${heading}\n0,115.0779448\n`;
    const [, fix] = /Which airspeed.* add (\S+);/.exec(batch(log, '--show', 'tas').stderr);
    expect(Number(rowsOf(batch(log, fix).stdout)[0]['tas (kt)'])).toBeCloseTo(100, 6);
  },
);

describe('export', () => {
  test('leaves cells as they are, but for a formula, and opens a cut last line', () => {
    const text = 'stamp,id,remark\n1714814100123,00e123,hello\n1714814100223,1.50,=1\n17148';
    expect(on(text, 'export')).toEqual({
      status: 0,
      stdout: `${text.replace('=', "'=")},,\n`,
      stderr: expect.stringContaining('Line 4 is cut short'),
    });
  });

  test('keeps the separator of decimal commas', () => {
    expect(
      ['t;y (m)\n1;1,5\n', 't\ty (m)\n1\t1.5\n'].map((text) => on(text, 'export').stdout),
    ).toEqual(['t;y (m)\n1;1,5\n', 't,y (m)\n1,1.5\n']);
  });
});

describe('the chart of a log', () => {
  const LOG =
    'n,Time,hp,CAS,Oil Temp\n1,23:59:00,0,100,5\n2,23:59:30,0,110,\n3,00:00:00,0,,7\n4,00:00:30,0,130,\n5,00:01:00,0,140,9\n';
  function svgOf(command, ...args) {
    const { run, read } = workspace({ log: LOG });
    run([command, 'log', ...args, '-o', 'chart.svg']);
    return read('chart.svg');
  }
  const curveIn = (svg) => /<path d="([^"]*)" fill="none" stroke="#0072b2"/.exec(svg)[1];

  test('is against the clock, through midnight, and a slower channel is a line', () => {
    const svg = svgOf('plot', '--y', 'Oil Temp');
    expect([svg.match(/>(23:59:00|00:01:00)</g), curveIn(svg)]).toEqual([
      ['>23:59:00<', '>00:01:00<'],
      expect.stringMatching(/^M[^M]+L[^M]+L[^M]+$/),
    ]);
  });

  test('batch draws results beside columns of the file', () => {
    expect(svgOf('batch', '--plot', 'tas,@5', '--title', 'R&D')).toMatch(
      />R&amp;D<[^]*True velocity \(kt\)[^]*Oil Temp/,
    );
  });

  test('ranges are the ends of the axes, and clip the curve at the frame', () => {
    const svg = svgOf('plot', '--y', 'Oil Temp', '--y-range', '6..8', '--x-range', '23:59..00:01');
    const [, x, y, width, height] =
      /<rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)" fill="none"/.exec(svg).map(Number);
    const ends = [x + width / 4, y + height, x + width / 2, y + height / 2, x + (3 * width) / 4, y];
    expect(
      curveIn(svg)
        .match(/[\d.]+/g)
        .map(Number),
    ).toEqual(ends.map((end) => expect.closeTo(end, 0)));
  });
});

test('one flight in any layout is reduced rightly or refused, and no row is lost', () => {
  const { constants } = createModel();
  const pick = (...items) => fc.noBias(fc.constantFrom(...items));
  const column = (names, key, units) =>
    fc.record({
      name: pick(...names),
      key: fc.constant(key),
      unit: pick(...Object.entries(units)),
    });
  const SPEED = {
    kt: (v) => v / KT,
    'm/s': (v) => v,
    mph: (v) => v / 0.44704,
    'km/h': (v) => v * 3.6,
  };
  const PRESSURE = { hPa: (p) => p / 100, Pa: (p) => p, inHg: (p) => p / 3386.389 };
  const HEAT = { C: (t) => t - 273.15, 'deg F': (t) => 1.8 * t - 459.67, K: (t) => t };
  const places = fc.oneof(
    column(['AltP', 'Pressure Altitude', 'hp'], 'hp', { ft: (h) => h / FT, m: (h) => h }),
    column(['Air pressure', 'ps', 'PRES'], 'staticPressure', PRESSURE),
  );
  const temperatures = fc.oneof(
    column(['OAT', 'Air temperature', 'T'], 'staticTemperature', HEAT),
    column(['TAT', 'TotalAirTemp'], 'totalTemperature', HEAT),
  );
  const speeds = fc.oneof(
    column(['CAS', 'IAS', 'Airspeed Comp'], 'calibratedAirspeed', SPEED),
    column(['TAS', 'V'], 'trueAirspeed', SPEED),
    column(['qc', 'DifferentialPressure'], 'impactPressure', PRESSURE),
  );
  // prettier-ignore
  const DECOYS = [['Selected Altitude', 'ft'], ['Oil Temp', 'C'], ['Ground Speed', 'kt'], ['Q', 'deg/s'], ['Cabin Pressure', 'hPa'], ['Altitude AGL', 'ft'], ['baro_temp', 'C']];
  const layouts = fc.record({
    columns: fc
      .tuple(places, temperatures, speeds, fc.subarray(DECOYS))
      .chain(([a, b, c, decoys]) => {
        const all = [
          a,
          b,
          c,
          ...decoys.map(([name, unit]) => ({ name, unit: [unit, () => 123.5] })),
        ];
        return fc.shuffledSubarray(all, { minLength: all.length });
      }),
    separator: pick(',', ';', '\t', '|', '   '),
    units: pick('round', 'square', 'underscore', 'below', 'above'),
    decimals: pick(3, 4),
    hasCommas: fc.boolean(),
    hasTitle: fc.boolean(),
    interruption: pick('', '# remark', 'header'),
    lineEnd: pick('\n', '\r\n'),
  });
  const flights = fc.array(fc.tuple(between(100, 10000), between(0.3, 0.85), between(-20, 20)), {
    minLength: 4,
    maxLength: 4,
  });
  let reduced = 0;

  fc.assert(
    fc.property(
      layouts,
      flights,
      (
        { columns, separator, units, decimals, hasCommas, hasTitle, interruption, lineEnd },
        flight,
      ) => {
        const line = (cellOf) =>
          columns.map((one) => cellOf(one).padStart(separator.length > 1 ? 28 : 0)).join(separator);
        const forms = {
          round: (n, u) => `${n} (${u})`,
          square: (n, u) => `${n} [${u}]`,
          underscore: (n, u) => `${n}_${u}`,
        };
        const names = line(({ name, unit }) => forms[units]?.(name, unit[0]) ?? name);
        const unitRow = line(({ unit }) => unit[0]);
        const header = { below: [names, unitRow], above: [unitRow, names] }[units] ?? [names];
        const conditions = flight.map(([hp, mach, offset]) => ({
          ...conditionAt(constants, hp, mach, offset),
          hp,
        }));
        const mark = hasCommas && separator !== ',' ? ',' : '.';
        const rows = conditions.map((condition) =>
          line(({ key, unit }) => unit[1](condition[key]).toFixed(decimals).replace('.', mark)),
        );
        const lines = [
          ...(hasTitle ? ['Flight 12'] : []),
          ...header,
          rows[0],
          ...(interruption === 'header' ? header : [interruption]),
          ...rows.slice(1),
        ];

        const { status, stdout, stderr } = batch(
          lines.join(lineEnd) + lineEnd,
          '--show',
          'mach,isadev',
        );
        if (status === 2) {
          expect([stdout, stderr]).toEqual(['', expect.stringContaining('can be read two ways')]);
          return;
        }
        reduced++;
        const results = rowsOf(stdout, separator.length > 1 ? ',' : separator).map((row) =>
          [row.mach, row['isadev (K)']].map((cell) => Number(cell.replace(',', '.'))),
        );
        expect(results, lines.join('\n') + stderr).toEqual(
          flight.map(([, mach, offset]) => [expect.closeTo(mach, 3), expect.closeTo(offset, 1)]),
        );
        const skipped = (/^Skipped.*/m.exec(stderr)?.[0].match(/\d+/g) ?? []).reduce(
          (sum, count) => sum + Number(count),
          0,
        );
        expect(1 + results.length + skipped).toBe(lines.length);
      },
    ),
    runs(60),
  );
  expect(reduced).toBeGreaterThan(50);
});
