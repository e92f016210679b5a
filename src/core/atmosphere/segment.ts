import { type Layer, temperatureIn } from './layer.js';

/**
 * A range of pressure altitude over which a day's temperature offset ΔT is linear. A segment with a
 * nonzero slope lies inside one layer of the model. A day's first segment also extends below its
 * start.
 */
export interface Segment {
  readonly from: number;
  /** ΔT at the start, in K. */
  readonly offset: number;
  /** The slope of ΔT, in K/m. */
  readonly slope: number;
  /** The integral of dH/T from sea level to the start, in m/K. See `thicknessIn` in layer.ts. */
  readonly thickness: number;
  /** The D-value at the start, in m. This is true altitude minus pressure altitude, H − hp. */
  readonly dValue: number;
  /**
   * The slope of the D-value, if a sounding's measured heights give it. If it is undefined, the
   * D-value is computed from the offset.
   */
  readonly dValueSlope: number | undefined;
}

/**
 * Below this relative change in temperature, the closed form in `moment` loses most of its digits
 * to cancellation, so a series is used instead.
 */
const SERIES_THRESHOLD = 1e-4;

/** Returns the single segment of a day that has the same offset at every altitude. */
export function constantSegment(offset: number): Segment {
  return { from: 0, offset, slope: 0, thickness: 0, dValue: 0, dValueSlope: undefined };
}

/** Returns the temperature offset ΔT in K at a pressure altitude in m. */
export function offsetIn({ from, offset, slope }: Segment, pressureAltitude: number): number {
  return offset + slope * (pressureAltitude - from);
}

/**
 * Returns the D-value H − hp in m, which is how much higher a pressure level is because the air
 * below it is warmer than standard. By the hydrostatic equation, D = ∫ ΔT/Tstd dhp.
 *
 * @param thickness The integral of dH/Tstd from sea level to the pressure altitude, in m/K.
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

/**
 * Returns the integral of x/(T + Lb x) dx from 0 to `rise`, where T is the temperature at `from`.
 */
function moment(layer: Layer, from: number, rise: number): number {
  const start = temperatureIn(layer, from);
  const change = (layer.gradient * rise) / start;
  const shape =
    Math.abs(change) < SERIES_THRESHOLD
      ? 1 / 2 - change / 3 + (change * change) / 4
      : (change - Math.log1p(change)) / (change * change);
  return (rise * rise * shape) / start;
}
