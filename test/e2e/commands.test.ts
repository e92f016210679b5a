import { describe, expect, test } from 'vitest';
import { CASE_1, CASE_3 } from '../support/manual.js';
import { rowsOf, valuesIn, workspace } from '../support/program.js';

const run = (args) => workspace().run(args);
const json = (args) => JSON.parse(run(`solve ${args} --json`).stdout);

describe('solve', () => {
  test.each([
    ['alt=30000 mach=0.8', CASE_1, /^$/],
    [
      'Altitude=9.144km MACH=0,8',
      CASE_1,
      /^In "MACH=0,8", the comma is read as a decimal mark: 0.8.\n$/,
    ],
    ['alt=150000 mach=12 --scientific', CASE_3, /^Caution: .*not a perfect gas.*\n$/],
  ])("%s prints the manual's case", (args, expected, said) => {
    const { status, stdout, stderr } = run(`solve ${args}`);
    expect([status, valuesIn(stdout), stderr]).toEqual([0, expected, expect.stringMatching(said)]);
  });

  test('an offset and a measured temperature give the same hot day', () => {
    const expected = {
      trueAirspeed: expect.closeTo(299.268, 3),
      pressureAltitude: 10000,
      temperatureOffset: expect.closeTo(20, 9),
    };
    expect(json('hp=10000 cas=250 isadev=20').solutions).toMatchObject([expected]);
    expect(json('hp=FL100 kcas=250 oat=288.338K').solutions).toMatchObject([expected]);
    expect(
      json('hp=10000 cas=250kt isadev=36F --units english --unit tas=kt').solutions,
    ).toMatchObject([expected]);
  });

  test('several solutions stand side by side, and --within keeps some', () => {
    expect(run('solve pt=957.9 re=2.27828e6').stdout).toMatch(
      /Geopotential altitude +30002.7 +41000.7 +\(ft\)/,
    );
    expect(json('pt=957.9 re=2.27828e6 --within 10..20km').solutions).toMatchObject([
      { mach: expect.closeTo(1.253, 3) },
    ]);
    expect(json('mach=1 ts=216.65K --within -1000..50000')).toMatchObject({
      solutions: [],
      bands: [{ from: expect.closeTo(36089.2, 1), to: 50000 }],
    });
  });

  test("a caution goes to standard error, in the user's units", () => {
    expect(run('solve mach=0.8 tas=458.8')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Caution: .*band from 36089.24 to 65616.8 ft/),
    });
  });

  test('no solution is exit 1, with the reason in the JSON too', () => {
    const { status, stdout } = run('solve ps=30inHg pt=29inHg --unit pt=inHg --json');
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { solutions: [], reason: expect.stringContaining('29 inHg is below') },
    ]);
  });

  test('--length and --model change the constants', () => {
    const { run } = workspace({
      'gas.json': Buffer.from('\ufeff{"gamma": 1.2, "geopotentialGravity": "9 m/s2"}', 'utf16le'),
    });
    expect(valuesIn(run('solve alt=30000 mach=0.8 --length 10').stdout)['Reynolds number']).toBe(
      '2.27828E+07',
    );
    expect(
      valuesIn(run('--units metric solve alt=0 mach=1 --model us1976').stdout)['Static pressure'],
    ).toBe('101325.0');
    const changed = run('solve alt=0 mach=1 --model gas.json');
    expect([valuesIn(changed.stdout)['Total temperature'], changed.stderr]).toEqual([
      '570.5',
      expect.stringContaining('layers do not meet'),
    ]);
  });
});

describe('sweep', () => {
  test('writes each input as it was meant', () => {
    const rows = rowsOf(run('sweep mach=0.1..0.3:0.1 alt=0..1000:1000').stdout);
    expect(rows.map((row) => `${row.mach} ${row['alt (ft)']}`)).toEqual([
      '0.1 0',
      '0.1 1000',
      '0.2 0',
      '0.2 1000',
      '0.3 0',
      '0.3 1000',
    ]);
  });

  test('keeps the row of a skipped case, and reports them by span', () => {
    const { status, stdout, stderr } = run('sweep ps=1000psf pt=700..1100:100');
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^Skipped 3 cases, pt 700 to 900 psf\..*\n.*Zero speed.*\n$/),
    ]);
    expect(rowsOf(stdout)[0]).toMatchObject({
      'ps (psf)': '1000',
      'pt (psf)': '700',
      mach: '',
      note: expect.stringContaining('below the static'),
    });
    expect(run('sweep ps=1000 pt=700..900:100').status).toBe(1);
  });

  test('steps the offset, or a measured temperature', () => {
    const speeds = (args) =>
      rowsOf(run(`sweep hp=10000 cas=250 ${args}`).stdout).map((row) =>
        Number(row['tas (kt)']).toFixed(3),
      );
    expect([speeds('isadev=0..20:20')[1], speeds('oat=5.188..15.188:10C')[1]]).toEqual([
      '299.268',
      '299.268',
    ]);
  });

  test('leaves a gap in time where a case is skipped', () => {
    expect(run('sweep ps=1000 pt=900..1100:100 --format lisl').stdout.match(/^ \d\d\S+/gm)).toEqual(
      [' 00.00.02.000', ' 00.00.03.000'],
    );
  });

  test('replaces a file only with --force', () => {
    const { run, read } = workspace({ 'out.csv': 'old' });
    expect([run('sweep mach=1 alt=0..1:1 -o out.csv').status, read('out.csv')]).toEqual([2, 'old']);
    expect([
      run('sweep mach=1 alt=0..1:1 -o out.csv --force').status,
      rowsOf(read('out.csv')).length,
    ]).toEqual([0, 2]);
  });
});

test.each([
  ['slove', /Did you mean "solve"/],
  ['solve alt=0 mach=1 --jsno', /Did you mean "--json"/],
  ['solve alt=0 mcah=1', /Did you mean "mach"/],
  ['solve alt=0fet mach=1', /Did you mean "ft"/],
  ['solve alt=0kt mach=1', /unit of speed, not of length/],
  ['solve alt=0 altitude=1', /given twice/],
  ['solve mach=1', /Too few/],
  ['solve alt=0 mach=1 cas=1', /Too many/],
  ['solve qbar=1 eas=1', /unique flight condition/],
  ['solve alt=300000 mach=1', /from -16417.13 to 278386 ft/],
  ['solve alt=0..1:1 mach=1', /aerofcn sweep/],
  ['solve alt=0 mach=1 --units', /needs a value/],
  ['solve alt=0 mach=1 --units imperial', /flight-test, english, metric, aviation/],
  ['solve alt=0 mach=1 --model us1967', /Did you mean "us1976"/],
  ['solve alt=0 mach=1 --length 0', /greater than 0/],
  ['solve alt=0 mach=1 --within 9..1', /Write the lower altitude first/],
  ['sweep alt=0 mach=1', /one range or two/],
  ['sweep alt=0..1:0 mach=1', /greater than zero/],
  ['sweep alt=0..10000:1 mach=0..1:0.001', /limit is 10,000,000/],
  ['sweep alt=0..261887:1 mach=1 --format cmp3', /261,887.*csv/],
  ['sweep alt=0..1:1 mach=1 --format xlsx', /Unknown format/],
  ['sweep alt=0..1:1 mach=1 --plot alt --log', /positive/],
  ['sweep alt=0..1:1 mach=1 --plot cas -o chart.png', /saved as SVG/],
  ['export', /file is missing/],
])('%s is exit 2, with one line that names the cause', (args, cause) => {
  const { status, stdout, stderr } = run(args);
  // A suggested command has a line of its own.
  const lines = stderr.replace(/^This would work: .*\n/m, '').split('\n');
  expect([status, stdout, lines]).toEqual([2, '', [expect.stringMatching(cause), '']]);
});
