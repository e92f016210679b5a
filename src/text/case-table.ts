import { PARAMETER, type Parameter, parametersOf } from '../core/parameters.js';
import { type Case, type Sweep, knownOf } from '../core/sweep.js';
import { toUnit } from '../core/units.js';
import { type View, unitText } from './case-text.js';
import { formatValue, scientific } from './format-number.js';
import { resultsOf } from './shown.js';

/** The results that people look for most, first. */
const MOST_USED =
  'alt mach cas tas ias eas hi qbar ts ps rho re tt pt qc a sigma delta theta'.split(' ');

/** On a day that is not standard, these come after the first few. */
const OF_THE_DAY = ['hp', 'hd'];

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
  row(current: Case): string {
    const known = knownOf(current);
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

/** The results of a sweep that are not among its givens, the most used first. */
export function mostUsed({ question, terms, assumptions }: Sweep): Parameter[] {
  const given = parametersOf(terms);
  const isStandard =
    !question.findsDay && !assumptions.profile && !given.includes(PARAMETER.temperatureOffset);
  const order = isStandard ? MOST_USED : MOST_USED.toSpliced(4, 0, ...OF_THE_DAY);
  return resultsOf(question, given)
    .filter((parameter) => !given.includes(parameter) && order.includes(parameter.name))
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}
