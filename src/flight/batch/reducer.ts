import { cautionLine } from '../../calculator/present/caution-text.js';
import { asDifference } from '../../calculator/present/format-number.js';
import { dayName } from '../../calculator/present/mention.js';
import { resultsOf } from '../../calculator/question/shown.js';
import type { Tally } from '../../calculator/question/tally.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { ChartRow, ChartSource } from '../../chart/source.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { RATIOS } from '../../core/quantities/parameters.js';
import { toUnit } from '../../core/units.js';
import { CsvWriter } from '../../files/formats/csv.js';
import type { CellReader } from '../../files/table/cell-reader.js';
import type { Row } from '../../files/table/row.js';
import { skippedReport } from '../../files/table/sieve.js';
import { type Table, separatorFor } from '../../files/table/table.js';
import { mapped } from '../../io/chunks.js';
import { TableSeries } from '../table-series.js';
import { CrossCheck } from './cross-check.js';
import { outputHeadings } from './output-headings.js';
import type { Plan } from './plan.js';
import { rowReport } from './row-report.js';
import { type Reduced, RowSolver } from './row-solver.js';
import { type Watch, watchesOf } from './signs.js';

/** Solves a log row by row, and collects the counts and checks for the final report. */
export class Reducer {
  readonly tally: Tally<number>;
  readonly plan: Plan;
  private readonly table: Table;
  private readonly cells: CellReader;
  private readonly setup: Setup;
  private readonly solver: RowSolver;
  private readonly check: CrossCheck;
  private readonly watches: readonly Watch[];

  constructor(table: Table, plan: Plan, cells: CellReader, setup: Setup, holds: boolean) {
    this.table = table;
    this.plan = plan;
    this.cells = cells;
    this.setup = setup;
    this.solver = new RowSolver(table, plan, cells, setup, holds);
    this.check = new CrossCheck(table, plan, cells, setup);
    this.watches = watchesOf({ table, plan });
    this.tally = this.solver.tally;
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
      ({ key, name, unit }) => ({ key, name: `u_${name}`, unit: asDifference(unit) }),
    );
    const csv = new CsvWriter(separatorFor(table), this.cells.marks.forOutput);
    csv.row(outputHeadings(table.headings, [...columns, ...uncertain]));
    for await (const rows of table.rows) {
      for (const row of rows) {
        const { solution, spread, notes } = this.reduce(row);
        csv.cells(row, table.headings.length, table.separator);
        for (const { key, unit } of columns) csv.number(toUnit(solution?.[key] ?? NaN, unit));
        for (const { key, unit } of uncertain) {
          csv.number(toUnit(spread?.uncertainties[key] ?? NaN, unit));
        }
        csv.text(notes.join(' '));
        csv.endRow();
        if (csv.isFull) yield csv.take();
      }
    }
    yield csv.take();
  }

  /** Yields the result of each row, with its line number. */
  async *reduced(): AsyncGenerator<Reduced & { line: number }> {
    for await (const rows of this.table.rows) {
      for (const row of rows) yield { ...this.reduce(row), line: row.line };
    }
  }

  /** Returns the data for a chart: the file's columns, followed by every computed result. */
  series(): ChartSource {
    const { table, plan, setup } = this;
    const series = new TableSeries(table, this.cells);
    const results = [...new Set([...resultsOf(plan.prepared.question, []), ...RATIOS])];
    const width = table.headings.length;
    const pointOf = (row: Row): ChartRow => {
      const [own, { solution }] = [series.pointOf(row), this.reduce(row)];
      const resultAt = ({ key }: Parameter): number =>
        toUnit(solution?.[key] ?? NaN, setup.units[key]);
      return {
        time: own.time,
        valueAt: (column) =>
          column < width ? own.valueAt(column) : resultAt(results[column - width] as Parameter),
      };
    };
    const channels = results.map((parameter) => ({
      name: parameter.name,
      unit: setup.units[parameter.key].name,
      parameter,
      isResult: true,
    }));
    const file = series.columns.title;
    const title = setup.air.kind === 'day' ? `${file}, on ${dayName(setup.air.day)}` : file;
    return {
      columns: { ...series.columns, title, channels: [...series.columns.channels, ...channels] },
      rows: mapped(table.rows, pointOf),
      flawIn: series.flawIn,
    };
  }

  /** Returns the lines of the final report. Call this after every row has been solved. */
  report(): string[] {
    return [
      ...rowReport(this.solver),
      ...skippedReport(this.table.skipped),
      ...this.check.report(),
      ...this.watches.flatMap((watch) => watch.report() ?? []).map(cautionLine),
    ];
  }

  private reduce(row: Row): Reduced {
    const reduced = this.solver.solve(row);

    if (reduced.solution) this.check.add(row, reduced.solution, reduced.values);
    for (const watch of this.watches) watch.add(row, reduced);
    return reduced;
  }
}
