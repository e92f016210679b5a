import { toUnit } from '../../core/units.js';
import {
  CellReader,
  type Column,
  type NoValueReason,
  type NumberOptions,
} from '../table/cell-reader.js';
import { formatHeading } from '../table/heading.js';
import { type Row, cellOf } from '../table/row.js';
import { type Table, checkCellsFit } from '../table/table.js';
import { CsvWriter } from './csv.js';

// This file exports chosen columns of a table under the program's own names, so that any table can
// be converted to a day, a test card or a calibration.

/**
 * A column to export. It either holds a parameter, or holds other data (such as a track or a flap
 * setting) that is copied under the heading `name`.
 */
export type ExportedColumn = Column | { readonly column: number; readonly name: string };

/**
 * Yields the columns as CSV, with each number in its column's unit. A cell that is not a number is
 * copied unchanged, so that whatever reads the new file can report it.
 *
 * @throws FileError if a row's cells may not line up with the columns.
 */
export async function* formatColumnsCsv(
  table: Table,
  columns: readonly ExportedColumn[],
  options: NumberOptions,
): AsyncGenerator<Buffer> {
  const measured = columns.filter((column) => 'parameter' in column);
  const cells = new CellReader(table, options, measured);
  const csv = new CsvWriter();
  csv.row(
    columns.map((one) =>
      'name' in one
        ? one.name
        : formatHeading(one.parameter.name, one.isAssumed ? '' : one.unit.name),
    ),
  );
  for await (const rows of table.rows) {
    for (const row of rows) {
      checkCellsFit(row, table);
      for (const column of columns) {
        const value = valueToWrite(row, column, cells);
        if (typeof value === 'number') csv.number(value);
        else csv.text(value === 'cut' ? '' : cellOf(row, column.column).trim());
      }
      csv.endRow();
      if (csv.isFull) yield csv.take();
    }
  }
  yield csv.take();
}

/**
 * Returns the number to write, or the reason that there is none. A column without a unit is not
 * converted, so a cell that includes its own unit keeps it.
 */
function valueToWrite(row: Row, column: ExportedColumn, cells: CellReader): number | NoValueReason {
  if ('name' in column || column.isAssumed) return cells.number(row, column.column);
  const value = cells.value(row, column);

  return typeof value === 'number' ? toUnit(value, column.unit) : value;
}
