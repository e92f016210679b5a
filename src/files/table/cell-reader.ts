import { type DecimalMark, isPlainNumber, readNumber } from '../../calculator/parse/read-number.js';
import { quantityToSI, readValue, splitQuantity } from '../../calculator/parse/read-quantity.js';
import { readParameterUnit } from '../../calculator/parse/read-unit.js';
import { InputError } from '../../calculator/present/input-error.js';
import { quoteText } from '../../calculator/present/printable.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { MAX_MACH } from '../../core/quantities/limits.js';
import type { Units } from '../../core/quantities/parameters.js';
import { type Unit, fromUnit } from '../../core/units.js';
import { cannot } from '../../io/file-error.js';
import { DecimalMarks } from './decimal-marks.js';
import { Dropouts } from './dropouts.js';
import { type Heading, findUnitSuffix } from './heading.js';
import { type Row, cellOf, isBlank, isNumeric, widthOf } from './row.js';
import { type Table, hasUncalculatedFormulas, uncalculatedError } from './table.js';

/** What the user has stated about a table's numbers. */
export interface NumberOptions {
  readonly mark?: DecimalMark | undefined;
  /** The values that mark a dropout. */
  readonly missing?: readonly string[] | undefined;
}

/** Why a cell has no value. */
export type NoValueReason = 'empty' | 'dropout' | 'cut' | 'not-a-number' | 'unknown-unit';

/** A column that holds a parameter. */
export interface Column {
  readonly parameter: Parameter;
  readonly column: number;
  readonly heading: Heading;
  readonly unit: Unit;
  /** The scale factor by which each cell is multiplied to get a value in `unit`. */
  readonly factor?: number | undefined;
  /** Whether the unit is a default, because neither the user nor the file stated one. */
  readonly isAssumed: boolean;
}

/** An upper limit, in K, for the temperature of any air that an aircraft flies in. */
const HOTTEST_AIR = 1000;

/**
 * @param stated The unit that the user stated for the column, if any.
 * @param canBeNamed Whether the user can name the column in an argument, as in `hp=@Alt:m`.
 */
export function createColumn(
  parameter: Parameter,
  column: number,
  heading: Heading,
  units: Units,
  stated?: Unit,
  canBeNamed = true,
): Column {
  const unit = stated ?? readHeadingUnit(parameter, heading, canBeNamed);
  const isAssumed = unit === undefined && parameter.kind !== 'none';
  return { parameter, column, heading, unit: unit ?? units[parameter.key], isAssumed };
}

function readHeadingUnit(
  parameter: Parameter,
  { name, unit, meaning, text }: Heading,
  canBeNamed: boolean,
): Unit | undefined {
  if (meaning?.unit && meaning.parameter.kind === parameter.kind) return meaning.unit;
  if (!unit) return meaning ? undefined : findUnitSuffix(name, parameter);
  try {
    return readParameterUnit(unit, parameter);
  } catch (error) {
    const fix = quoteText(
      `${parameter.name}=@${name}:${parameter.kind === 'none' ? 'none' : 'UNIT'}`,
    );
    const cause = error instanceof Error ? error.message : '';
    const advice = canBeNamed ? `To state the unit, add ${fix}.` : 'Correct the unit in the file.';
    const message = `In the column ${quoteText(text.trim())}: ${cause} ${advice}`;
    throw new InputError('unknown-unit', message);
  }
}

/** Reads the cells of a table as numbers. */
export class CellReader {
  readonly marks: DecimalMarks;
  readonly missing: Dropouts;
  /** The number of dropouts found so far. */
  dropouts = 0;
  /** For each column, the last line in which a dropout was counted. */
  private readonly countedLines: number[] = [];
  private readonly table: Table;

  /** @param read The columns that the results depend on. */
  constructor(table: Table, { mark, missing = [] }: NumberOptions, read: readonly Column[]) {
    const uncalculated = read.find(({ column }) => hasUncalculatedFormulas(table, column));
    if (uncalculated) throw uncalculatedError(table, uncalculated.column);
    this.table = table;
    this.missing = new Dropouts(missing, mark);
    const byIndex = new Map(read.map((one) => [one.column, one]));
    this.marks = new DecimalMarks(table, mark, [...byIndex.keys()], (column, value) =>
      isPossible(byIndex.get(column), value),
    );
  }

  /** Returns the number in a cell, without converting its unit. */
  number(row: Row, column: number): number | NoValueReason {
    this.checkIsNotRenamed(row, column);
    const written = cellOf(row, column);
    const isOrdinaryRow = !row.isUnended && !row.quoted;
    if (isOrdinaryRow && this.marks.isSettledAsPoint(column) && isPlainNumber(written)) {
      const plain = Number(written) + 0;
      return this.missing.has('', plain) ? this.countDropout(row, column) : plain;
    }
    const cell = written.trim();
    if (row.formulas?.get(column) === 'no-value') throw uncalculatedError(this.table, column);
    if (cell === '') return 'empty';
    const endsFile = row.isUnended && column === widthOf(row) - 1;
    if (endsFile && column < this.table.headings.length - 1) return 'cut';
    if (this.missing.has(cell, undefined)) return this.countDropout(row, column);
    const value = readNumber(cell, this.marks.chooseMark(cell, row, column));
    if (this.missing.has(cell, value)) return this.countDropout(row, column);
    return value ?? (isBlank(cell) ? 'empty' : 'not-a-number');
  }

  /** Returns a cell's value in SI. A unit in the cell overrides the column's unit. */
  value(
    row: Row,
    { column, parameter, unit, isAssumed, factor = 1 }: Column,
  ): number | NoValueReason {
    const number = this.number(row, column);
    if (typeof number === 'number') {
      return fromUnit(number * factor, (isAssumed && parameter.inferUnit?.(number)) || unit);
    }
    if (number !== 'not-a-number') return number;
    // A leading apostrophe stops a spreadsheet from treating `-40 C` as a formula.
    const cell = cellOf(row, column).replace(/^\s*'/, '');
    if (!isNumeric(cell)) return number;
    const mark = this.marks.chooseMark(splitQuantity(cell).number, row, column);
    try {
      return quantityToSI(readValue(cell, parameter, mark), unit);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error.code === 'unknown-unit' ? 'unknown-unit' : 'not-a-number';
    }
  }

  /** A repeated header may differ only in columns that are not read. */
  private checkIsNotRenamed({ line }: Row, column: number): void {
    const { name, headings, skipped } = this.table;
    const renamed = skipped.renamedAt[column] ?? Infinity;
    if (line < renamed) return;
    const heading = quoteText(headings[column]?.text.trim() ?? '');
    const cause = `line ${renamed} gives the column ${heading} a different heading`;
    throw cannot('read', name, `${cause}. Split the file there`);
  }

  /** A cell may be read more than once, and is counted only the first time. */
  private countDropout({ line }: Row, column: number): 'dropout' {
    if (line > (this.countedLines[column] ?? 0)) {
      this.countedLines[column] = line;
      this.dropouts++;
    }
    return 'dropout';
  }
}

function isPossible(column: Column | undefined, number: number): boolean {
  const value = number * (column?.factor ?? 1);
  if (column?.parameter.key === 'mach') return value <= MAX_MACH;
  if (column?.parameter.key !== 'staticTemperature') return true;
  const kelvin = fromUnit(value, column.unit);
  return kelvin > 0 && kelvin < HOTTEST_AIR;
}

export function describeNoValue(
  reason: NoValueReason,
  { name }: { readonly name: string },
  cell: string,
): string {
  const value = `The ${name} value ${quoteText(cell.trim())}`;
  switch (reason) {
    case 'empty':
      return `No value for ${name}.`;
    case 'dropout':
      return `${value} marks a dropout.`;
    case 'cut':
      return `${value} may be cut short, because the file ends in that cell.`;
    case 'not-a-number':
      return `${value} is not a number.`;
    case 'unknown-unit':
      return `${value} is not a number with a suitable unit.`;
  }
}
