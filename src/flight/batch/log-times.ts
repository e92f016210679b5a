import { findClockDate, readClockTime } from '../../calculator/parse/read-clock.js';
import { refuseInput, withErrorLocation } from '../../calculator/present/input-error.js';
import { quoteText } from '../../calculator/present/printable.js';
import type { CellReader } from '../../files/table/cell-reader.js';
import { findNamedColumn } from '../../files/table/columns/references.js';
import { type Row, cellOf } from '../../files/table/row.js';
import type { Table } from '../../files/table/table.js';
import { type TimeColumn, examineTimeColumn, findTimeColumn } from '../table-series.js';

/** Reads the time column of a log. */
export class LogTimes {
  readonly source: TimeColumn;
  /** The column's heading, as the log writes it. */
  readonly heading: string;
  /** Whether the times are written as numbers, as elapsed seconds and Unix times are. */
  readonly isNumeric: boolean;
  private readonly cells: CellReader;

  constructor({ headings }: Table, cells: CellReader, source: TimeColumn) {
    this.source = source;
    this.heading = headings[source.column]?.text.trim() ?? '';
    this.isNumeric = source.clock !== readClockTime;
    this.cells = cells;
  }

  /** Returns a row's time as the log writes it. */
  textOf(row: Row): string {
    return cellOf(row, this.source.column).trim();
  }

  /** Returns a row's time in seconds since midnight, or NaN if it has no time of day. */
  clockOf(row: Row): number {
    return this.source.clock?.(this.textOf(row)) ?? NaN;
  }

  /** Returns the date that a row's time starts with, if any. */
  dateOf(row: Row): string | undefined {
    return this.isNumeric ? undefined : findClockDate(this.textOf(row));
  }

  /** Returns a row's time as a number in the column's own unit, or NaN if it is not a number. */
  numberOf(row: Row): number {
    const value = this.cells.number(row, this.source.column);
    return typeof value === 'number' ? value : NaN;
  }
}

/**
 * Finds the time column that `--time` names, or else the one that a chart would use.
 *
 * @throws InputError if the named column does not exist or has no times.
 */
export function findLogTimes(
  table: Table,
  cells: CellReader,
  name: string | undefined,
): LogTimes | undefined {
  const source =
    name === undefined
      ? findTimeColumn(table)
      : withErrorLocation(`--time ${name}`, () => readNamedTimeColumn(table, name));
  return source && new LogTimes(table, cells, source);
}

function readNamedTimeColumn(table: Table, name: string): TimeColumn {
  const { column, unit } = findNamedColumn(name.replace(/^@/, ''), table.headings);
  if (unit !== undefined) {
    refuseInput(`A time column takes no unit. Remove ${quoteText(`:${unit}`)}.`);
  }
  return (
    examineTimeColumn(table, column) ??
    refuseInput(
      'The column has no times. Choose a column of numbers, or of times such as 09:30:00.',
    )
  );
}
