import { type Layer, temperatureIn } from './layer.js';

/**
 * A stretch of pressure altitude over which a day's offset is straight. One that slopes lies inside
 * one layer of the model. The first of a day also serves below its start.
 */
export interface Segment {
  readonly from: number;
  /** ΔT at the start, K. */
  readonly offset: number;
  /** The slope of ΔT, in K/m. */
  readonly slope: number;
  /** The integral of dH/T from sea level to the start: how far that air rises for each kelvin, m/K. */
  readonly thickness: number;
  /** The D-value at the start: the true altitude less the pressure altitude, H − hp. */
  readonly dValue: number;
  /**
   * The slope of the D-value, where a sounding's heights give it. Otherwise it follows from the
   * offset.
   */
  readonly dValueSlope: number | undefined;
}

/**
 * Below this relative change in temperature the closed form cancels to few digits, so a series is
 * used instead.
 */
const SERIES_THRESHOLD = 1e-4;

/** The one segment of a day that is warmer by the same amount everywhere. */
export function constantSegment(offset: number): Segment {
  return { from: 0, offset, slope: 0, thickness: 0, dValue: 0, dValueSlope: undefined };
}

export function offsetIn({ from, offset, slope }: Segment, pressureAltitude: number): number {
  return offset + slope * (pressureAltitude - from);
}

/**
 * How much higher a pressure lies because the air beneath it is warmer: the integral of ΔT/Tstd.
 *
 * @param thickness From sea level to the pressure altitude.
 */
export function dValueIn(
  segment: Segment,
  layer: Layer,
  pressureAltitude: number,
  thickness: number,
): number {
  const { from, offset, slope, dValue, dValueSlope } = segment;
  const rise = pressureAltitude - from;
  if (dValueSlope !== undefined) return dValue + dValueSlope * rise;
  const level = dValue + offset * (thickness - segment.thickness);
  return slope === 0 ? level : level + slope * moment(layer, from, rise);
}

/** The integral of x/(T + Lb x) from 0 to `rise`. */
function moment(layer: Layer, from: number, rise: number): number {
  const start = temperatureIn(layer, from);
  const change = (layer.gradient * rise) / start;
  const shape =
    Math.abs(change) < SERIES_THRESHOLD
      ? 1 / 2 - change / 3 + (change * change) / 4
      : (change - Math.log1p(change)) / (change * change);
  return (rise * rise * shape) / start;
}
