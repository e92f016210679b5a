import { type Airflow, type Bearing, type LegsCaution, solveLegs } from '../core/legs.js';
import { SI_UNITS } from '../core/quantities/parameters.js';
import { InputError } from '../calculator/present/input-error.js';
import { legsCautionText, legsFaultText } from '../calculator/present/legs-text.js';

/** One leg: its ground speed in m/s, and its track or its heading in degrees. */
export type Leg = { readonly groundSpeed: number } & (
  { readonly track: number } | { readonly heading: number }
);

export interface LegsResult extends Airflow {
  /** m/s: the sample deviation of the airspeeds found with each leg left out in turn. Null with three legs. */
  readonly scatter: number | null;
  readonly cautions: string[];
  /** One for each of `cautions`. */
  readonly cautionCodes: LegsCaution['code'][];
}

/**
 * Finds the true airspeed and the wind from three or more legs that were flown at one airspeed and
 * altitude. Tracks are used if every leg has one, and otherwise headings.
 *
 * @example
 * airspeedFromLegs([
 *   { groundSpeed: 72, track: 192 },
 *   { groundSpeed: 57.6, track: 283 },
 *   { groundSpeed: 61.7, track: 20 },
 * ]);
 *
 * @throws InputError with the code `invalid-legs` if they fix no airspeed.
 */
export function airspeedFromLegs(legs: readonly Leg[]): LegsResult {
  const given: readonly Partial<Record<Bearing | 'groundSpeed', unknown>>[] =
    legs instanceof Array ? Array.from(legs) : [{}];
  const allHave = (key: Bearing | 'groundSpeed'): boolean =>
    given.every((leg) => Number.isFinite(leg?.[key]));
  const bearing = (['track', 'heading'] as const).find(allHave);
  if (!bearing || !allHave('groundSpeed')) {
    throw new InputError(
      'invalid-legs',
      'Pass a list of legs. Each leg needs a groundSpeed, and either every leg needs a track or every leg needs a heading.',
    );
  }

  const flown = given.map((leg) => ({
    groundSpeed: leg.groundSpeed as number,
    direction: leg[bearing] as number,
  }));
  const outcome = solveLegs(flown, bearing);
  const unit = SI_UNITS.trueAirspeed;
  if ('why' in outcome) throw new InputError('invalid-legs', legsFaultText(outcome, unit));
  return {
    ...outcome,
    cautions: outcome.cautions.map((caution) => legsCautionText(caution, unit)),
    cautionCodes: outcome.cautions.map(({ code }) => code),
  };
}
