import { interpolate } from './interpolate.js';
import type { XYPoint } from './secant.js';

/** One row of an airspeed calibration table. Both speeds are in m/s. */
export interface CalibrationRow {
  readonly indicatedAirspeed: number;
  readonly calibratedAirspeed: number;
}

/**
 * A speed up to this factor beyond the end of the table still counts as inside it. The margin
 * covers a speed that was rounded to ten digits or converted from another unit.
 */
export const CALIBRATION_MARGIN = 1 + 1e-9;

/** A table of calibrated against indicated airspeed. Use `createCalibration` to make one. */
export class Calibration {
  /** There are at least two rows, and both speeds increase from row to row. */
  readonly rows: readonly CalibrationRow[];
  private readonly forward: readonly XYPoint[];
  private readonly backward: readonly XYPoint[];

  /** @internal */
  constructor(rows: readonly CalibrationRow[]) {
    this.rows = rows;
    const points = rows.map((row) => ({ x: row.indicatedAirspeed, y: row.calibratedAirspeed }));
    this.forward = [{ x: 0, y: 0 }, ...points];
    this.backward = this.forward.map(({ x, y }) => ({ x: y, y: x }));
  }

  /** @internal The range of indicated airspeed that the rows cover. */
  get span(): SpeedSpan {
    return { from: (this.forward[1] as XYPoint).x, to: (this.forward.at(-1) as XYPoint).x };
  }

  /**
   * Returns the calibrated airspeed in m/s, or null above the last row. It is interpolated linearly
   * between rows, and between zero and the first row.
   *
   * @internal
   */
  calibrated(indicated: number): number | null {
    return interpolateInRange(this.forward, indicated);
  }

  /** @internal */
  indicated(calibrated: number): number | null {
    return interpolateInRange(this.backward, calibrated);
  }
}

function interpolateInRange(points: readonly XYPoint[], x: number): number | null {
  return x <= (points.at(-1) as XYPoint).x * CALIBRATION_MARGIN ? interpolate(points, x) : null;
}

/** The range of indicated airspeed that a calibration covers, in m/s. */
export interface SpeedSpan {
  readonly from: number;
  readonly to: number;
}
