import { expect, test } from 'vitest';
import { readParameter } from '../../../src/calculator/parse/read-parameter.js';

test.each([
  ['slp', /write qnh\. .* differs slightly/],
  ['MSLP', /write qnh\. .* differs slightly/],
  ['sealevel', /write qnh\. .* differs slightly/],
  ['sea_level_pressure', /write qnh\. .* differs slightly/],
  ['QFF', /write qnh\. .* differs slightly/],
  ['pitot', /absolute .* pt, .* differential .* qc/],
])('%s is not a name, and its message points to the nearest one', (name, pointer) => {
  expect(() => readParameter(name)).toThrow(pointer);
});
