import type { Parameter } from '../../core/quantities/definition.js';
import type { Units } from '../../core/quantities/parameters.js';
import { type Unit, toUnit } from '../../core/units.js';
import { type View, formatInUnit, formatResultUncertainty, formatUnitSuffix } from './case-text.js';
import { differenceUnit, formatScientific } from './format-number.js';

export const CELL_GAP = '  ';

/** The width of an uncertainty: two digits and an exponent. */
const UNCERTAINTY_WIDTH = 7;

/** The room for the decimals that a value gains in order to match its uncertainty. */
const EXTRA_DIGITS = 1;

/** A row of a table, with each cell padded to the width of its column. */
export type Cells = readonly string[];

export function joinCells(cells: Cells): string {
  return cells.join(CELL_GAP).trimEnd();
}

/** A column of a table of cases. */
export interface ResultColumn<Row> {
  readonly parameter: Parameter;
  readonly name: string;
  /** Returns the value in SI, if the case has one. */
  readonly valueIn: (row: Row) => number | null | undefined;
  /** If this is set, the table also has a column for the value's uncertainty. */
  readonly uncertaintyIn?: ResultColumn<Row>['valueIn'] | undefined;
  /** Whether this column holds the uncertainty of another column. */
  readonly isUncertainty?: boolean;
}

/** Returns the columns followed by their uncertainty columns, such as `u_tas`. */
export function withUncertaintyColumns<Row>(
  columns: readonly ResultColumn<Row>[],
): ResultColumn<Row>[] {
  return [
    ...columns,
    ...columns.flatMap(({ parameter, name, uncertaintyIn }) =>
      uncertaintyIn
        ? { parameter, name: `u_${name}`, valueIn: uncertaintyIn, isUncertainty: true }
        : [],
    ),
  ];
}

export function columnUnit(
  { parameter, isUncertainty }: Pick<ResultColumn<never>, 'parameter' | 'isUncertainty'>,
  units: Units,
): Unit {
  return isUncertainty ? differenceUnit(units[parameter.key]) : units[parameter.key];
}

/** Formats a row's value in a column. A missing value is shown as a dash. */
export function formatResultCell<Row>(
  { parameter, valueIn, uncertaintyIn, isUncertainty }: ResultColumn<Row>,
  row: Row,
  view: View,
): string {
  const value = valueIn(row);
  if (value === undefined || value === null) return '-';
  return isUncertainty
    ? formatResultUncertainty(value, parameter, view)
    : formatInUnit(value, parameter, view, uncertaintyIn?.(row));
}

type SizedColumn<Row> = ResultColumn<Row> & { readonly width: number };

/**
 * Formats cases in aligned columns, one case per row. The widths are fixed in advance, so that each
 * row can be printed as soon as it is solved.
 */
export class CaseTable<Row> {
  readonly columns: readonly SizedColumn<Row>[];
  private readonly view: View;

  /**
   * @param chosen The columns that are shown even if they do not fit.
   * @param others The columns that are added for as long as they fit in the width.
   */
  constructor(
    view: View,
    chosen: readonly ResultColumn<Row>[],
    others: readonly ResultColumn<Row>[],
    width: number,
  ) {
    this.view = view;
    const withWidths = (some: readonly ResultColumn<Row>[], extra = 0): SizedColumn<Row>[] =>
      withUncertaintyColumns(some).map((column) => {
        const { parameter, name } = column;
        const unit = formatUnitSuffix(view.units[parameter.key]).trim();
        const valueWidth = typicalValueWidth(parameter, view) + (column.uncertaintyIn ? extra : 0);
        const digits = column.isUncertainty ? UNCERTAINTY_WIDTH : valueWidth;
        return { ...column, width: Math.max(digits, unit.length, name.length) };
      });
    const fits = (some: readonly SizedColumn<Row>[]): boolean =>
      some.reduce((sum, one) => sum + one.width + CELL_GAP.length, -CELL_GAP.length) < width;
    const columns = [...chosen];
    for (const column of others) {
      if (!fits(withWidths([...columns, column]))) break;
      columns.push(column);
    }
    // The room for extra digits only keeps the rows aligned, so it never displaces a result.
    const [plain, roomy] = [withWidths(columns), withWidths(columns, EXTRA_DIGITS)];
    this.columns = fits(plain) && !fits(roomy) ? plain : roomy;
  }

  /** The two header rows: the names, and then the units. */
  get header(): Cells[] {
    return [
      this.buildCells(({ name }) => name),
      this.buildCells(({ parameter }) => formatUnitSuffix(this.view.units[parameter.key]).trim()),
    ];
  }

  row(row: Row): Cells {
    return this.buildCells((column) => {
      const { parameter, valueIn, uncertaintyIn, width, isUncertainty } = column;
      const text = formatResultCell(column, row, this.view);
      // A value with an uncertainty needs all its digits, even if it then overflows its column.
      if (isUncertainty || uncertaintyIn?.(row) || text.length <= width) return text;
      const shown = toUnit(valueIn(row) as number, this.view.units[parameter.key]);
      return formatScientific(shown, Math.max(2, width - (shown < 0 ? 6 : 5)));
    });
  }

  private buildCells(formatCell: (column: SizedColumn<Row>) => string): Cells {
    return this.columns.map((column) => formatCell(column).padStart(column.width));
  }
}

/** Returns the number of characters that a parameter's usual values need. */
function typicalValueWidth({ decimals, role, kind }: Parameter, { format }: View): number {
  if (format === 'scientific' || decimals === 'E') return role === 'altitude' ? 12 : 11;
  return kind === 'none' ? 7 : 8;
}
