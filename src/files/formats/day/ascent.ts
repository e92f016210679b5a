import { refuseDay } from '../../../calculator/setup/check-day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import { minAndMax } from '../../../core/statistics.js';
import type { Column } from '../../table/cell-reader.js';
import type { ValueRow } from '../read-columns.js';
import { MAX_DROP, findRowAltitude } from './levels.js';

// This file selects the rows of a sounding that belong to one ascent.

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

/** A step back over this fraction of the altitudes so far is a return to the start. */
const RESTART_FRACTION = 0.75;

/**
 * Looks for soundings that follow each other with no header between them.
 *
 * @throws InputError if the levels jump back to their start, and then run the same way again.
 */
export function checkIsOneSounding(
  rows: readonly ValueRow[],
  columns: readonly Column[],
  model: Model,
): void {
  const levels = rows.flatMap((row) => {
    const altitude = Math.min(findRowAltitude(row, columns, model), model.atmosphere.top);
    return row.values[1] === undefined || Number.isNaN(altitude)
      ? []
      : { line: row.line, altitude };
  });
  const offsets = levels.map(({ altitude }) => altitude - (levels[0]?.altitude ?? 0));
  // The progress is the distance from the first level, whether the file runs up or down.
  const direction = Math.sign(offsets.find((offset) => Math.abs(offset) > MAX_DROP) ?? 0);
  const progress = offsets.map((offset) => direction * offset);
  const jump = progress.findIndex((one, index) => one < (progress[index - 1] ?? 0) - MAX_DROP);
  if (jump < 0) return;
  const [before, after] = [progress[jump - 1] as number, progress[jump] as number];
  // If only one level is mistyped, the levels on either side of it are still in order.
  const isOneMistake =
    after > (progress[jump - 2] ?? 0) + MAX_DROP ||
    (progress[jump + 1] ?? Infinity) > before + MAX_DROP;
  const isRestart =
    !isOneMistake &&
    before - after >= RESTART_FRACTION * before &&
    progress.slice(jump).some((later) => later > after + MAX_DROP);
  if (isRestart) {
    refuseDay(
      `A second sounding seems to start at line ${levels[jump]?.line}, where the levels start again. Keep only one sounding in the file.`,
    );
  }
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
  // No balloon reaches the top of the model. A pressure of zero among its levels is a dropout.
  const altitudes = rows
    .map((row) => findRowAltitude(row, columns, model))
    .map((altitude) => (altitude === Infinity ? NaN : altitude));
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

/**
 * Removes the rows that continue a profile above the top of the model. Such a row among the other
 * levels is a mistake, so it is kept for `readLevel` to refuse.
 */
export function dropAboveTop(
  rows: readonly ValueRow[],
  columns: readonly Column[],
  model: Model,
): readonly ValueRow[] {
  const altitudes = rows.map((row) => findRowAltitude(row, columns, model));
  const first = altitudes.findIndex(Number.isFinite);
  const last = altitudes.findLastIndex(Number.isFinite);
  const rise = (altitudes[last] ?? 0) - (altitudes[first] ?? 0);
  const isAtHighEnd = (index: number): boolean =>
    (rise >= 0 && index > last) || (rise <= 0 && index < first);
  return rows.filter((_, index) => !(altitudes[index] === Infinity && isAtHighEnd(index)));
}
