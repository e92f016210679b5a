import { ignoreInputError } from '../../../calculator/present/input-error.js';
import type { Level } from '../../../core/atmosphere/day.js';
import { Model } from '../../../core/atmosphere/model.js';
import type { Key } from '../../../core/quantities/solution.js';
import { type Unit, unitNamed } from '../../../core/units.js';
import { CellReader, type Column } from '../../table/cell-reader.js';
import { chooseNearestUnits } from '../../table/columns/assumed-units.js';
import type { Table } from '../../table/table.js';
import type { TableReadContext } from '../read-columns.js';
import { findRowAltitude, readLevel } from './levels.js';

// A sounding's columns often have no units. This file infers them, because only one choice of units
// gives realistic weather.

const HEIGHT_UNITS = [unitNamed('length', 'm'), unitNamed('length', 'ft')];

/**
 * The units to try after the current unit. A pressure altitude without a unit always keeps the
 * current unit.
 */
const USUAL_UNITS: Partial<Record<Key, readonly Unit[]>> = {
  staticPressure: [unitNamed('pressure', 'hPa'), unitNamed('pressure', 'Pa')],
  staticTemperature: [unitNamed('temperature', 'C'), unitNamed('temperature', 'K')],
  geopotentialAltitude: HEIGHT_UNITS,
  geometricAltitude: HEIGHT_UNITS,
};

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

/** Returns the columns with the units that bring the levels closest to the standard atmosphere. */
export function inferSoundingUnits(
  table: Table,
  columns: readonly Column[],
  model: Model,
  { units, mark }: TableReadContext,
): readonly Column[] {
  const cells = new CellReader(table, { mark }, columns);
  const step = Math.ceil(table.sample.length / SAMPLE_SIZE);
  const rows = table.sample.filter((_, index) => index % step === 0);
  const isGuessed = ({ isAssumed, parameter, unit }: Column): boolean =>
    isAssumed && unit.name !== units[parameter.key].name;

  const totalDistance = (candidate: readonly Column[]): number => {
    const [coordinate, temperature] = candidate as [Column, Column];
    // A file is very unlikely to combine unlabelled hectopascals with degrees Rankine or
    // Fahrenheit.
    if (isGuessed(coordinate) && !['C', 'K'].includes(temperature.unit.name)) return Infinity;
    const distances = rows.map((row) => {
      const values = candidate.map((column) => cells.value(row, column));
      const numbers = values.map((value) => (typeof value === 'number' ? value : undefined));
      const valueRow = { line: row.line, values: numbers };
      if (findRowAltitude(valueRow, candidate, model) === Infinity) return ABOVE_TOP_DISTANCE;
      if (isGuessed(temperature) && Number(numbers[1]) > MAX_AIR_TEMPERATURE) return Infinity;
      if (numbers[0] === undefined || numbers[1] === undefined) return 0;
      const level = ignoreInputError(() => readLevel(valueRow, candidate, model, units));
      return level ? distanceFromStandard(level, model) : IMPOSSIBLE_DISTANCE;
    });
    return distances.reduce((sum, distance) => sum + distance, 0);
  };
  const unitsToTry = ({ parameter, unit }: Column): Unit[] => [
    unit,
    ...(USUAL_UNITS[parameter.key] ?? []),
  ];
  return chooseNearestUnits(columns, unitsToTry, totalDistance);
}

function distanceFromStandard(level: Level, { standardDay }: Model): number {
  const { pressureAltitude, staticTemperature, geopotentialAltitude = pressureAltitude } = level;
  return (
    Math.abs(staticTemperature / standardDay.airAt(pressureAltitude).temperature - 1) +
    Math.abs(geopotentialAltitude - pressureAltitude) / SCALE_HEIGHT
  );
}
