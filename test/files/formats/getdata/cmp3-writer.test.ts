import { expect, test } from 'vitest';
import { bytesOf, framesOf, headerOf } from '../../../support/getdata.js';

test('a frame lists its changes if they are fewer than the bytes of a bit map', () => {
  const changed = [0, 0, 1, 2];
  const bytes = bytesOf(
    'cmp3',
    headerOf(9),
    framesOf(4, (i) =>
      Array.from({ length: 9 }, (_, channel) => (channel >= 9 - changed[i] ? i : i === 1 ? -0 : 0)),
    ),
  );
  const afterFirst = 2 * 2048 + 4 + 7 + 27;
  expect(bytes.toString('hex', afterFirst, afterFirst + 8 + 12 + 15)).toBe(
    ['0008 00102000 03 00', '000c 00103000 03 0900 400000', '000f 00104000 02 0180 404000 404000']
      .join('')
      .replaceAll(' ', ''),
  );
});

test('the index is halved on reaching 255 entries', () => {
  const index = bytesOf(
    'cmp3',
    headerOf(1),
    framesOf(257 * 200, () => [0]),
  ).subarray(2048);
  const keys = Array.from({ length: index[4] }, (_, entry) => index.readInt32BE(8 + 8 * entry));
  expect(keys).toEqual([
    ...Array.from({ length: 129 }, (_, entry) => (1 + 400 * entry) * 4096 + 2 ** 20),
    2 ** 30,
  ]);
});
