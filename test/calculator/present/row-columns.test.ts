import { expect, test } from 'vitest';
import { alignRowParts } from '../../../src/calculator/present/row-columns.js';

const parts = (value, plusMinus, unit) => ({ value, plusMinus, unit });
const ROWS = [
  {
    label: 'hp',
    first: parts('1000.0', ' ± 20', ' (ft)'),
    second: parts('304.8', ' ± 6.1', ' (m)'),
  },
  { label: 'mach', first: parts('0.500', ' ± 0.00048', ''), second: undefined },
  { label: 'ts', first: parts('491.7', '', ' (deg R)'), second: parts('0.0', '', ' (deg C)') },
];

test('every part of a row has its own column', () => {
  expect(alignRowParts(ROWS, 80)).toEqual([
    'hp   = 1000.0 ± 20      (ft)    = 304.8 ± 6.1 (m)',
    'mach =  0.500 ± 0.00048',
    'ts   =  491.7           (deg R) =   0.0       (deg C)',
  ]);
});

test('in a narrower window, a row in one unit may run past its column', () => {
  expect(alignRowParts(ROWS, 48)).toEqual([
    'hp   = 1000.0 ± 20 (ft)    = 304.8 ± 6.1 (m)',
    'mach =  0.500 ± 0.00048',
    'ts   =  491.7      (deg R) =   0.0       (deg C)',
  ]);
});

test('nothing is cut to make the columns fit', () => {
  expect(alignRowParts(ROWS, 47)).toBeUndefined();
});
