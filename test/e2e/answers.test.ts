import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/host.js';
import { rowsOf, valuesIn } from '../support/program.js';

const CALIBRATION = { 'asi.csv': 'KIAS,KCAS\n50,56\n200,205\n300,305\n' };
const run = (args, files = CALIBRATION) => folderWith(files).run(args);
const json = async (args) => JSON.parse((await run(`${args} --json`)).stdout);
const headerOf = async (args) => (await run(args)).stdout.split('\n')[0];

describe('the air alone', () => {
  test('shows what needs no speed, and is null for the rest in JSON', async () => {
    const { stdout, stderr } = await run('alt=30000');
    expect([
      Object.keys(valuesIn(stdout)).length,
      valuesIn(stdout)['Static pressure'],
      stderr,
    ]).toEqual([14, '628.4', '']);
    expect((await json('alt=30000')).solutions).toMatchObject([
      { mach: null, totalPressure: null, pressureRatio: expect.closeTo(628.4 / 2116.2, 4) },
    ]);
  });

  test('is a table of the atmosphere in a sweep', async () => {
    expect(await headerOf('alt=0..1000:1000 --units si')).toBe(
      'alt (m),a (m/s),rho (kg/m3),ps (Pa),ts (K),mu (kg/m-s),nu (m2/s),z (m),hp (m),hd (m),isadev (K),delta,theta,sigma,note',
    );
  });
});

test.each([
  [
    'alt=10000 cas=250 oat=288.338K',
    'pressureAltitude',
    10000,
    /^Caution: .*alt is read as pressure altitude/,
  ],
  [
    'alt=10000 cas=250 qnh=1000',
    'indicatedAltitude',
    10000,
    /^With an altimeter setting, alt is read as indicated/,
  ],
  ['alt=FL100 cas=250 qnh=1000', 'pressureAltitude', 10000, /^As a flight level/],
  [
    'hp=0 mach=0.5 tat=540 recovery=0.8',
    'probeTemperature',
    540,
    /^With a recovery factor, tat is read as probe/,
  ],
  ['hp=0 ias=100', 'calibratedAirspeed', 100, /^With no --calibration[^\n]*\n$/],
  ['hp=0 ias=200 --calibration asi.csv', 'calibratedAirspeed', 205, /^$/],
  ['hp=10000 ias=250 --calibration asi.csv --static-error', 'pressureAltitude', 10163.06, /^$/],
  ['hp=0 oat=ISA+10', 'temperatureOffset', 10, /is read as isadev=\+10/],
])('%s gives %s %d, and says how', async (args, key, value, said) => {
  const { stdout, stderr } = await run(`${args} --json`);
  expect([JSON.parse(stdout).solutions[0][key], stderr]).toEqual([
    expect.closeTo(value, 1),
    expect.stringMatching(said),
  ]);
});

describe('warnings', () => {
  test.each([
    ['mach=0.8 oat=-60C', 'altitude-from-temperature', /Add hp/],
    ['hp=35000 mach=0.8 oat=230', 'doubtful-unit', /230 R \(Rankine\).*oat=230K/],
    ['ps=29.92 cas=100', 'doubtful-unit', /ps=29.92inHg/],
    ['pt=14.7 mach=0.3', 'doubtful-unit', /pt=14.7psi/],
    ['ps=1013 cas=100', 'doubtful-unit', /ps=1013hPa/],
    ['alt=0 mach=5', 'perfect-gas', /perfect gas/],
  ])('%s is answered, with the caution %s', async (args, code, text) => {
    const { status, stdout, stderr } = await run(`${args} --json`);
    expect([status, JSON.parse(stdout).cautionCodes, stderr]).toEqual([
      0,
      [code],
      expect.stringMatching(text),
    ]);
  });

  test.each([
    ['sweep mach=0.8 oat=-60..-50:10C', /Caution: The altitude is computed from the temperature/],
    ['sweep alt=0..1:1 mach=1 isadev=10,20', /decimal mark: 10\.2/],
    ['sweep alt=10,000 mach=0..1:1', /thousands mark: 10000/],
    ['sweep hp=FL100..FL101:10 mach=1', /by 10 ft/],
    ['alt=0 mach=1 --length 0.2', /read as 0\.2 ft/],
    ['alt=0 mach=1 --units metric', /for a length of one foot/],
  ])('%s says how it was read', async (args, text) =>
    expect(await run(args)).toMatchObject({ status: 0, stderr: expect.stringMatching(text) }),
  );

  test.each([
    'FL350 M.78 ISA+10',
    'alt=30,000 mach=2.8',
    'ps=1013hPa oat=330',
    'ps=1013 cas=100 --units aviation',
    'ps=1050 cas=100',
    'alt=0 mach=1 --units metric --length 1m',
    'alt=0 mach=1 --units metric --show tas',
  ])('%s is ordinary, and gets no message', async (args) =>
    expect((await run(args)).stderr).toMatch(/^(No solution.*\n)?$/),
  );
});

test('a reason has its code in JSON', async () => {
  expect(await json('ps=600 pt=500')).toMatchObject({
    reasonCode: 'total-below-static',
    cautionCodes: [],
  });
});

test.each([
  ['hi=0 qnh=500', {}, /out of range/],
  ['hi=0 qnh=2992', {}, /qnh=29.92/],
  ['alt=0 --show tas', {}, /needs a speed/],
  ['alt=0 mach=1 --show hi', {}, /needs qnh/],
  ['hp=0 ias=99 --static-error', {}, /needs a calibration/],
  ['hp=0 ias=99 --calibration c', { c: 'ias,cas\n50,56\n' }, /In c: .*two rows/],
  ['hp=0 ias=99 --calibration c', { c: 'ias,cas\n50,56\n60,55\n' }, /line 3 is not above/],
  [
    'hp=0 ias=99 --calibration c',
    { c: 'ias,cas\n50,56\n60,x\n70,75\n' },
    /line 3, "x" is not a number/,
  ],
  ['hp=0 ias=99 --calibration c', { c: 'KIAS,KCAS,KCAS\n50,56,55\n60,65,64\n' }, /several columns/],
  ['hp=0 ias=99 --calibration c', { c: 'x,y\n50,56\n60,65\n' }, /not a table of indicated/],
])('%s with %j is exit 2', async (args, files, cause) =>
  expect(await run(args, files)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  }),
);

test.each([
  ['calibrated first, in mph', 'Calibrated (mph);Indicated (mph)\n0;0\n220;200\n'],
  ['no header', '0 0\n200 220\n'],
])('a calibration may have %s', async (_, c) => {
  expect(
    valuesIn((await run('hp=0 ias=100 --calibration c', { c })).stdout)['Calibrated airspeed'],
  ).toBe('110.0');
});

test('the aviation set, and a unit for a whole kind, which one parameter can override', async () => {
  expect((await json('alt=0 --units aviation')).units).toMatchObject({
    geopotentialAltitude: 'ft',
    trueAirspeed: 'kt',
    staticTemperature: 'C',
    totalPressure: 'hPa',
    staticDensity: 'kg/m3',
  });
  expect((await json('alt=0 --unit tt=K --unit temperature=C --unit ps=bar')).units).toMatchObject({
    staticTemperature: 'C',
    totalTemperature: 'K',
    staticPressure: 'bar',
  });
});

test('--show chooses and orders results, and readings join the usual ones', async () => {
  expect(Object.keys(valuesIn((await run('alt=0 mach=1 --show sigma,tas')).stdout))).toEqual([
    'Density ratio',
    'True velocity',
  ]);
  expect(await headerOf('alt=0..1:1 mach=1 --show tas,sigma')).toBe('alt (ft),tas (kt),sigma,note');
  expect(await headerOf('hi=0..1:1 Q1000 ias=100')).toMatch(
    /isadev \(K\),hi \(ft\),qnh \(inHg\),ias \(kt\),note$/,
  );
});

test.each([
  ['alt=2500..0:1000', ['2500', '1500', '500']],
  ['alt=0.3..0:-0.1', ['0.3', '0.2', '0.1', '0']],
  ['alt=3000,0,1000', ['3000', '0', '1000']],
  ['FL100..FL120:FL10', ['10000', '11000', '12000']],
])('%s steps through %j', async (range, values) =>
  expect(rowsOf((await run(range)).stdout).map((row) => row['alt (ft)'])).toEqual(values),
);

test("a file's ending chooses its format", async () => {
  const { run, read } = folderWith();
  await run('sweep mach=1 alt=0..1:1 -o a.LIS1');
  expect(read('a.LIS1')).toMatch(/^ AeroFcn multiple case set 1/);
});

test('--show leaves the JSON whole', async () => {
  const { run } = folderWith();
  expect(await run('alt=0 mach=1 --json --show tas')).toEqual(await run('alt=0 mach=1 --json'));
});

test.each([
  [
    'alt=12290 qnh=1013 elev=5100 ISA-20',
    /read as indicated altitude \(hi\)\. For a true altitude, write z\./,
  ],
  ['elev=4500 oat=80F alt=5500 --show hd', /assumed to be on the field/],
  ['tas=0 M0 --show ts', /0 ft is assumed/],
  ['tas=0 M0 --show tas', /^(?![^]*assumed)/],
  ['elev=4500 oat=80F hp=5500 --show hd', /^$/],
])('%s says %s', async (args, said) =>
  expect(await run(args)).toMatchObject({ status: 0, stderr: expect.stringMatching(said) }),
);

test.each([
  ['true=3000m', 'geometricAltitude', 3000],
  ['truealt=3000m', 'geometricAltitude', 3000],
  ['gps=3000m', 'geometricAltitude', 3000],
  ['hp=0 M.5 ioat=300K', 'probeTemperature', 300],
  ['hp=0 M.5 rat=300K', 'probeTemperature', 300],
  ['p=7N/cm2', 'staticPressure', 70000],
])('%s can be typed', async (args, key, value) =>
  expect((await json(`${args} --units si`)).solutions[0][key]).toBe(value),
);

test('those names are not accepted as column headings', async () => {
  const { stderr } = await run('batch log', {
    log: 'gps (m),true (m),rat (K),hp (m)\n1,2,300,4\n',
  });
  expect(stderr).toMatch(/^Using hp from "hp \(m\)" in m, on a standard day(?![^]*Check)/);
});

test('an altimeter setting on its own is converted, though not in JSON', async () => {
  // 30.49 × 33.86389 hPa.
  expect((await run('A3049')).stdout).toMatch(/30.49 \(inHg\) = +1032.51 \(hPa\)\n$/);
  expect([(await run('A3049 --json')).status, (await run('A4049')).status]).toEqual([2, 2]);
});
