import type { Air } from './atmosphere.js';
import type { ModelLayer } from './layer.js';
import type { Segment } from './segment.js';

// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** A range of altitude that lies in one layer of the model and one segment of the day. */
export interface Zone {
  readonly layer: ModelLayer;
  readonly segment: Segment;
}

/**
 * A zone, or a part of one, that is small enough for the root search to handle in one piece. It
 * holds the air at its ends and just inside them, from which the search estimates slopes.
 */
export interface Slab extends Zone {
  readonly bottom: Air;
  readonly aboveBottom: Air;
  readonly belowTop: Air;
  readonly top: Air;
  /** The gradient of the day's temperature, in K/m. */
  readonly gradient: number;
  /** Whether temperature falls so fast that a residual could have several turning points. */
  readonly isSteep: boolean;
  /** The top of the slab below, if the two slabs meet with a jump no larger than a seam. */
  readonly belowBottom: Air | undefined;
}

/**
 * Returns the pressure altitude in m that has a temperature, H = Hb + (T − Tb)/Lb (equation 25).
 */
export function altitudeOfTemperatureIn({ bottom, gradient }: Slab, temperature: number): number {
  return bottom.pressureAltitude + (temperature - bottom.temperature) / gradient;
}
