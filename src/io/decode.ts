import { isUtf8 } from 'node:buffer';
import { cannot } from './file-error.js';
import type { InputFile } from './input.js';

export const MAX_LINE_LENGTH = 1_000_000;

const LF = 10;
const CR = 13;

/**
 * The characters 0x80 to 0x9f of Windows-1252. Some versions of Node wrongly decode these bytes as
 * Latin-1.
 */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Detects UTF-16 from its byte-order mark, or from the zero bytes in its first characters. */
export function detectUtf16(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const start = head.toString('latin1', 0, 4);
  if (/^(\xff\xfe|([^\0]\0)+$)/.test(start)) return 'utf-16le';
  if (/^(\xfe\xff|(\0[^\0])+$)/.test(start)) return 'utf-16be';
  return undefined;
}

/** Returns the encoding that the file's first bytes indicate. */
export function detectEncoding({
  head,
}: InputFile): 'UTF-8' | 'UTF-8 with a mark' | 'UTF-16' | 'Windows-1252' {
  if (detectUtf16(head)) return 'UTF-16';
  if (head.toString('utf8', 0, 3) === '\ufeff') return 'UTF-8 with a mark';
  const lines = head.subarray(0, Math.max(head.lastIndexOf(LF), head.lastIndexOf(CR), 0));
  return isUtf8(lines) ? 'UTF-8' : 'Windows-1252';
}

/** Returns whether the file is a ZIP archive, such as an .xlsx workbook. */
export function isZip({ head }: InputFile): boolean {
  return head.toString('hex', 0, 4) === '504b0304';
}

/**
 * Returns the first few hundred characters, without a byte-order mark or the NUL bytes that may pad
 * a short file.
 */
export function decodeHead({ head }: InputFile): string {
  const length = Math.min(512, head.findLastIndex((byte) => byte !== 0) + 2);
  return new TextDecoder(detectUtf16(head))
    .decode(head.subarray(0, length))
    .replace(/\0?\ufffd?$/, '');
}

/** @throws FileError if the file is binary. */
export function checkIsText(input: InputFile, expected: string): void {
  const { name } = input;
  const sample = decodeHead(input);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > Math.max(2, sample.length / 25)) {
    throw cannot('read', name, `it is a binary file, not ${expected}`);
  }
}

interface DecodeOptions {
  /**
   * Whether the sender waits for a reply, as at a prompt. If so, a CR at the end of a chunk ends
   * the line immediately, and an LF at the start of the next chunk is dropped.
   */
  readonly isInteractive?: boolean;
  readonly longestLine?: number;
}

/**
 * Decodes UTF-8, UTF-16 or Windows-1252, and removes any byte-order mark. Each piece of text
 * consists of whole lines, and is yielded as soon as those lines have arrived.
 */
export async function* decodeText(
  name: string,
  chunks: AsyncIterable<Buffer>,
  { isInteractive = false, longestLine = MAX_LINE_LENGTH }: DecodeOptions = {},
): AsyncGenerator<string> {
  let pending: Buffer = Buffer.alloc(0);
  let lines = 0;
  let endedInCr = false;
  const decode = (bytes: Buffer): string => {
    const text = isUtf8(bytes) ? bytes.toString() : decodeMixed(bytes);
    return lines === 0 ? text.replace(/^\ufeff+/, '') : text;
  };

  for await (let chunk of stripNulPadding(convertUtf16ToUtf8(chunks))) {
    if (chunk.length === 0) continue;
    if (endedInCr && isInteractive && chunk[0] === LF) chunk = chunk.subarray(1);
    else if (endedInCr && !isInteractive) chunk = Buffer.concat([Buffer.of(CR), chunk]);
    endedInCr = chunk.at(-1) === CR;
    if (endedInCr && !isInteractive) chunk = chunk.subarray(0, -1);

    const firstBreak = chunk.findIndex((byte) => byte === LF || byte === CR);
    if (pending.length + (firstBreak < 0 ? chunk.length : firstBreak) > longestLine) {
      throw cannot(
        'read',
        name,
        `line ${lines + 1} is longer than ${longestLine / 1e6} MB. Save the file with one row per line`,
      );
    }
    const end = Math.max(chunk.lastIndexOf(LF), chunk.lastIndexOf(CR)) + 1;
    if (end > 0) {
      const text = decode(Buffer.concat([pending, chunk.subarray(0, end)]));
      lines += countLineBreaks(text);
      pending = pending.subarray(0, 0);
      yield text;
    }
    pending = Buffer.concat([pending, chunk.subarray(end)]);
  }
  const last = decode(pending) + (endedInCr && !isInteractive ? '\r' : '');
  if (last !== '') yield last;
}

/** Splits a piece of text from {@link decodeText} into lines. */
export function splitIntoLines(piece: string): string[] {
  const lines = piece.split(piece.includes('\r') ? /\r\n|\r|\n/ : '\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function countLineBreaks(text: string): number {
  if (text.includes('\r')) return text.match(/\r\n|\r|\n/g)?.length ?? 0;
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function endsInLineBreak(text: string): boolean {
  return text.endsWith('\n') || text.endsWith('\r');
}

/**
 * Removes the NUL bytes with which a data recorder may pad its file. If more text follows the
 * padding, one NUL is kept to mark the gap.
 */
async function* stripNulPadding(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let isInPadding = false;
  for await (const chunk of chunks) {
    const end = chunk.findLastIndex((byte) => byte !== 0) + 1;
    const start: number = isInPadding ? chunk.findIndex((byte) => byte !== 0) : 0;
    if (end > 0) {
      yield isInPadding
        ? Buffer.concat([Buffer.of(0), chunk.subarray(start, end)])
        : chunk.subarray(0, end);
    }
    if (chunk.length > 0) isInPadding = end < chunk.length;
  }
}

/** Converts UTF-16 to UTF-8, and leaves any other encoding unchanged. */
async function* convertUtf16ToUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let convert: ((chunk: Buffer) => Buffer) | undefined;
  for await (const chunk of chunks) {
    if (!convert) {
      const encoding = detectUtf16(chunk);
      const decoder = encoding && new TextDecoder(encoding);
      convert = (bytes) => (decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : bytes);
    }
    yield convert(chunk);
  }
}

/**
 * Decodes valid UTF-8 sequences as UTF-8 and all other bytes as Windows-1252, because two programs
 * with different encodings may have written to the same log.
 */
function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const raw = Buffer.from(run, 'latin1');
    if (isUtf8(raw)) return raw.toString();
    return run.replace(/[\x80-\x9f]/g, (letter) =>
      WINDOWS_1252.charAt(letter.charCodeAt(0) - 0x80),
    );
  });
}
