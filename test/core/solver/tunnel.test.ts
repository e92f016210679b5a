import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createModel, solve, solveTunnel } from '../../../src/index.js';
import { command, folderWith } from '../../support/host.js';
import { rowsOf, valuesIn, workspace } from '../../support/program.js';
import { between, formulasIn, miss, runs } from '../../support/reference.js';

const SETS = [
  'stagnationPressure totalTemperature mach',
  'stagnationPressure staticPressure staticDensity',
  'totalPressure totalTemperature staticPressure',
  'dynamicPressure reynoldsNumber mach',
  'trueAirspeed staticTemperature calibratedAirspeed',
].map((keys) => keys.split(' '));

test('three inputs recover the whole flow, in any gas at any pressure and temperature', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...SETS),
      between(1.1, 1.67),
      between(0, 8),
      between(1.3, 3.5),
      between(0.05, 12),
      (keys, gamma, logP, logT, mach) => {
        const model = createModel({ gamma });
        const { geopotentialAltitude, geometricAltitude, specificEnergy, ...formulas } = formulasIn(
          model.constants,
          10 ** logP,
          10 ** logT,
        );
        const expected = Object.fromEntries(
          Object.entries(formulas).map(([key, formula]) => [key, formula(mach)]),
        );
        expected.stagnationPressure =
          10 ** logP * (1 + ((gamma - 1) / 2) * mach ** 2) ** (gamma / (gamma - 1));
        const { solutions } = solveTunnel(
          Object.fromEntries(keys.map((key) => [key, expected[key]])),
          model,
        );
        for (const [key, value] of Object.entries(expected)) {
          expect(miss(key, solutions[0][key], value), key).toBeLessThan(1e-8);
        }
        for (const formula of [geopotentialAltitude, geometricAltitude, specificEnergy]) {
          expect(solutions[0]).not.toHaveProperty(formula.name);
        }
      },
    ),
    runs(300),
  );
});

test("a tunnel at an atmosphere's pressure and temperature matches that flight condition", () => {
  fc.assert(
    fc.property(
      between(0, 80000),
      between(0.05, 10),
      between(-50, 50),
      (pressureAltitude, mach, temperatureOffset) => {
        const [flight] = solve({ pressureAltitude, mach, temperatureOffset }).solutions;
        const { staticPressure, staticTemperature } = flight;
        const { stagnationPressure, ...flow } = solveTunnel({
          staticPressure,
          staticTemperature,
          mach,
        }).solutions[0];
        expect(flight).toMatchObject(flow);
        expect(miss('', stagnationPressure, flight.totalPressure) < 1e-12).toBe(mach <= 1);
      },
    ),
    runs(100),
  );
});

test('the pitot pressure at Mach 2 is 0.7209 of the reservoir, as in the normal-shock table of NACA 1135', () => {
  expect(
    solveTunnel({ stagnationPressure: 1, totalTemperature: 300, mach: 2 }).solutions[0]
      .totalPressure,
  ).toBeCloseTo(0.7209, 4);
});

test.each([
  ['p0=5atm ps=4atm', 'mach qbar cas eas qc pt ps p0'],
  ['tt=300K mach=2', 'mach tas tt a ts mu'],
  ['pt=0.1atm rho=5kg/m3', 'pt rho'],
  ['pt=1bar probe=300K recovery=0.9', 'pt probe recovery'],
  ['ps=9atm ts=100K', 'a rho ps ts mu nu delta theta sigma'],
])('%s gives just %s', async (words, names) => {
  const { stdout } = await command(`sweep ${words.replace(/=([\d.]+)/, '=$1..$1:1')} --tunnel`);
  const cells = Object.entries(rowsOf(stdout)[0]).filter(([, cell]) => Number(cell) > 0);
  expect(cells.map(([heading]) => heading.split(' ')[0]).join(' ')).toBe(names);
});

test.each([
  ['p0=1013hPa p=900hPa', 2, / qnh .* pt .* --tunnel.*This would work: .* --tunnel$/m],
  ['t0=300K mach=0.5 ps=1atm', 2, /only with --tunnel/],
  ['p0=5atm tas=100 ts=300K --tunnel', 2, /needs the Mach number \(mach\) or the static pressure/],
  ['pt=5atm tt=300K M0.8', 1, /This would work: aerofcn solve pt=5atm tt=300K M0.8 --tunnel$/m],
  ['sweep pt=5..6:1atm tt=300K M0.8', 1, /This would work: .* --tunnel$/m],
  ['hp=0 oat=500K mach=1', 1, /^(?![^]*tunnel)/],
  ['M=0.7 Re=9e6', 1, /^(?![^]*tunnel)/],
  ['p0=20bar t0=300K mach=6 --tunnel', 0, /condense/],
  ['p0=20bar t0=300K mach=4 --tunnel', 0, /^$/],
  ...['hp=0', 'isadev=5', 'qnh=1013', 'rh=50', 'es=9', '--day hot', '--within 0..9'].map((word) => [
    `ps=1atm mach=1 ${word} --tunnel`,
    2,
    /no altitude and no day/,
  ]),
  ['ps=1atm mach=1 --tunnel --show tas', 2, /more inputs/],
])('%s is exit %d', async (line, status, text) =>
  expect(await command(line)).toMatchObject({ status, stderr: expect.stringMatching(text) }),
);

test('p0 can be shown for any flight', async () => {
  // 18 kPa × (1 + 0.2 × 2.578²)^3.5.
  expect(
    valuesIn((await command('p=18kPa T=205K tas=740m/s --show p0 --unit p0=kPa')).stdout),
  ).toEqual({ 'Stagnation pressure': '347.2' });
});

test("batch finds a tunnel's columns, and ignores them in flight", async () => {
  const log = workspace({ log: 'P0 (bar),T0 (K),Mach,ps (bar)\n5,300,2,0.639\n' }).path('log');
  expect((await command(`batch ${log}`)).stderr).toMatch(
    /^Using mach .* ps .*standard day.\nNot used: "P0 \(bar\)" and "T0/,
  );
  const { stdout, stderr } = await command(`batch ${log} --tunnel --units si`);
  expect([Number(rowsOf(stdout)[0]['ts (K)']), stderr]).toEqual([
    expect.closeTo(300 / 1.8, 6),
    expect.stringContaining('Check: "P0 (bar)"'),
  ]);
});

// Air boils at 78.9 K under 1 atm, where its dew point is 81.7 K (Lemmon and others, 2000).
test.each([
  ['ps=1atm ts=80.7K M0.3', /Air begins to condense below 82.\d K[^\n]*gas\.\n/],
  ['ps=1atm ts=82.7K M0.3', /^$/],
  ['p0=30bar t0=300K M4.4', /below 67 K/],
  ['ps=100bar ts=135K M0.3', /^$/],
  ['t0=300K M4.4', /^$/],
  ['t0=300K M20 --model helium.json', /limit applies to air[^]*Sutherland/],
])('%s in a tunnel says %s', async (line, said) => {
  const { run } = folderWith({ 'helium.json': '{"gamma": 1.6667, "molecularWeight": 4.0026}' });
  expect((await run(`${line} --tunnel --show ts`)).stderr).toMatch(said);
});
