import { CsvError, type Options, Parser } from 'csv-parse';
import { LONGEST_LINE, countLineBreaks } from '../io/decode.js';
import { type FileError, cannot } from '../io/file-error.js';
import { printable } from '../text/wording.js';

export interface Row {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  readonly cells: string[];
}

export interface Dialect {
  readonly separator: string;
  /** Spaces outside quotes. Only then is padding dropped, since the quotes would not be seen. */
  readonly padsQuotes: boolean;
}

export function parserOptions({ separator, padsQuotes }: Dialect): Options {
  return {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    trim: padsQuotes,
    relax_column_count: true,
    // A quote inside a bare cell, as in 5" pipe, is a letter like any other.
    relax_quotes: true,
    max_record_size: LONGEST_LINE,
  };
}

/** The rows of a text that starts at the given line, in batches, without the empty ones. */
export async function* readRows(
  name: string,
  pieces: AsyncIterable<string>,
  dialect: Dialect,
  firstLine: number,
): AsyncGenerator<Row[]> {
  const parser = new Parser(parserOptions(dialect));
  // Errors are taken from `parser.errored`, in step with the rows.
  parser.on('error', () => undefined);
  let line = firstLine;
  const badQuote = (): FileError =>
    cannot(
      'read',
      name,
      `a quote in the row at line ${line} is not closed where its cell ends. Close it, or remove it`,
    );

  const drain = (): Row[] => {
    const rows: Row[] = [];
    for (let cells; (cells = parser.read() as string[] | null);) {
      const breaks = lineBreaksIn(cells);
      // A stray quote swallows rows up to the next quote, and is then handed back in front of them.
      if (breaks > 0 && cells.some((cell) => /^"[^"]*[\r\n]/.test(cell))) throw badQuote();
      if (!cells.every(isBlank)) rows.push({ line, cells });
      line += 1 + breaks;
    }
    if (parser.errored) throw parser.errored instanceof CsvError ? badQuote() : parser.errored;
    return rows;
  };

  for await (const piece of pieces) {
    parser.write(piece);
    yield drain();
  }
  await new Promise((done) => parser.end(done));
  yield drain();
}

function lineBreaksIn(cells: readonly string[]): number {
  let breaks = 0;
  for (const cell of cells) {
    if (cell.includes('\n') || cell.includes('\r')) breaks += countLineBreaks(cell);
  }
  return breaks;
}

export function isBlank(cell: string): boolean {
  return !/[!-~]/.test(cell) && printable(cell).trim() === '';
}
