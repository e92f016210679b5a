import { ignoreInputError } from '../../../calculator/present/input-error.js';
import type { Level } from '../../../core/atmosphere/day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import type { Units } from '../../../core/quantities/parameters.js';
import { CellReader, type Column } from '../../table/cell-reader.js';
import type { Row } from '../../table/row.js';
import type { Table } from '../../table/table.js';
import type { TableReadContext, ValueRow } from '../read-columns.js';
import { findRowAltitude, readLevel } from './levels.js';

/** The number of rows to test. They are spaced evenly through the table's sample of first rows. */
const SAMPLE_SIZE = 40;

/**
 * The distance from the standard atmosphere that is assigned to an impossible level. A realistic
 * level has a distance far below 1.
 */
const IMPOSSIBLE_DISTANCE = 1000;

/** A level above the top of the model is left out, so it is unlikely but not impossible. */
const ABOVE_TOP_DISTANCE = 1;

/**
 * The highest air temperature on record, in K. If guessing Celsius gives a higher temperature, the
 * column must be in Fahrenheit.
 */
const MAX_AIR_TEMPERATURE = 330;

/**
 * The scale for height errors, in m. A height error of this size counts as much as a temperature
 * error of 100%.
 */
const SCALE_HEIGHT = 8000;

/** Compares a day's levels with the standard atmosphere, for any trial units of its columns. */
export class StandardFit {
  private readonly cells: CellReader;
  private readonly rows: readonly Row[];
  private readonly model: Model;
  private readonly units: Units;

  constructor(
    table: Table,
    columns: readonly Column[],
    model: Model,
    { units, mark }: TableReadContext,
  ) {
    const step = Math.ceil(table.sample.length / SAMPLE_SIZE);
    this.cells = new CellReader(table, { mark }, columns);
    this.rows = table.sample.filter((_, index) => index % step === 0);
    this.model = model;
    this.units = units;
  }

  /** Returns how far the levels are from the standard. Infinity rules the units out as a guess. */
  distance(columns: readonly Column[]): number {
    const [coordinate, temperature] = columns as [Column, Column];
    // A file is very unlikely to combine unlabelled hectopascals with degrees Rankine or
    // Fahrenheit.
    if (this.isGuessed(coordinate) && !['C', 'K'].includes(temperature.unit.name)) return Infinity;
    const rows = this.readRows(columns);
    const isTooHot = (row: ValueRow): boolean =>
      Number(row.values[1]) > MAX_AIR_TEMPERATURE && !this.isAboveTop(row, columns);
    if (this.isGuessed(temperature) && rows.some(isTooHot)) return Infinity;
    return rows.reduce((sum, row) => sum + this.rowDistance(row, columns), 0);
  }

  countImpossibleLevels(columns: readonly Column[]): number {
    const distances = this.readRows(columns).map((row) => this.rowDistance(row, columns));
    return distances.filter((distance) => distance === IMPOSSIBLE_DISTANCE).length;
  }

  private isGuessed({ isAssumed, parameter, unit }: Column): boolean {
    return isAssumed && unit.name !== this.units[parameter.key].name;
  }

  private readRows(columns: readonly Column[]): ValueRow[] {
    return this.rows.map((row) => ({
      line: row.line,
      values: columns
        .map((column) => this.cells.value(row, column))
        .map((value) => (typeof value === 'number' ? value : undefined)),
    }));
  }

  private isAboveTop(row: ValueRow, columns: readonly Column[]): boolean {
    return findRowAltitude(row, columns, this.model) === Infinity;
  }

  private rowDistance(row: ValueRow, columns: readonly Column[]): number {
    if (row.values[0] === undefined || row.values[1] === undefined) return 0;
    if (this.isAboveTop(row, columns)) return ABOVE_TOP_DISTANCE;
    const level = ignoreInputError(() => readLevel(row, columns, this.model, this.units));
    return level ? distanceFromStandard(level, this.model) : IMPOSSIBLE_DISTANCE;
  }
}

function distanceFromStandard(level: Level, { standardDay }: Model): number {
  const { pressureAltitude, staticTemperature, geopotentialAltitude = pressureAltitude } = level;
  return (
    Math.abs(staticTemperature / standardDay.airAt(pressureAltitude).temperature - 1) +
    Math.abs(geopotentialAltitude - pressureAltitude) / SCALE_HEIGHT
  );
}
