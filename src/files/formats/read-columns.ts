import type { Units } from '../../core/quantities/parameters.js';
import { cannot } from '../../io/file-error.js';
import { withInput } from '../../io/input.js';
import type { DecimalMark } from '../../calculator/parse/read-number.js';
import { grouped } from '../../calculator/present/format-number.js';
import { quoted } from '../../calculator/present/printable.js';
import { listed } from '../../calculator/present/prose.js';
import { CellReader, type Column } from '../table/cell-reader.js';
import type { TableOptions } from '../table/layout.js';
import { isNumber, isPlaceholder } from '../table/row.js';
import { type Table, flawOf, openTable } from '../table/table.js';

/** What is needed to read a small table that an option names. */
export interface FileSetup {
  readonly units: Units;
  readonly mark: DecimalMark | undefined;
  /** Takes what there is to say of the file. */
  readonly tell: (message: string) => void;
}

export interface ValueRow {
  readonly line: number;
  readonly values: readonly (number | undefined)[];
}

/** Opens a file as a table, reads it, and closes it. */
export function withTable<T>(
  path: string,
  expected: string,
  options: TableOptions,
  read: (table: Table) => Promise<T>,
): Promise<T> {
  return withInput(path, async (input) => {
    const table = await openTable(input, options, expected);
    if (!table) throw cannot('read', input.name, `it is not ${expected}`);
    return read(table);
  });
}

/**
 * Each row's values in these columns, in SI, and undefined where a cell is empty or marks a dropout.
 *
 * @throws FileError at a cell that is no number, and after `mostRows`.
 */
export async function readColumns(
  table: Table,
  columns: readonly Column[],
  mark: DecimalMark | undefined,
  mostRows: number,
): Promise<{ rows: ValueRow[]; dropouts: number }> {
  const cells = new CellReader(table, { mark }, columns);
  const read = [];
  for await (const rows of table.rows) {
    for (const row of rows) {
      const refuse = (cause: string): never => {
        throw cannot('read', table.name, `in line ${row.line}, ${cause}`);
      };
      if (read.length === mostRows) refuse(`it passes the limit of ${grouped(mostRows)} rows`);
      if (flawOf(row, table)) refuse(`the cells do not fit the ${table.headings.length} columns`);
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

/** Says which unit is taken for columns whose headings have none, unless their cells do. */
export function tellAssumedUnits(
  table: Table,
  columns: readonly Column[],
  { tell }: FileSetup,
): void {
  const bare = columns.filter(
    ({ isAssumed, column }) =>
      isAssumed && table.sample.some(({ cells }) => isNumber(cells[column] ?? '')),
  );
  const units = bare.map(({ heading, unit }) => `${quoted(heading.name)} in ${unit.name}`);
  if (bare.length > 0) tell(`${table.name} gives no unit, so it is read with ${listed(units)}.`);
}
