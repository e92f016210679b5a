import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readNumber } from '../../../src/calculator/parse/read-number.js';
import { runs } from '../../support/reference.js';

describe('numbers', () => {
  test.each([
    ...[
      '30000',
      '3e4',
      '3.0D+04',
      '30,000',
      '30 000',
      '30\u202f000',
      "30'000",
      ' +30000. ',
      '30.000,0',
      '30,000.0',
    ].map((text) => [text, 30000]),
    ['.8', 0.8],
    ['0,8', 0.8],
    ['0,800', 0.8],
    ['1,25', 1.25],
    ['2116,220', 2116.22],
    ['1,013', 1013],
    ['1.013', 1.013],
    ['−40', -40],
    ['-0', 0],
  ])('%j is %d', (text, value) => expect(readNumber(text)).toBe(value));

  test.each([
    '',
    ' ',
    '.',
    '-',
    '12abc',
    '1.2.3',
    '0x10',
    'Infinity',
    'NaN',
    '1e999',
    '1e-999',
    '1e',
    '1 2',
    '1,2,3',
    '--1',
    '1_000',
  ])('%j is refused', (text) => {
    expect(readNumber(text)).toBeUndefined();
  });

  test('a stated decimal mark settles what could be read two ways', () => {
    expect([readNumber('1,013', ','), readNumber('1.013', ','), readNumber('2,5', '.')]).toEqual([
      1.013,
      1013,
      undefined,
    ]);
  });

  test('every number that JavaScript writes is read back', () => {
    fc.assert(
      fc.property(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        (value) => readNumber(String(value)) === value,
      ),
      runs(1000),
    );
  });
});
