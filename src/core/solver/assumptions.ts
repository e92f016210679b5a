import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Day } from '../atmosphere/day.js';
import type { Band } from '../atmosphere/ranges.js';
import type { Calibration } from '../calibration.js';

/** All that the solver needs besides the givens. */
export interface Assumptions {
  readonly model: Model;
  /** The day, in place of an offset among the givens. */
  readonly profile?: Day | undefined;
  /** The offset of a day with no profile, unless the givens have one or find it. K. */
  readonly offset?: number | undefined;
  /** Without one, indicated airspeed is calibrated airspeed. */
  readonly calibration?: Calibration | undefined;
  /** Whether the calibration's correction is the static port's, and so is the altimeter's too. */
  readonly hasStaticError?: boolean | undefined;
  /** Whether the air is any that the givens say, and not the atmosphere's. */
  readonly isTunnel?: boolean | undefined;
  /** Keeps only what lies in this band. */
  readonly within?: Band | undefined;
  /** The pressure altitude to use when the givens say only "not moving". */
  readonly restingAltitude?: number | undefined;
}

/** The day that is assumed, or else the one with this offset. */
export function dayOf(
  { model, profile, offset: assumed = 0 }: Assumptions,
  offset = assumed,
): DayAtmosphere {
  return profile ? model.dayOfProfile(profile) : model.day(offset);
}
