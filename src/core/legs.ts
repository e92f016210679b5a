import { leastSquares } from './least-squares.js';
import { nearestCircle } from './nearest-circle.js';
import { outside, zeroOrMore } from './quantities/limits.js';
import { deviation, extremes } from './statistics.js';
import { KNOT } from './units.js';

// True airspeed and wind from the ground speeds of several legs, flown at one airspeed and altitude.

export const DEGREE = Math.PI / 180;

/** Legs within this many degrees of the first of them go in one direction. */
const SAME_DIRECTION = 15;

/** How far one knot in one direction may move the airspeed, in knots, before the legs count as bunched. */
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
  // Repeats of a leg share its error, such as a wrong airspeed, so they are nudged together.
  const directions = directionsOf(legs);
  const isBunched =
    directions.length < 3 ||
    directions.some((own) => {
      const nudged = fit(
        legs.map((leg, place) =>
          own.has(place) ? { ...leg, groundSpeed: leg.groundSpeed + KNOT } : leg,
        ),
      );
      return (
        !nudged || Math.abs(nudged.trueAirspeed - airflow.trueAirspeed) > MOST_SENSITIVE * KNOT
      );
    });
  const cautions: LegsCaution[] = isBunched ? [{ code: 'bunched-legs' }] : [];
  if (scatter !== null && scatter > LARGEST_SCATTER) {
    cautions.push({ code: 'scattered-legs', scatter });
  }
  return { ...airflow, scatter, cautions };
}

/** The places of the legs in each direction, going round from the widest gap between two legs. */
function directionsOf(legs: readonly FlownLeg[]): Set<number>[] {
  const turnTo = (angle: number, from: number): number => (angle - from + 720) % 360;
  const angles = legs.map(({ direction }) => direction % 360).sort((a, b) => a - b);
  const gaps = angles.map((angle, place) => turnTo(angle, angles.at(place - 1) as number));
  const start = angles[gaps.indexOf(extremes(gaps)[1])] as number;
  const turns = legs.map(({ direction }, place) => ({
    place,
    turn: turnTo(direction % 360, start),
  }));
  const directions: Set<number>[] = [];
  let first = -Infinity;
  for (const { place, turn } of turns.sort((a, b) => a.turn - b.turn)) {
    if (turn - first > SAME_DIRECTION + 1e-9) {
      directions.push(new Set());
      first = turn;
    }
    directions.at(-1)?.add(place);
  }
  return directions;
}

/**
 * The tips of the ground-velocity vectors lie on a circle whose centre is the wind and whose radius is
 * the airspeed (Gray, 1998). Written as GS² = k + 2 w·v, with k = V² − W², that is linear in k and w.
 * With noise on a short arc that circle is too small, so it only starts the search for the nearest one.
 */
function fromTracks(legs: readonly FlownLeg[]): Airflow | undefined {
  const [k, x = NaN, y = NaN] = fitToSquares(legs, ({ groundSpeed }) => 2 * groundSpeed) ?? [];
  if (k === undefined) return undefined;
  const tips = legs.map(({ groundSpeed, direction }) => ({
    x: groundSpeed * Math.cos(direction * DEGREE),
    y: groundSpeed * Math.sin(direction * DEGREE),
  }));
  const { centre, radius } = nearestCircle(tips, { x, y });
  return airflowOf(radius, Math.hypot(centre.x, centre.y), centre.x, centre.y);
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
