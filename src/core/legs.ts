import { leastSquares } from './least-squares.js';
import { fitCircle } from './circle-fit.js';
import { outside, checkNonNegative } from './quantities/limits.js';
import { standardDeviation, extremes } from './statistics.js';
import { KNOT } from './units.js';

// True airspeed and wind from the ground speeds of several legs, flown at one airspeed and altitude.

export const DEGREE = Math.PI / 180;

/** Legs within this many degrees of the first of them go in one direction. */
const SAME_DIRECTION_DEGREES = 15;

/** How far one knot in one direction may move the airspeed, in knots, before the legs count as bunched. */
const MAX_SENSITIVITY = 2;

const MAX_SCATTER = KNOT;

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
  if (checkNonNegative(leg.groundSpeed)) return { why: 'speed', leg };
  return outside(leg.direction, 0, 360) && { why: 'direction', leg };
}

export function solveLegs(
  legs: readonly FlownLeg[],
  directionKind: Bearing,
): LegsOutcome | LegsFault {
  const fault = legs.map(legFault).find(Boolean);
  if (fault) return fault;
  if (legs.length < 3) return { why: 'too-few', count: legs.length };
  const fit = directionKind === 'track' ? fitTracks : fitHeadings;
  const airflow = fit(legs);
  if (!airflow) return { why: 'no-circle' };

  const leaveOneOutAirspeeds =
    legs.length > 3
      ? legs.flatMap((_, index) => fit(legs.toSpliced(index, 1))?.trueAirspeed ?? [])
      : [];
  const scatter = leaveOneOutAirspeeds.length > 1 ? standardDeviation(leaveOneOutAirspeeds) : null;
  // Repeats of a leg share its error, such as a wrong airspeed, so they are nudged together.
  const directions = groupByDirection(legs);
  const isBunched =
    directions.length < 3 ||
    directions.some((group) => {
      const perturbed = fit(
        legs.map((leg, index) =>
          group.has(index) ? { ...leg, groundSpeed: leg.groundSpeed + KNOT } : leg,
        ),
      );
      return (
        !perturbed ||
        Math.abs(perturbed.trueAirspeed - airflow.trueAirspeed) > MAX_SENSITIVITY * KNOT
      );
    });
  const cautions: LegsCaution[] = isBunched ? [{ code: 'bunched-legs' }] : [];
  if (scatter !== null && scatter > MAX_SCATTER) {
    cautions.push({ code: 'scattered-legs', scatter });
  }
  return { ...airflow, scatter, cautions };
}

/** The places of the legs in each direction, going round from the widest gap between two legs. */
function groupByDirection(legs: readonly FlownLeg[]): Set<number>[] {
  const turnTo = (angle: number, from: number): number => (angle - from + 720) % 360;
  const angles = legs.map(({ direction }) => direction % 360).sort((a, b) => a - b);
  const gaps = angles.map((angle, index) => turnTo(angle, angles.at(index - 1) as number));
  const start = angles[gaps.indexOf(extremes(gaps)[1])] as number;
  const turns = legs.map(({ direction }, index) => ({
    place: index,
    turn: turnTo(direction % 360, start),
  }));
  const directions: Set<number>[] = [];
  let first = -Infinity;
  for (const { place: index, turn } of turns.sort((a, b) => a.turn - b.turn)) {
    if (turn - first > SAME_DIRECTION_DEGREES + 1e-9) {
      directions.push(new Set());
      first = turn;
    }
    directions.at(-1)?.add(index);
  }
  return directions;
}

/**
 * The tips of the ground-velocity vectors lie on a circle whose centre is the wind and whose radius is
 * the airspeed (Gray, 1998). Written as GS² = k + 2 w·v, with k = V² − W², that is linear in k and w.
 * With noise on a short arc that circle is too small, so it only starts the search for the nearest one.
 */
function fitTracks(legs: readonly FlownLeg[]): Airflow | undefined {
  const [k, x = NaN, y = NaN] =
    fitSquaredGroundSpeeds(legs, ({ groundSpeed }) => 2 * groundSpeed) ?? [];
  if (k === undefined) return undefined;
  const tips = legs.map(({ groundSpeed, direction }) => ({
    x: groundSpeed * Math.cos(direction * DEGREE),
    y: groundSpeed * Math.sin(direction * DEGREE),
  }));
  const { centre, radius } = fitCircle(tips, { x, y });
  return createAirflow(radius, Math.hypot(centre.x, centre.y), centre.x, centre.y);
}

/** GS² = V² + W² − 2 V W cos(heading − from), by the law of cosines. Of its two roots V is the larger. */
function fitHeadings(legs: readonly FlownLeg[]): Airflow | undefined {
  const [sum, north = NaN, east = NaN] = fitSquaredGroundSpeeds(legs, () => 1) ?? [];
  if (sum === undefined) return undefined;
  const product = Math.hypot(north, east);
  const [fastest, slowest] = [Math.sqrt(sum + product), Math.sqrt(sum - product)];
  return createAirflow((fastest + slowest) / 2, (fastest - slowest) / 2, north, east);
}

/** The least-squares fit of GS² = a + weight × (b cos θ + c sin θ). */
function fitSquaredGroundSpeeds(
  legs: readonly FlownLeg[],
  weightOf: (leg: FlownLeg) => number,
): number[] | undefined {
  const basisColumn = (turn: (angle: number) => number): number[] =>
    legs.map((leg) => weightOf(leg) * turn(leg.direction * DEGREE));
  return leastSquares(
    [legs.map(() => 1), basisColumn(Math.cos), basisColumn(Math.sin)],
    legs.map(({ groundSpeed }) => groundSpeed ** 2),
  );
}

/** @param north With `east`, any vector that points downwind. */
function createAirflow(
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
