import { resumed, takeUntil } from '../../io/chunks.js';
import { countLineBreaks, linesOf } from '../../io/decode.js';
import { cannot } from '../../io/file-error.js';
import { amesHeaderLength, amesLayout } from './ames.js';
import { headerOverCommas } from './comma-rows.js';
import { SEPARATORS, delimitedRows, looseRows } from './delimited.js';
import { HEAD_LINES, findPlainHeader } from './find-header.js';
import type { Header } from './header.js';
import { isRecognised } from './heading.js';
import { type Layout, type TableOptions, filled, namedHeader, startOf } from './layout.js';
import { MOST_CELLS, type Row, tooManyCells } from './row.js';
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

interface Candidate {
  readonly separator: string;
  readonly header: Header | undefined;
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
  const overCommas = options.headerLine === undefined ? headerOverCommas(lines) : undefined;
  if (overCommas) {
    const { header, firstLine } = overCommas;
    return { separator: ',', header, rows: delimitedRows(name, from(firstLine), firstLine, ',') };
  }
  const rowsBy = new Map(
    SEPARATORS.filter((separator) => separator === ',' || head.includes(separator)).map(
      (separator) => [separator, filled(looseRows(lines, separator))],
    ),
  );
  const wide = [...rowsBy.values()].flat().find(({ cells }) => cells.length > MOST_CELLS);
  if (wide) throw tooManyCells(name, wide.line);
  const candidates = (find: (rows: Row[]) => Header | undefined): Candidate[] =>
    [...rowsBy].map(([separator, rows]) => ({ separator, header: find(rows) }));

  let best = bestOf(candidates((rows) => namedHeader(rows, options)));
  let spaced: SpacedLayout | undefined;
  if (!best?.header?.hasData || best.header.headings.length < 2) {
    const layout = (spaced = new SpacedLayout(lines));
    rowsBy.set(' ', filled(lines.map((text, index) => layout.rowOf(text, index + 1))));
    best = bestOf(candidates((rows) => namedHeader(rows, options)));
  }
  if (options.takesAny && options.headerLine === undefined && !best?.header?.hasData) {
    best = bestOf(candidates(findPlainHeader)) ?? best;
  }
  if (!best?.header) return undefined;

  const { separator, header } = best;
  const first = startOf(header);
  if (!spaced || separator !== ' ') {
    return { separator, header, rows: delimitedRows(name, from(first), first, separator) };
  }
  // Now that the columns are known, a row of units that has gaps can be read too.
  spaced.align(lines.slice(first - 1));
  const aligned = filled(lines.map((text, index) => spaced.rowOf(text, index + 1)));
  const isKnown =
    header.known > 0 && !header.headings.some(options.isKnown ?? isRecognised)
      ? (): boolean => true
      : options.isKnown;
  const again =
    header.line === 0 ? header : namedHeader(aligned, { isKnown, headerLine: header.line });
  return { separator, header: again ?? header, rows: spacedRows(name, from(first), first, spaced) };
}

/** The header that has data under it, then the most known headings; on a tie, the earlier separator. */
function bestOf(candidates: readonly Candidate[]): Candidate | undefined {
  const rankOf = ({ header, separator }: Candidate): number[] =>
    header
      ? [
          Number(header.hasData),
          header.known,
          Number(header.headings.length > 1),
          Number(separator !== ' '),
          header.line === 0 && separator === ',' ? 0 : header.headings.length,
        ]
      : [];
  return candidates
    .filter(({ header }) => header)
    .sort(
      (a, b) =>
        rankOf(b)
          .map((rank, place) => rank - (rankOf(a)[place] as number))
          .find(Boolean) ?? 0,
    )[0];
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
