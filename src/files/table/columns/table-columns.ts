import { isPlausibleColumn } from '../../../calculator/question/likely-unit.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import type { Units } from '../../../core/quantities/parameters.js';
import type { Key } from '../../../core/quantities/solution.js';
import { fromUnit } from '../../../core/units.js';
import type { InputFile } from '../../../io/input.js';
import { type Column, type NumberOptions, createColumn } from '../cell-reader.js';
import { Dropouts } from '../dropouts.js';
import { type Heading, type IsKnown, findColumns, hasUnreadableUnit } from '../heading.js';
import type { TableOptions } from '../layout.js';
import { cellOf, isBlank } from '../row.js';
import { type Table, readSampleNumbers, openTable } from '../table.js';
import { hasUnitOf, ignoreTimestampColumns } from './lookalikes.js';
import {
  type ColumnCandidate,
  pickBestColumns,
  findColumnCandidates,
  hasValues,
} from './ranking.js';
import { type ColumnReference, resolveReference } from './references.js';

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
  readonly candidates: readonly ColumnCandidate[];
  private readonly options: ColumnOptions;
  private readonly dropouts: Dropouts;

  constructor(opened: Table, options: ColumnOptions) {
    const { table, notes } = ignoreTimestampColumns(opened, options.units, options.mark);
    this.table = table;
    this.notes = notes;
    this.options = options;
    this.dropouts = new Dropouts(options.missing ?? [], options.mark);
    const candidates = findColumnCandidates(table, this.dropouts);
    const hasOat = candidates.some(
      (one) =>
        /^oat$/i.test(one.heading.name) &&
        !hasUnreadableUnit(one.heading) &&
        this.hasPossibleValues(this.at(one)),
    );
    this.candidates = candidates.map((one) => ({
      ...one,
      isBesideOat: hasOat && /^temp(erature)?$/i.test(one.heading.name),
    }));
  }

  /** Returns the column as this parameter, in its heading's unit or else the current unit. */
  at({ parameter, column }: Pick<Column, 'parameter' | 'column'>): Column {
    const { units, unavailableFlags } = this.options;
    // A day or a calibration is named by an option, so no other arguments apply to it.
    const canBeNamed = !unavailableFlags?.includes('header');
    const heading = this.table.headings[column] as Heading;
    return createColumn(parameter, column, heading, units, undefined, canBeNamed);
  }

  referredTo(reference: ColumnReference): Column {
    return resolveReference(reference, this.table.headings, this.options.units);
  }

  /**
   * Returns the best column for the first key that has one. If no column has values, one with other
   * text is returned, so that the reader can say what is wrong with that text.
   */
  best(
    keys: readonly Key[],
    isAllowed: (candidate: ColumnCandidate) => boolean,
  ): Column | undefined {
    const allowed = this.candidates.filter(
      (one) => keys.includes(one.parameter.key) && isAllowed(one),
    );
    const pickFirst = (candidates: readonly ColumnCandidate[]): ColumnCandidate | undefined => {
      const best = pickBestColumns(candidates);
      return keys.map((key) => best.get(key)).find(Boolean);
    };
    const candidate =
      pickFirst(allowed.filter((one) => one.hasValues)) ??
      pickFirst(allowed.filter(({ column }) => this.isFilled(column)));
    return candidate && this.at(candidate);
  }

  /** Returns the columns that are not empty and whose headings pass the test. */
  where(test: IsKnown): number[] {
    return findColumns(this.table.headings, test).filter((column) => this.isFilled(column));
  }

  /** Returns the unrecognised columns whose unit and values are possible for this parameter. */
  withUnitOf(parameter: Parameter): Column[] {
    return this.where((heading) => hasUnitOf(heading, parameter))
      .map((column) => this.at({ parameter, column }))
      .filter((column) => this.hasPossibleValues(column));
  }

  /** Returns a column's numbers in the sample rows, without dropouts. */
  sampleNumbers(column: number): number[] {
    const numbers = readSampleNumbers(this.table, column, this.options.mark);
    return numbers.filter((value) => !this.dropouts.has('', value));
  }

  hasValues(column: number): boolean {
    return hasValues(this.table, column, this.dropouts);
  }

  private hasPossibleValues({ parameter, column, unit }: Column): boolean {
    const values = this.sampleNumbers(column).map((number) => fromUnit(number, unit));
    return values.length > 0 && isPlausibleColumn(parameter, values);
  }

  private isFilled(column: number): boolean {
    return this.table.sample.some((row) => !isBlank(cellOf(row, column)));
  }
}
