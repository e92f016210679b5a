import { type Layer, temperatureIn } from './layer.js';

/**
 * A stretch of pressure altitude over which a day's offset is straight. One that slopes lies inside
 * one layer of the model. The first of a day also serves below its start.
 */
export interface Segment {
  readonly from: number;
  /** ΔT at the start, K. */
  readonly offset: number;
  /** Of ΔT, K/m. */
  readonly slope: number;
  /** The thickness from sea level to the start, m/K. */
  readonly thickness: number;
  /** H − hp at the start. */
  readonly lift: number;
  /** Of the lift, where measured heights give it. */
  readonly liftSlope: number | undefined;
}

/** Below this relative change in temperature, the closed form loses its digits to a series. */
const SLIGHT = 1e-4;

/** The one segment of a day that is warmer by the same amount everywhere. */
export function constantSegment(offset: number): Segment {
  return { from: 0, offset, slope: 0, thickness: 0, lift: 0, liftSlope: undefined };
}

export function offsetIn({ from, offset, slope }: Segment, pressureAltitude: number): number {
  return offset + slope * (pressureAltitude - from);
}

/**
 * How much higher a pressure lies because the air beneath it is warmer: the integral of ΔT/Tstd.
 *
 * @param thickness From sea level to the pressure altitude.
 */
export function liftIn(
  segment: Segment,
  layer: Layer,
  pressureAltitude: number,
  thickness: number,
): number {
  const { from, offset, slope, lift, liftSlope } = segment;
  const rise = pressureAltitude - from;
  if (liftSlope !== undefined) return lift + liftSlope * rise;
  const level = lift + offset * (thickness - segment.thickness);
  return slope === 0 ? level : level + slope * moment(layer, from, rise);
}

/** The integral of x/(T + Lb x) from 0 to `rise`. */
function moment(layer: Layer, from: number, rise: number): number {
  const start = temperatureIn(layer, from);
  const change = (layer.gradient * rise) / start;
  const shape =
    Math.abs(change) < SLIGHT
      ? 1 / 2 - change / 3 + (change * change) / 4
      : (change - Math.log1p(change)) / (change * change);
  return (rise * rise * shape) / start;
}
