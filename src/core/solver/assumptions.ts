import type { Model } from '../atmosphere/model.js';
import type { Band } from '../atmosphere/ranges.js';

/** All that the solver needs besides the givens. */
export interface Assumptions {
  readonly model: Model;
  /** Keeps only what lies in this band. */
  readonly within?: Band | undefined;
  /** The pressure altitude to use when the givens say only "not moving". */
  readonly restingAltitude?: number | undefined;
}
