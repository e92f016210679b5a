import {
  findLevelAltitude,
  validateLevel,
  refuseDay,
} from '../../../calculator/setup/check-day.js';
import type { Level } from '../../../core/atmosphere/day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import type { Units } from '../../../core/quantities/parameters.js';
import { minAndMax } from '../../../core/statistics.js';
import type { Column } from '../../table/cell-reader.js';
import type { ValueRow } from '../read-columns.js';

// This file extracts the levels of one balloon ascent from the rows of a sounding. A row's values
// are its vertical coordinate (pressure or pressure altitude), its temperature and, optionally, its
// height.

/**
 * The largest drop in altitude, in m, that is accepted during an ascent. A balloon can sink
 * briefly, and its measured height can be wrong.
 */
const MAX_DROP = 100;

interface LevelWithLine extends Level {
  readonly line: number;
}

/**
 * Returns the rows of the first sounding. A repeated header starts a new sounding, unless the
 * levels after it continue in the same direction.
 */
export function takeFirstSounding(
  rows: readonly ValueRow[],
  repeatLines: readonly number[],
): readonly ValueRow[] {
  const coordinateAt = (index: number): number => rows[index]?.values[0] ?? NaN;
  for (const line of repeatLines) {
    const next = rows.findIndex((row) => row.line > line);
    if (
      next > 1 &&
      (coordinateAt(next) - coordinateAt(next - 1)) * (coordinateAt(next - 1) - coordinateAt(0)) < 0
    ) {
      return rows.slice(0, next);
    }
  }
  return rows;
}

/**
 * The lowest altitude, in m, at which a balloon is assumed to burst. A file that starts to descend
 * below this altitude is treated as out of order.
 */
const LOWEST_BURST = 5000;

/**
 * Removes the descent after a balloon bursts. A burst is detected if the rows rise to a highest
 * point and then only fall.
 */
export function dropDescent(
  rows: readonly ValueRow[],
  columns: readonly Column[],
  model: Model,
): readonly ValueRow[] {
  const altitudes = rows.map(({ values: [coordinate] }) =>
    coordinate === undefined ? NaN : findLevelAltitude(labelCoordinate(coordinate, columns), model),
  );
  const known = altitudes.filter((altitude) => !Number.isNaN(altitude));
  const [, top] = minAndMax(known);
  const end = altitudes.indexOf(top) + 1;
  let lowest = top;
  for (const altitude of altitudes.slice(end)) {
    if (altitude > lowest + MAX_DROP) return rows;
    if (altitude < lowest) lowest = altitude;
  }
  const hasBurst = top >= LOWEST_BURST && top - Math.max(known[0] as number, lowest) > MAX_DROP;
  return hasBurst ? rows.slice(0, end) : rows;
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
