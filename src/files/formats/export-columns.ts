import { toUnit } from '../../core/units.js';
import { CellReader, type Column, type Lack, type NumberOptions } from '../table/cell-reader.js';
import { headingOf } from '../table/heading.js';
import { type Row, cellOf } from '../table/row.js';
import { type Table, checkCellsFit } from '../table/table.js';
import { CsvWriter } from './csv.js';

// Some columns of a table under our own names, so that any file can serve as a day, a card or a calibration.

/** A column of a parameter, or one such as a track or a flap setting that is copied under this heading. */
export type Exported = Column | { readonly column: number; readonly name: string };

/**
 * Numbers are written plainly in the column's unit. A cell that is none is copied, for the file's
 * next reader to judge.
 *
 * @throws FileError at a row whose cells may not be in their columns.
 */
export async function* columnsAsCsv(
  table: Table,
  columns: readonly Exported[],
  options: NumberOptions,
): AsyncGenerator<Buffer> {
  const measured = columns.filter((column) => 'parameter' in column);
  const cells = new CellReader(table, options, measured);
  const csv = new CsvWriter();
  csv.row(
    columns.map((one) =>
      'name' in one ? one.name : headingOf(one.parameter.name, one.isAssumed ? '' : one.unit.name),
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

/** A column with no unit stays without, and so keeps any unit that a cell has of its own. */
function valueToWrite(row: Row, column: Exported, cells: CellReader): number | Lack {
  if ('name' in column || column.isAssumed) return cells.number(row, column.column);
  const value = cells.value(row, column);

  return typeof value === 'number' ? toUnit(value, column.unit) : value;
}
