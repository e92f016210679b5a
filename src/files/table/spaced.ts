import { counted } from '../../calculator/present/format-number.js';
import { linesOf } from '../../io/decode.js';
import { MOST_CELLS, type Row, commonest, isNumber, tooManyCells } from './row.js';

// Rows whose cells are parted by spaces. Where a cell is blank, only the others' places can tell.

interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A word in quotes, a unit such as `deg C`, or a word with the bracketed unit that follows it. */
const WORD = /"[^"]*"|deg [CFKR](?!\S)|\S+(?: ?[([][^)\]]*[)\]])?/gi;
const PHRASE = /\S+(?: \S+)*/g;

function wordsIn(line: string, pattern: RegExp): Word[] {
  const words: Word[] = [];
  // A `#` that stands alone is no column.
  for (const { 0: text, index } of line.replace(/^(\s*)#(?=\s)/, '$1 ').matchAll(pattern)) {
    words.push({ text: text.replace(/^"(.*)"$/, '$1'), start: index, end: index + text.length });
    if (words.length > MOST_CELLS) break;
  }
  return words;
}

export class SpacedLayout {
  /** The first row of numbers that has the commonest count of words. */
  private readonly usual: readonly Word[];
  /** Each column's place, once the header is known, if the columns are aligned. */
  private places: readonly Word[] | undefined;
  private width: number | undefined;

  /** @param lines Those of a run of numbers. */
  constructor(lines: readonly string[]) {
    const rows = lines.map((line) => wordsIn(line, WORD));
    const count = commonest(rows.map(({ length }) => length));
    this.usual = rows.find(({ length }) => length === count) ?? [];
  }

  /** Learns the columns from the header, which is the first of these lines, and the whole rows under it. */
  align(lines: readonly string[]): void {
    const [header = [], ...rows] = lines.map((line) => this.wordsOf(line));
    const whole = rows.filter(
      (words) => words.length === header.length && words.some(({ text }) => isNumber(text)),
    );
    const places = header.map((word, column) => {
      const all = [word, ...whole.map((words) => words[column] as Word)];
      return {
        text: word.text,
        start: Math.min(...all.map(({ start }) => start)),
        end: Math.max(...all.map(({ end }) => end)),
      };
    });
    const isAligned = places.every(({ start }, column) => start >= (places[column - 1]?.end ?? 0));
    this.width = header.length;
    this.places = isAligned && lines.some((line) => /\S {2}/.test(line)) ? places : undefined;
  }

  /** @param lines From the first of the text. */
  rowsOf(lines: readonly string[]): Row[] {
    return lines.map((text, index) => this.rowOf(text, index + 1));
  }

  rowOf(text: string, line: number): Row {
    const words = this.wordsOf(text);
    const cells = words.map((word) => word.text);
    const { width = words.length } = this;
    if (/^\s*#\s/.test(text)) return { line, cells: [`# ${cells[0] ?? ''}`, ...cells.slice(1)] };
    if (words.length === width || words.length === 0) return { line, cells };
    const placed = this.placed(words);
    if (placed) return { line, cells: placed };
    return {
      line,
      cells,
      flaw: `The row has ${counted(cells.length, 'cell')} for ${width} columns, and they do not line up.`,
    };
  }

  /** A heading may have single spaces in it, if wider gaps or the columns' edges part the headings. */
  private wordsOf(line: string): Word[] {
    const words = wordsIn(line, WORD);
    const columns = this.usual;
    if (words.length <= columns.length || words.some(({ text }) => isNumber(text))) return words;
    const phrases = wordsIn(line, PHRASE);
    if (phrases.length >= columns.length) return phrases;
    return joinedAt('end', words, columns) ?? joinedAt('start', words, columns) ?? words;
  }

  /** Each word in the one column that it overlaps. Words of a remark may share one, but not numbers. */
  private placed(words: readonly Word[]): string[] | undefined {
    const { places } = this;
    if (!places) return undefined;
    const cells = places.map(() => '');
    let column = 0;
    for (const { text, start, end } of words) {
      while (column < places.length - 1 && start >= (places[column] as Word).end) column++;
      const [own, next, cell] = [
        places[column] as Word,
        places[column + 1],
        cells[column] as string,
      ];
      const goesOn = cell !== '' && !isNumber(cell);
      const overlaps = end > own.start && start < own.end && !(next && end > next.start);
      if (!goesOn && (cell !== '' || !overlaps)) return undefined;
      cells[column] = goesOn ? `${cell} ${text}` : text;
    }
    return cells;
  }
}

/** The words joined into one heading for each column, if every heading then shares this edge with its column. */
function joinedAt(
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
  return joined.length === columns.length && joined.every((word) => edges.has(word[edge]))
    ? joined
    : undefined;
}

/** The rows of a text that starts at the given line, in batches. */
export async function* spacedRows(
  name: string,
  pieces: AsyncIterable<string>,
  firstLine: number,
  layout: SpacedLayout,
): AsyncGenerator<Row[]> {
  let line = firstLine;
  for await (const piece of pieces) {
    const rows = linesOf(piece).map((text) => layout.rowOf(text, line++));
    const wide = rows.find(({ cells }) => cells.length > MOST_CELLS);
    if (wide) throw tooManyCells(name, wide.line);
    yield rows;
  }
}
