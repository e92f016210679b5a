import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { prepare, solve, solveAir, solveTunnel, sweep } from '../../../src/index.js';
import { command, folderWith } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';
import { randomNumbers } from '../../support/random.js';
import { between, runs } from '../../support/reference.js';

const R = 8314.32 / 28.9644;

/** Total over static pressure at a pitot tube, and its logarithmic derivative, for γ = 1.4. */
function pitot(mach) {
  const m2 = mach ** 2;
  return mach <= 1
    ? { ratio: (1 + 0.2 * m2) ** 3.5, slope: (1.4 * mach) / (1 + 0.2 * m2) }
    : {
        ratio: (1.2 * m2) ** 3.5 * (6 / (7 * m2 - 1)) ** 2.5,
        slope: 7 / mach - (35 * mach) / (7 * m2 - 1),
      };
}

function boom(staticPressure, mach, temperature) {
  return {
    staticPressure,
    impactPressure: staticPressure * (pitot(mach).ratio - 1),
    totalTemperature: temperature * (1 + 0.2 * mach ** 2),
  };
}

const within = (fraction, value) =>
  expect.toSatisfy((got) => Math.abs(got - value) <= fraction * Math.abs(value), `about ${value}`);

const flights = fc.tuple(
  between(25_000, 95_000),
  fc.oneof(between(0.2, 0.95), between(1.05, 3)),
  between(230, 280),
);

test('each contribution is the derivative times the uncertainty, subsonic and supersonic', () => {
  const amounts = fc.tuple(between(5, 30), between(2, 15), between(0.1, 1));
  fc.assert(
    fc.property(flights, amounts, ([pressure, mach, temperature], [uPs, uQc, uTt]) => {
      const given = boom(pressure, mach, temperature);
      const { uncertainties, contributions } = solve(given, {
        uncertainty: { staticPressure: uPs, impactPressure: uQc, totalTemperature: uTt },
      });
      // From ln(1 + qc/ps) = ln ratio(M), and V = M √(γ R tt / (1 + 0.2 M²)).
      const machPerQc = 1 / ((pressure + given.impactPressure) * pitot(mach).slope);
      const machPerPs = (machPerQc * given.impactPressure) / pressure;
      const speed = mach * Math.sqrt(1.4 * R * temperature);
      const speedPerMach = speed / (mach * (1 + 0.2 * mach ** 2));
      const parts = [
        speedPerMach * machPerPs * uPs,
        speedPerMach * machPerQc * uQc,
        (speed / (2 * given.totalTemperature)) * uTt,
      ];
      expect(contributions).toMatchObject([
        {
          staticPressure: {
            mach: within(1e-3, machPerPs * uPs),
            trueAirspeed: within(1e-3, parts[0]),
          },
          impactPressure: {
            mach: within(1e-3, machPerQc * uQc),
            trueAirspeed: within(1e-3, parts[1]),
            pressureAltitude: 0,
          },
          totalTemperature: {
            mach: 0,
            trueAirspeed: within(1e-3, parts[2]),
            totalTemperature: uTt,
          },
        },
      ]);
      expect(uncertainties[0].trueAirspeed).toEqual(within(1e-3, Math.hypot(...parts)));
      expect(uncertainties[0].totalPressure).toEqual(within(1e-6, Math.hypot(uPs, uQc)));
    }),
    runs(200),
  );
});

test.each([0.3, 0.8, 1.6, 2.8])('at Mach %d it is the scatter of a Monte Carlo run', (mach) => {
  const { normal } = randomNumbers(Math.round(10 * mach));
  const given = boom(40_000, mach, 245);
  const uncertainty = {
    staticPressure: 150,
    impactPressure: 0.01 * given.impactPressure,
    totalTemperature: 2,
  };
  const { solutions, uncertainties } = solve(given, { uncertainty });
  const draw = prepare(Object.keys(given));
  const trials = Array.from(
    { length: 4000 },
    () =>
      draw(Object.keys(given).map((key) => given[key] + uncertainty[key] * normal())).solutions[0],
  );
  for (const [key, value] of Object.entries(solutions[0])) {
    const squares = trials.reduce((sum, trial) => sum + (trial[key] - value) ** 2, 0);
    expect(uncertainties[0][key], key).toEqual(within(0.05, Math.sqrt(squares / trials.length)));
  }
});

describe('where an uncertainty would mislead', () => {
  test('at the tropopause it is marked as rough, but only for results that have a kink there', async () => {
    const { uncertainties, cautionCodes } = solveAir(
      { pressureAltitude: 11_000 },
      { uncertainty: { pressureAltitude: 100 } },
    );
    // The temperature changes by 0.65 K below, and not at all above.
    expect([uncertainties[0].staticTemperature, cautionCodes]).toEqual([
      expect.closeTo(0.325, 6),
      ['uneven-uncertainty'],
    ]);
    expect((await command('hp=11000±100m --show ps')).stderr).toBe('');
    expect((await command('hp=11000±100m --show ps,ts')).stderr).toMatch(
      /uncertainty of ts is only a rough estimate/,
    );
  });

  test.each([
    [0.39, []],
    [0.41, ['uneven-uncertainty']],
  ])('a speed that has a relative uncertainty of %d has the cautions %j', (fraction, codes) => {
    // In q = ½ρV² the midpoint is off by fraction², against an uncertainty of 2 × fraction.
    const speed = 10;
    const result = solve(
      { pressureAltitude: 0, trueAirspeed: speed },
      { uncertainty: { trueAirspeed: fraction * speed } },
    );
    expect(result.cautionCodes).toEqual(codes);
  });

  test('if one side has no solution, the whole difference to the other side is used', async () => {
    for (const [given, key, amount] of [
      [{ pressureAltitude: 0, trueAirspeed: 1 }, 'trueAirspeed', 3],
      [{ pressureAltitude: 0, mach: 99 }, 'mach', 2],
    ]) {
      const { solutions, uncertainties, cautionCodes } = solve(given, {
        uncertainty: { [key]: amount },
      });
      const perUnit = solutions[0].equivalentAirspeed / given[key];
      expect(uncertainties[0].equivalentAirspeed).toBeCloseTo(perUnit * amount, 6);
      expect(cautionCodes).toContain('uneven-uncertainty');
    }
    expect((await command('hp=0 tas=1±3 --show ps')).stderr).toBe('');
  });

  test.each([
    ['solutions vanish', { staticTemperature: 217, mach: 0.8 }, { staticTemperature: 1 }],
    ['neither side solves', { mach: 50, pressureAltitude: 0 }, { mach: 60 }],
  ])('no uncertainty is given if %s', (_, given, uncertainty) => {
    const { uncertainties, cautionCodes } = solve(given, { uncertainty });
    expect(uncertainties[0]).toMatchObject({ ...uncertainty, dynamicPressure: null });
    expect(cautionCodes).toContain('no-uncertainty');
  });

  test('a result that is the same in every solution still has an uncertainty', async () => {
    // a = √(γRT), so its relative uncertainty is half the temperature's.
    expect((await command('ts=217±1K --show a --units si')).stdout).toMatch(/295\.31 ± 0\.68 /);
  });

  test('rounding error does not count as uncertainty, even for a result that is zero', () => {
    const { uncertainties, cautionCodes } = solve(
      { dynamicPressure: 0.7 * 101325 * 0.25, mach: 0.5, staticTemperature: 288.15 },
      { uncertainty: { staticTemperature: 1 } },
    );
    expect([uncertainties[0].pressureAltitude, cautionCodes]).toEqual([0, []]);
  });
});

test('several solutions are paired in order', () => {
  const { solutions, uncertainties } = solveAir(
    { staticTemperature: 250 },
    { uncertainty: { staticTemperature: 1 } },
  );
  // One kelvin is 1/lapse of altitude in each of the three layers.
  expect([solutions.length, uncertainties.map((one) => one.pressureAltitude)]).toEqual([
    3,
    [1 / 0.0065, 1 / 0.0028, 1 / 0.0028].map((metres) => within(1e-6, metres)),
  ]);
});

describe('the library', () => {
  test('has the keys of its solutions, and nothing new unless it is asked', () => {
    const tunnel = { stagnationPressure: 5e5, totalTemperature: 300, mach: 2 };
    const result = solveTunnel(tunnel, {
      uncertainty: { mach: 0.01, totalTemperature: undefined },
    });
    const keys = Object.keys(result.solutions[0]);
    expect([result.uncertainties[0], result.contributions[0].mach].map(Object.keys)).toEqual([
      keys,
      keys,
    ]);
    expect(Object.keys(result.contributions[0])).toEqual(['mach']);
    expect(solveTunnel(tunnel, { uncertainty: {} })).toStrictEqual(solveTunnel(tunnel));
  });

  test.each([
    [{ mach: -1 }, 'invalid-value'],
    [{ mach: NaN }, 'invalid-value'],
    [{ mach: '1' }, 'invalid-value'],
    [3, 'invalid-value'],
    [{ trueAirspeed: 1 }, 'invalid-givens'],
    [{ speed: 1 }, 'unknown-name'],
  ])('refuses %j', (uncertainty, code) =>
    expect(() => solve({ pressureAltitude: 0, mach: 1 }, { uncertainty })).toThrow(
      expect.objectContaining({ code }),
    ),
  );

  test('refuses a sweep, which would ignore the uncertainty', () =>
    expect(() => sweep({ pressureAltitude: [0], mach: 1 }, { uncertainty: { mach: 1 } })).toThrow(
      /does not accept the uncertainty option/,
    ));
});

describe('typed', () => {
  const json = async (line) =>
    JSON.parse((await command(`${line} --json --units aviation`)).stdout);

  test.each([
    ['FL100 cas=250±3', 'calibratedAirspeed', 250, 3],
    ['FL100 cas=250+-3', 'calibratedAirspeed', 250, 3],
    ['FL100 cas=250 +/- 3 kt', 'calibratedAirspeed', 250, 3],
    ['250±3KCAS FL100', 'calibratedAirspeed', 250, 3],
    ['FL100 cas=250±2%', 'calibratedAirspeed', 250, 5],
    ['FL100 cas=185.2±1.852km/h', 'calibratedAirspeed', 100, 1],
    ['FL100 cas=100kt±1.852km/h', 'calibratedAirspeed', 100, 1],
    ['FL100 kcas=100±1.852km/h', 'calibratedAirspeed', 100, 1],
    ['M.8±.01 FL300', 'mach', 0.8, 0.01],
    ['FL300±15.24m M.8', 'pressureAltitude', 30000, 50],
    ['hp=-1000±1%', 'pressureAltitude', -1000, 10],
    ['FL100 oat=50±9F', 'staticTemperature', 10, 5],
    ['FL100 ISA±10', 'temperatureOffset', 0, 10],
    ['FL100 ISA+18±9F', 'temperatureOffset', 10, 5],
    ['hp=0 rh=50±5%', 'relativeHumidity', 50, 5],
    ['hi=0 Q1013±1', 'altimeterSetting', 1013, 1],
    ['hp=0 oat=59F --uncertainty oat=9', 'staticTemperature', 15, 5],
    ['hp=0 cas=100 --uncertainty cas=±2%', 'calibratedAirspeed', 100, 2],
    ['alt=0 cas=100 oat=9 --uncertainty alt=30', 'pressureAltitude', 0, 30],
  ])('%s', async (line, key, value, amount) => {
    const { solutions, uncertainties } = await json(line);
    expect([solutions[0][key], uncertainties[0][key]]).toEqual([
      expect.closeTo(value, 9),
      expect.closeTo(amount, 9),
    ]);
  });

  test.each([
    ['hp=0 cas=100±-2', /cannot be negative/],
    ['hp=0 cas=100±', /uncertainty is missing/],
    ['hp=0 cas=100±1±2', /is not a valid uncertainty/],
    ['hp=0 cas=100±1e200', /uncertainty is too large/],
    ['hp=0 oat=15C±2%', /percentage of a temperature/],
    ['hp=0 cas=100kt±2hPa', /unit of pressure/],
    ['hp=0 cas=100 --uncertainty mach=0.01', /mach is not an input. The inputs are hp and cas/],
    ['hp=0 cas=100±1 --uncertainty cas=2', /has an uncertainty already/],
    ['hp=0 cas=100 --uncertainty cas', /a name and an amount/],
    ['hp=0 cas=100 --budget', /--budget needs an input that has an uncertainty/],
    ['hp=0 cas=100±1 cas=200±2', /have different uncertainties/],
    ['hp=0..9:1 cas=100±1 --plot tas', /chart shows no uncertainties/],
    ['hp=0..9:1 cas=100±1 --format lis1', /lis1 format cannot store uncertainties/],
    ['calibrate 111/355 133/240 116/126 ias=115±2 hp=0', /does not accept uncertainties/],
    ['Q1013±1', /Too few|needs/],
  ])('%s is refused', async (line, cause) =>
    expect(await command(line)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    }),
  );

  test('a suggestion never leaves out an uncertain input', async () => {
    const line = 'hp=0 cas=100 eas=100';
    expect((await command(line)).stderr).toContain('leave out eas=100');
    expect((await command(`${line}±1`)).stderr).not.toContain('leave out eas');
  });

  test('an --uncertainty amount without a unit gets a note that names the unit', async () =>
    expect((await command('ps=500hPa --uncertainty ps=1')).stderr).toContain('is read in hPa'));
});

describe('shown', () => {
  test('with two digits, beside the values that have one', async () => {
    const { stdout } = await command('hp=0 tas=200±0.5 ISA±0 --show tas,eas,hp,mach');
    // 0.5 kt of the 661.48 kt of sound.
    expect(stdout.match(/=.*/g).map((row) => row.replace(/ +/g, ' '))).toEqual([
      '= 200.00 ± 0.50 (knots)',
      '= 200.00 ± 0.50 (knots)',
      '= 0.0 (ft)',
      '= 0.30235 ± 0.00076',
    ]);
    expect((await command('hp=9000±123 --show hp,rho')).stdout).toMatch(/± 120 [^]*± \d\.\dE-06 /);
  });

  test('in a budget, with the largest part marked', async () => {
    const { stdout } = await command(
      'ps=500±3hPa qc=100±4hPa --show pt,ps --budget --units aviation',
    );
    expect(
      stdout
        .split('\n')
        .slice(-4, -1)
        .map((row) => row.trim().split(/ +/)),
    ).toEqual([
      ['ps', 'qc', 'total'],
      ['pt', '3.0', '*4.0', '5.0', '(hPa)'],
      ['ps', '*3.0', '0', '3.0', '(hPa)'],
    ]);
  });

  test('in CSV, after the results, as differences', async () => {
    const swept = await command('hp=0..1:1±1km --show ts,hp --units aviation');
    const logged = await folderWith({ log: 'hp (m)\n0\n1000\nx\n' }).run(
      'batch log --uncertainty hp=1km --show ts --units aviation',
    );
    expect(swept.stdout).toMatch(/^ts \(C\),hp \(ft\),u_ts \(C\),u_hp \(ft\),note\n/);
    expect(
      [swept, logged].map(({ stdout }) => rowsOf(stdout).map((row) => row['u_ts (C)'])),
    ).toEqual([
      ['6.5', '6.5'],
      ['6.5', '6.5', ''],
    ]);
  });
});

test.each(['p0=10±0.1bar t0=300K M3 --tunnel', 't0=300±1K M0.5 --tunnel'])(
  'a result that is null in JSON gets no caution about its uncertainty: %s',
  async (line) => {
    const { stdout, stderr } = await command(`${line} --json`);
    expect([JSON.parse(stdout).cautionCodes, stderr]).toEqual([[], '']);
  },
);
