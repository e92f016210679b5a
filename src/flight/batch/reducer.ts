import { type PlottedResult, namePlottedResult } from '../../calculator/parse/read-plotted.js';
import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { differenceUnit } from '../../calculator/present/format-number.js';
import { listResults } from '../../calculator/question/select-results.js';
import type { Tally } from '../../calculator/question/tally.js';
import type { Setup } from '../../calculator/setup/setup.js';
import { readPlottedValue } from '../../chart/plotted-value.js';
import type { ChartRow, ChartSource } from '../../chart/source.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { RATIOS } from '../../core/quantities/parameters.js';
import { toUnit } from '../../core/units.js';
import { CsvWriter } from '../../files/formats/csv.js';
import type { CellReader } from '../../files/table/cell-reader.js';
import type { Row } from '../../files/table/row.js';
import { describeSkippedLines } from '../../files/table/row-filter.js';
import { type Table, outputSeparator } from '../../files/table/table.js';
import { TableSeries } from '../table-series.js';
import { CrossCheck } from './cross-check.js';
import { type LogTimes, findLogTimes } from './log-times.js';
import { buildOutputHeadings } from './output-headings.js';
import type { BatchPlan } from './plan.js';
import { describeLogConditions } from './report-columns.js';
import { reportRows } from './row-report.js';
import { type RowResult, RowSolver } from './row-solver.js';
import { Segments } from './segments.js';
import { type ColumnMonitor, createMonitors } from './column-monitors.js';

/** The options that affect how a log's rows are read. */
export interface RowOptions {
  /** Whether an empty cell takes the last value above it (`--hold`). */
  readonly fillsEmptyCells?: boolean | undefined;
  /** The name or number of the time column (`--time`). */
  readonly time?: string | undefined;
  /** The ranges of time whose rows are solved (`--between`). By default, every row is solved. */
  readonly between?: readonly string[] | undefined;
}

/** A row of the log, with its result. */
export interface ReducedRow extends RowResult {
  readonly row: Row;
  readonly line: number;
  /** The indices of the segments that the row is in. */
  readonly segments: readonly number[];
}

/** Without `--between`, the whole log is one segment. */
const WHOLE_LOG = [0];

/** Solves a log row by row, and collects the counts and checks for the final report. */
export class LogReducer {
  readonly tally: Tally<number>;
  readonly plan: BatchPlan;
  readonly table: Table;
  /** The log's time column, if it has one. */
  readonly times: LogTimes | undefined;
  readonly segments: Segments | undefined;
  private readonly cells: CellReader;
  private readonly setup: Setup;
  private readonly solver: RowSolver;
  /** Solves the rows that are in no segment, for the monitors. Its counts are not reported. */
  private readonly outsideSolver: RowSolver;
  private readonly check: CrossCheck;
  private readonly monitors: readonly ColumnMonitor[];

  constructor(
    table: Table,
    plan: BatchPlan,
    cells: CellReader,
    setup: Setup,
    { fillsEmptyCells = false, time, between }: RowOptions,
  ) {
    this.table = table;
    this.plan = plan;
    this.cells = cells;
    this.setup = setup;
    this.times = findLogTimes(table, cells, time);
    this.segments = between && new Segments(between, this.times);
    this.solver = new RowSolver(table, plan, cells, setup, fillsEmptyCells);
    this.outsideSolver = new RowSolver(table, plan, cells, setup, fillsEmptyCells);
    this.check = new CrossCheck(table, plan, cells, setup);
    this.monitors = createMonitors({
      plan,
      hasTimes: this.times !== undefined,
      hasSegments: this.segments !== undefined,
    });
    this.tally = this.solver.tally;
  }

  /** Returns a writer that uses the log's own separator and decimal mark. */
  createCsvWriter(): CsvWriter {
    return new CsvWriter(outputSeparator(this.table), this.cells.marks.forOutput);
  }

  /** Yields the input table as CSV, with the results and a note appended to each row. */
  async *csv(): AsyncGenerator<Buffer> {
    const { table } = this;
    const columns = this.plan.results.map(({ key, name }) => ({
      key,
      name,
      unit: this.setup.units[key],
    }));
    const uncertain = (this.plan.prepared.uncertainties ? columns : []).map(
      ({ key, name, unit }) => ({ key, name: `u_${name}`, unit: differenceUnit(unit) }),
    );
    const csv = this.createCsvWriter();
    csv.row(buildOutputHeadings(table.headings, [...columns, ...uncertain]));
    for await (const rows of this.readBatches()) {
      for (const row of rows) {
        const reduced = this.reduce(row);
        if (!reduced) continue;
        const { solution, budget, notes } = reduced;
        csv.cells(row, table.headings.length, table.separator);
        for (const { key, unit } of columns) csv.number(toUnit(solution?.[key] ?? NaN, unit));
        for (const { key, unit } of uncertain) {
          csv.number(toUnit(budget?.uncertainties[key] ?? NaN, unit));
        }
        csv.text(notes.join(' '));
        csv.endRow();
        if (csv.isFull) yield csv.take();
      }
    }
    yield csv.take();
  }

  /** Yields the result of each row, with the row itself. */
  async *results(): AsyncGenerator<ReducedRow> {
    for await (const rows of this.readBatches()) {
      for (const row of rows) {
        const reduced = this.reduce(row);
        if (reduced) yield reduced;
      }
    }
  }

  /**
   * Returns the data for a chart: the file's columns, followed by every computed result and by any
   * uncertainties.
   *
   * @param plotted The parameters that the chart will show, which affect its subtitle.
   */
  toChartSource(plotted: readonly Parameter[]): ChartSource {
    const { table, plan, setup } = this;
    const tableSeries = new TableSeries(table, this.cells, this.times?.source);
    const parameters = [...new Set([...listResults(plan.prepared.question, []), ...RATIOS])];
    const results = (plan.prepared.uncertainties ? [false, true] : [false]).flatMap(
      (isUncertainty) => parameters.map((parameter) => ({ parameter, isUncertainty })),
    );
    const width = table.headings.length;
    const toChartRow = (row: Row): ChartRow | undefined => {
      // The series must see every row. It counts midnights, and a skipped row breaks the curve.
      const [fileRow, reduced] = [tableSeries.toChartRow(row), this.reduce(row)];
      if (!reduced) return undefined;
      const resultAt = (result: PlottedResult): number =>
        readPlottedValue(result, reduced, setup.units);
      return {
        time: fileRow.time,
        valueAt: (column) =>
          column < width
            ? fileRow.valueAt(column)
            : resultAt(results[column - width] as PlottedResult),
      };
    };
    const channels = results.map((result) => ({
      name: namePlottedResult(result),
      unit: setup.units[result.parameter.key].name,
      parameter: result.isUncertainty ? undefined : result.parameter,
      isResult: true,
    }));
    const title = `${tableSeries.columns.title}: ${describeLogConditions(plan, plotted)}`;
    return {
      columns: {
        ...tableSeries.columns,
        title,
        channels: [...tableSeries.columns.channels, ...channels],
      },
      rows: this.readChartRows(toChartRow),
      describeBadCells: tableSeries.describeBadCells,
    };
  }

  /** Returns the lines of the final report. Call this after every row has been solved. */
  report(): string[] {
    return [
      ...reportRows(this.solver),
      ...(this.segments?.report() ?? []),
      ...describeSkippedLines(this.table.skipped),
      ...this.check.report(),
      ...this.monitors.flatMap((monitor) => monitor.report() ?? []).map(formatCautionLine),
    ];
  }

  private async *readBatches(): AsyncGenerator<readonly Row[]> {
    yield* this.table.rows;
    this.segments?.checkHaveRows();
  }

  private async *readChartRows(
    convert: (row: Row) => ChartRow | undefined,
  ): AsyncGenerator<ChartRow[]> {
    for await (const rows of this.readBatches()) {
      yield rows.map((row) => convert(row)).filter((row) => row !== undefined);
    }
  }

  /** Solves a row and adds it to the checks. Returns undefined if the row is in no segment. */
  private reduce(row: Row): ReducedRow | undefined {
    const segments = this.segments?.classify(row) ?? WHOLE_LOG;
    if (segments.length === 0) {
      this.solver.skip(row);
      const outsideResult = this.outsideSolver.solve(row);
      for (const monitor of this.monitors) monitor.add(row, outsideResult, false);
      return undefined;
    }
    const result = this.solver.solve(row);
    const { values, solution, budget, notes } = result;
    if (solution) this.check.add(row, solution, values);
    for (const monitor of this.monitors) monitor.add(row, result, true);
    return { values, solution, budget, notes, row, line: row.line, segments };
  }
}
