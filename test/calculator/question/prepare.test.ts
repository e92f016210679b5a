import { describe, expect, test } from 'vitest';
import { prepare, solve } from '../../../src/index.js';
import { command } from '../../support/host.js';
import { rowsOf, valuesIn, workspace } from '../../support/program.js';
import { FT, KT, PSF, impactRatio } from '../../support/reference.js';

const codesOf = async (line) => JSON.parse((await command(`${line} --json`)).stdout).cautionCodes;
const impactOf = (knots) => (101325 * impactRatio(1.4, (knots * KT) / 340.294)) / PSF;

describe('only what is shown matters', () => {
  test('an airspeed on its own gives its equivalent forms, in solve and in sweep', async () => {
    const [one, many] = [
      await command('cas=250 --show qc'),
      await command('cas=100,200,300 --show qc'),
    ];
    expect([valuesIn(one.stdout), one.stderr]).toEqual([
      { 'Impact pressure': impactOf(250).toFixed(1) },
      '',
    ]);
    expect(rowsOf(many.stdout).map((row) => Number(row['qc (psf)']))).toEqual(
      [100, 200, 300].map((knots) => expect.closeTo(impactOf(knots), 2)),
    );
  });

  test.each([
    'mach=0.8 --show tas',
    'cas=250 --show qc,eas',
    'cas=250 --show qc --json',
    'cas=250',
  ])('%s has too few inputs', async (line) => expect((await command(line)).status).toBe(2));

  test.each([
    'T=273.15K --show mu',
    'tas=400m/s T=216.65K --show mach',
    'alt=9000 oat=5C tas=200 --show mach',
    'T=200..300:10K --show a',
  ])('%s gets no caution about the altitude', async (line) =>
    expect(await command(line)).toMatchObject({ status: 0, stderr: '' }),
  );

  test('the caution returns when a result depends on the altitude, as all of JSON does', async () => {
    expect((await command('T=273.15K --show mu,rho')).stderr).toMatch(/from the temperature alone/);
    expect(await codesOf('T=273.15K --show mu')).toEqual(['altitude-from-temperature']);
  });

  test('with no calibration ias can be shown, and is cas', async () => {
    const { stdout, stderr } = await command('FL100 cas=250 --show ias');
    expect([valuesIn(stdout), stderr]).toEqual([
      { 'Indicated airspeed': '250.0' },
      expect.stringMatching(/^With no --calibration/),
    ]);
  });
});

test.each([
  ['pt=2atm p=0.5atm', ['behind-shock']],
  ['pt=0.9atm p=0.5atm', []],
  ['alt=40000 mach=2', []],
  ['alt=40000 mach=2 --show pt', ['behind-shock']],
  // 216.65 K × (1 + 0.2 M²) passes 600 K at Mach 2.974.
  ['alt=40000 mach=2.97', []],
  ['alt=40000 mach=2.98', ['perfect-gas']],
])('%s has the cautions %j', async (line, codes) => expect(await codesOf(line)).toEqual(codes));

test('a total temperature that is neither given nor shown gets no caution', async () => {
  expect((await command('hp=50000 mach=8 --show rho')).stderr).toBe('');
  expect((await command('hp=50000 tt=900K --show mach')).stderr).toMatch(/not a perfect gas/);
});

test("a sweep's row has the cautions of the solution that it follows, and each is shown once", async () => {
  expect((await command('sweep mach=0.5 ts=390..440:10 --day cold')).stdout).not.toMatch(/beyond/);
  expect(
    (await command('sweep hp=50000..52000:1000 mach=8')).stderr.match(/perfect gas/g),
  ).toHaveLength(1);
});

test('under a static error a sweep has the stepped altitude, and the corrected one last', async () => {
  const { path } = workspace({ 'asi.csv': 'KIAS,KCAS\n50,55\n150,155\n' });
  const flags = `ias=100 --calibration ${path('asi.csv')} --static-error`;
  const [row] = rowsOf((await command(`sweep hp=10000..11000:1000 ${flags}`)).stdout);
  const [{ pressureAltitude }] = JSON.parse(
    (await command(`hp=10000 ${flags} --json`)).stdout,
  ).solutions;
  expect(Object.keys(row).slice(-2)).toEqual(['hp_calc (ft)', 'note']);
  expect([row['hp (ft)'], Number(row['hp_calc (ft)'])]).toEqual([
    '10000',
    expect.closeTo(pressureAltitude, 3),
  ]);
  expect(pressureAltitude).toBeGreaterThan(10050);
});

test.each([
  ['M=0.7 Re=9e6', true],
  ['sweep alt=0..1:1 re=1e6', true],
  ['alt=0 re=1e6 --length 2ft', false],
  ['alt=0 mach=0.5', false],
])('%s states the length in the Reynolds number: %s', async (line, isStated) =>
  expect(
    /^The Reynolds number is for a length of one foot/m.test((await command(line)).stderr),
  ).toBe(isStated),
);

test.each([
  ['pt=5atm p=4atm', /Static pressure 4 atm/],
  ['pt=0.5atm p=600hPa', /0.5 atm is below the static pressure, 600 hPa/],
  ['alt=100km mach=1', /100 km is out of range/],
  ['mach=3 p=0.3e5Pa T=70K', /^(?![^]*unit)No solution/],
])('the message for %s quotes it as typed', async (line, text) =>
  expect((await command(line)).stderr).toMatch(text),
);

test('equal pressures at rest leave the temperature open, and unequal ones fit nothing', () => {
  const codeOf = (totalPressure) =>
    solve({ staticPressure: 1e5, totalPressure, trueAirspeed: 0 }).reasonCode;
  expect([codeOf(1e5), codeOf(1.1e5)]).toEqual(['open-at-rest', 'no-condition']);
});

test('the range of an indicated and of a true altitude moves with the setting', () => {
  // At 29.00 inHg the altimeter reads 863 ft less than the pressure altitude, whose range starts at −16,417 ft.
  const altimeterSetting = 29 * 3386.389;
  for (const key of ['indicatedAltitude', 'geopotentialAltitude']) {
    const at = (feet) => solve({ [key]: feet * FT, altimeterSetting, mach: 0.5 });
    expect(at(-17000).solutions[0].pressureAltitude / FT).toBeCloseTo(-17000 + 863, 0);
    expect(() => at(-17300)).toThrow(/out of range/);
    expect(() => at(278000)).toThrow(/out of range/);
  }
});

describe("the library's prepare", () => {
  test('refuses its keys at once, and a bad value when it is met', () => {
    expect(() => prepare(['mach', 'mach'])).toThrow(
      expect.objectContaining({ code: 'invalid-givens' }),
    );
    expect(() => prepare(['mach', 'alt'])).toThrow(/Did you mean "geopotentialAltitude"/);
    expect(() => prepare(['staticPressure'])).toThrow(/solveAir/);
    expect(() => prepare('mach')).toThrow(/must be a list/);
    const forward = prepare(['geopotentialAltitude', 'mach']);
    expect(() => forward([0, 101])).toThrow(expect.objectContaining({ code: 'out-of-range' }));
    for (const values of [[0], [0, '1'], [0, NaN], undefined]) {
      expect(() => forward(values)).toThrow(expect.objectContaining({ code: 'invalid-value' }));
    }
  });

  test('solve is not misled by the questions that it remembers', () => {
    const machOf = (given) => solve(given).solutions[0].mach;
    expect(machOf({ geopotentialAltitude: 0, mach: 0.5 })).toBe(0.5);
    expect(machOf({ mach: 0.25, geopotentialAltitude: 0, trueAirspeed: undefined })).toBe(0.25);
    expect(() => solve({ geopotentialAltitude: 0, mach: 0.5, wind: undefined })).toThrow(
      /Unknown parameter/,
    );
    expect(() => solve({ mach: 0.5 })).toThrow(/Too few/);
  });
});
