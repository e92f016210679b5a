// Random sessions at the menu, compared with a simple model of each case's inputs and settings.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith } from '../support/host.js';
import { casesIn, valuesIn, workspace } from '../support/program.js';
import { runs } from '../support/reference.js';

const FILES = {
  'a.csv': 'KIAS,KCAS\n50,55\n400,410\n',
  'b.csv': 'KIAS,KCAS\n50,45\n400,390\n',
  'day.csv': 'hp (ft),oat (C)\n0,30\n40000,-50\n',
};
const pick = (...items) => fc.noBias(fc.constantFrom(...items));
const altitude = pick('hp=3000ft', 'hp=2km', 'hp=25000ft');
/** The last speed has no unit, so it is read in the units of its case. */
const speed = pick('mach=0.3', 'cas=150kt', 'ias=120kt', 'tas=140');
const day = pick('hot', 'cold', 'day.csv');
const options = fc.record(
  {
    day,
    length: pick('2m', '11ft'),
    model: pick('us1976'),
    units: pick('metric', 'english'),
    calibration: pick('a.csv', 'b.csv'),
  },
  { requiredKeys: [] },
);
const step = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const steps = fc.oneof(
  { weight: 3, arbitrary: step('typed', { altitude, speed, options }) },
  {
    weight: 5,
    arbitrary: step('with', {
      speed,
      options: fc.oneof(fc.constant({}), fc.constant({}), options),
    }),
  },
  { weight: 2, arbitrary: step('undo') },
  step('day', { value: fc.oneof(day, fc.constant('standard')) }),
  step('units', { value: pick('flight-test', 'metric', 'english') }),
  step('calibration', { value: pick('a.csv', 'b.csv', undefined) }),
  step('constant', { name: pick('gamma', 'length') }),
  step('pair', { altitude: pick('1000ft', '5km') }),
  step('compute'),
  step('save'),
  step('overwrite'),
  step('resume', { isCrash: fc.boolean() }),
);

const flagsOf = (given) =>
  Object.entries(given).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, value],
  );
const SPEED_UNITS = { 'flight-test': 'kt', metric: 'm/s', english: 'ft/s' };

/** What the menu should know, kept as simply as can be. Each step returns the lines that it types. */
class Account {
  settings = {
    day: 'standard',
    units: 'flight-test',
    calibration: undefined,
    gamma: 1.4,
    length: 0.3048,
  };
  pair = ['alt=0ft', 'mach=1'];
  cases = [];
  hasScratch = false;
  /** Whether aro.dat is another program's. */
  isTaken = false;

  typed({ altitude, speed, options }) {
    this.add(altitude, speed, options);
    return [[altitude, speed, ...flagsOf(options)].join(' ')];
  }
  with({ speed, options }) {
    const last = this.cases.at(-1);
    if (!last) return [];
    this.add(
      last.inputs[0],
      speed,
      { ...last.options, ...options },
      last.newerLength && !options.model,
    );
    return [['with', speed, ...flagsOf(options)].join(' ')];
  }
  pairAs({ altitude }) {
    this.add(`alt=${altitude}`, 'mach=0.4', {});
    return ['1', 'erase', 'alt', 'mach', '', '2', altitude, '0.4', '3'];
  }
  compute() {
    this.add(...this.pair, {});
    return ['3'];
  }
  undo() {
    this.hasScratch ||= this.cases.length > 0;
    this.cases.pop();
    return ['undo'];
  }
  day({ value }) {
    this.set('day', value);
    return [`day ${value}`];
  }
  units({ value }) {
    this.set('units', value);
    return ['5', value, 'y', ''];
  }
  calibration({ value }) {
    this.set('calibration', value);
    return [`calibration ${value ?? 'none'}`];
  }
  constant({ name }) {
    const value = this.settings[name] + 0.015625;
    this.set(name, value, name === 'gamma' ? 'model' : name);
    if (name === 'length') for (const one of this.cases) one.newerLength = true;
    return ['7', name === 'gamma' ? 'gamma' : 'l', name === 'gamma' ? `${value}` : `${value}m`, ''];
  }
  save() {
    const lines = this.isTaken ? ['save', 'overwrite'] : ['save'];
    this.isTaken = this.hasScratch = false;
    return lines;
  }
  overwrite() {
    this.isTaken = true;
    this.hasScratch ||= this.cases.length > 0;
    return ['sweep alt=0..1:1 -o aro.dat --force'];
  }

  set(name, value, option = name) {
    this.settings[name] = value;
    for (const { options } of this.cases) delete options[option];
  }
  add(altitude, typedSpeed, typedOptions, newerLength = false) {
    const { day, units, calibration, gamma, length } = this.settings;
    const options = { ...typedOptions };
    if (newerLength && options.model) options.length ??= `${length}m`;
    const speed =
      typedSpeed === 'tas=140' ? typedSpeed + SPEED_UNITS[options.units ?? units] : typedSpeed;
    const hasIas = speed.startsWith('ias');
    const flags = {
      day,
      calibration: hasIas ? calibration : undefined,
      model: 'model.json',
      ...options,
      units,
    };
    this.cases.push({
      inputs: [altitude, speed],
      options,
      flags,
      constants: { gamma, reynoldsLength: `${length}m` },
    });
    if (!hasIas && Object.keys(options).every((name) => name === 'units')) {
      this.pair = [altitude, speed];
    }
    this.hasScratch = true;
  }
}

async function solvedAlone({ inputs, flags, constants }) {
  const model = JSON.stringify(constants);
  const { stdout, stderr } = await folderWith({ ...FILES, 'model.json': model }).run([
    'solve',
    ...inputs,
    ...flagsOf(flags),
  ]);
  expect(stdout, stderr).not.toBe('');
  return valuesIn(stdout);
}

test('each logged case is what solve gives for the same inputs and options, and none is lost', async () => {
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(steps, { minLength: 20, maxLength: 20 }),
      fc.boolean(),
      async (drawn, endsInCrash) => {
        const folder = workspace(FILES);
        const account = new Account();
        let [lines, args] = [[], ''];
        for (const one of [...drawn, { kind: 'resume', isCrash: endsInCrash }]) {
          if (one.kind !== 'resume') {
            lines.push(...account[one.kind === 'pair' ? 'pairAs' : one.kind](one));
            continue;
          }
          if (!one.isCrash || !account.hasScratch) lines.push(...account.save(), 'end', 'discard');
          const { stdout, stderr } = folder.run(args, `${lines.join('\n')}\n`);
          expect(stderr + stdout).not.toMatch(/aerofcn:|not a choice/);
          [lines, args] = [[], 'resume'];
        }
        const logged = casesIn(
          folder.read(folder.list().find((name) => name.endsWith('partial')) ?? 'aro.dat'),
        );
        expect(logged).toHaveLength(account.cases.length);
        for (const [number, one] of account.cases.entries()) {
          expect(logged[number], `case ${number + 1}`).toEqual(await solvedAlone(one));
          checked++;
        }
      },
    ),
    runs(12),
  );
  expect(checked).toBeGreaterThan(40);
}, 180_000);
