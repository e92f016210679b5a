import { prependItems, takeUntil } from '../../io/chunks.js';
import { countLineBreaks, splitIntoLines } from '../../io/decode.js';
import { cannot } from '../../io/file-error.js';
import { amesHeaderLength, readAmesLayout } from './ames.js';
import { readDelimitedRows } from './delimited.js';
import { HEAD_LINES, findTable } from './find-table.js';
import { type TableHeader, readHeader } from './header.js';
import { isRecognised } from './heading.js';
import { type Layout, type TableOptions, dropBlankRows, firstTableLine } from './layout.js';
import type { Row } from './row.js';
import { readSpacedRows } from './spaced.js';
import { measureSpacedLayout, splitLines } from './split-lines.js';

// Finds the separator and the header of a text file.

/** The header search reads at most about this many characters. */
const MAX_HEAD_LENGTH = 8e6;

/** Reads enough of a text to find its table, plus `lines` more lines. */
export async function takeHead(pieces: AsyncIterator<string>, lines = 0): Promise<string> {
  const fractionOfHead = (piece: string): number => {
    const ofLines = countLineBreaks(piece) / (lines + HEAD_LINES);
    return lines > 0 ? ofLines : Math.max(ofLines, piece.length / MAX_HEAD_LENGTH);
  };
  return (await takeUntil(pieces, 1, fractionOfHead)).join('');
}

export async function readTextLayout(
  name: string,
  start: string,
  rest: AsyncIterator<string>,
  options: TableOptions,
): Promise<Layout | undefined> {
  if (start.trim() === '') throw cannot('read', name, 'it is empty');
  let pieces: AsyncIterator<string> = prependItems([start], rest);
  if (isWebPage(start)) pieces = readFirstPreBlock(pieces as AsyncGenerator<string>);
  const amesLength = amesHeaderLength(start);
  const head = await takeHead(pieces, Math.max(options.headerLine ?? 0, amesLength ?? 0));
  const all = splitIntoLines(head);
  const textFrom = (line: number): AsyncGenerator<string> =>
    prependItems([dropLines(head, line - 1)], pieces);
  if (amesLength !== undefined) return readAmesLayout(name, all, textFrom);

  const lines = all.slice(0, HEAD_LINES + (options.headerLine ?? 0));
  const isWhole = all.length < HEAD_LINES && head.length < MAX_HEAD_LENGTH;
  const table = findTable(splitLines(name, lines), options, isWhole);
  if (!table) return undefined;

  const { header, transposedRows } = table;
  const { separator } = table.split;
  if (transposedRows) return { separator, header, rows: [transposedRows], isTransposed: true };
  const first = firstTableLine(header);
  if (separator !== ' ') {
    return { separator, header, rows: readDelimitedRows(name, textFrom(first), first, separator) };
  }
  const spaced = measureSpacedLayout(table.run, lines);
  spaced.align(lines.slice(first - 1), header.line === 0 ? header.headings.length : undefined);
  return {
    separator,
    header: rereadAlignedHeader(header, dropBlankRows(spaced.splitRows(lines)), options),
    rows: readSpacedRows(name, textFrom(first), first, spaced),
  };
}

/** Reads the header again once the columns are measured, so that a row of units may have gaps. */
function rereadAlignedHeader(
  header: TableHeader,
  rows: readonly Row[],
  { isKnown = isRecognised }: TableOptions,
): TableHeader {
  const index = rows.findIndex(({ line }) => line === header.line);
  if (index < 0) return header;
  return readHeader(rows, index, header.headings.some(isKnown) ? isKnown : () => true);
}

function dropLines(text: string, count: number): string {
  const lineBreak = /\r\n|\r|\n/g;
  for (let line = 0; line < count; line++) if (!lineBreak.exec(text)) return '';
  return text.slice(lineBreak.lastIndex);
}

function isWebPage(start: string): boolean {
  return /^\s*</.test(start) && /<pre[\s>]/i.test(start);
}

/** Yields a web page's first `<pre>` block. Earlier lines are blanked, to keep the line numbers. */
async function* readFirstPreBlock(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let isInside = false;
  for await (let piece of pieces) {
    if (!isInside) {
      const tag = /<pre[^>]*>/i.exec(piece);
      const start = tag ? tag.index + tag[0].length : piece.length;
      piece = '\n'.repeat(countLineBreaks(piece.slice(0, start))) + piece.slice(start);
      isInside = tag !== null;
    }
    const end = piece.search(/<\/pre/i);
    yield end < 0 ? piece : piece.slice(0, end);
    if (end >= 0) return;
  }
}
