import type { Parameter } from '../core/quantities/definition.js';
import { parametersOf } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import { toUnit } from '../core/units.js';
import { type View, unitText } from './case-text.js';
import { formatValue, scientific } from './format-number.js';

const GAP = '  ';

/** Cases in aligned columns, one a row. The widths are fixed, so that rows can come as they are solved. */
export class CaseTable {
  private readonly columns: readonly { parameter: Parameter; width: number }[];
  private readonly view: View;

  /** @param chosen Shown whether or not they fit. */
  constructor(
    view: View,
    chosen: readonly Parameter[],
    others: readonly Parameter[],
    width: number,
  ) {
    this.view = view;
    const columnOf = (parameter: Parameter): { parameter: Parameter; width: number } => ({
      parameter,
      width: Math.max(digitsOf(parameter, view), unitText(view.units[parameter.key]).length - 1),
    });
    const columns = chosen.map(columnOf);
    let used = columns.reduce((sum, column) => sum + column.width + GAP.length, -GAP.length);
    for (const column of others.map(columnOf)) {
      used += column.width + GAP.length;
      if (used < width) columns.push(column);
    }
    this.columns = columns;
  }

  get parameters(): Parameter[] {
    return parametersOf(this.columns);
  }

  /** Names, and units under them. */
  get header(): string[] {
    return [
      this.line(({ name }) => name),
      this.line(({ key }) => unitText(this.view.units[key]).trim()),
    ];
  }

  /** A skipped case has only its givens. */
  row(known: Partial<Solution>): string {
    return this.line((parameter, width) => {
      const value = known[parameter.key];
      if (value === undefined || value === null) return '-';
      const shown = toUnit(value, this.view.units[parameter.key]);
      const text = formatValue(shown, parameter, this.view.format);
      return text.length > width
        ? scientific(shown, Math.max(2, width - (shown < 0 ? 6 : 5)))
        : text;
    });
  }

  private line(cellOf: (parameter: Parameter, width: number) => string): string {
    return this.columns
      .map(({ parameter, width }) => cellOf(parameter, width).padStart(width))
      .join(GAP)
      .trimEnd();
  }
}

/** The room that a parameter's usual values need. */
function digitsOf({ decimals, role, kind }: Parameter, { format }: View): number {
  if (format === 'scientific' || decimals === 'E') return role === 'altitude' ? 12 : 11;
  return kind === 'none' ? 7 : 8;
}
