import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import type { Model } from '../atmosphere/model.js';
import type { Band } from '../atmosphere/ranges.js';
import type { Calibration } from '../calibration.js';

/** The kind of air in which a question is solved. */
export type AssumedAir =
  /**
   * The standard atmosphere plus an offset in K, unless the inputs give or determine the offset.
   */
  | { readonly kind: 'standard'; readonly offset: number }
  | { readonly kind: 'day'; readonly day: Day }
  /** A wind tunnel, which can have any pressure and temperature and has no altitude. */
  | { readonly kind: 'tunnel' };

/** An airspeed calibration and how to apply it. */
export interface AppliedCalibration {
  readonly table: Calibration;
  /** Whether the correction is a static-port error, which also affects the altimeter. */
  readonly hasStaticError: boolean;
  /** The name of the calibration's file, without its folder. */
  readonly name?: string;
  /**
   * Whether this is a default for many questions, as in the menu. A default is ignored by a question
   * that has nothing to do with indicated airspeed.
   */
  readonly isDefault?: boolean;
}

/** Everything that the solver needs besides the inputs. */
export interface Assumptions {
  readonly model: Model;
  readonly air: AssumedAir;
  /** Without a calibration, indicated airspeed is taken to equal calibrated airspeed. */
  readonly calibration?: AppliedCalibration | undefined;
  /** If present, only solutions in this range of pressure altitude are returned. */
  readonly within?: Band | undefined;
  /** The pressure altitude to assume when the inputs say only that the speed is zero. */
  readonly restingAltitude?: number | undefined;
}

export const STANDARD_AIR: AssumedAir = { kind: 'standard', offset: 0 };
export const TUNNEL: AssumedAir = { kind: 'tunnel' };

/** Returns the air of a temperature profile, or the standard air if there is no profile. */
export function airOfDay(day: Day | undefined): AssumedAir {
  return day ? { kind: 'day', day } : STANDARD_AIR;
}

/** Returns the air's temperature profile, if it has one. */
export function chosenDay(air: AssumedAir): Day | undefined {
  return air.kind === 'day' ? air.day : undefined;
}

/** Returns the temperature offset in K. It is zero for a profile and for a tunnel. */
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

/** Returns the atmosphere of the assumed profile or, without a profile, of a constant offset. */
export function getDayAtmosphere(
  { model, air }: Assumptions,
  offset = assumedOffset(air),
): DayAtmosphere {
  return air.kind === 'day' ? model.dayOfProfile(air.day) : model.day(offset);
}
