import type { Air } from './atmosphere.js';
import type { Layer } from './layer.js';

/** A stretch of one layer, with the air at its ends and just inside them. */
export interface Span {
  readonly layer: Layer;
  readonly bottom: Air;
  readonly aboveBottom: Air;
  readonly belowTop: Air;
  readonly top: Air;
  readonly isSteep: boolean;
  /** The top of the span below, if this one meets it with no more than a seam. */
  readonly belowBottom: Air | undefined;
}
