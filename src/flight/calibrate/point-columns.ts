import { type Cells, joinCells } from '../../calculator/present/case-table.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { alignRight, clip, screenWidth } from '../../calculator/present/wrap.js';
import type { Units } from '../../core/quantities/parameters.js';
import { minAndMax } from '../../core/statistics.js';
import { type Unit, toUnit, unitNamed } from '../../core/units.js';
import { CsvWriter } from '../../files/formats/csv.js';
import type { ReadableColumn } from '../../files/formats/readable-table.js';
import { formatHeading } from '../../files/table/heading.js';
import type { Chunk } from '../../io/chunks.js';
import { type Configuration, isOutsideTolerance } from './curve.js';
import type { PointValues, TestPoint } from './test-point.js';

// This file formats the results of the test points as CSV, as a table and as JSON.

export interface PointColumn {
  readonly name: keyof PointValues;
  readonly label: string;
  readonly unit: Unit;
  /** The number of decimal places shown on the screen. */
  readonly decimals: number;
}

const NO_UNIT = unitNamed('none', '');
const DEGREES = { ...NO_UNIT, name: 'deg', label: 'deg' };

/** The columns that can be computed from legs alone, without instrument readings. */
const LEG_COLUMNS: readonly string[] = ['tas', 'wind', 'from', 'scatter'];

/** The most characters of a point's name or configuration that the screen table shows. */
const LABEL_WIDTH = 12;

/** The screen table drops these columns, in this order, until the rest fit. */
const DROP_ORDER = ['legs', 'ts', 'mach', 'hp', 'dp', 'from', 'scatter', 'wind', 'dh'];

export function pointColumns(units: Units, hasInstruments: boolean): PointColumn[] {
  const { indicatedAirspeed: indicated, trueAirspeed: speed, pressureAltitude: altitude } = units;
  const altitudeDecimals = altitude.scale > 1 ? 3 : 0;
  // prettier-ignore
  const columns: PointColumn[] = [
    { name: 'ias',     label: 'Indicated airspeed',          unit: indicated, decimals: 1 },
    { name: 'hp',      label: 'Indicated pressure altitude', unit: altitude, decimals: altitudeDecimals },
    { name: 'ts',      label: 'Static temperature',          unit: units.staticTemperature, decimals: 1 },
    { name: 'tas',     label: 'True airspeed',               unit: speed, decimals: 1 },
    { name: 'wind',    label: 'Wind speed',                  unit: speed, decimals: 1 },
    { name: 'from',    label: 'Wind direction',              unit: DEGREES, decimals: 1 },
    { name: 'scatter', label: 'Scatter',                     unit: speed, decimals: 2 },
    { name: 'cas',     label: 'Calibrated airspeed',         unit: units.calibratedAirspeed, decimals: 1 },
    { name: 'mach',    label: 'Mach number',                 unit: NO_UNIT, decimals: 3 },
    { name: 'dv',      label: 'Airspeed correction',         unit: indicated, decimals: 2 },
    { name: 'dh',      label: 'Altitude correction',         unit: altitude, decimals: altitudeDecimals },
    { name: 'dp',      label: 'Static error',                unit: NO_UNIT, decimals: 4 },
  ];
  return columns.filter(({ name }) => hasInstruments || LEG_COLUMNS.includes(name));
}

/** Returns a point's value in the column's unit, or NaN if the point has no such value. */
export function pointValue({ values }: TestPoint, { name, unit }: PointColumn): number {
  return toUnit(values[name] ?? NaN, unit);
}

function noteText({ failure, cautions }: TestPoint): string {
  return failure?.text ?? cautions.join(' ');
}

export function* formatPointsAsCsv(
  points: readonly TestPoint[],
  columns: readonly PointColumn[],
): Generator<Chunk> {
  const csv = new CsvWriter();
  csv.row([
    'config',
    'point',
    'legs',
    ...columns.map(({ name, unit }) => formatHeading(name, unit.name)),
    'note',
  ]);
  for (const point of points) {
    const { config, name, legs } = point.flown;
    csv.text(config);
    csv.text(name);
    csv.number(legs?.length ?? NaN);
    for (const column of columns) csv.number(pointValue(point, column));
    csv.text(noteText(point));
    csv.endRow();
    if (csv.isFull) yield csv.take();
  }
  yield csv.take();
}

/** Returns the columns of a table for people to read. Empty columns are omitted. */
export function listReadableColumns(
  points: readonly TestPoint[],
  columns: readonly PointColumn[],
): ReadableColumn<TestPoint>[] {
  const all: ReadableColumn<TestPoint>[] = [
    { name: 'config', isText: true, formatCell: ({ flown }) => flown.config },
    { name: 'point', isText: true, formatCell: ({ flown }) => flown.name },
    { name: 'legs', formatCell: ({ flown }) => String(flown.legs?.length ?? '') },
    ...columns.map((column) => ({
      name: column.name,
      unit: column.unit.name,
      formatCell: (point: TestPoint) =>
        point.values[column.name] === undefined
          ? ''
          : pointValue(point, column).toFixed(column.decimals),
    })),
  ];
  return all
    .filter(({ formatCell }) => points.some((point) => formatCell(point) !== ''))
    .map((column) => ({ ...column, formatCell: (point) => column.formatCell(point) || '-' }));
}

/**
 * Formats the points as a table that fits the window. It has no notes, because
 * `reportPointProblems` prints them.
 */
export function formatPointsAsTable(
  points: readonly TestPoint[],
  columns: readonly PointColumn[],
  width: number,
): Cells[] {
  let shown = listReadableColumns(points, columns).map(({ name, unit, isText, formatCell }) => {
    const cells = points.map((point) =>
      isText ? clip(toPrintable(formatCell(point)), LABEL_WIDTH) : formatCell(point),
    );
    const all = [name, unit ? `(${unit})` : '', ...cells];
    const [, widest] = minAndMax(all.map(screenWidth));
    return { name, cells: all.map((cell) => alignRight(cell, widest)) };
  });
  const rowCells = (row: number): Cells => shown.map(({ cells }) => cells[row] as string);
  for (const name of DROP_ORDER) {
    if (joinCells(rowCells(0)).length > width) {
      shown = shown.filter((column) => column.name !== name);
    }
  }
  return Array.from({ length: points.length + 2 }, (_, row) => rowCells(row));
}

export function formatPointsAsJson(
  points: readonly TestPoint[],
  configurations: readonly Configuration[],
  columns: readonly PointColumn[],
  speedUnit: Unit,
): object {
  const byName = <T>(getValue: (column: PointColumn) => T): Record<string, T> =>
    Object.fromEntries(columns.map((column) => [column.name, getValue(column)]));
  return {
    units: byName(({ unit }) => unit.name),
    points: points.map((point) => ({
      config: point.flown.config,
      point: point.flown.name,
      legs: point.flown.legs?.length ?? null,
      ...byName((column) =>
        point.values[column.name] === undefined ? null : pointValue(point, column),
      ),
      cautions: point.cautions,
      reason: point.failure?.text,
    })),
    curves: configurations.flatMap(({ name, curve, points: configPoints }) =>
      curve
        ? {
            config: name,
            coefficients: curve.coefficients.map(
              (factor, power) => factor * speedUnit.scale ** (power - 1),
            ),
            from: toUnit(curve.from, speedUnit),
            to: toUnit(curve.to, speedUnit),
            rms: toUnit(curve.rms, speedUnit),
            outside: configPoints.filter(isOutsideTolerance).map(({ flown }) => flown.name),
          }
        : [],
    ),
  };
}
