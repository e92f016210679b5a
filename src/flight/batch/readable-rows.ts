import { parametersOf } from '../../core/quantities/parameters.js';
import {
  type ReadableColumn,
  type ReadableTable,
  toReadableColumns,
} from '../../files/formats/readable-table.js';
import { cellOf, isWord } from '../../files/table/row.js';
import type { Table } from '../../files/table/table.js';
import { findLabelColumns } from '../label-columns.js';
import type { LogReducer, ReducedRow } from './reducer.js';
import { buildReportColumns, describeLogConditions } from './report-columns.js';

/** Returns a table with a row for each of the log's rows. */
export function buildReadableRows(
  reducer: LogReducer,
  rows: AsyncIterable<ReducedRow>,
): ReadableTable<ReducedRow> {
  const { plan } = reducer;
  const results = buildReportColumns(plan);
  const view = { units: plan.prepared.setup.units, format: 'standard' } as const;
  return {
    conditions: describeLogConditions(plan, parametersOf(results)),
    columns: [...buildLeadingColumns(reducer), ...toReadableColumns<ReducedRow>(results, view)],
    rows,
    reasonOf: ({ solution, notes }) => (solution ? undefined : notes[0]),
  };
}

/** Returns the columns that identify a row: its time and its label, or else its line number. */
function buildLeadingColumns({ table, times }: LogReducer): ReadableColumn<ReducedRow>[] {
  const indices = new Set([times?.source.column, findLabelColumn(table)]);
  const columns = [...indices]
    .filter((column) => column !== undefined)
    .map((column): ReadableColumn<ReducedRow> => ({
      name: table.headings[column]?.text.trim() ?? '',
      isText: true,
      formatCell: ({ row }) => cellOf(row, column).trim(),
    }));
  return columns.length > 0 ? columns : [{ name: 'line', formatCell: ({ line }) => String(line) }];
}

/** Finds a column of labels by its heading, or else takes the first column if it holds words. */
function findLabelColumn({ headings, sample }: Table): number | undefined {
  const named = findLabelColumns(headings).find((column) =>
    sample.some((row) => cellOf(row, column).trim() !== ''),
  );
  const hasWords = !headings[0]?.meaning && sample.some((row) => isWord(cellOf(row, 0)));
  return named ?? (hasWords ? 0 : undefined);
}
