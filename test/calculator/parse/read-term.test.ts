import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readArguments } from '../../../src/commands/arguments.js';
import { ALL_PARAMETERS, unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { UNITS } from '../../../src/core/units.js';
import { readNumber } from '../../../src/calculator/parse/read-number.js';
import { findParameter } from '../../../src/calculator/parse/read-parameter.js';
import { readBand, readTerm } from '../../../src/calculator/parse/read-term.js';
import { findUnit } from '../../../src/calculator/parse/read-unit.js';
import { InputError } from '../../../src/calculator/present/input-error.js';
import { runs } from '../../support/reference.js';

const METRIC = unitsOfSet('metric');

describe('names', () => {
  test('each name, label and spelling means its own parameter or unit, and no other', () => {
    for (const parameter of ALL_PARAMETERS) {
      const { name, key, label, aliases = [], symbols = [] } = parameter;
      for (const text of [name, key, label, ...aliases, ...symbols]) {
        expect(findParameter(text.toUpperCase()).parameter).toBe(parameter);
      }
    }
    for (const [kind, units] of Object.entries(UNITS)) {
      for (const unit of units) {
        for (const text of [unit.name, unit.label, ...unit.spellings]) {
          expect(findUnit(text, kind)).toBe(unit);
        }
      }
    }
  });

  test.each([
    ['alt=9.144km', 9.144, 'km'],
    ['ALT=9144', 9144, 'm'],
    ['hp=FL350', 35000, 'ft'],
    ['kcas=250', 250, 'kt'],
    ['oat=-40 °C', -40, 'C'],
    ['oat=15 deg C', 15, 'C'],
    ['rho=1.2kg/m³', 1.2, 'kg/m3'],
    ['alt=0..12:0.5km', { min: 0, max: 12, delta: 0.5 }, 'km'],
    ['alt=-1000..1km:500m', { min: -1000, max: 1000, delta: 500 }, 'm'],
    ['mach=0...5:.1', { min: 0, max: 0.5, delta: 0.1 }, ''],
  ])('%s is %j %s', (text, value, name) =>
    expect(readTerm(text, METRIC)).toMatchObject({ value, unit: { name } }),
  );

  test.each([
    ['atl=1', /Did you mean "alt"/],
    ['cas=1knts', /Did you mean "k/],
    ['cas=1ft', /unit of length, not of speed/],
    ['re=2M', /is dimensionless/],
    ['cas=FL350', /FL350 is hp, not cas/],
    ['alt=', /missing/],
    ['alt', /name=value/],
    ['alt=0..5', /FROM..TO:STEP/],
  ])('%s is refused with the cause', (text, message) =>
    expect(() => readTerm(text, METRIC)).toThrow(message),
  );
});

test('random text is read as finite numbers or refused, and no refusal has a control code', () => {
  const pieces = [
    'alt',
    'mach',
    'oat',
    '=',
    '..',
    ':',
    '.',
    ',',
    '-',
    'e',
    '1',
    '000',
    '999',
    'km',
    'C',
    'FL',
    ' ',
    '\x1b[2J',
    '--',
    'units',
    'solve',
    '__proto__',
    'constructor',
  ];
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...pieces) }),
  );
  const numbersIn = (value) =>
    typeof value === 'object'
      ? Object.values(value ?? {}).flatMap(numbersIn)
      : typeof value === 'number'
        ? [value]
        : [];
  fc.assert(
    fc.property(text, text, (a, b) => {
      for (const read of [
        () => readNumber(a),
        () => readTerm(a, METRIC),
        () => readTerm(`alt=${a}`, METRIC),
        () => readBand(a, METRIC.pressureAltitude),
        () => readArguments(['solve', a, b]).flags,
        () => readArguments([a, b]).flags,
      ]) {
        let result;
        try {
          result = read();
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).not.toMatch(/\p{Cc}/u);
        }
        expect(numbersIn(result).filter(Number.isNaN)).toEqual([]);
      }
    }),
    runs(1500),
  );
});
