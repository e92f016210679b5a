import { readNumber } from '../../../calculator/parse/read-number.js';
import { isPlausibleColumn } from '../../../calculator/question/likely-unit.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import type { Units } from '../../../core/quantities/parameters.js';
import type { Key } from '../../../core/quantities/solution.js';
import { fromUnit } from '../../../core/units.js';
import type { Input } from '../../../io/input.js';
import { type Column, type NumberOptions, columnOf } from '../cell-reader.js';
import { Dropouts } from '../dropouts.js';
import { type Heading, type IsKnown, columnsWhere } from '../heading.js';
import type { TableOptions } from '../layout.js';
import { cellOf, isBlank, isNumeric } from '../row.js';
import { type Table, hasUncalculatedFormulas, readSampleNumbers, openTable } from '../table.js';
import { hasUnitOf, ignoreTimestampColumns } from './impostors.js';
import { type Offer, bestOffers, offersIn } from './ranking.js';
import { type Reference, resolveReference } from './references.js';

// The one way to a table's columns. A reader brings only the list of what it wants.

export interface ColumnOptions extends TableOptions, NumberOptions {
  /** For the columns that have no unit. */
  readonly units: Units;
}

/** Opens a table as {@link openTable} does, for its columns to be chosen. */
export async function openColumns(
  input: Input,
  options: ColumnOptions,
  expected: string,
): Promise<TableColumns | undefined> {
  const table = await openTable(input, options, expected);
  return table && new TableColumns(table, options);
}

export class TableColumns {
  /** Its impostors have no meaning. */
  readonly table: Table;
  /** What there is to say of those. */
  readonly notes: readonly string[];
  readonly offers: readonly Offer[];
  private readonly options: ColumnOptions;
  private readonly dropouts: Dropouts;

  constructor(opened: Table, options: ColumnOptions) {
    const { table, notes } = ignoreTimestampColumns(opened, options.units, options.mark);
    this.table = table;
    this.notes = notes;
    this.offers = offersIn(table.headings);
    this.options = options;
    this.dropouts = new Dropouts(options.missing ?? [], options.mark);
  }

  /** A column read as this parameter, in its heading's unit or else in the one in force. */
  at({ parameter, column }: Pick<Column, 'parameter' | 'column'>): Column {
    return columnOf(parameter, column, this.table.headings[column] as Heading, this.options.units);
  }

  referredTo(reference: Reference): Column {
    return resolveReference(reference, this.table.headings, this.options.units);
  }

  /** The best column of the first of these quantities that has one. Those with numbers come first. */
  best(keys: readonly Key[], isAllowed: (candidate: Offer) => boolean): Column | undefined {
    const allowed = this.offers.filter((one) => keys.includes(one.parameter.key) && isAllowed(one));
    const pickFirst = (candidates: readonly Offer[]): Offer | undefined => {
      const best = bestOffers(candidates);
      return keys.map((key) => best.get(key)).find(Boolean);
    };
    const candidate =
      pickFirst(allowed.filter(({ column }) => this.hasValues(column))) ??
      pickFirst(allowed.filter(({ column }) => this.isFilled(column)));
    return candidate && this.at(candidate);
  }

  /** The columns with such a heading that are not empty. */
  where(test: IsKnown): number[] {
    return columnsWhere(this.table.headings, test).filter((column) => this.isFilled(column));
  }

  /** The unknown columns whose units, and whose values, could be this parameter's. */
  withUnitOf(parameter: Parameter): Column[] {
    return this.where((heading) => hasUnitOf(heading, parameter))
      .map((column) => this.at({ parameter, column }))
      .filter(({ column, unit }) => {
        const values = this.numbersIn(column).map((number) => fromUnit(number, unit));
        return values.length > 0 && isPlausibleColumn(parameter, values);
      });
  }

  /** The first rows' numbers, without dropouts. */
  numbersIn(column: number): number[] {
    const numbers = readSampleNumbers(this.table, column, this.options.mark);
    return numbers.filter((value) => !this.dropouts.has('', value));
  }

  /** Whether the first rows have a value in it that marks no dropout, or a formula for one. */
  hasValues(column: number): boolean {
    if (hasUncalculatedFormulas(this.table, column)) return true;
    return this.table.sample.some((row) => {
      const cell = cellOf(row, column).trim();
      return isNumeric(cell) && !this.dropouts.has(cell, readNumber(cell));
    });
  }

  private isFilled(column: number): boolean {
    return this.table.sample.some((row) => !isBlank(cellOf(row, column)));
  }
}
