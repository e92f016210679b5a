import { expect, test } from 'vitest';
import { formatFortranG } from '../../../../src/files/formats/getdata/lis1-writer.js';

test.each([
  [0, ' 0.0000    '],
  [-0, '-0.0000    '],
  [0.8, '0.80000    '],
  [-0.8, '-.80000    '],
  [0.099999, '0.99999E-01'],
  [0.0999996, '0.10000    '],
  [9.99996, ' 10.000    '],
  [-99999.4, '-99999.    '],
  [99999.6, '0.10000E+06'],
  [-0.0123456, '-.12346E-01'],
  [1e100, '0.10000+101'],
  [12344.5, ' 12344.    '],
  [12345.5, ' 12346.    '],
  [1.03125, ' 1.0312    '],
  // This is not a tie, because the nearest double is slightly larger.
  [1.00005, ' 1.0001    '],
])('G11.5 of %d is %j', (value, text) => expect(formatFortranG(value)).toBe(text));
