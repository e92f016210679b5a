import { leastSquares } from './least-squares.js';
import { outside, zeroOrMore } from './quantities/limits.js';
import { deviation } from './statistics.js';
import { KNOT } from './units.js';

// True airspeed and wind from the ground speeds of several legs, flown at one airspeed and altitude.

export const DEGREE = Math.PI / 180;

/** How far one knot in one leg may move the airspeed, in knots, before the legs count as bunched. */
const MOST_SENSITIVE = 2;

const LARGEST_SCATTER = KNOT;

/** m/s, and degrees from north. */
export interface FlownLeg {
  readonly groundSpeed: number;
  readonly direction: number;
}

/** Whether the directions of the legs are over the ground, or those of the nose. */
export type Bearing = 'track' | 'heading';

export interface Airflow {
  /** m/s. */
  readonly trueAirspeed: number;
  /** m/s. */
  readonly windSpeed: number;
  /** Degrees that the wind comes from, or null in a calm. */
  readonly windDirection: number | null;
}

export interface LegsOutcome extends Airflow {
  /** The sample deviation of the airspeeds found with each leg left out in turn. Null with three legs. */
  readonly scatter: number | null;
  readonly cautions: readonly LegsCaution[];
}

export type LegsCaution =
  { readonly code: 'bunched-legs' } | { readonly code: 'scattered-legs'; readonly scatter: number };

export type LegsFault =
  | { readonly why: 'too-few'; readonly count: number }
  | { readonly why: 'no-circle' }
  | { readonly why: 'direction' | 'speed'; readonly leg: FlownLeg };

export function legFault(leg: FlownLeg): LegsFault | undefined {
  if (zeroOrMore(leg.groundSpeed)) return { why: 'speed', leg };
  return outside(leg.direction, 0, 360) && { why: 'direction', leg };
}

export function solveLegs(legs: readonly FlownLeg[], bearing: Bearing): LegsOutcome | LegsFault {
  const fault = legs.map(legFault).find(Boolean);
  if (fault) return fault;
  if (legs.length < 3) return { why: 'too-few', count: legs.length };
  const fit = bearing === 'track' ? fromTracks : fromHeadings;
  const airflow = fit(legs);
  if (!airflow) return { why: 'no-circle' };

  const withoutOne =
    legs.length > 3
      ? legs.flatMap((_, place) => fit(legs.toSpliced(place, 1))?.trueAirspeed ?? [])
      : [];
  const scatter = withoutOne.length > 1 ? deviation(withoutOne) : null;
  const isBunched = legs.some((leg, place) => {
    const nudged = fit(legs.with(place, { ...leg, groundSpeed: leg.groundSpeed + KNOT }));
    return !nudged || Math.abs(nudged.trueAirspeed - airflow.trueAirspeed) > MOST_SENSITIVE * KNOT;
  });
  const cautions: LegsCaution[] = isBunched ? [{ code: 'bunched-legs' }] : [];
  if (scatter !== null && scatter > LARGEST_SCATTER) {
    cautions.push({ code: 'scattered-legs', scatter });
  }
  return { ...airflow, scatter, cautions };
}

/**
 * The tips of the ground-velocity vectors lie on a circle whose centre is the wind and whose radius is
 * the airspeed (Gray, 1998). Written as GS² = k + 2 w·v, with k = V² − W², that is linear in k and w.
 */
function fromTracks(legs: readonly FlownLeg[]): Airflow | undefined {
  const [k, north = NaN, east = NaN] =
    fitToSquares(legs, ({ groundSpeed }) => 2 * groundSpeed) ?? [];
  if (k === undefined) return undefined;
  const windSpeed = Math.hypot(north, east);
  return airflowOf(Math.sqrt(k + windSpeed ** 2), windSpeed, north, east);
}

/** GS² = V² + W² − 2 V W cos(heading − from), by the law of cosines. Of its two roots V is the larger. */
function fromHeadings(legs: readonly FlownLeg[]): Airflow | undefined {
  const [sum, north = NaN, east = NaN] = fitToSquares(legs, () => 1) ?? [];
  if (sum === undefined) return undefined;
  const product = Math.hypot(north, east);
  const [fastest, slowest] = [Math.sqrt(sum + product), Math.sqrt(sum - product)];
  return airflowOf((fastest + slowest) / 2, (fastest - slowest) / 2, north, east);
}

/** The least-squares fit of GS² = a + weight × (b cos θ + c sin θ). */
function fitToSquares(
  legs: readonly FlownLeg[],
  weightOf: (leg: FlownLeg) => number,
): number[] | undefined {
  const along = (turn: (angle: number) => number): number[] =>
    legs.map((leg) => weightOf(leg) * turn(leg.direction * DEGREE));
  return leastSquares(
    [legs.map(() => 1), along(Math.cos), along(Math.sin)],
    legs.map(({ groundSpeed }) => groundSpeed ** 2),
  );
}

/** @param north With `east`, any vector that points downwind. */
function airflowOf(
  trueAirspeed: number,
  windSpeed: number,
  north: number,
  east: number,
): Airflow | undefined {
  if (!Number.isFinite(trueAirspeed)) return undefined;
  // What rounding leaves of no wind has no direction.
  if (windSpeed < 1e-9 * trueAirspeed) return { trueAirspeed, windSpeed: 0, windDirection: null };
  return { trueAirspeed, windSpeed, windDirection: Math.atan2(east, north) / DEGREE + 180 };
}
