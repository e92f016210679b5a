import type { EnvelopePoint } from '../calculator/envelope/point-check.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { toPrintable } from '../calculator/present/printable.js';
import { cellOf } from '../files/table/row.js';
import type { LogReducer } from './batch/reducer.js';
import { findLabelColumns } from './label-columns.js';

/**
 * Solves the rows of a table and yields each as a test point, or as undefined if it has no
 * solution. A row without a label is numbered.
 *
 * @throws InputError if the columns do not give a speed.
 */
export async function* readEnvelopePoints(
  reducer: LogReducer,
): AsyncGenerator<EnvelopePoint | undefined> {
  const { plan, table } = reducer;
  if (!plan.prepared.question.hasSpeed) {
    refuseInput(
      `The points in ${toPrintable(table.name)} have no airspeed. Add a column such as mach or cas, or name one, as in cas=@COLUMN.`,
    );
  }
  const columns = findLabelColumns(table.headings);
  let count = 0;
  for await (const { row, solution } of reducer.results()) {
    count++;
    const label = columns.map((column) => cellOf(row, column).trim()).find(Boolean);
    yield solution && { label: label ?? String(count), solution, line: row.line };
  }
}
