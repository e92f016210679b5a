import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';

// Factors that follow from the definitions, to seven digits.
test.each([
  [1, 'mi', 5280, 'ft'],
  [1, 'nmi', 1.852, 'km'],
  [1, 'kt', 1.852, 'km/h'],
  [60, 'mph', 88, 'ft/s'],
  [1, 'psi', 144, 'psf'],
  [1, 'psf', 47.88026, 'Pa'],
  [1, 'atm', 1013.25, 'mbar'],
  [1, 'inHg', 3.386389, 'kPa'],
  [1, 'cmHg', 13.33224, 'hPa'],
  [1, 'inH2O', 249.0889, 'Pa'],
  [-40, 'F', -40, 'C'],
  [491.67, 'R', 273.15, 'K'],
  [1, 'slug/ft3', 515.3788, 'kg/m3'],
  [1, 'lbm/ft3', 16.01846, 'kg/m3'],
  [1, 'lbm/ft-s', 1.488164, 'kg/m-s'],
  [1, 'slug/ft-s', 47.88026, 'kg/m-s'],
  [1, 'ft2/s', 144, 'in2/s'],
  [1, 'in2/s', 6.4516, 'cm2/s'],
])('%d %s is %d %s', (value, from, expected, to) => {
  expect(Number(convert(value, from, to).toPrecision(7))).toBe(expected);
});

test('32 °F is exactly 0 °C', () => expect(convert(32, 'F', 'C')).toBe(0));

test('an unknown unit, a unit of another kind and NaN are refused', () => {
  expect(() => convert(1, 'kts', 'mph')).toThrow(/Did you mean "kt"/);
  expect(() => convert(1, 'kt', 'ft')).toThrow(expect.objectContaining({ code: 'unknown-unit' }));
  expect(() => convert(NaN, 'm', 'ft')).toThrow(expect.objectContaining({ code: 'invalid-value' }));
});
