import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PARAMETER } from '../../../src/core/quantities/parameters.js';
import { formatValue, formatTenDigits } from '../../../src/calculator/present/format-number.js';
import { runs } from '../../support/reference.js';

test.each([
  ['staticPressure', 628.43, '628.4'],
  ['staticPressure', 0.297, '0.2970'],
  ['staticPressure', 0.04, '0.04000'],
  ['staticPressure', 3e-7, '3.00000E-07'],
  ['geopotentialAltitude', 9.144, '9.144'],
  ['geopotentialAltitude', -44.44, '-44.44'],
  ['geopotentialAltitude', -0, '0.0'],
  ['mach', 0.8, '0.800'],
  ['mach', 0.0004, '0.0004000'],
  ['reynoldsNumber', 2278275.7, '2.27828E+06'],
  ['reynoldsNumber', 0, '0.00000E+00'],
])('the standard format shows %s %d as %s', (key, value, text) => {
  expect(formatValue(value, PARAMETER[key], 'standard')).toBe(text);
});

test('CSV has ten significant digits and no padding', () => {
  expect([0.1 + 0.2, 100, 0, 2 / 3, 1e9, 1.5e-7].map(formatTenDigits)).toEqual([
    '0.3',
    '100',
    '0',
    '0.6666666667',
    '1000000000',
    '1.5e-7',
  ]);
  fc.assert(
    fc.property(
      fc.double({ min: -1e300, max: 1e300, noNaN: true }),
      (value) => Number(formatTenDigits(value)) === Number(value.toPrecision(10)),
    ),
    runs(1000),
  );
});
