import { interpolate } from './interpolate.js';
import type { Point } from './secant.js';

/** One row of an airspeed calibration. m/s. */
export interface CalibrationRow {
  readonly indicatedAirspeed: number;
  readonly calibratedAirspeed: number;
}

/** A row that has been written to ten digits, or in another unit, still counts as reached. */
export const REACH = 1 + 1e-9;

/** Calibrated against indicated airspeed. Only `createCalibration` makes one. */
export class Calibration {
  /** At least two, rising in both speeds. */
  readonly rows: readonly CalibrationRow[];
  private readonly forward: readonly Point[];
  private readonly backward: readonly Point[];

  /** @internal */
  constructor(rows: readonly CalibrationRow[]) {
    this.rows = rows;
    const points = rows.map((row) => ({ x: row.indicatedAirspeed, y: row.calibratedAirspeed }));
    this.forward = [{ x: 0, y: 0 }, ...points];
    this.backward = this.forward.map(({ x, y }) => ({ x: y, y: x }));
  }

  /** @internal The indicated airspeeds that the rows cover. */
  get span(): SpeedSpan {
    return { from: (this.forward[1] as Point).x, to: (this.forward.at(-1) as Point).x };
  }

  /** @internal Straight between rows and down to zero; null above the last row. */
  calibrated(indicated: number): number | null {
    return interpolateInRange(this.forward, indicated);
  }

  /** @internal */
  indicated(calibrated: number): number | null {
    return interpolateInRange(this.backward, calibrated);
  }
}

function interpolateInRange(points: readonly Point[], x: number): number | null {
  return x <= (points.at(-1) as Point).x * REACH ? interpolate(points, x) : null;
}

/** The indicated airspeeds that a calibration covers. */
export interface SpeedSpan {
  readonly from: number;
  readonly to: number;
}
