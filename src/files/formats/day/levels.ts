import {
  findLevelAltitude,
  validateLevel,
  refuseDay,
} from '../../../calculator/setup/check-day.js';
import type { Level } from '../../../core/atmosphere/day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import type { Units } from '../../../core/quantities/parameters.js';
import type { Column } from '../../table/cell-reader.js';
import type { ValueRow } from '../read-columns.js';

// This file turns the rows of a day's file into levels. A row's values are its vertical coordinate
// (pressure or pressure altitude), its temperature and, optionally, its height.

/**
 * The largest drop in altitude, in m, that is accepted during an ascent. A balloon can sink
 * briefly, and its measured height can be wrong.
 */
export const MAX_DROP = 100;

interface LevelWithLine extends Level {
  readonly line: number;
}

/**
 * Returns a row's pressure altitude. It is Infinity above the top of the model, and NaN if the row
 * has no coordinate or an impossible pressure.
 */
export function findRowAltitude(
  { values: [coordinate] }: ValueRow,
  columns: readonly Column[],
  model: Model,
): number {
  if (coordinate === undefined) return NaN;
  const location = labelCoordinate(coordinate, columns);
  const { top } = model.atmosphere;
  // A table with a fixed number of decimal places rounds its lowest pressures to zero.
  const isAboveTop =
    'pressureAltitude' in location
      ? coordinate > top
      : coordinate >= 0 && coordinate < model.standardDay.airAt(top).pressure;
  return isAboveTop ? Infinity : findLevelAltitude(location, model);
}

function labelCoordinate(
  coordinate: number,
  columns: readonly Column[],
): { pressureAltitude: number } | { staticPressure: number } {
  return columns[0]?.parameter.key === 'pressureAltitude'
    ? { pressureAltitude: coordinate }
    : { staticPressure: coordinate };
}

/**
 * Returns the level in a row, or undefined if the row is incomplete. For example, a level below the
 * ground has no temperature.
 */
export function readLevel(
  { line, values: [coordinate, staticTemperature, height] }: ValueRow,
  columns: readonly Column[],
  model: Model,
  units: Units,
): LevelWithLine | undefined {
  if (coordinate === undefined || staticTemperature === undefined) return undefined;
  const isGeometric = height !== undefined && columns[2]?.parameter.key === 'geometricAltitude';
  const geopotentialAltitude = isGeometric ? model.atmosphere.geopotentialAltitude(height) : height;
  return {
    line,
    ...validateLevel(
      { ...labelCoordinate(coordinate, columns), staticTemperature, geopotentialAltitude },
      `line ${line}`,
      model,
      units,
    ),
  };
}

/**
 * Returns the levels from the ground up. A level that repeats a pressure is dropped, and a level
 * whose height does not increase loses its height.
 */
export function orderLevels(levels: readonly LevelWithLine[]): LevelWithLine[] {
  const isDownward = (levels[0]?.pressureAltitude ?? 0) > (levels.at(-1)?.pressureAltitude ?? 0);
  const kept: LevelWithLine[] = [];
  let [altitude, height] = [-Infinity, -Infinity];
  for (const level of isDownward ? levels.toReversed() : levels) {
    const { line, pressureAltitude, staticTemperature, geopotentialAltitude = Infinity } = level;
    if (Math.max(altitude - pressureAltitude, height - geopotentialAltitude) > MAX_DROP) {
      refuseDay(
        `Line ${line} is out of order: the levels must be in rising or falling order of altitude.`,
      );
    }
    if (pressureAltitude <= altitude) continue;
    kept.push(
      geopotentialAltitude > height ? level : { line, pressureAltitude, staticTemperature },
    );
    altitude = pressureAltitude;
    height = Math.max(height, level.geopotentialAltitude ?? -Infinity);
  }
  return kept;
}

export function omitLineNumber({
  pressureAltitude,
  staticTemperature,
  geopotentialAltitude,
}: LevelWithLine): Level {
  return { pressureAltitude, staticTemperature, geopotentialAltitude };
}
