import { altitudeOfLevel, checkedLevel, refuseDay } from '../../../calculator/setup/check-day.js';
import type { Level } from '../../../core/atmosphere/day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import type { Units } from '../../../core/quantities/parameters.js';
import { extremes } from '../../../core/statistics.js';
import type { Column } from '../../table/cell-reader.js';
import type { ValueRow } from '../read-columns.js';

// From a sounding's rows to the levels of one ascent.

/** Metres by which a balloon may sink, or its height be off, before the file is no ascent at all. */
const LARGEST_RELAPSE = 100;

interface LineLevel extends Level {
  readonly line: number;
}

/** A header that stands again starts another sounding, unless the levels under it go on the same way. */
export function firstAscent(
  rows: readonly ValueRow[],
  repeatLines: readonly number[],
): readonly ValueRow[] {
  const placeIn = (index: number): number => rows[index]?.values[0] ?? NaN;
  for (const line of repeatLines) {
    const next = rows.findIndex((row) => row.line > line);
    if (next > 1 && (placeIn(next) - placeIn(next - 1)) * (placeIn(next - 1) - placeIn(0)) < 0) {
      return rows.slice(0, next);
    }
  }
  return rows;
}

/** No balloon is taken to have burst lower, in m. A file that turns back there is out of order. */
const LOWEST_BURST = 5000;

/** The rows up to the highest, if they rise to it and then only fall. */
export function beforeBurst(
  rows: readonly ValueRow[],
  columns: readonly Column[],
  model: Model,
): readonly ValueRow[] {
  const altitudes = rows.map(({ values: [place] }) =>
    place === undefined ? NaN : altitudeOfLevel(placeOf(place, columns), model),
  );
  const known = altitudes.filter((altitude) => !Number.isNaN(altitude));
  const [, top] = extremes(known);
  const end = altitudes.indexOf(top) + 1;
  let lowest = top;
  for (const altitude of altitudes.slice(end)) {
    if (altitude > lowest + LARGEST_RELAPSE) return rows;
    if (altitude < lowest) lowest = altitude;
  }
  const hasBurst =
    top >= LOWEST_BURST && top - Math.max(known[0] as number, lowest) > LARGEST_RELAPSE;
  return hasBurst ? rows.slice(0, end) : rows;
}

function placeOf(
  place: number,
  columns: readonly Column[],
): { pressureAltitude: number } | { staticPressure: number } {
  return columns[0]?.parameter.key === 'pressureAltitude'
    ? { pressureAltitude: place }
    : { staticPressure: place };
}

/** The level in a row, or undefined for a row with no temperature, such as one below the ground. */
export function levelIn(
  { line, values: [place, staticTemperature, height] }: ValueRow,
  columns: readonly Column[],
  model: Model,
  units: Units,
): LineLevel | undefined {
  if (place === undefined || staticTemperature === undefined) return undefined;
  const isGeometric = height !== undefined && columns[2]?.parameter.key === 'geometricAltitude';
  const geopotentialAltitude = isGeometric ? model.atmosphere.geopotentialAltitude(height) : height;
  return {
    line,
    ...checkedLevel(
      { ...placeOf(place, columns), staticTemperature, geopotentialAltitude },
      `line ${line}`,
      model,
      units,
    ),
  };
}

/**
 * The levels from the ground up, without pressures that repeat and without heights that do not
 * rise.
 */
export function ascent(levels: readonly LineLevel[]): LineLevel[] {
  const isDownward = (levels[0]?.pressureAltitude ?? 0) > (levels.at(-1)?.pressureAltitude ?? 0);
  const kept: LineLevel[] = [];
  let [altitude, height] = [-Infinity, -Infinity];
  for (const level of isDownward ? levels.toReversed() : levels) {
    const { line, pressureAltitude, staticTemperature, geopotentialAltitude = Infinity } = level;
    if (Math.max(altitude - pressureAltitude, height - geopotentialAltitude) > LARGEST_RELAPSE) {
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

export function withoutLine({
  pressureAltitude,
  staticTemperature,
  geopotentialAltitude,
}: LineLevel): Level {
  return { pressureAltitude, staticTemperature, geopotentialAltitude };
}
