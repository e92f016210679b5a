import { expect, test } from 'vitest';
import { describeConditions } from '../../../src/calculator/present/conditions-text.js';
import { createModel } from '../../../src/calculator/setup/create-model.js';
import { unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { STANDARD_AIR, TUNNEL } from '../../../src/core/solver/assumptions.js';
import { folderWith } from '../../support/host.js';

const STANDARD = 'U.S. Standard Atmosphere, 1976';
const FILES = { 'cal.csv': 'ias (kt),cas (kt)\n50,52\n300,304\n' };

test.each([
  ['cas=250', STANDARD],
  ['cas=250 --day hot', `${STANDARD}, on the hot day`],
  ['cas=250 isadev=10K --unit isadev=K', `${STANDARD}, on a day of ISA+10 K`],
  ['cas=250 isadev=0..10:10', `${STANDARD}, with a temperature offset from the inputs`],
  ['cas=250 oat=5C', 'Air temperature from the inputs'],
  ['cas=250 --model us1976', `${STANDARD}; us1976 constants`],
  ['ias=250 --calibration cal.csv', `${STANDARD}; calibration cal.csv`],
  [
    'ias=250 --calibration cal.csv --static-error',
    `${STANDARD}; calibration cal.csv, with static error`,
  ],
  ['cas=250 --length 11ft', STANDARD],
  ['cas=250 --length 11ft --show cas,re', `${STANDARD}; Reynolds length 11 ft`],
  ['re=2e6 --show mach', `${STANDARD}; Reynolds length 1 ft; re 2000000`],
  ['cas=250 --show tas', `${STANDARD}; cas 250 kt`],
])('the conditions of a sweep with %s', async (words, conditions) => {
  const { stdout } = await folderWith(FILES).run(`sweep hp=0..1000:1000 ${words} --format table`);
  expect(stdout.split('\n')[0]).toBe(conditions);
});

test.each([
  [{ gamma: 1.3 }, STANDARD_AIR, 'Modified atmosphere; changed constants: gamma 1.3'],
  [{ gamma: 1.3 }, TUNNEL, 'Wind tunnel; changed constants: gamma 1.3'],
  [
    { preset: 'us1976', molecularWeight: 44 },
    STANDARD_AIR,
    'Modified atmosphere; us1976 constants; changed constants: M0 44',
  ],
  [
    { layers: [{ altitude: 0, temperature: 300, pressure: 1e5, gradient: -0.001 }] },
    STANDARD_AIR,
    'Modified atmosphere; changed constants: the layers',
  ],
])('changed constants are named: %j', (options, air, conditions) => {
  const setup = { model: createModel(options), air, units: unitsOfSet('metric') };
  expect(describeConditions(setup, [])).toBe(conditions);
});
