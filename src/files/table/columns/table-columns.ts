import { readNumber } from '../../../calculator/parse/read-number.js';
import { isPlausibleColumn } from '../../../calculator/question/likely-unit.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import type { Units } from '../../../core/quantities/parameters.js';
import type { Key } from '../../../core/quantities/solution.js';
import { fromUnit } from '../../../core/units.js';
import type { InputFile } from '../../../io/input.js';
import { type Column, type NumberOptions, columnOf } from '../cell-reader.js';
import { Dropouts } from '../dropouts.js';
import { type Heading, type IsKnown, columnsWhere } from '../heading.js';
import type { TableOptions } from '../layout.js';
import { cellOf, isBlank, isNumeric } from '../row.js';
import { type Table, hasUncalculatedFormulas, readSampleNumbers, openTable } from '../table.js';
import { hasUnitOf, ignoreTimestampColumns } from './impostors.js';
import { type Offer, bestOffers, offersIn } from './ranking.js';
import { type Reference, resolveReference } from './references.js';

// Every reader chooses a table's columns through this module.

export interface ColumnOptions extends TableOptions, NumberOptions {
  /** The current units, which apply to columns that state none. */
  readonly units: Units;
}

/** Opens a table with {@link openTable}, ready for its columns to be chosen. */
export async function openColumns(
  input: InputFile,
  options: ColumnOptions,
  expected: string,
): Promise<TableColumns | undefined> {
  const table = await openTable(input, options, expected);
  return table && new TableColumns(table, options);
}

export class TableColumns {
  /** The table, in which a timestamp column is not recognised as a temperature. */
  readonly table: Table;
  /** One message for each such timestamp column. */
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

  /** Returns the column as this parameter, in its heading's unit or else the current unit. */
  at({ parameter, column }: Pick<Column, 'parameter' | 'column'>): Column {
    return columnOf(parameter, column, this.table.headings[column] as Heading, this.options.units);
  }

  referredTo(reference: Reference): Column {
    return resolveReference(reference, this.table.headings, this.options.units);
  }

  /** Returns the best column for the first key that has one. Columns with numbers come first. */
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

  /** Returns the columns that are not empty and whose headings pass the test. */
  where(test: IsKnown): number[] {
    return columnsWhere(this.table.headings, test).filter((column) => this.isFilled(column));
  }

  /** Returns the unrecognised columns whose unit and values are possible for this parameter. */
  withUnitOf(parameter: Parameter): Column[] {
    return this.where((heading) => hasUnitOf(heading, parameter))
      .map((column) => this.at({ parameter, column }))
      .filter(({ column, unit }) => {
        const values = this.numbersIn(column).map((number) => fromUnit(number, unit));
        return values.length > 0 && isPlausibleColumn(parameter, values);
      });
  }

  /** Returns a column's numbers in the sample rows, without dropouts. */
  numbersIn(column: number): number[] {
    const numbers = readSampleNumbers(this.table, column, this.options.mark);
    return numbers.filter((value) => !this.dropouts.has('', value));
  }

  /** Returns whether the sample rows have a formula, or a value that is not a dropout. */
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
