import { counted } from '../../calculator/present/format-number.js';
import { linesOf } from '../../io/decode.js';
import { MAX_CELLS, type Row, mostCommonWidth, isNumber, checkCellCount } from './row.js';

// Rows whose cells are parted by spaces. Where a cell is blank, only the others' places can tell.

interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A word in quotes, a unit such as `deg C`, or a word with the bracketed unit that follows it. */
const WORD = /"[^"]*"|deg [CFKR](?!\S)|\S+(?: ?[([][^)\]]*[)\]])?/gi;
const PHRASE = /\S+(?: \S+)*/g;

function findWords(line: string, pattern: RegExp): Word[] {
  const words: Word[] = [];
  // A `#` that stands alone is no column.
  for (const { 0: text, index } of line.replace(/^(\s*)#(?=\s)/, '$1 ').matchAll(pattern)) {
    words.push({ text: text.replace(/^"(.*)"$/, '$1'), start: index, end: index + text.length });
    if (words.length > MAX_CELLS) break;
  }
  return words;
}

export class SpacedLayout {
  /** The first row of numbers that has the commonest count of words. */
  private readonly typicalRow: readonly Word[];
  /** Each column's place, once the header is known, if the columns are aligned. */
  private spans: readonly Word[] | undefined;
  private width: number | undefined;

  /** @param lines Those of a run of numbers. */
  constructor(lines: readonly string[]) {
    const rows = lines.map((line) => findWords(line, WORD));
    const count = mostCommonWidth(rows.map(({ length }) => length));
    this.typicalRow = rows.find(({ length }) => length === count) ?? [];
  }

  /** Learns the columns from the header, which is the first of these lines, and the whole rows under it. */
  align(lines: readonly string[]): void {
    const [header = [], ...rows] = lines.map((line) => this.splitWords(line));
    const whole = rows.filter(
      (words) => words.length === header.length && words.some(({ text }) => isNumber(text)),
    );
    const spans = header.map((word, column) => {
      const all = [word, ...whole.map((words) => words[column] as Word)];
      const start = Math.min(...all.map((one) => one.start));
      return { text: word.text, start, end: Math.max(...all.map((one) => one.end)) };
    });
    const isAligned = spans.every(({ start }, column) => start >= (spans[column - 1]?.end ?? 0));
    this.width = header.length;
    this.spans = isAligned && lines.some((line) => /\S {2}/.test(line)) ? spans : undefined;
  }

  /** @param lines From the first of the text. */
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
    const flaw = `The row has ${counted(cells.length, 'cell')} for ${width} columns, and they do not line up.`;
    return { line, cells, flaw };
  }

  /** A heading may have single spaces in it, if wider gaps or the columns' edges part the headings. */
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

  /** Each word in the one column that it overlaps. Words of a remark may share one, but not numbers. */
  private alignedCells(words: readonly Word[]): string[] | undefined {
    const { spans } = this;
    if (!spans) return undefined;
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

/** The words joined into one heading for each column, if every heading then shares this edge with its column. */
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

/** The rows of a text that starts at the given line, in batches. */
export async function* readSpacedRows(
  name: string,
  pieces: AsyncIterable<string>,
  firstLine: number,
  layout: SpacedLayout,
): AsyncGenerator<Row[]> {
  let line = firstLine;
  for await (const piece of pieces) {
    const rows = linesOf(piece).map((text) => layout.splitRow(text, line++));
    for (const row of rows) checkCellCount(name, row);
    yield rows;
  }
}
