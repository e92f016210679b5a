import {
  CELL_GAP,
  CaseTable,
  type Cells,
  type ResultColumn,
} from '../../calculator/present/case-table.js';
import { selectCommonResults } from '../../calculator/question/select-results.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { type Units, parametersOf } from '../../core/quantities/parameters.js';
import type { BatchPlan } from './plan.js';
import type { RowResult } from './row-solver.js';

const LINE_WIDTH = 6;

/**
 * Formats a log's rows for the screen. Each row shows its line number, its inputs in the file's
 * units, and as many results as fit.
 */
export class RowTable {
  private readonly table: CaseTable<RowResult>;

  constructor({ prepared, sources }: BatchPlan, units: Units, width: number) {
    const { named, question, inputParameters, setup } = prepared;
    const inputs = sources.map(({ parameter }, index): ResultColumn<RowResult> => ({
      parameter,
      name: parameter.name,
      valueIn: ({ values }) => (Number.isNaN(values[index]) ? undefined : values[index]),
    }));
    const results = (named ?? selectCommonResults(question, inputParameters, setup))
      .filter((one) => !parametersOf(sources).includes(one) || prepared.corrects(one))
      .map((parameter): ResultColumn<RowResult> => ({
        parameter,
        name: parameter.name,
        valueIn: ({ solution }) => solution?.[parameter.key],
        uncertaintyIn:
          prepared.uncertainties && (({ budget }) => budget?.uncertainties[parameter.key]),
      }));
    const ownUnits = Object.fromEntries(
      sources.map(({ parameter, unit }) => [parameter.key, unit]),
    );
    this.table = new CaseTable(
      { units: { ...units, ...ownUnits }, format: 'standard' },
      named ? [...inputs, ...results] : inputs,
      named ? [] : results,
      width - LINE_WIDTH - CELL_GAP.length,
    );
  }

  get shown(): Parameter[] {
    return parametersOf(this.table.columns);
  }

  get header(): Cells[] {
    return this.table.header.map((cells, row) => [
      (row === 0 ? 'line' : '').padStart(LINE_WIDTH),
      ...cells,
    ]);
  }

  async *formatRows(rows: AsyncIterable<RowResult & { line: number }>): AsyncGenerator<Cells> {
    for await (const row of rows) {
      yield [String(row.line).padStart(LINE_WIDTH), ...this.table.row(row)];
    }
  }
}
