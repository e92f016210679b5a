import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createCalibration, createModel, solve, solveAir } from '../../../src/index.js';
import { command } from '../../support/host.js';
import { between, conditionAt, runs, standardAir } from '../../support/reference.js';

const { constants } = createModel();

test.each(['geopotentialAltitude', 'heightAboveField'])(
  'the field temperature sets the day, and %s then gives the indicated altitude',
  (key) => {
    fc.assert(
      fc.property(
        between(0, 3000),
        between(-300, 300),
        between(-50, 30),
        between(0, 5000),
        (fieldElevation, zero, offset, height) => {
          const trueAt = (reading) =>
            conditionAt(constants, reading + zero, 0, offset).geopotentialAltitude;
          const aboveField = trueAt(fieldElevation + height) - trueAt(fieldElevation);
          const [found] = solveAir({
            [key]: key === 'heightAboveField' ? aboveField : fieldElevation + aboveField,
            fieldElevation,
            altimeterSetting: standardAir(constants, zero).P,
            fieldTemperature: standardAir(constants, fieldElevation + zero).T + offset,
          }).solutions;
          expect([found.indicatedAltitude, found.temperatureOffset]).toEqual([
            expect.closeTo(fieldElevation + height, 5),
            expect.closeTo(offset, 8),
          ]);
        },
      ),
      runs(100),
    );
  },
);

test.each([
  ['hi=8000 elev=3000 qnh=1013 oat=-30C', 0, /^Caution: .*write tfield/],
  ['hi=3000 elev=3000 qnh=1013 oat=-30C', 0, /^$/],
  ['hi=8000 qnh=1013 oat=-30C', 0, /^$/],
  [
    'z=4000 elev=3000 qnh=1013 oat=-30C --show hi',
    2,
    /This would work: .* tfield=-30C --show hi$/m,
  ],
  ['hi=8000 qnh=1013 tfield=-30C', 2, /needs the field elevation/],
  ['elev=0 qnh=1013 tfield=0C isadev=5', 2, /different forms of the same quantity/],
  ['elev=0 qnh=1013 tfield=0C --day hot', 2, /tfield\)? cannot be given as well/],
  ['hi=900 elev=0 qnh=1013 tfield=0C oat=-2C', 2, /tfield\)? cannot be given as well/],
  ['elev=0 qnh=1013 tfield=15', 2, /If it is in C[^]*offset .* out of range/],
])('%s is exit %d', async (line, status, text) =>
  expect(await command(line)).toMatchObject({ status, stderr: expect.stringMatching(text) }),
);

test('with a static error, the altimeter still reads what its port senses', () => {
  const calibration = createCalibration([
    { indicatedAirspeed: 50, calibratedAirspeed: 55 },
    { indicatedAirspeed: 150, calibratedAirspeed: 155 },
  ]);
  const given = { pressureAltitude: 3000, altimeterSetting: 101325, indicatedAirspeed: 100 };
  const [found] = solve(given, {
    model: createModel({ preset: 'us1976' }),
    calibration,
    staticError: true,
  }).solutions;
  expect(found.pressureAltitude).toBeGreaterThan(3050);
  expect(found.indicatedAltitude).toBeCloseTo(3000, 6);
});

test('on a standard day, a true altitude with a setting is what the altimeter reads', () => {
  const model = createModel({ preset: 'us1976' });
  const [found] = solve(
    { geopotentialAltitude: 2000, altimeterSetting: 99000, mach: 0.3 },
    model,
  ).solutions;
  // This is the pressure altitude of 990 hPa, by equation 26 of NASA TM-104237.
  const ofSetting = (288.15 / 0.0065) * (1 - (99000 / 101325) ** (1 / 5.255876));
  expect([found.indicatedAltitude, found.pressureAltitude]).toEqual([
    expect.closeTo(2000, 3),
    expect.closeTo(2000 + ofSetting, 2),
  ]);
});

test('a probe with a low recovery factor can have two roots in one layer', () => {
  const given = {
    probeTemperature: 246.4966586838984,
    recoveryFactor: 0.08204787685535848,
    totalPressure: 53.647075707009265,
  };
  const altitudes = solve(given, createModel({ preset: 'us1976' })).solutions.map(
    ({ pressureAltitude }) => pressureAltitude,
  );
  expect(altitudes).toEqual(
    expect.arrayContaining([expect.closeTo(64238.8, 0), expect.closeTo(68808.4, 0)]),
  );
});

test('three inputs with a probe temperature find their condition, even if another also fits', () => {
  let doubles = 0;
  fc.assert(
    fc.property(
      fc.constantFrom('dynamicPressure', 'impactPressure', 'totalPressure'),
      between(0, 20000),
      between(0.3, 3),
      between(0.3, 1),
      (third, hp, mach, recoveryFactor) => {
        const condition = conditionAt(constants, hp, mach);
        const { solutions } = solve({
          probeTemperature: condition.staticTemperature * (1 + 0.2 * recoveryFactor * mach ** 2),
          recoveryFactor,
          kinematicViscosity: condition.kinematicViscosity,
          [third]: condition[third],
        });
        expect(solutions.map((found) => found.mach)).toContainEqual(expect.closeTo(mach, 5));
        if (solutions.length > 1) doubles++;
      },
    ),
    runs(200),
  );
  expect(doubles).toBeGreaterThan(5);
});

describe('height above the field', () => {
  const FIELD = 'elev=3848 qnh=29.92 tfield=90F';

  // The field is 24.85 K warmer than standard, so 6000 ft on the altimeter is
  // 6000 + (24.85 K/0.0019812 K/ft) ln(280.52/268.64) = 6543 ft.
  test.each([
    [`${FIELD} hi=9848 --show agl`, /= +654[23]\.\d \(ft\)/],
    [`${FIELD} agl=6543 --show hi`, /= +984[78]\.\d \(ft\)/],
    [`${FIELD} --show agl`, /= +0\.0 \(ft\)/],
    ['elev=1000 hi=3000 hp=3200 --show agl', /= +2000\.0 \(ft\)/],
    ['elev=1000±30 qnh=29.92 hi=3000±40 --show agl', /= +2000\.0 ± 50 \(ft\)/],
  ])('%s', async (line, text) =>
    expect(await command(line)).toEqual({
      status: 0,
      stdout: expect.stringMatching(text),
      stderr: '',
    }),
  );

  test('appears only if it is given or named', async () => {
    expect((await command(`${FIELD} hi=9848 --json`)).stdout).not.toContain('heightAboveField');
    expect((await command(`${FIELD} agl=100 --json`)).stdout).toContain('"heightAboveField": 100');
  });

  test.each([
    ['hp=5000 --show agl', /it needs elev and qnh/],
    ['hi=5000 qnh=29.92 --show agl', /it needs elev\./],
    // Without qnh the aircraft is assumed to be on the field, so the answer would be zero.
    ['hp=5000 elev=2500 --show agl', /it needs qnh\..*assumed to be on the field\. Add qnh/],
    ['agl=500 elev=100', /Add qnh, for example qnh=29\.92\.\n$/],
    ['agl=500 qnh=29.92', /needs the field elevation/],
    ['agl=500 hi=900 elev=0 qnh=29.92', /both specify the altitude/],
    // The atmosphere ends at 84,852 m, and the setting is standard.
    [
      'agl=84km elev=1km qnh=1013.25',
      /Height above field 84 km is out of range.* to 83\.852\d* km/,
    ],
  ])('%s is refused', async (line, text) =>
    expect(await command(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(text) }),
  );
});
