import { expect, test } from 'vitest';
import { batch } from '../../support/log.js';

test.each([
  ['a slower channel', '1000,200,\n1010,,\n1020,,\n', true],
  ['a slower altitude, with two speeds', '1000,200,0.3\n,200,0.3\n,200,0.3\n', true],
  ['rows that have another speed', '1000,200,\n20000,,0.7\n30000,,0.8\n', false],
  ['rows with no value above them', '1000,,\n1010,,\n1020,200,\n', false],
])('--hold is suggested only where it is right: %s', async (_, rows, isSuggested) => {
  const { status, stderr } = await batch(`hp (ft),cas (kt),mach\n${rows}`);
  expect([status, stderr.includes('--hold')]).toEqual([1, isSuggested]);
});
