import type { DecimalMark } from '../../calculator/parse/read-number.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { DecimalMarks } from '../table/decimal-marks.js';
import { formatHeading } from '../table/heading.js';
import { filledWidth, isWiderThan } from '../table/row.js';
import { type Table, outputSeparator } from '../table/table.js';
import { CsvWriter } from './csv.js';
import type { Recording } from './recording.js';

// This file converts any file that `plot` can open to CSV.

/** Yields a recording as CSV, with the time in the first column. */
export async function* formatRecordingCsv({
  channels,
  frames,
  precision,
}: Recording): AsyncGenerator<Buffer> {
  const csv = new CsvWriter();
  csv.row([
    'time (s)',
    ...channels.map(({ name, unit }) => toPrintable(formatHeading(name, unit))),
  ]);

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
 * Yields a table as CSV, with its cells unchanged. A table with decimal commas keeps its separator,
 * because its numbers would be misread in a comma-separated file.
 */
export async function* formatTableCsv(
  table: Table,
  statedMark: DecimalMark | undefined,
): AsyncGenerator<Buffer> {
  const { headings } = table;
  const mark = new DecimalMarks(table, statedMark, []).forOutput;
  const csv = new CsvWriter(mark === ',' ? outputSeparator(table) : ',', mark);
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
