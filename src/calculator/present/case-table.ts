import type { Parameter } from '../../core/quantities/definition.js';
import { toUnit } from '../../core/units.js';
import { type View, unitText } from './case-text.js';
import { formatValue, scientific } from './format-number.js';

export const CELL_GAP = '  ';

/** A row of a table, with each cell padded to the width of its column. */
export type Cells = readonly string[];

export function lineOfCells(cells: Cells): string {
  return cells.join(CELL_GAP).trimEnd();
}

/** A column of a table of cases. */
export interface ResultColumn<Row> {
  readonly parameter: Parameter;
  readonly name: string;
  /** In SI, where the case has one. */
  readonly valueIn: (row: Row) => number | null | undefined;
}

type SizedColumn<Row> = ResultColumn<Row> & { readonly width: number };

/** Cases in aligned columns, one a row. The widths are fixed, so that rows can come as they are solved. */
export class CaseTable<Row> {
  readonly columns: readonly SizedColumn<Row>[];
  private readonly view: View;

  /** @param chosen Shown whether or not they fit. */
  constructor(
    view: View,
    chosen: readonly ResultColumn<Row>[],
    others: readonly ResultColumn<Row>[],
    width: number,
  ) {
    this.view = view;
    const sized = (column: ResultColumn<Row>): SizedColumn<Row> => {
      const { parameter, name } = column;
      const unit = unitText(view.units[parameter.key]).trim();
      return { ...column, width: Math.max(digitsOf(parameter, view), unit.length, name.length) };
    };
    const columns = chosen.map(sized);
    let used = columns.reduce(
      (sum, column) => sum + column.width + CELL_GAP.length,
      -CELL_GAP.length,
    );
    for (const column of others.map(sized)) {
      used += column.width + CELL_GAP.length;
      if (used < width) columns.push(column);
    }
    this.columns = columns;
  }

  /** Names, and units under them. */
  get header(): Cells[] {
    return [
      this.cellsOf(({ name }) => name),
      this.cellsOf(({ parameter }) => unitText(this.view.units[parameter.key]).trim()),
    ];
  }

  row(row: Row): Cells {
    return this.cellsOf(({ parameter, valueIn, width }) => {
      const value = valueIn(row);
      if (value === undefined || value === null) return '-';
      const shown = toUnit(value, this.view.units[parameter.key]);
      const text = formatValue(shown, parameter, this.view.format);
      return text.length > width
        ? scientific(shown, Math.max(2, width - (shown < 0 ? 6 : 5)))
        : text;
    });
  }

  private cellsOf(cellOf: (column: SizedColumn<Row>) => string): Cells {
    return this.columns.map((column) => cellOf(column).padStart(column.width));
  }
}

/** The room that a parameter's usual values need. */
function digitsOf({ decimals, role, kind }: Parameter, { format }: View): number {
  if (format === 'scientific' || decimals === 'E') return role === 'altitude' ? 12 : 11;
  return kind === 'none' ? 7 : 8;
}
