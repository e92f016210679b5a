import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import type { Model } from '../atmosphere/model.js';
import type { Band } from '../atmosphere/ranges.js';
import type { Calibration } from '../calibration.js';

/** The air that a question is asked in. */
export type AssumedAir =
  /** The offset, in K, holds unless the givens have one or find it. */
  | { readonly kind: 'standard'; readonly offset: number }
  | { readonly kind: 'day'; readonly day: Day }
  /** Any pressure and temperature that the givens say, with no altitude. */
  | { readonly kind: 'tunnel' };

/** A calibration, and what its correction is put down to. */
export interface AppliedCalibration {
  readonly table: Calibration;
  /** Whether the correction is the static port's, and so is the altimeter's too. */
  readonly hasStaticError: boolean;
  /** The name of the file that it came from, without the folder. */
  readonly name?: string;
}

/** All that the solver needs besides the givens. */
export interface Assumptions {
  readonly model: Model;
  readonly air: AssumedAir;
  /** Indicated airspeed is taken as calibrated airspeed where there is no calibration. */
  readonly calibration?: AppliedCalibration | undefined;
  /** Keeps only what lies in this band. */
  readonly within?: Band | undefined;
  /** The pressure altitude to use when the givens say only "not moving". */
  readonly restingAltitude?: number | undefined;
}

export const STANDARD_AIR: AssumedAir = { kind: 'standard', offset: 0 };
export const TUNNEL: AssumedAir = { kind: 'tunnel' };

/** The air of a day with levels, or of the standard day if there is none. */
export function airOfDay(day: Day | undefined): AssumedAir {
  return day ? { kind: 'day', day } : STANDARD_AIR;
}

/** The day whose levels the air follows, if it follows any. */
export function chosenDay(air: AssumedAir): Day | undefined {
  return air.kind === 'day' ? air.day : undefined;
}

/** The offset from the standard in K, which is zero for a day with levels and for a tunnel. */
export function assumedOffset(air: AssumedAir): number {
  return air.kind === 'standard' ? air.offset : 0;
}

export function isSameAir(one: AssumedAir, other: AssumedAir): boolean {
  return (
    one.kind === other.kind &&
    chosenDay(one) === chosenDay(other) &&
    assumedOffset(one) === assumedOffset(other)
  );
}

/** The atmosphere on the day that is assumed, or else on the one with this offset. */
export function dayOf({ model, air }: Assumptions, offset = assumedOffset(air)): DayAtmosphere {
  return air.kind === 'day' ? model.dayOfProfile(air.day) : model.day(offset);
}
