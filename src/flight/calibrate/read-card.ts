import { readNumber } from '../../calculator/parse/read-number.js';
import { formatThousands } from '../../calculator/present/format-number.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { describeLegsFault } from '../../calculator/present/legs-text.js';
import { DEGREE, type FlownLeg, findLegFault } from '../../core/legs.js';
import { mean } from '../../core/statistics.js';
import { KNOT } from '../../core/units.js';
import { normaliseConfig } from '../../files/formats/configurations.js';
import { type CellReader, type Column, describeNoValue } from '../../files/table/cell-reader.js';
import { type Row, cellOf, isBlank } from '../../files/table/row.js';
import { type Table, describeMisfit } from '../../files/table/table.js';
import { findTimeColumn } from '../table-series.js';
import type { CardColumns, LegColumns } from './card-columns.js';
import type { FlownPoint } from './test-point.js';

// This file reads the rows of a test card and groups them into test points.

/**
 * If the card has no point column, a row continues the current point when its airspeed is this
 * close to the airspeed of the point's first row.
 */
export const SAME_AIRSPEED = 3 * KNOT * (1 + 1e-9);

/**
 * A file is treated as a flight log if any point has more legs than this. The limit is lower if the
 * file has a time column.
 */
const MAX_LEGS = { timed: 50, untimed: 1000 };

/** This limit is far above any real card. It bounds the memory that the curves use. */
const MAX_CONFIGS = 1000;

interface CardRow {
  readonly line: number;
  readonly config: string;
  readonly name: string | undefined;
  readonly isReference: boolean;
  readonly leg: FlownLeg | undefined;
  readonly reference: number | undefined;
  readonly readings: readonly number[];
  readonly problem: string | undefined;
}

interface TestCard {
  readonly table: Table;
  readonly columns: CardColumns;
  readonly cells: CellReader;
  /** The values typed for all rows, in SI. They are appended to each row's readings. */
  readonly constants: readonly number[];
  readonly href: number | undefined;
}

/**
 * Reads the card and yields its test points in batches.
 *
 * @param airspeedFrom Returns the indicated airspeed for a row's readings, or NaN.
 * @throws InputError if the file looks like a whole flight log.
 */
export async function* readCard(
  card: TestCard,
  airspeedFrom: (readings: readonly number[]) => number,
): AsyncGenerator<FlownPoint[]> {
  const reader = new CardRowReader(card);
  const maxLegs = findTimeColumn(card.table) ? MAX_LEGS.timed : MAX_LEGS.untimed;
  const isSamePoint = (first: CardRow, row: CardRow): boolean =>
    !first.isReference &&
    !row.isReference &&
    first.config === row.config &&
    first.name === row.name &&
    (row.name !== undefined ||
      !(Math.abs(airspeedFrom(row.readings) - airspeedFrom(first.readings)) > SAME_AIRSPEED));

  let pointRows: CardRow[] = [];
  let count = 0;
  for await (const rows of card.table.rows) {
    const points: FlownPoint[] = [];
    for (const row of rows.map((tableRow) => reader.read(tableRow))) {
      if (pointRows[0] && !isSamePoint(pointRows[0], row)) {
        points.push(mergeRows(pointRows, ++count));
        pointRows = [];
      }
      pointRows.push(row);
      if (pointRows.length > maxLegs) refuseLog(pointRows);
    }
    yield points;
  }
  if (pointRows.length > 0) yield [mergeRows(pointRows, count + 1)];
}

function mergeRows(rows: readonly CardRow[], number: number): FlownPoint {
  const { config, name, line, isReference, reference, readings } = rows[0] as CardRow;
  const badRow = rows.find(({ problem }) => problem !== undefined);
  return {
    config,
    name: name || String(number),
    line,
    legs: isReference ? undefined : rows.flatMap(({ leg }) => leg ?? []),
    reference,
    readings:
      rows.length === 1
        ? readings
        : readings.map((_, index) => mean(rows.map((row) => row.readings[index] as number))),
    readFailure: badRow && { text: badRow.problem as string, line: badRow.line },
  };
}

function refuseLog(pointRows: readonly CardRow[]): never {
  refuseInput(
    `This looks like a whole flight log: from line ${pointRows[0]?.line} on, over ${pointRows.length - 1} rows make one point. ` +
      'The gusts and turns of an ordinary flight would give a false curve. Make a test card instead, with one row for each steady leg: ' +
      'its mean ground speed, track, airspeed, altitude and temperature.',
  );
}

/**
 * Reads the rows of a card in order. In a leg's row, an empty cell repeats the cell above it,
 * except in the ground speed and direction columns.
 */
class CardRowReader {
  private readonly card: TestCard;
  private readonly labelsAbove = new Map<number, string>();
  /** The first spelling of each configuration, so that `UP` and `up` share one curve. */
  private readonly configs = new Map<string, string>();
  private readonly valuesAbove = new Map<number, number>();
  /** The first problem found in the current row. */
  private problem: string | undefined;

  constructor(card: TestCard) {
    this.card = card;
  }

  read(row: Row): CardRow {
    const { table, columns, constants, href } = this.card;
    const { legs, reference } = columns;
    this.problem = describeMisfit(row, table);
    const hasLeg =
      legs !== undefined &&
      ![legs.speed.column, legs.direction].every((column) => isBlank(cellOf(row, column)));
    const isReference =
      !legs || (!hasLeg && reference !== undefined && !isBlank(cellOf(row, reference.column)));
    const readLabel = (column: number): string => {
      const label = cellOf(row, column).trim() || (legs && this.labelsAbove.get(column)) || '';
      this.labelsAbove.set(column, label);
      return label;
    };
    return {
      line: row.line,
      config: columns.config === undefined ? '' : this.firstSpelling(readLabel(columns.config)),
      name: columns.point === undefined ? undefined : readLabel(columns.point),
      isReference,
      leg: hasLeg ? this.readLeg(row, legs) : undefined,
      reference: isReference && reference ? this.readValue(row, reference, false) : href,
      readings: [
        ...columns.readings.map((column) => this.readValue(row, column, !isReference)),
        ...constants,
      ],
      problem: this.problem,
    };
  }

  private firstSpelling(config: string): string {
    const key = normaliseConfig(config);
    const first = this.configs.get(key) ?? config;
    this.configs.set(key, first);
    if (this.configs.size > MAX_CONFIGS) {
      refuseInput(
        `The card has more than ${formatThousands(MAX_CONFIGS)} configurations, which is the limit. If the wrong column was read as the configuration, name the right one with config=@COLUMN.`,
      );
    }
    return first;
  }

  private readLeg(row: Row, { speed, direction, bearing, isInRadians }: LegColumns): FlownLeg {
    const { cells } = this.card;
    const cell = cellOf(row, direction);
    const parsed = cells.number(row, direction);
    const angle =
      parsed === 'not-a-number'
        ? (readNumber(cell.replace(/\s*(°|deg)\s*$/i, '')) ?? parsed)
        : parsed;
    const groundSpeed = this.readValue(row, speed, false);
    if (typeof angle !== 'number') this.problem ??= describeNoValue(angle, { name: bearing }, cell);
    const leg = { groundSpeed, direction: Number(angle) / (isInRadians ? DEGREE : 1) };
    const fault = findLegFault(leg);
    if (fault) this.problem ??= describeLegsFault(fault, speed.unit);
    return leg;
  }

  private readValue(row: Row, column: Column, repeats: boolean): number {
    const read = this.card.cells.value(row, column);
    const value =
      read === 'empty' && repeats ? (this.valuesAbove.get(column.column) ?? read) : read;
    if (typeof value === 'number') {
      this.valuesAbove.set(column.column, value);
      return value;
    }
    // Empty cells below an unreadable cell must not repeat the older value from above it.
    this.valuesAbove.delete(column.column);
    this.problem ??= describeNoValue(value, column.parameter, cellOf(row, column.column));
    return NaN;
  }
}
