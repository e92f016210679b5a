import { expect, test } from 'vitest';
import { readTerms } from '../../../src/calculator/question/read-terms.js';
import { chooseSecondUnits } from '../../../src/calculator/question/typed-units.js';
import { unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { command, folderWith } from '../../support/host.js';

const ALL = 'gravity,conductivity,mfp,knudsen';

const json = async (line) => JSON.parse((await command(`solve ${line} --json`)).stdout);
const expectRatio = (actual, expected, digits = 4) =>
  expect(actual / expected).toBeCloseTo(1, digits);
const lastRow = ({ stdout }) => stdout.trim().split('\n').at(-1).split(',').map(Number);

// The figures were computed by the Python package ussa1976, version 0.3.4, which is an independent
// implementation of the U.S. Standard Atmosphere, 1976. They were not compared with the standard's
// printed tables. The altitudes are geometric.
test.each([
  ['0km', 9.80665, 2.532588e-2, 6.633232e-8],
  ['50km', 9.65418, 2.39383e-2, 7.913067e-5],
])('the properties at %s are those of the 1976 standard', async (z, gravity, conductivity, mfp) => {
  const [found] = (await json(`z=${z} --model us1976 --units si --length 2m --show ${ALL}`))
    .solutions;
  const ratios = [
    found.localGravity / gravity,
    found.thermalConductivity / conductivity,
    found.meanFreePath / mfp,
    found.knudsenNumber / (mfp / 2),
  ];
  for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(1e-5);
});

test('the default units are ft/s2, Btu/h-ft-R and ft', async () => {
  const [found] = (await json(`alt=0 --show ${ALL}`)).solutions;
  expectRatio(found.localGravity, 32.1741);
  // 1 Btu/(h·ft·°R) is 1.730735 W/(m·K).
  expectRatio(found.thermalConductivity, 2.5326e-2 / 1.730735);
  expectRatio(found.meanFreePath, 6.6332e-8 / 0.3048);
});

test('gravity follows the true altitude, and not the pressure altitude', async () => {
  const [found] = (await json('hp=10km isadev=30 --model us1976 --units si --show gravity'))
    .solutions;
  expect(found.geometricAltitude).toBeGreaterThan(11000);
  expectRatio(found.localGravity, 9.80665 / (1 + found.geometricAltitude / 6356766) ** 2, 9);
});

test('a result appears only if it is named', async () => {
  const keys = async (line) => Object.keys((await json(line)).solutions[0]);
  const usual = await keys('alt=0 mach=0.5');
  expect(usual).toHaveLength(24);
  expect(await keys('alt=0 mach=0.5 --show mfp')).toEqual([...usual, 'meanFreePath']);
});

test('the uncertainty of a very short length is not mistaken for rounding error', async () => {
  const { solutions, uncertainties } = await json('ps=500±5hPa oat=250K --show mfp,conductivity');
  // L is proportional to 1/P, so half the difference is L (1/0.99 − 1/1.01)/2.
  expectRatio(
    uncertainties[0].meanFreePath / solutions[0].meanFreePath,
    (1 / 0.99 - 1 / 1.01) / 2,
    6,
  );
  expect(uncertainties[0].thermalConductivity).toBe(0);
});

test.each([
  ['mfp=1e-7 mach=0.5', 2, /Mean free path \(mfp\) is only a result.*--show mfp/],
  ['alt=0 mach=0.5 gravity=32', 2, /only a result/],
  ['batch log.csv --given mfp,cas', 2, /only a result/],
  ['batch log.csv mfp=@2', 2, /only a result/],
  ['alt=0 --show mfp --unit mfp=nm', 2, /nautical miles here, not nanometres/],
  ['alt=10 --unit length=nm', 0, /^$/],
  ['sweep knudsen=1..2:1 alt=0', 2, /only a result/],
  ['p0=1bar t0=300K M2 --tunnel --show gravity', 2, /a tunnel has none/],
  ['p0=1bar t0=300K M2 --tunnel --show mfp,conductivity', 0, /^$/],
  ['t0=300K M2 --tunnel --show conductivity', 0, /^$/],
  ['t0=300K M2 --tunnel --show mfp', 2, /mfp cannot be shown/],
  ['ts=250K --show conductivity', 0, /^$/],
  ['ts=250K --show mfp', 0, /altitude is computed from the temperature/],
])('%s is exit %d', async (line, status, text) =>
  expect(await command(line)).toMatchObject({ status, stderr: expect.stringMatching(text) }),
);

test('a sweep and a log compute a result, and a column of the same name is only copied', async () => {
  const { run } = folderWith({ 'log.csv': 'z (km),mach,gravity,mfp\n50,2,1,1\n' });
  expectRatio(lastRow(await run('sweep z=0..50:50km --units si --show gravity'))[1], 9.6542);
  const batch = await run('batch log.csv --units si --show gravity');
  expect(batch.stdout).toContain('gravity,mfp,gravity_calc (m/s2)');
  expectRatio(lastRow(batch)[4], 9.6542);
  expect(batch.stderr).not.toMatch(/gravity|mfp/);
});

test('a formula for air gets a caution in another gas', async () => {
  const { run } = folderWith({
    'helium.json': '{"preset":"us1976","gamma":1.667,"molecularWeight":4.003}',
  });
  const show = async (name) => run(`ps=1bar ts=300K --tunnel --model helium.json --show ${name}`);
  expect((await show('mfp')).stderr).toMatch(/Caution: The model's gas is not air/);
  expect(await show('rho')).toMatchObject({ status: 0, stderr: '' });
});

test('the Knudsen number comes with its length', async () => {
  expect((await command('z=80km --show knudsen')).stderr).toMatch(
    /Knudsen number is for a length of one foot/,
  );
  expect(
    await command('sweep z=0..1:1km --length 2ft --show knudsen --format table'),
  ).toMatchObject({
    stdout: expect.stringContaining('Reynolds length 2 ft'),
    stderr: '',
  });
});

test('an altitude in km gives a second mean free path in m', () => {
  const units = unitsOfSet('flight-test');
  const second = chooseSecondUnits(readTerms(['z=80km'], units, false), units);
  expect([second.geopotentialAltitude.name, second.meanFreePath.name]).toEqual(['km', 'm']);
});

test('a chart of a log computes a result, unless the log has a column of that name', async () => {
  const { run, read } = folderWith({
    'log.csv': 'hp (ft),cas (kt),AGL (ft)\n0,100,5\n900,110,700\n',
  });
  expect(await run('batch log.csv --plot mfp,agl -o chart.svg')).toMatchObject({ status: 0 });
  expect(read('chart.svg')).toMatch(/>Mean free path<[^]*>AGL</);
});

test("a lis1 file keeps a result's name and unit, but only if this program wrote it", async () => {
  const { stdout } = await command('sweep z=0..1:1km --show gravity,conductivity --format lis1');
  const { run } = folderWith({
    'own.lis1': stdout,
    'other.lis1': stdout.replace('AeroFcn', 'Another'),
  });
  expect((await run('export own.lis1')).stdout).toContain(
    'gravity (ft/s2),conductivity (Btu/h-ft-R)',
  );
  expect((await run('export other.lis1')).stdout).toContain('gravity,conductivit\n');
});
