import { isPlainNumber } from '../../calculator/parse/read-number.js';
import { resumed, takeUntil } from '../../io/chunks.js';
import { countLineBreaks, linesOf } from '../../io/decode.js';
import { cannot } from '../../io/file-error.js';
import { amesHeaderLength, amesLayout } from './ames.js';
import { SEPARATORS, delimitedRows, looseRows } from './delimited.js';
import { HEAD_LINES, findTable } from './find-table.js';
import { type Header, headerAt } from './header.js';
import { isRecognised, readHeading } from './heading.js';
import { type Layout, type TableOptions, filled, startOf } from './layout.js';
import type { Parting } from './rivals.js';
import { MOST_CELLS, type Row, isRule, tooManyCells } from './row.js';
import type { Run } from './runs.js';
import { SpacedLayout, spacedRows } from './spaced.js';

// Finds how a text is parted into cells, and where its header is.

/** The lines that are read to find the header are cut off at this many characters in all. */
const LONGEST_HEAD = 8e6;

/** The start of a text, long enough to tell what it is. */
export async function takeHead(pieces: AsyncIterator<string>, lines = 0): Promise<string> {
  const share = (piece: string): number =>
    Math.max(
      countLineBreaks(piece) / (lines + HEAD_LINES),
      lines > 0 ? 0 : piece.length / LONGEST_HEAD,
    );
  return (await takeUntil(pieces, 1, share)).join('');
}

export async function textLayout(
  name: string,
  start: string,
  rest: AsyncIterator<string>,
  options: TableOptions,
): Promise<Layout | undefined> {
  if (start.trim() === '') throw cannot('read', name, 'it is empty');
  let pieces: AsyncIterator<string> = resumed([start], rest);
  if (isWebPage(start)) pieces = firstPreBlock(pieces as AsyncGenerator<string>);
  const amesLength = amesHeaderLength(start);
  const head = await takeHead(pieces, Math.max(options.headerLine ?? 0, amesLength ?? 0));
  const all = linesOf(head);
  const from = (line: number): AsyncGenerator<string> =>
    resumed([withoutLines(head, line - 1)], pieces);
  if (amesLength !== undefined) return amesLayout(name, all, from);

  const lines = all.slice(0, HEAD_LINES + (options.headerLine ?? 0));
  const isWhole = all.length < HEAD_LINES && head.length < LONGEST_HEAD;
  const found = findTable(partingsOf(name, lines), options, isWhole);
  if (!found) return undefined;

  const { header, turned } = found;
  const { separator } = found.parting;
  if (turned) return { separator, header, rows: [turned], isTurned: true };
  const first = startOf(header);
  if (separator !== ' ') {
    return { separator, header, rows: delimitedRows(name, from(first), first, separator) };
  }
  const spaced = spacedLayoutOf(found.run, lines);
  spaced.align(lines.slice(first - 1));
  return {
    separator,
    header: alignedHeader(header, filled(spaced.rowsOf(lines)), options),
    rows: spacedRows(name, from(first), first, spaced),
  };
}

/** The lines as each separator that they hold would part them, and last as their spaces would. */
function partingsOf(name: string, lines: readonly string[]): Parting[] {
  const delimited = SEPARATORS.filter(
    (separator) => separator === ',' || lines.some((line) => line.includes(separator)),
  ).map((separator): Parting => {
    const rows = filled(looseRows(lines, separator));
    const wide = rows.find(({ cells }) => cells.length > MOST_CELLS);
    if (wide) throw tooManyCells(name, wide.line);
    return {
      separator,
      rows,
      ...(separator === ',' && { rowsFor: (run) => withSpacedHeader(rows, run) }),
    };
  });
  const rows = filled(new SpacedLayout([]).rowsOf(lines));
  const rowsFor = (run: Run): Row[] => {
    const layout = spacedLayoutOf(run, lines);
    return rows.map((row, index) =>
      index < run.start ? layout.rowOf(lines[row.line - 1] as string, row.line) : row,
    );
  };
  return [...delimited, { separator: ' ', rows, rowsFor }];
}

function spacedLayoutOf({ rows }: Run, lines: readonly string[]): SpacedLayout {
  return new SpacedLayout(rows.map(({ line }) => lines[line - 1] as string));
}

/** Plain numbers with commas may stand under a header that has only spaces, as in SHARPpy's soundings. */
function withSpacedHeader(rows: readonly Row[], { start, width }: Run): readonly Row[] {
  const isPlain = (cell: string): boolean =>
    isPlainNumber(cell.trim()) || /^\s*nan\s*$/i.test(cell);
  const index = rows.slice(0, start).findLastIndex((row) => !isRule(row));
  const { line = 0, cells = [] } = rows[index] ?? {};
  const words = cells.length === 1 ? (cells[0] as string).trim().split(/\s+/) : [];
  const isHeader =
    words.length === width &&
    rows[start]?.cells.every(isPlain) &&
    words.filter((word) => isRecognised(readHeading(word))).length >= 2;
  return isHeader ? rows.with(index, { line, cells: words }) : rows;
}

/** Once the columns' places are known, a row of units that has gaps can be read too. */
function alignedHeader(
  header: Header,
  rows: readonly Row[],
  { isKnown = isRecognised }: TableOptions,
): Header {
  const index = rows.findIndex(({ line }) => line === header.line);
  if (index < 0) return header;
  return headerAt(rows, index, header.headings.some(isKnown) ? isKnown : () => true);
}

function withoutLines(text: string, count: number): string {
  const lineBreak = /\r\n|\r|\n/g;
  for (let line = 0; line < count; line++) if (!lineBreak.exec(text)) return '';
  return text.slice(lineBreak.lastIndex);
}

function isWebPage(start: string): boolean {
  return /^\s*</.test(start) && /<pre[\s>]/i.test(start);
}

/** The table of a saved web page, with every line before it left empty so that lines keep their numbers. */
async function* firstPreBlock(pieces: AsyncIterable<string>): AsyncGenerator<string> {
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
