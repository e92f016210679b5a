import type { DecimalMark } from '../../calculator/parse/read-number.js';
import { grouped } from '../../calculator/present/format-number.js';
import { quoted, shellWord } from '../../calculator/present/printable.js';
import type { Key } from '../../core/quantities/solution.js';
import { FileError, cannot } from '../../io/file-error.js';
import { withInput } from '../../io/input.js';
import { CellReader, type Column } from '../table/cell-reader.js';
import { referenceTo } from '../table/columns/references.js';
import { type ColumnOptions, TableColumns, openColumns } from '../table/columns/table-columns.js';
import { type Row, isPlaceholder } from '../table/row.js';
import { type Table, checkCellsFit } from '../table/table.js';

// The small tables that an option names: a day and a calibration.

/** A column that a reader cannot do without. */
export interface Want {
  /** What it may hold, the most trusted first. */
  readonly keys: readonly Key[];
  readonly question: string;
  /** The word that would name it in a line of `export`. */
  readonly example: string;
}

/** What is needed to read such a table. */
export interface FileSetup extends Pick<ColumnOptions, 'units' | 'mark' | 'lacks'> {
  /** Takes what there is to say of the file. */
  readonly tell: (...messages: readonly string[]) => void;
  /** Asks for a column that is not found, where there is someone to ask. */
  readonly pickColumn?:
    | ((columns: TableColumns, want: Want, taken: readonly number[]) => Promise<Column | undefined>)
    | undefined;
}

export interface ValueRow {
  readonly line: number;
  readonly values: readonly (number | undefined)[];
}

/** Opens a file for its columns, reads it, and closes it. No option can state its header. */
export function withColumns<T>(
  path: string,
  expected: string,
  options: ColumnOptions & FileSetup,
  read: (columns: TableColumns) => Promise<T>,
): Promise<T> {
  return withInput(path, async (input) => {
    const lacks = ['header', ...(options.lacks ?? [])] as const;
    const columns = await openColumns(input, { ...options, lacks, takesAny: true }, expected);
    if (!columns) throw cannot('read', input.name, `it is not ${expected}`);
    options.tell(...columns.notes);
    return read(columns);
  });
}

/**
 * A column for each want: the one that was found, or else the one that the user picks.
 *
 * @param optional A column that is not needed, and that the line of `export` must not lose.
 * @throws FileError with this cause, and the line of `export` that would supply what is lacking.
 */
export async function neededColumns(
  columns: TableColumns,
  wants: readonly (readonly [Want, found: Column | undefined])[],
  cause: string,
  { pickColumn }: FileSetup,
  optional?: Column,
): Promise<Column[]> {
  const { name, headings } = columns.table;
  const chosen = wants.map(([, found]) => found);
  for (const [place, [want]] of wants.entries()) {
    const taken = chosen.flatMap((one) => one?.column ?? []);
    chosen[place] ??= await pickColumn?.(columns, want, taken);
    if (chosen[place]) continue;
    const words = wants.map(([{ example }, found]) =>
      found ? referenceTo(found, headings) : example,
    );
    if (optional) words.push(referenceTo(optional, headings));
    throw new FileError(`${cannot('read', name, cause).message} ${exportAdvice(name, words)}`);
  }
  return chosen as Column[];
}

/** The way out for any file whose columns cannot be told. */
export function exportAdvice(file: string, words: readonly string[]): string {
  const line = ['aerofcn export', shellWord(file), ...words, '-o NEW.csv'].join(' ');
  return `To convert it, name its columns: ${line}`;
}

/**
 * Each row's values in these columns, in SI, and undefined where a cell is empty or marks a dropout.
 *
 * @param isWanted Is asked of each row in turn, before its values are read.
 * @throws FileError at a cell that is no number, and after `mostRows`.
 */
export async function readColumns(
  table: Table,
  columns: readonly Column[],
  mark: DecimalMark | undefined,
  mostRows: number,
  isWanted: (row: Row) => boolean = () => true,
): Promise<{ rows: ValueRow[]; dropouts: number }> {
  const cells = new CellReader(table, { mark }, columns);
  const read = [];
  let count = 0;
  for await (const rows of table.rows) {
    for (const row of rows) {
      const refuse = (cause: string): never => {
        throw cannot('read', table.name, `in line ${row.line}, ${cause}`);
      };
      if (++count > mostRows) refuse(`it exceeds the limit of ${grouped(mostRows)} rows`);
      checkCellsFit(row, table);
      if (!isWanted(row)) continue;
      const values = columns.map((column) => {
        const value = cells.value(row, column);
        const cell = row.cells[column.column] ?? '';
        if (typeof value === 'number') return value;
        return value === 'cut' || value === 'dropout' || isPlaceholder(cell)
          ? undefined
          : refuse(`${quoted(cell.trim())} is not a number`);
      });
      read.push({ line: row.line, values });
    }
  }
  return { rows: read, dropouts: cells.dropouts };
}
