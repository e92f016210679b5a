import type { DecimalMark } from '../../calculator/parse/read-number.js';
import { printable } from '../../calculator/present/printable.js';
import { DecimalMarks } from '../table/decimal-marks.js';
import { headingOf } from '../table/heading.js';
import { filledWidth, isWiderThan } from '../table/row.js';
import { type Table, separatorFor } from '../table/table.js';
import { CsvWriter } from './csv.js';
import type { Recording } from './recording.js';

// Whatever `plot` opens, written as CSV.

/** A recording as CSV, with its time in the first column. */
export async function* recordingAsCsv({
  channels,
  frames,
  precision,
}: Recording): AsyncGenerator<Buffer> {
  const csv = new CsvWriter();
  csv.row(['time (s)', ...channels.map(({ name, unit }) => printable(headingOf(name, unit)))]);

  const needsEveryDigit = precision < 1e-10;
  for await (const batch of frames) {
    for (const { time, values } of batch) {
      csv.text(String(time));
      for (const value of values) {
        if (!Number.isFinite(value)) csv.text('');
        else if (needsEveryDigit) csv.text(String(value));
        else csv.number(value);
      }
      csv.endRow();
    }
    if (csv.isFull) yield csv.take();
  }
  yield csv.take();
}

/**
 * A table as CSV, with its cells as they are. Decimal commas keep their separator, or they would
 * be read otherwise.
 */
export async function* tableAsCsv(
  table: Table,
  stated: DecimalMark | undefined,
): AsyncGenerator<Buffer> {
  const { headings } = table;
  const mark = new DecimalMarks(table, stated, []).forOutput;
  const csv = new CsvWriter(mark === ',' ? separatorFor(table) : ',', mark);
  csv.row(headings.map(({ text }) => text.trim()));
  for await (const rows of table.rows) {
    for (const row of rows) {
      const count = isWiderThan(row, headings.length) ? filledWidth(row) : headings.length;
      csv.cells(row, count, table.separator);
      csv.endRow();
      if (csv.isFull) yield csv.take();
    }
  }
  yield csv.take();
}
