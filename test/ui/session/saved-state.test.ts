import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lastValue, menuIn } from '../../support/menu.js';
import { casesIn } from '../../support/program.js';
import { runs } from '../../support/reference.js';

const FILES = {
  'cal.csv': 'KIAS,KCAS\n50,55\n400,410\n',
  'day.csv': 'hp (ft),oat (C)\n0,30\n40000,-50\n',
};

const pick = (...items) => fc.noBias(fc.constantFrom(...items));
const joined = (separator, ...parts) =>
  fc.tuple(...parts).map((texts) => texts.filter(Boolean).join(separator));

const altitude = pick('FL350', 'FL100', 'alt=FL200', 'alt=8000', 'ps=1013', 'hd=2km', 'oat=-20C');
const speed = pick('M.8', '250KCAS±2', 'tas=140', 'ias=120');
// prettier-ignore
const option = pick(
  '', '', '', '', '', '', '--day hot', '--day day.csv', '--model us1976', '--length 3', '--units metric',
  '--calibration cal.csv', '--show tas', 'ISA+10',
);
const change = pick('isadev=20', 'oat=-5C', 'M.5', 'tas=150', 'alt=3000', 'qnh=1000hPa');
// prettier-ignore
const setting = pick(
  'day hot', 'day standard', 'day ISA+15', 'day day.csv', 'units metric', 'calibration cal.csv',
  '5|english|n|', '7|gamma|1.3|', '7|l|2m|', '7|17|', '7|7|3|', '7|7|6|16|',
);

/** A step is one or more lines that end back at the main prompt. */
const step = fc.oneof(
  { weight: 3, arbitrary: joined(' ', altitude, speed, option) },
  { weight: 2, arbitrary: joined('|', joined(' ', altitude, speed), fc.constant('3')) },
  { weight: 3, arbitrary: joined(' ', fc.constant('with'), change, option) },
  { weight: 3, arbitrary: pick('3', '3', '4') },
  {
    weight: 2,
    arbitrary: pick('1|erase|alt|mach||2|FL100|.5', '1|erase|mach|ps||2|.4|1013', '2||'),
  },
  { weight: 2, arbitrary: setting },
  { weight: 2, arbitrary: pick('undo', 'undo', 'undo 2', 'FL200 M.6|undo|redo', 'cases') },
);

/** These steps go back through the last few cases, to show any difference in what each one stores. */
const PROBES = [...Array(4).fill('4|with isadev=20|undo|undo'), 'day cold', '2||', '3'];

/** Only the run that saved the log remarks on the saved file. */
const withoutFileRemark = (answer) => answer.replace(/ aro\.dat .*/, '');

test('a quit and resume at any point of a session changes no later answer', async () => {
  let casesCompared = 0;
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 8, maxLength: 8 }),
    fc.boolean(),
    async (drawn, isCrash) => {
      // The first case makes sure that a crash leaves a scratch log.
      const steps = ['3', ...drawn, ...PROBES];
      const expected = (await menuIn(FILES).start(steps.join('|'))).map(withoutFileRemark);
      for (let point = 2; point <= drawn.length + 1; point++) {
        const [before, after] = [steps.slice(0, point), steps.slice(point)];
        const menu = menuIn(FILES);
        await menu.start([...before, ...(isCrash ? [] : ['9|1|'])].join('|'));
        const answers = (await menu.resume(after.join('|'))).map(withoutFileRemark);
        expect(answers, `resumed after ${before.join('|')}`).toEqual(
          expected.slice(-answers.length),
        );
        casesCompared += casesIn(answers.join('')).length;
      }
    },
  );
  await fc.assert(property, runs(5));
  expect(casesCompared).toBeGreaterThan(100);
});

describe('resume keeps', () => {
  async function resumeAfter(before, after) {
    const menu = menuIn(FILES);
    await menu.start(`${before}|9|1|`);
    return menu.resume(after);
  }

  test('the flight level of a case that option 3 showed as alt', async () => {
    // Mach 0.8 at a pressure altitude of 35,000 ft is 271.9 KCAS on any day.
    const answers = await resumeAfter('FL350 M.8|3', 'with isadev=20');
    expect(lastValue(answers, 'Calibrated airspeed')).toBe('271.9');
  });

  test('the option that an empty line runs', async () => {
    expect(lastValue(await resumeAfter('2|10000|.5', '4|'), 'Calibrated airspeed')).toBe('276.8');
  });

  test('the caution about a value that lacked a unit', async () => {
    expect((await resumeAfter('ps=1013 M.5', '3')).at(-1)).toContain('1013hPa');
  });

  test('the layers that were removed', async () => {
    const answers = await resumeAfter('7|7|2|', '7|7|3|16');
    // The third layer of the standard atmosphere starts at 20 km.
    expect(answers.at(-1)).toMatch(/^ +3 +65616\.79/m);
  });

  test('the day that the values were computed for', async () => {
    const answers = await resumeAfter('FL100 M.5|day ISA+5', 'day standard|4');
    expect(answers.at(-1)).toMatch(/^(?![^]*have changed)[^]*Mach number/);
  });
});

describe('a crash after a save keeps', () => {
  async function resumeAfter(lines) {
    const menu = menuIn();
    await menu.start(`FL100 M.5|save|${lines}`);
    return menu.resume('3');
  }

  test('the values that were entered since', async () => {
    expect(lastValue(await resumeAfter('2|20000|.7'), 'Mach number')).toBe('0.700');
  });

  test('the units that were chosen since', async () => {
    expect(lastValue(await resumeAfter('units metric'), 'Geopotential altitude')).toBe('3048.0');
  });

  test('no scratch log if nothing has changed', async () => {
    const menu = menuIn();
    await menu.start('FL100 M.5|save|4|cases');
    await menu.resume('4|cases');
    expect(menu.list()).toEqual(['aro.dat']);
  });
});
