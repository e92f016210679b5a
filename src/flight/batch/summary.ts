import type { ResultColumn } from '../../calculator/present/case-table.js';
import { formatValue } from '../../calculator/present/format-number.js';
import { parametersOf } from '../../core/quantities/parameters.js';
import { RunningStatistics } from '../../core/statistics.js';
import { type Unit, toUnit } from '../../core/units.js';
import type { ReadableTable } from '../../files/formats/readable-table.js';
import type { Row } from '../../files/table/row.js';
import type { LogReducer, ReducedRow } from './reducer.js';
import { buildReportColumns, describeLogConditions } from './report-columns.js';
import type { RowResult } from './row-solver.js';

/** The statistics, in SI, of one quantity over one segment. It is one row of the summary. */
interface SummaryRow {
  readonly quantity: ResultColumn<RowResult>;
  readonly unit: Unit;
  readonly statistics: RunningStatistics<Row>;
}

type SummaryColumn = { readonly name: string } & (
  | { readonly textIn: (row: SummaryRow) => string; readonly isCount?: boolean }
  /** Returns a value in the quantity's unit, or NaN if there is none. */
  | { readonly valueIn: (row: SummaryRow) => number }
);

/** Collects the statistics of a log's solved rows, for each segment and quantity. */
export class LogSummary {
  private readonly reducer: LogReducer;
  private readonly quantities: readonly ResultColumn<RowResult>[];
  private readonly rowsBySegment: readonly (readonly SummaryRow[])[];

  constructor(reducer: LogReducer) {
    const { plan, segments } = reducer;
    this.reducer = reducer;
    this.quantities = buildReportColumns(plan);
    this.rowsBySegment = Array.from({ length: segments?.count ?? 1 }, () =>
      this.quantities.map((quantity) => ({
        quantity,
        unit: plan.prepared.setup.units[quantity.parameter.key],
        statistics: new RunningStatistics<Row>(),
      })),
    );
  }

  add(reduced: ReducedRow): void {
    if (!reduced.solution) return;
    for (const segment of reduced.segments) {
      for (const { quantity, statistics } of this.rowsBySegment[segment] ?? []) {
        // A solved row can still lack a quantity, such as an airspeed beyond the calibration.
        const value = quantity.valueIn(reduced);
        if (value !== undefined && value !== null) statistics.add(value, reduced.row);
      }
    }
  }

  toCsv(): Buffer {
    const columns = this.listColumns();
    const csv = this.reducer.createCsvWriter();
    csv.row(columns.map(({ name }) => name));
    for (const row of this.rowsBySegment.flat()) {
      for (const column of columns) {
        if ('textIn' in column) csv.text(column.textIn(row));
        else csv.number(column.valueIn(row));
      }
      csv.endRow();
    }
    return csv.take();
  }

  /** @param width A wider table is split in two: the means, and then the extremes. */
  toReadableTable(width: number): ReadableTable<SummaryRow> {
    const formatCell = (column: SummaryColumn, row: SummaryRow): string => {
      if ('textIn' in column) return column.textIn(row);
      const value = column.valueIn(row);
      return Number.isNaN(value) ? '' : formatValue(value, row.quantity.parameter, 'standard');
    };
    const segmentColumns = this.rowsBySegment.length > 1 ? ['from'] : [];
    const parts = [
      ['from', 'to', 'quantity', 'unit', 'n', 'mean', 'sd'],
      [...segmentColumns, 'quantity', 'unit', 'min', 'min_at', 'max', 'max_at'],
    ];
    return {
      conditions: describeLogConditions(this.reducer.plan, parametersOf(this.quantities)),
      columns: this.listColumns().map((column) => ({
        name: column.name,
        isText: 'textIn' in column && !column.isCount,
        formatCell: (row) => formatCell(column, row),
      })),
      rows: this.rowsBySegment.flat(),
      split: { width, parts },
    };
  }

  private listColumns(): SummaryColumn[] {
    const { times } = this.reducer;
    const formatTime = (row: Row | undefined): string =>
      row ? (times?.textOf(row) ?? String(row.line)) : '';
    // prettier-ignore
    return [
      { name: 'from',     textIn: ({ statistics }) => formatTime(statistics.first) },
      { name: 'to',       textIn: ({ statistics }) => formatTime(statistics.last) },
      { name: 'quantity', textIn: ({ quantity }) => quantity.name },
      { name: 'unit',     textIn: ({ unit }) => unit.name },
      { name: 'n',        textIn: ({ statistics }) => String(statistics.count), isCount: true },
      { name: 'mean',     valueIn: ({ statistics, unit }) => toUnit(statistics.mean, unit) },
      { name: 'sd',       valueIn: ({ statistics, unit }) => statistics.standardDeviation / unit.scale },
      { name: 'min',      valueIn: ({ statistics, unit }) => toUnit(statistics.min, unit) },
      { name: 'min_at',   textIn: ({ statistics }) => formatTime(statistics.minAt) },
      { name: 'max',      valueIn: ({ statistics, unit }) => toUnit(statistics.max, unit) },
      { name: 'max_at',   textIn: ({ statistics }) => formatTime(statistics.maxAt) },
    ];
  }
}
