import { MAX_LINE_LENGTH, endsInLineBreak, splitIntoLines } from '../../io/decode.js';
import { type FileError, cannot } from '../../io/file-error.js';
import { MAX_CELLS, PlainRow, type Row, checkCellCount } from './row.js';

// Reads rows whose cells are divided by a separator and may be quoted.

export const SEPARATORS = [',', ';', '\t', '|'];

/** A quoted cell may span this many lines. */
const MAX_QUOTED_LINES = 1000;

/**
 * A record's cells, or a fault. `open` means that a quote is still open at the end of the line.
 * `stray` means that a quote closes on a later line, in the middle of a cell.
 */
type SplitRecord = { cells: string[]; quoted: number[] } | 'open' | 'stray';

function splitRecord(text: string, separator: string): SplitRecord {
  const cells: string[] = [];
  const quoted: number[] = [];
  const skipSpaces = (from: number): number => {
    while (text[from] === ' ') from++;
    return from;
  };
  for (let start = 0; start <= text.length && cells.length <= MAX_CELLS;) {
    const opening = skipSpaces(start);
    if (text[opening] === '"') {
      let closing = text.indexOf('"', opening + 1);
      while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
      if (closing < 0) return 'open';
      const cell = text.slice(opening + 1, closing);
      const end = skipSpaces(closing + 1);
      if (end === text.length || text[end] === separator) {
        quoted.push(cells.length);
        cells.push(cell.replaceAll('""', '"'));
        start = end + 1;
        continue;
      }
      if (/[\r\n]/.test(cell)) return 'stray';
    }
    // A quote inside an unquoted cell, as in 5" pipe, is an ordinary character.
    const next = text.indexOf(separator, start);
    const end = next < 0 ? text.length : next;
    cells.push(text.slice(start, end));
    start = end + 1;
  }
  return { cells, quoted };
}

/** Splits lines for the header search. A line with faulty quotes is split as if it had none. */
export function* splitLeniently(lines: readonly string[], separator: string): Generator<Row> {
  for (let index = 0; index < lines.length; index++) {
    const [line, text] = [index + 1, lines[index] as string];
    let [split, last] = [splitRecord(text, separator), index];
    while (split === 'open' && ++last < Math.min(lines.length, index + 50)) {
      if (lines[last]?.includes('"')) {
        split = splitRecord(lines.slice(index, last + 1).join('\n'), separator);
      }
    }
    if (typeof split === 'string') yield new PlainRow(line, text, separator);
    else {
      yield { line, ...split };
      index = last;
    }
  }
}

/** Yields the rows in batches. The text starts at line `firstLine` of the file. */
export async function* readDelimitedRows(
  name: string,
  pieces: AsyncIterable<string>,
  firstLine: number,
  separator: string,
): AsyncGenerator<Row[]> {
  let line = firstLine;
  /** A record whose quote is still open. */
  let open: { text: string; line: number } | undefined;
  const badQuote = (at: number): FileError => {
    const cause = `a quote in the row at line ${at} is not closed where its cell ends`;
    return cannot('read', name, `${cause}. Close it, or remove it`);
  };

  const readRow = (text: string, lineBreak: string): Row | undefined => {
    const hasQuote = text.includes('"');
    if (!open && !hasQuote) return new PlainRow(line, text, separator);
    const record = open ? { text: open.text + text, line: open.line } : { text, line };
    const split = hasQuote ? splitRecord(record.text, separator) : 'open';
    open = undefined;
    if (typeof split !== 'string') return { line: record.line, ...split };
    if (record.text.trimStart().startsWith('#')) {
      return { line, cells: text.split(separator, MAX_CELLS + 1) };
    }
    const isTooLong =
      line - record.line >= MAX_QUOTED_LINES || record.text.length > MAX_LINE_LENGTH;
    if (split === 'stray' || isTooLong) throw badQuote(record.line);
    open = { text: record.text + lineBreak, line: record.line };
    return undefined;
  };

  for await (const piece of pieces) {
    const rows: Row[] = [];
    const lines = splitIntoLines(piece);
    // A line break inside quotes is kept as it was written.
    const breaks = open || piece.includes('"') ? piece.match(/\r\n|\r|\n/g) : undefined;
    for (const [index, text] of lines.entries()) {
      const row = readRow(text, breaks?.[index] ?? '');
      line++;
      if (!row) continue;
      checkCellCount(name, row);
      rows.push(row);
    }
    const last = rows.at(-1);
    if (last && !endsInLineBreak(piece)) last.isUnended = true;
    yield rows;
  }
  if (open) throw badQuote(open.line);
}
