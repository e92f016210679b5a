import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PARAMETER } from '../../../src/core/quantities/parameters.js';
import { formatValue, formatTenDigits } from '../../../src/calculator/present/format-number.js';
import { command } from '../../support/host.js';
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

test.each([
  ['mach', 0.800481, 0.00018, '0.80048'],
  ['mach', 0.8004812, 1.8e-5, '0.800481'],
  ['mach', 0.800481, 0.25, '0.800'],
  // The uncertainty is printed as 0.010, so it has three decimals and not four.
  ['mach', 0.800481, 0.00999, '0.800'],
  ['geopotentialAltitude', -1234.567, 0.43, '-1234.57'],
  ['geopotentialAltitude', 0, 0.05, '0.000'],
  ['geopotentialAltitude', 1234.567, 1200, '1234.6'],
  ['reynoldsNumber', 2278275.73, 2.5, '2.2782757E+06'],
  ['reynoldsNumber', 2278275.73, 48000, '2.27828E+06'],
  ['staticPressure', 1234.5, 1e-200, '1234.50000000000'],
])('%s %d ± %d is shown as %s', (key, value, uncertainty, text) => {
  expect(formatValue(value, PARAMETER[key], 'standard', uncertainty)).toBe(text);
});

// By M = √(5 ((pt/ps)^(2/7) − 1)), these pressures give Mach 0.800476.
test.each([
  ['pt=101.325±0.01kPa ps=66.44±0.01kPa --show mach', /0\.80048 ± 0\.00018/],
  [
    'sweep pt=101.325±0.01kPa ps=66.44..66.44:1kPa --show mach --format table',
    / 0\.800476 +9\.9E-05/,
  ],
  ['mach=0.8±0.001 ts=250K --show mach,alt', /0\.8000 ± 0\.0010 +0\.8000 ± 0\.0010/],
])('%s shows the digits that its uncertainty needs', async (line, text) => {
  expect((await command(line)).stdout).toMatch(text);
});
