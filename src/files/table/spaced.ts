import { formatCount } from '../../calculator/present/format-number.js';
import { splitIntoLines } from '../../io/decode.js';
import { MAX_CELLS, type Row, mostCommonWidth, isNumber, checkCellCount } from './row.js';

// Reads rows whose cells are separated by spaces. A blank cell is detected from the alignment.

interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Matches quoted text, a unit such as `deg C`, or a word and any bracketed unit after it. */
const WORD = /"[^"]*"|deg [CFKR](?!\S)|\S+(?: ?[([][^)\]]*[)\]])?/gi;
const PHRASE = /\S+(?: \S+)*/g;

function findWords(line: string, pattern: RegExp): Word[] {
  const words: Word[] = [];
  // A `#` on its own marks a comment, and is not a column.
  for (const { 0: text, index } of line.replace(/^(\s*)#(?=\s)/, '$1 ').matchAll(pattern)) {
    words.push({ text: text.replace(/^"(.*)"$/, '$1'), start: index, end: index + text.length });
    if (words.length > MAX_CELLS) break;
  }
  return words;
}

export class SpacedLayout {
  /** The first numeric row that has the most common number of words. */
  private readonly typicalRow: readonly Word[];
  /** The character range of each column. It is set by `align`, if the columns line up. */
  private spans: readonly Word[] | undefined;
  private width: number | undefined;

  /** @param lines The lines of a run of numbers. */
  constructor(lines: readonly string[]) {
    const rows = lines.map((line) => findWords(line, WORD));
    const count = mostCommonWidth(rows.map(({ length }) => length));
    this.typicalRow = rows.find(({ length }) => length === count) ?? [];
  }

  /**
   * Measures the columns from the header, which is `lines[0]`, and the complete rows below it.
   *
   * @param width The number of columns, if there is no header. A complete row then takes its place.
   */
  align(lines: readonly string[], width?: number): void {
    const rows = lines.map((line) => this.splitWords(line));
    const header = rows.find(({ length }) => length === (width ?? length)) ?? [];
    const completeRows = rows.filter(
      (words) => words.length === header.length && words.some(({ text }) => isNumber(text)),
    );
    const spans = header.map((word, column) => {
      const all = [word, ...completeRows.map((words) => words[column] as Word)];
      const start = Math.min(...all.map((one) => one.start));
      return { text: word.text, start, end: Math.max(...all.map((one) => one.end)) };
    });
    const isAligned = spans.every(({ start }, column) => start >= (spans[column - 1]?.end ?? 0));
    this.width = header.length;
    this.spans = isAligned && lines.some((line) => /\S {2}/.test(line)) ? spans : undefined;
  }

  /** @param lines The lines of the file, starting at line 1. */
  splitRows(lines: readonly string[]): Row[] {
    return lines.map((text, index) => this.splitRow(text, index + 1));
  }

  splitRow(text: string, line: number): Row {
    const words = this.splitWords(text);
    const cells = words.map((word) => word.text);
    const { width = words.length } = this;
    if (/^\s*#\s/.test(text)) return { line, cells: [`# ${cells[0] ?? ''}`, ...cells.slice(1)] };
    if (words.length === width || words.length === 0) return { line, cells };
    const alignedCells = this.alignedCells(words);
    if (alignedCells) return { line, cells: alignedCells };
    const flaw = `The row has ${formatCount(cells.length, 'cell')} for ${width} columns, and they do not line up.`;
    return { line, cells, flaw };
  }

  /** A heading may contain single spaces, if wider gaps or the column edges separate headings. */
  private splitWords(line: string): Word[] {
    const words = findWords(line, WORD);
    const columns = this.typicalRow;
    if (words.length <= columns.length || words.some(({ text }) => isNumber(text))) return words;
    const phrases = findWords(line, PHRASE);
    if (phrases.length >= columns.length) return phrases;
    return (
      joinWordsAtEdge('end', words, columns) ?? joinWordsAtEdge('start', words, columns) ?? words
    );
  }

  /** Puts each word in the column that it overlaps. Words may share a cell, but numbers may not. */
  private alignedCells(words: readonly Word[]): string[] | undefined {
    const { spans } = this;
    if (!spans?.length) return undefined;
    const cells = spans.map(() => '');
    let column = 0;
    for (const { text, start, end } of words) {
      while (column < spans.length - 1 && start >= (spans[column] as Word).end) column++;
      const span = spans[column] as Word;
      const next = spans[column + 1];
      const cell = cells[column] as string;
      const continuesCell = cell !== '' && !isNumber(cell);
      const overlaps = end > span.start && start < span.end && !(next && end > next.start);
      if (!continuesCell && (cell !== '' || !overlaps)) return undefined;
      cells[column] = continuesCell ? `${cell} ${text}` : text;
    }
    return cells;
  }
}

/** Joins the words into one heading per column, if each then lines up with its column's edge. */
function joinWordsAtEdge(
  edge: 'start' | 'end',
  words: readonly Word[],
  columns: readonly Word[],
): Word[] | undefined {
  const edges = new Set(columns.map((column) => column[edge]));
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (!last || edges.has(edge === 'end' ? last.end : word.start)) joined.push(word);
    else joined.splice(-1, 1, { ...last, text: `${last.text} ${word.text}`, end: word.end });
  }
  const isAligned = joined.every((word) => edges.has(word[edge]));
  return isAligned && joined.length === columns.length ? joined : undefined;
}

/** Yields the rows in batches. The text starts at line `firstLine` of the file. */
export async function* readSpacedRows(
  name: string,
  pieces: AsyncIterable<string>,
  firstLine: number,
  layout: SpacedLayout,
): AsyncGenerator<Row[]> {
  let line = firstLine;
  for await (const piece of pieces) {
    const rows = splitIntoLines(piece).map((text) => layout.splitRow(text, line++));
    for (const row of rows) checkCellCount(name, row);
    yield rows;
  }
}
