import { unlessRefused } from '../../../calculator/present/input-error.js';
import type { Level } from '../../../core/atmosphere/day.js';
import { Model } from '../../../core/atmosphere/model.js';
import type { Key } from '../../../core/quantities/solution.js';
import { type Unit, unitNamed } from '../../../core/units.js';
import { CellReader, type Column } from '../../table/cell-reader.js';
import { inNearestUnits } from '../../table/columns/bare-units.js';
import type { Table } from '../../table/table.js';
import type { FileSetup } from '../read-columns.js';
import { levelIn } from './ascent.js';

// A sounding's columns often have no units. This file infers them, because only one choice of units
// gives realistic weather.

const HEIGHTS = [unitNamed('length', 'm'), unitNamed('length', 'ft')];

/**
 * The units to try after the current unit. A pressure altitude without a unit always keeps the
 * current unit.
 */
const USUAL_UNITS: Partial<Record<Key, readonly Unit[]>> = {
  staticPressure: [unitNamed('pressure', 'hPa'), unitNamed('pressure', 'Pa')],
  staticTemperature: [unitNamed('temperature', 'C'), unitNamed('temperature', 'K')],
  geopotentialAltitude: HEIGHTS,
  geometricAltitude: HEIGHTS,
};

/** The number of rows to test. They are spaced evenly through the table's sample of first rows. */
const ROWS = 40;

/**
 * The distance from the standard atmosphere that is assigned to an impossible level. A realistic
 * level has a distance far below 1.
 */
const IMPOSSIBLE = 1000;

/**
 * The highest air temperature on record, in K. If guessing Celsius gives a higher temperature, the
 * column must be in Fahrenheit.
 */
const HOTTEST = 330;

/**
 * The scale for height errors, in m. A height error of this size counts as much as a temperature
 * error of 100%.
 */
const SCALE_HEIGHT = 8000;

/** Returns the columns with the units that bring the levels closest to the standard atmosphere. */
export function inSoundingUnits(
  table: Table,
  columns: readonly Column[],
  model: Model,
  { units, mark }: FileSetup,
): readonly Column[] {
  const cells = new CellReader(table, { mark }, columns);
  const step = Math.ceil(table.sample.length / ROWS);
  const rows = table.sample.filter((_, index) => index % step === 0);
  const isGuessed = ({ isAssumed, parameter, unit }: Column): boolean =>
    isAssumed && unit.name !== units[parameter.key].name;

  const distanceOf = (reading: readonly Column[]): number => {
    const [place, temperature] = reading as [Column, Column];
    // A file is very unlikely to combine unlabelled hectopascals with degrees Rankine or
    // Fahrenheit.
    if (isGuessed(place) && !['C', 'K'].includes(temperature.unit.name)) return Infinity;
    const distances = rows.map((row) => {
      const values = reading.map((column) => cells.value(row, column));
      const numbers = values.map((value) => (typeof value === 'number' ? value : undefined));
      if (numbers[0] === undefined || numbers[1] === undefined) return 0;
      const level = unlessRefused(() =>
        levelIn({ line: row.line, values: numbers }, reading, model, units),
      );
      return level ? fromStandard(level, model) : IMPOSSIBLE;
    });
    const isTooHot =
      isGuessed(temperature) && rows.some((row) => Number(cells.value(row, temperature)) > HOTTEST);
    return isTooHot ? Infinity : distances.reduce((sum, distance) => sum + distance, 0);
  };
  const unitsToTry = ({ parameter, unit }: Column): Unit[] => [
    unit,
    ...(USUAL_UNITS[parameter.key] ?? []),
  ];
  return inNearestUnits(columns, unitsToTry, distanceOf);
}

function fromStandard(level: Level, { standardDay }: Model): number {
  const { pressureAltitude, staticTemperature, geopotentialAltitude = pressureAltitude } = level;
  return (
    Math.abs(staticTemperature / standardDay.airAt(pressureAltitude).temperature - 1) +
    Math.abs(geopotentialAltitude - pressureAltitude) / SCALE_HEIGHT
  );
}
