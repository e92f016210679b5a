import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, splitIntoLines } from '../../src/io/decode.js';
import { runs } from '../support/reference.js';

const LINES = ['oat (°C)', '', '“é” – €5', 'last'];

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) =>
    Buffer.from(
      text.replace(
        /[“”–€]/g,
        (letter) => ({ '“': '\x93', '”': '\x94', '–': '\x96', '€': '\x80' })[letter],
      ),
      'latin1',
    ),
};

test.each(Object.keys(ENCODINGS))(
  '%s gives the same lines, however it is cut into chunks',
  async (encoding) => {
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.integer({ min: 1, max: 9 }),
        async (lineBreak, size) => {
          const bytes = ENCODINGS[encoding](LINES.join(lineBreak));
          const chunks = [bytes.subarray(0, 4)];
          for (let at = 4; at < bytes.length; at += size) {
            chunks.push(bytes.subarray(at, at + size));
          }
          const lines = [];
          for await (const piece of decodeText('text', Readable.from(chunks))) {
            lines.push(...splitIntoLines(piece));
          }
          expect(lines).toEqual(LINES);
        },
      ),
      runs(40),
    );
  },
);
