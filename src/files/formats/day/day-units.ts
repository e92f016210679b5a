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

// A sounding's columns often have no units, but only one reading of them is near any real weather.

const HEIGHTS = [unitNamed('length', 'm'), unitNamed('length', 'ft')];

/** What is tried after the unit in force. A bare pressure altitude keeps that one. */
const USUAL_UNITS: Partial<Record<Key, readonly Unit[]>> = {
  staticPressure: [unitNamed('pressure', 'hPa'), unitNamed('pressure', 'Pa')],
  staticTemperature: [unitNamed('temperature', 'C'), unitNamed('temperature', 'K')],
  geopotentialAltitude: HEIGHTS,
  geometricAltitude: HEIGHTS,
};

/** So many rows, spread over the first ones, are enough to tell. */
const ROWS = 40;

/** The distance of a level that cannot be. That of any other is far below 1. */
const IMPOSSIBLE = 1000;

/** The hottest air on record, in K. Above it, degrees that were guessed to be Celsius are Fahrenheit. */
const HOTTEST = 330;

/** In m. A height that is off by this counts as much as a temperature that is off by its whole value. */
const SCALE_HEIGHT = 8000;

/** The columns in the units that put the levels nearest to the standard atmosphere. */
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
    // Nobody writes hectopascals beside degrees Rankine or Fahrenheit without saying so.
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
