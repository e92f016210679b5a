import { type Airflow, type DirectionKind, type LegsCaution, solveLegs } from '../core/legs.js';
import { SI_UNITS } from '../core/quantities/parameters.js';
import { InputError } from '../calculator/present/input-error.js';
import { describeLegsCaution, describeLegsFault } from '../calculator/present/legs-text.js';

/**
 * One straight leg of a flight: its ground speed in m/s, and either its track or its heading in
 * degrees.
 */
export type Leg = { readonly groundSpeed: number } & (
  { readonly track: number } | { readonly heading: number }
);

/** The true airspeed and the wind that {@link airspeedFromLegs} finds. */
export interface LegsResult extends Airflow {
  /**
   * How well the legs agree, in m/s. The airspeed is computed with each leg left out in turn, and
   * this is the sample standard deviation of those airspeeds. It is null if there are only three
   * legs.
   */
  readonly scatter: number | null;
  /** Sentences to show with the result, for example when the legs are too close in direction. */
  readonly cautions: string[];
  /** A code for each entry of `cautions`, in the same order. */
  readonly cautionCodes: LegsCaution['code'][];
}

/**
 * Finds the true airspeed and the wind from three or more legs that were flown at the same airspeed
 * and altitude. If every leg has a track, the tracks are used. Otherwise every leg needs a heading.
 *
 * @example
 * const { trueAirspeed, windSpeed, windDirection } = airspeedFromLegs([
 *   { groundSpeed: 72, track: 192 },
 *   { groundSpeed: 57.6, track: 283 },
 *   { groundSpeed: 61.7, track: 20 },
 * ]);
 *
 * @throws InputError with the code `invalid-legs` if a leg is incomplete, or if the legs do not
 * determine an airspeed.
 */
export function airspeedFromLegs(legs: readonly Leg[]): LegsResult {
  const uncheckedLegs: readonly Partial<Record<DirectionKind | 'groundSpeed', unknown>>[] =
    legs instanceof Array ? Array.from(legs) : [{}];
  const allHave = (key: DirectionKind | 'groundSpeed'): boolean =>
    uncheckedLegs.every((leg) => Number.isFinite(leg?.[key]));
  const bearing = (['track', 'heading'] as const).find(allHave);
  if (!bearing || !allHave('groundSpeed')) {
    throw new InputError(
      'invalid-legs',
      'Pass a list of legs. Each leg needs a groundSpeed, and either every leg needs a track or every leg needs a heading.',
    );
  }

  const checkedLegs = uncheckedLegs.map((leg) => ({
    groundSpeed: leg.groundSpeed as number,
    direction: leg[bearing] as number,
  }));
  const outcome = solveLegs(checkedLegs, bearing);
  const unit = SI_UNITS.trueAirspeed;
  if ('why' in outcome) throw new InputError('invalid-legs', describeLegsFault(outcome, unit));
  return {
    ...outcome,
    cautions: outcome.cautions.map((caution) => describeLegsCaution(caution, unit)),
    cautionCodes: outcome.cautions.map(({ code }) => code),
  };
}
