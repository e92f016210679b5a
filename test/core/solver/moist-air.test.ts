import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createModel, solve, solveAir } from '../../../src/index.js';
import { command } from '../../support/host.js';
import { rowsOf, workspace } from '../../support/program.js';
import {
  FT,
  between,
  conditionAt,
  impactRatio,
  machs,
  miss,
  runs,
  standardAir,
} from '../../support/reference.js';

const { constants } = createModel();
const buck = (kelvin, t = kelvin - 273.15) =>
  611.21 * Math.exp(((18.678 - t / 234.5) * t) / (257.14 + t));

/** Recomputes a dry condition with the gas constant of moist air. */
function moistAt(hp, mach, offset, dewPoint) {
  const dry = conditionAt(constants, hp, mach, offset);
  const growth = 1 / (1 - (0.378 * buck(dewPoint)) / dry.staticPressure);
  return {
    ...dry,
    staticDensity: dry.staticDensity / growth,
    speedOfSound: dry.speedOfSound * Math.sqrt(growth),
    trueAirspeed: dry.trueAirspeed * Math.sqrt(growth),
    kinematicViscosity: dry.kinematicViscosity * growth,
    reynoldsNumber: dry.reynoldsNumber / Math.sqrt(growth),
    specificEnergy:
      dry.geopotentialAltitude + (dry.specificEnergy - dry.geopotentialAltitude) * growth,
    impactPressure: dry.staticPressure * impactRatio(1.4, mach),
    dewPoint,
    relativeHumidity: buck(dewPoint) / buck(dry.staticTemperature),
  };
}

const speeds = fc.constantFrom(
  'mach',
  'trueAirspeed',
  'calibratedAirspeed',
  'equivalentAirspeed',
  'totalPressure',
  'totalTemperature',
  'reynoldsNumber',
);

test('any speed gives the whole moist condition back, from the dew point or the humidity', () => {
  fc.assert(
    fc.property(
      fc.tuple(between(-1000, 10000), between(0.05, 3), between(-30, 35), between(0, 40)),
      fc.tuple(speeds, fc.constantFrom('dewPoint', 'relativeHumidity'), fc.boolean()),
      ([hp, mach, offset, spread], [speed, moisture, isDayKnown]) => {
        const expected = moistAt(hp, mach, offset, standardAir(constants, hp).T + offset - spread);
        const air = isDayKnown
          ? { geopotentialAltitude: expected.geopotentialAltitude, temperatureOffset: offset }
          : { pressureAltitude: hp, staticTemperature: expected.staticTemperature };
        const [found] = solve({
          ...air,
          [speed]: expected[speed],
          [moisture]: expected[moisture],
        }).solutions;
        for (const [key, value] of Object.entries(expected)) {
          expect(miss(key, found[key], value), key).toBeLessThan(1e-8);
        }
      },
    ),
    runs(300),
  );
});

test('zero humidity is dry air, which has no dew point', () => {
  fc.assert(
    fc.property(between(0, 80000), machs, (pressureAltitude, mach) => {
      const [dry] = solve({ pressureAltitude, mach }).solutions;
      expect(solve({ pressureAltitude, mach, relativeHumidity: 0 }).solutions).toEqual([
        { ...dry, relativeHumidity: 0, dewPoint: null },
      ]);
    }),
    runs(50),
  );
});

test("AeroCalc's density altitude is 9,921 ft with the dew point, and 9,761 ft dry", async () => {
  const { stdout, stderr } = await command('hi=7000 qnh=29.75 oat=75F dew=45F --json');
  expect(Math.abs(JSON.parse(stdout).solutions[0].densityAltitude - 9921)).toBeLessThan(3);
  expect(Math.abs(/dry air.* ([\d.]+) ft/.exec(stderr)[1] - 9761)).toBeLessThan(3);
});

test('moisture raises the density altitude on the standard day too', () => {
  expect(
    solveAir({ pressureAltitude: 0, relativeHumidity: 1 }).solutions[0].densityAltitude / FT,
  ).toBeGreaterThan(200);
});

test.each([
  ['hp=0 oat=20C dew=20C', 0, /dry air/],
  ['oat=20C rh=50 --show dew', 0, /^$/],
  ['hp=0 oat=20C dew=25C', 1, /Dew point 25 C is above the temperature, 20 C/],
  ['hp=40000 oat=40C rh=100 --model us1976', 0, /dry air/],
  ['hp=60000 oat=40C rh=100', 1, /more than half of the static pressure/],
  ['hp=0 rh=0.8', 2, /Write rh=80 or rh=0.8%/],
  ['hp=0 rh=0.8%', 0, /dry air/],
  ['hp=0 rh=101', 2, /from 0 to 100 %/],
  ['hp=0 rh=50 dew=5C', 2, /different forms of the same quantity/],
  ['rho=1kg/m3 rh=50', 2, /known from the other inputs/],
  ['hp=0 a=660 rh=50', 2, /known from the other inputs/],
  ['hp=0 es=5000 rh=50', 2, /known from the other inputs/],
  ['hp=0 cas=100 tas=105 rh=50', 2, /known from the other inputs/],
  ['oat=20C rh=50 --show a', 2, /known from the other inputs/],
])('%s is exit %d', async (line, status, text) =>
  expect(await command(line)).toMatchObject({ status, stderr: expect.stringMatching(text) }),
);

test('batch uses a humidity column only on request, and rejects fractions that could be percentages', async () => {
  const log = workspace({ log: 'hp (ft),oat (C),RH\n0,30,0.8\n' }).path('log');
  const densityOf = async (words) =>
    Number(rowsOf((await command(`batch ${log} --units si ${words}`)).stdout)[0]['rho (kg/m3)']);
  const dry = 101325 / (287.053 * 303.15);
  expect((await command(`batch ${log}`)).stderr).toContain('Not used: "RH"');
  expect((await command(`batch ${log} rh=@RH`)).stderr).toContain(
    'Add rh=@RH:fraction or rh=@RH:%',
  );
  expect([await densityOf(''), await densityOf('rh=@RH:fraction')]).toEqual(
    [dry, dry * (1 - (0.378 * 0.8 * buck(303.15)) / 101325)].map((density) =>
      expect.closeTo(density, 4),
    ),
  );
});
