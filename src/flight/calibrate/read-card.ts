import { readNumber } from '../../calculator/parse/read-number.js';
import { grouped } from '../../calculator/present/format-number.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { legsFaultText } from '../../calculator/present/legs-text.js';
import { DEGREE, type FlownLeg, legFault } from '../../core/legs.js';
import { mean } from '../../core/statistics.js';
import { KNOT } from '../../core/units.js';
import { configKey } from '../../files/formats/configurations.js';
import { type CellReader, type Column, lackText } from '../../files/table/cell-reader.js';
import { type Row, cellOf, isBlank } from '../../files/table/row.js';
import { type Table, flawOf } from '../../files/table/table.js';
import { timeColumnOf } from '../table-series.js';
import type { CardColumns } from './card-columns.js';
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
const MOST_LEGS = { timed: 50, untimed: 1000 };

/** This limit is far above any real card. It bounds the memory that the curves use. */
const MOST_CONFIGS = 1000;

interface CardRow {
  readonly line: number;
  readonly config: string;
  readonly name: string | undefined;
  readonly isReference: boolean;
  readonly leg: FlownLeg | undefined;
  readonly reference: number | undefined;
  readonly readings: readonly number[];
  readonly flaw: string | undefined;
}

export interface Card {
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
  card: Card,
  airspeedOf: (readings: readonly number[]) => number,
): AsyncGenerator<FlownPoint[]> {
  const reader = new CardRowReader(card);
  const mostLegs = timeColumnOf(card.table) ? MOST_LEGS.timed : MOST_LEGS.untimed;
  const goesOn = (first: CardRow, row: CardRow): boolean =>
    !first.isReference &&
    !row.isReference &&
    first.config === row.config &&
    first.name === row.name &&
    (row.name !== undefined ||
      !(Math.abs(airspeedOf(row.readings) - airspeedOf(first.readings)) > SAME_AIRSPEED));

  let run: CardRow[] = [];
  let count = 0;
  for await (const rows of card.table.rows) {
    const points: FlownPoint[] = [];
    for (const row of rows.map((one) => reader.read(one))) {
      if (run[0] && !goesOn(run[0], row)) {
        points.push(pointOf(run, ++count));
        run = [];
      }
      if (run.push(row) > mostLegs) refuseLog(run);
    }
    yield points;
  }
  if (run.length > 0) yield [pointOf(run, count + 1)];
}

function pointOf(rows: readonly CardRow[], number: number): FlownPoint {
  const { config, name, line, isReference, reference, readings } = rows[0] as CardRow;
  const flawed = rows.find(({ flaw }) => flaw !== undefined);
  return {
    config,
    name: name || String(number),
    line,
    legs: isReference ? undefined : rows.flatMap(({ leg }) => leg ?? []),
    reference,
    readings:
      rows.length === 1
        ? readings
        : readings.map((_, place) => mean(rows.map((row) => row.readings[place] as number))),
    flaw: flawed && { text: flawed.flaw as string, line: flawed.line },
  };
}

function refuseLog(run: readonly CardRow[]): never {
  refuseInput(
    `This looks like a whole flight log: from line ${run[0]?.line} on, over ${run.length - 1} rows make one point. ` +
      'The gusts and turns of an ordinary flight would give a false curve. Make a test card instead, with one row for each steady leg: ' +
      'its mean ground speed, track, airspeed, altitude and temperature.',
  );
}

/**
 * Reads the rows of a card in order. In a leg's row, an empty cell repeats the cell above it,
 * except in the ground speed and direction columns.
 */
class CardRowReader {
  private readonly card: Card;
  private readonly labelsAbove = new Map<number, string>();
  /** The first spelling of each configuration, so that `UP` and `up` share one curve. */
  private readonly configs = new Map<string, string>();
  private readonly valuesAbove = new Map<number, number>();
  /** The first problem found in the current row. */
  private flaw: string | undefined;

  constructor(card: Card) {
    this.card = card;
  }

  read(row: Row): CardRow {
    const { table, columns, constants, href } = this.card;
    const { legs, reference } = columns;
    this.flaw = flawOf(row, table);
    const hasLeg =
      legs !== undefined &&
      ![legs.speed.column, legs.direction].every((column) => isBlank(cellOf(row, column)));
    const isReference =
      !legs || (!hasLeg && reference !== undefined && !isBlank(cellOf(row, reference.column)));
    const labelIn = (column: number): string => {
      const label = cellOf(row, column).trim() || (legs && this.labelsAbove.get(column)) || '';
      this.labelsAbove.set(column, label);
      return label;
    };
    return {
      line: row.line,
      config: columns.config === undefined ? '' : this.firstSpelling(labelIn(columns.config)),
      name: columns.point === undefined ? undefined : labelIn(columns.point),
      isReference,
      leg: hasLeg ? this.legIn(row, legs) : undefined,
      reference: isReference && reference ? this.valueIn(row, reference, false) : href,
      readings: [
        ...columns.readings.map((column) => this.valueIn(row, column, !isReference)),
        ...constants,
      ],
      flaw: this.flaw,
    };
  }

  private firstSpelling(config: string): string {
    const key = configKey(config);
    const first = this.configs.get(key) ?? config;
    this.configs.set(key, first);
    if (this.configs.size > MOST_CONFIGS) {
      refuseInput(
        `The card has more than ${grouped(MOST_CONFIGS)} configurations, which is the limit. If the wrong column was read as the configuration, name the right one with config=@COLUMN.`,
      );
    }
    return first;
  }

  private legIn(
    row: Row,
    { speed, direction, bearing }: NonNullable<CardColumns['legs']>,
  ): FlownLeg {
    const { cells, table } = this.card;
    const cell = cellOf(row, direction);
    const bare = cells.number(row, direction);
    const angle =
      bare === 'not-a-number' ? (readNumber(cell.replace(/\s*(°|deg)\s*$/i, '')) ?? bare) : bare;
    const groundSpeed = this.valueIn(row, speed, false);
    if (typeof angle !== 'number') this.flaw ??= lackText(angle, { name: bearing }, cell);
    const isInRadians = /(\b|_)rad(ians?)?\W*$/i.test(table.headings[direction]?.text ?? '');
    const leg = { groundSpeed, direction: Number(angle) / (isInRadians ? DEGREE : 1) };
    const fault = legFault(leg);
    if (fault) this.flaw ??= legsFaultText(fault, speed.unit);
    return leg;
  }

  private valueIn(row: Row, column: Column, repeats: boolean): number {
    const read = this.card.cells.value(row, column);
    const value =
      read === 'empty' && repeats ? (this.valuesAbove.get(column.column) ?? read) : read;
    if (typeof value === 'number') {
      this.valuesAbove.set(column.column, value);
      return value;
    }
    // Empty cells below an unreadable cell must not repeat the older value from above it.
    this.valuesAbove.delete(column.column);
    this.flaw ??= lackText(value, column.parameter, cellOf(row, column.column));
    return NaN;
  }
}
