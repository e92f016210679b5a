import { describe, expect, test } from 'vitest';
import { readArguments } from '../../../src/commands/arguments.js';
import { unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { readParameters } from '../../../src/calculator/parse/read-parameter.js';
import { readTerms } from '../../../src/calculator/question/read-terms.js';

const UNITS = unitsOfSet('flight-test');
const read = (line, takesLists = false) =>
  readTerms(line.split(' '), UNITS, takesLists)
    .map(
      ({ parameter, value, unit }) =>
        `${parameter.name}=${value.list?.join('/') ?? value}${unit.name}`,
    )
    .join(' ');

test.each([
  ['FL350 M.78 ISA+10', 'hp=35000ft mach=0.78 isadev=10K'],
  ['fl 350 mach 0.78 ISA -10', 'hp=35000ft mach=0.78 isadev=-10K'],
  ['M0.78 ISA', 'mach=0.78 isadev=0K'],
  ['250KCAS 100kias 400KTAS 240 KEAS', 'cas=250kt ias=100kt tas=400kt eas=240kt'],
  ['Q1013 A2992', 'qnh=1013hPa qnh=29.92inHg'],
  ['qnh=996 qnh=30.1 baro=29.92in', 'qnh=996hPa qnh=30.1inHg qnh=29.92inHg'],
  ['alt=10 km M=2', 'alt=10km mach=2'],
  ['alt = 10000 M 0.8', 'alt=10000ft mach=0.8'],
  ['alt=30000, oat=15 deg C', 'alt=30000ft ts=15C'],
  ['alt=SL speed=250KTAS oat=ISA+5', 'alt=0ft tas=250kt isadev=5K'],
  [
    'h=1 Ma=1 q=1 p=1 T=1 vc=1 ve=1 vt=1 pa=1 da=1 isa=1',
    'alt=1ft mach=1 qbar=1psf ps=1psf ts=1R cas=1kt eas=1kt tas=1kt hp=1ft hd=1ft isadev=1K',
  ],
  [`alt=5000' ps=29.9"Hg oat=5℃ tat=41℉ qc=2psid`, 'alt=5000ft ps=29.9inHg ts=5C tt=41F qc=2psi'],
])('%s is %s', (line, meant) => expect(read(line)).toBe(meant));

test.each([
  ['isadev=-20,0,20', 'isadev=-20/0/20K'],
  ['cas=200,250,300', 'cas=200/250/300kt'],
  ['cas=200,250', 'cas=200/250kt'],
  ['mach=0.5,0.8', 'mach=0.5/0.8'],
  ['alt=1,2,3km', 'alt=1/2/3km'],
  ['alt=1km alt=2000m', 'alt=1/2km'],
  ['alt=10,000', 'alt=10000ft'],
  ['re=1,000,000', 're=1000000'],
  ['isadev=10,20', 'isadev=10.2K'],
])('in a sweep %s is %s', (line, meant) => expect(read(line, true)).toBe(meant));

describe('a suggestion', () => {
  test.each([
    ['v=1', /tas \(true\), cas/],
    ['airspeed=1', /which airspeed/],
    ['tas=250KCAS', /contradicts itself.*Write 250KCAS alone/],
    ['35000ft', /alt=35000ft/],
    ['cas=1,2,3', /sweep/],
    ['mahc=1', /Did you mean "mach"/],
    ['temprature=1', /Did you mean "ts"/],
    ['alt=1meteres', /Did you mean "m"/],
    ['ps=1psig', /gauge/],
  ])('for %s is %s', (line, advice) => expect(() => read(line)).toThrow(advice));

  test.each([
    'gas=1',
    'qne=1',
    'vne=1',
    'iat=1',
    'mass=1',
    'rho=1g/m3',
    'tas=1ft/m',
    'ps=1GPa',
    'ps=1mPa',
    'alt=1dm',
  ])('is not made for %s, where it would change the meaning', (line) =>
    expect(() => read(line)).toThrow(/^(?!.*Did you mean)/),
  );
});

test.each([
  ['alt=0 mach=1', 'solve'],
  ['FL 350 M.78', 'solve'],
  ['alt=10,000 mach=0,8', 'solve'],
  ['alt=0..9:1 mach=1', 'sweep'],
  ['alt=0 mach=1 mach=2', 'sweep'],
  ['--units si alt=0 cas=200,250', 'sweep'],
])('with no command, %s is a %s', (line, name) =>
  expect(readArguments(line.split(' ')).name).toBe(name),
);

test.each([
  ['-o=out.csv', 'out.csv'],
  ['-oout.csv', 'out.csv'],
  ['--output=out.csv', 'out.csv'],
])('%s names %s', (flag, name) => expect(readArguments(['sweep', flag]).flags.output).toBe(name));

test.each(['-output', '-out', '-force'])('%s is refused, for want of a hyphen', (flag) => {
  expect(() => readArguments(['sweep', flag, 'x'])).toThrow(/two hyphens/);
});

test('a list may have spaces for commas, as PowerShell passes it, unless the whole is a name', () => {
  const namesIn = (list) => readParameters(list).map(({ name }) => name);
  expect(['cas tas', 'cas, tas', 'Mach number', 'Mach number,cas'].map(namesIn)).toEqual([
    ['cas', 'tas'],
    ['cas', 'tas'],
    ['mach'],
    ['mach', 'cas'],
  ]);
});
