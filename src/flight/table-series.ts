import { readClockTime } from '../calculator/parse/read-clock.js';
import { readNumber } from '../calculator/parse/read-number.js';
import { DAY_SECONDS, timeOfDay } from '../calculator/present/clock-text.js';
import { quoteText } from '../calculator/present/printable.js';
import type { ChartRow, ChartColumns } from '../chart/source.js';
import type { CellReader } from '../files/table/cell-reader.js';
import { pickBestColumns, findColumnCandidates } from '../files/table/columns/ranking.js';
import { listSpellings } from '../files/table/columns/references.js';
import { isRecognised } from '../files/table/heading.js';
import { splitIntoWords } from '../files/table/meaning.js';
import { type Row, cellOf, isNumeric } from '../files/table/row.js';
import { type Table, describeMisfit } from '../files/table/table.js';

// This file presents a table as columns of numbers for a chart. One column may hold the time.

const TIME_WORDS = /\b(time|timestamp|datetime|utc|uts|gmt|elapsed|secs?|seconds)\b|^ts?$/;

/** A number in this range is a plausible Unix time in seconds (the years 2001 to 2096). */
const UNIX_TIME_RANGE = { from: 1e9, to: 4e9 };

/** The largest relative error of a number with ten significant digits, as our CSV files have. */
const PRECISION = 5e-10;

export interface TimeColumn {
  readonly column: number;
  /** Reads a cell as seconds since midnight. Undefined if the column is not a time of day. */
  readonly clock: ((cell: string) => number | undefined) | undefined;
}

export class TableSeries {
  readonly columns: ChartColumns;
  private readonly table: Table;
  private readonly cells: CellReader;
  private readonly time: TimeColumn | undefined;
  /** For each column, the first row whose cell is not a number. */
  private readonly unreadable = new Map<number, Row>();
  private count = 0;
  private lastTime = -Infinity;
  private midnights = 0;

  constructor(table: Table, cells: CellReader, time = findTimeColumn(table)) {
    this.table = table;
    this.cells = cells;
    this.time = time;
    const best = pickBestColumns(findColumnCandidates(table, cells.missing));
    const channels = table.headings.map((heading, column) => {
      const { name, unit = '', meaning } = heading;
      const isClock = column === this.time?.column && this.time.clock !== undefined;
      const parameter = meaning?.isAmbiguous ? undefined : meaning?.parameter;
      return {
        name,
        unit: isClock ? '' : unit,
        isClock,
        spellings: listSpellings(heading),
        parameter,
        isBest: parameter && best.get(parameter.key)?.column === column,
      };
    });
    this.columns = {
      title: table.name.replace(/^.*[/\\]/, ''),
      channels,
      hasTime: false,
      // A final `note` column is the only sign that this program wrote a CSV file.
      isSweep: !this.time && table.headings.at(-1)?.name === 'note',
      precision: PRECISION,
      timeColumn: this.time?.column,
    };
  }

  /**
   * Converts a row for a chart. Call this once for each row, in order. A cell is parsed only when
   * the chart asks for its value.
   */
  toChartRow(row: Row): ChartRow {
    const { time, cells, unreadable } = this;
    const isWellFormed = describeMisfit(row, this.table) === undefined;
    const clock = time?.clock && this.unwrapMidnight(time.clock(cellOf(row, time.column)));
    return {
      time: ++this.count,
      valueAt(column: number): number {
        if (clock !== undefined && column === time?.column) return clock;
        const value = isWellFormed ? cells.number(row, column) : NaN;
        if (value === 'not-a-number' && !unreadable.has(column)) unreadable.set(column, row);
        return typeof value === 'number' ? value : NaN;
      },
      textAt(column: number): string {
        const value = isWellFormed ? cells.number(row, column) : undefined;
        const hasValue = typeof value === 'number' || value === 'not-a-number';
        return hasValue ? cellOf(row, column).trim() : '';
      },
    };
  }

  /** Returns a message if the column has had a cell that is not a number. */
  readonly describeBadCells = (column: number): string | undefined => {
    const row = this.unreadable.get(column);
    if (!row) return undefined;
    const name = quoteText(this.columns.channels[column]?.name ?? '');
    return `Skipped the cells of ${name} that are not numbers. The first is ${quoteText(cellOf(row, column).trim())}, in line ${row.line}.`;
  };

  /** Adds a day for each midnight that the log has passed, so that time keeps increasing. */
  private unwrapMidnight(time: number | undefined): number {
    if (time === undefined) return NaN;
    if (time < this.lastTime - DAY_SECONDS / 2) this.midnights++;
    this.lastTime = time;
    return time + this.midnights * DAY_SECONDS;
  }
}

/** Finds the time column by its heading, or by a time of day in one of the first two columns. */
export function findTimeColumn(table: Table): TimeColumn | undefined {
  for (const [column, heading] of table.headings.entries()) {
    const isNamed =
      !isRecognised(heading) &&
      TIME_WORDS.test(splitIntoWords(heading.name.slice(0, 100)).join(' '));
    if (!isNamed && column > 1) continue;
    const time = examineTimeColumn(table, column);
    if (time && (isNamed || time.clock === readClockTime)) return time;
  }
  return undefined;
}

/** Works out how a column writes its times. Returns undefined if it has no times and no numbers. */
export function examineTimeColumn(
  { headings, sample }: Table,
  column: number,
): TimeColumn | undefined {
  const cell = sample.find(({ cells }) => isNumeric(cells[column] ?? ''))?.cells[column] ?? '';
  if (readClockTime(cell) !== undefined) return { column, clock: readClockTime };
  const value = readNumber(cell);
  if (value === undefined) return undefined;
  const perSecond = [1, 1e3, 1e6].find(
    (scale) => value > UNIX_TIME_RANGE.from * scale && value < UNIX_TIME_RANGE.to * scale,
  );
  // Microseconds since a recorder started can be as large as seconds since 1970, so a number in
  // that range is a Unix time only if the heading says so.
  if (!perSecond || (perSecond === 1 && !/unix|epoch|utc/i.test(headings[column]?.text ?? ''))) {
    return { column, clock: undefined };
  }
  return { column, clock: (text) => timeOfDay((readNumber(text) ?? NaN) / perSecond) };
}
