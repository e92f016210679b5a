import type { Air } from './atmosphere.js';
import type { ModelLayer } from './layer.js';
import type { Segment } from './segment.js';

/** A stretch of altitude in which one layer of the model and one segment of the day hold. */
export interface Zone {
  readonly layer: ModelLayer;
  readonly segment: Segment;
}

/** A zone, or a part of one, with the air at its ends and just inside them. */
export interface Slab extends Zone {
  readonly bottom: Air;
  readonly aboveBottom: Air;
  readonly belowTop: Air;
  readonly top: Air;
  /** The gradient of the day's temperature, in K/m. */
  readonly gradient: number;
  readonly isSteep: boolean;
  /** The top of the slab below, if this one meets it with no more than a seam. */
  readonly belowBottom: Air | undefined;
}

/** Equation 25. */
export function altitudeOfTemperatureIn({ bottom, gradient }: Slab, temperature: number): number {
  return bottom.pressureAltitude + (temperature - bottom.temperature) / gradient;
}
