import { leastSquares } from './least-squares.js';
import { fitCircle } from './circle-fit.js';
import { checkRange, checkNonNegative } from './quantities/limits.js';
import { standardDeviation, minAndMax } from './statistics.js';
import { KNOT } from './units.js';

// Finds true airspeed and wind from the GPS ground speeds of several legs that were flown at the
// same airspeed and altitude.

export const DEGREE = Math.PI / 180;

/** A leg within this many degrees of the first leg of a group counts as the same direction. */
const SAME_DIRECTION_DEGREES = 15;

/**
 * The legs count as bunched if an error of 1 kt in the ground speeds of one direction changes the
 * airspeed by more than this many knots.
 */
const MAX_SENSITIVITY = 2;

const MAX_SCATTER = KNOT;

/** One leg, with its ground speed in m/s and its direction in degrees from north. */
export interface FlownLeg {
  readonly groundSpeed: number;
  readonly direction: number;
}

/** Whether the directions of the legs are ground tracks or headings. */
export type DirectionKind = 'track' | 'heading';

export interface Airflow {
  /** True airspeed, in m/s. */
  readonly trueAirspeed: number;
  /** Wind speed, in m/s. */
  readonly windSpeed: number;
  /** The direction that the wind comes from, in degrees, or null if there is no wind. */
  readonly windDirection: number | null;
}

interface LegsOutcome extends Airflow {
  /**
   * The sample standard deviation, in m/s, of the airspeeds that are found by leaving out each leg
   * in turn. It is null if there are only three legs.
   */
  readonly scatter: number | null;
  readonly cautions: readonly LegsCaution[];
}

export type LegsCaution =
  { readonly code: 'bunched-legs' } | { readonly code: 'scattered-legs'; readonly scatter: number };

export type LegsFault =
  | { readonly why: 'too-few'; readonly count: number }
  | { readonly why: 'no-circle' }
  | { readonly why: 'direction' | 'speed'; readonly leg: FlownLeg };

export function findLegFault(leg: FlownLeg): LegsFault | undefined {
  if (checkNonNegative(leg.groundSpeed)) return { why: 'speed', leg };
  return checkRange(leg.direction, 0, 360) && { why: 'direction', leg };
}

/** Returns the true airspeed and wind that best fit three or more legs, or why none can. */
export function solveLegs(
  legs: readonly FlownLeg[],
  directionKind: DirectionKind,
): LegsOutcome | LegsFault {
  const fault = legs.map(findLegFault).find(Boolean);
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
  // Repeated legs share any error, such as a wrong airspeed, so they are perturbed together.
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

/**
 * Groups the legs by direction and returns the indices in each group. Grouping starts after the
 * widest gap between two directions, so that a group can span north.
 */
function groupByDirection(legs: readonly FlownLeg[]): Set<number>[] {
  const turnTo = (angle: number, from: number): number => (angle - from + 720) % 360;
  const angles = legs.map(({ direction }) => direction % 360).sort((a, b) => a - b);
  const gaps = angles.map((angle, index) => turnTo(angle, angles.at(index - 1) as number));
  const start = angles[gaps.indexOf(minAndMax(gaps)[1])] as number;
  const turns = legs.map(({ direction }, index) => ({
    index,
    turn: turnTo(direction % 360, start),
  }));
  const directions: Set<number>[] = [];
  let first = -Infinity;
  for (const { index, turn } of turns.sort((a, b) => a.turn - b.turn)) {
    if (turn - first > SAME_DIRECTION_DEGREES + 1e-9) {
      directions.push(new Set());
      first = turn;
    }
    directions.at(-1)?.add(index);
  }
  return directions;
}

/**
 * Fits airspeed V and wind vector w to ground tracks (Gray, 1998). The tips of the ground-velocity
 * vectors v lie on a circle with centre w and radius V.
 *
 * The circle can be written GS² = k + 2 w·v with k = V² − W², which is linear in k and w. That
 * algebraic fit underestimates the radius when the points are noisy and cover a short arc, so it is
 * only the starting point for a geometric fit.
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

/**
 * Fits airspeed V and wind speed W to headings by the law of cosines: GS² = V² + W² − 2 V W
 * cos(heading − wind direction). The equation is symmetric in V and W, so the larger of the two is
 * taken as V.
 */
function fitHeadings(legs: readonly FlownLeg[]): Airflow | undefined {
  const [sum, north = NaN, east = NaN] = fitSquaredGroundSpeeds(legs, () => 1) ?? [];
  if (sum === undefined) return undefined;
  const product = Math.hypot(north, east);
  const [fastest, slowest] = [Math.sqrt(sum + product), Math.sqrt(sum - product)];
  return createAirflow((fastest + slowest) / 2, (fastest - slowest) / 2, north, east);
}

/** Returns a, b and c of the least-squares fit GS² = a + weight × (b cos θ + c sin θ). */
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

/** Builds the result of a fit. `north` and `east` form any vector that points downwind. */
function createAirflow(
  trueAirspeed: number,
  windSpeed: number,
  north: number,
  east: number,
): Airflow | undefined {
  if (!Number.isFinite(trueAirspeed)) return undefined;
  // A wind this small is rounding error, so it has no direction.
  if (windSpeed < 1e-9 * trueAirspeed) return { trueAirspeed, windSpeed: 0, windDirection: null };
  return { trueAirspeed, windSpeed, windDirection: Math.atan2(east, north) / DEGREE + 180 };
}
