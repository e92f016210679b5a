import { encodeCmp3 } from '../../src/files/formats/getdata/cmp3-writer.js';
import { encodeLis1 } from '../../src/files/formats/getdata/lis1-writer.js';

const WRITERS = { cmp3: encodeCmp3, lis1: encodeLis1 };

export const bytesOf = (format, header, frames) =>
  Buffer.concat([...WRITERS[format](header, frames)].map((chunk) => Buffer.from(chunk)));
export const headerOf = (count, title = 'A title') => ({
  title,
  channels: Array.from({ length: count }, (_, i) => ({ name: `ch${i}`, unit: 'deg' })),
});
export const framesOf = (count, valuesAt) =>
  Array.from({ length: count }, (_, i) => ({ time: i + 1, values: valuesAt(i) }));
