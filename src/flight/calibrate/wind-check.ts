import { formatApproximate } from '../../calculator/present/phrases.js';
import type { XYPoint } from '../../core/secant.js';
import { DEGREE } from '../../core/legs.js';
import { median } from '../../core/statistics.js';
import { FOOT, KNOT, type Unit } from '../../core/units.js';
import type { TestPoint } from './test-point.js';

// Any three legs fit a circle exactly, so a typing mistake in a leg leaves no residual. The only
// sign of such a mistake is a wind that differs from the winds of neighbouring points.

/** A wind is suspect if it differs by more than this from the winds that it is compared with. */
const OUTLIER_LIMIT = 4 * KNOT;

/** On a gusty day, the limit rises to this multiple of the card's median wind difference. */
const GUSTY_LIMIT_FACTOR = 3;

/** The winds before and after a point are used only if they agree this closely. */
const SIDES_AGREEMENT = 2 * KNOT;

/** A wind is compared with the median of this many other winds, if the card has enough. */
const NEIGHBOURS = 4;

/**
 * Two or three neighbours are used only if they agree this closely, because one mistake among so
 * few winds can move their median.
 */
const FEW_NEIGHBOURS_AGREEMENT = 4 * KNOT;

/** Points further apart in altitude than this may really have different winds. */
const MAX_ALTITUDE_DIFFERENCE = 1000 * FOOT * (1 + 1e-9);

interface Wind extends XYPoint {
  readonly point: TestPoint;
}

/**
 * Adds a caution to each point whose wind differs too much from the winds of its neighbours.
 *
 * @returns The points in which a typing mistake could not have been detected.
 */
export function flagOutlyingWinds(points: readonly TestPoint[], unit: Unit): Set<TestPoint> {
  const winds = points.flatMap((point): Wind[] => {
    const { wind, from = 0 } = point.values;
    return wind === undefined
      ? []
      : [{ point, x: wind * Math.cos(from * DEGREE), y: wind * Math.sin(from * DEGREE) }];
  });
  const comparisons = winds.map((wind, index) => {
    const neighbours = findNeighbours(winds, index);
    return {
      point: wind.point,
      neighbours,
      sideGap: gapFromBothSides(winds, index),
      medianGap: gapFromMedian(wind, neighbours),
    };
  });
  // Gaps from only two or three neighbours do not measure gusts. On a short card with a mistake,
  // the only such gap is the mistake itself.
  const limit = limitForGusts(
    comparisons.flatMap(({ neighbours, medianGap }) =>
      neighbours.length === NEIGHBOURS ? (medianGap ?? []) : [],
    ),
  );

  const unchecked = new Set<TestPoint>();
  for (const { point, neighbours, sideGap, medianGap } of comparisons) {
    const addCaution = (gap: number, others: string): void => {
      point.cautions.push(
        `The wind differs by ${formatApproximate(gap, unit)} from ${others}. A leg may be mistyped.`,
      );
    };
    // The median of a few winds is only as certain as their agreement.
    const allowance = neighbours.length < NEIGHBOURS ? largestDifference(neighbours) : 0;
    if (sideGap !== undefined && sideGap > OUTLIER_LIMIT) {
      addCaution(sideGap, 'the winds of the points before and after, which agree with each other');
    } else if (medianGap !== undefined && medianGap > limit + allowance) {
      addCaution(medianGap, `the median wind of the ${neighbours.length} nearest points`);
    }
    // With a fourth leg, a mistake shows in the point's own scatter.
    const checks = [sideGap, medianGap, point.values.scatter];
    if (checks.every((check) => check === undefined)) unchecked.add(point);
  }
  return unchecked;
}

function limitForGusts(gaps: readonly number[]): number {
  if (gaps.length === 0) return OUTLIER_LIMIT;
  return Math.max(OUTLIER_LIMIT, GUSTY_LIMIT_FACTOR * interpolatedMedian(gaps));
}

/**
 * Returns how far a wind is from the previous wind or the next wind, whichever is closer. Returns
 * undefined unless the previous and next winds agree with each other.
 */
function gapFromBothSides(winds: readonly Wind[], index: number): number | undefined {
  const [before, current, after] = [winds[index - 1], winds[index] as Wind, winds[index + 1]];
  if (!before || !after || distance(before, after) > SIDES_AGREEMENT) return undefined;
  return Math.min(distance(current, before), distance(current, after));
}

/** Returns the winds of the nearest points on the card that are at a similar altitude. */
function findNeighbours(winds: readonly Wind[], index: number): Wind[] {
  const current = winds[index] as Wind;
  const altitude = ({ point }: Wind): number => point.values.hp ?? 0;
  const near: Wind[] = [];
  for (let offset = 1; offset < winds.length && near.length < NEIGHBOURS; offset++) {
    for (const other of [winds[index - offset], winds[index + offset]]) {
      if (
        other &&
        near.length < NEIGHBOURS &&
        Math.abs(altitude(other) - altitude(current)) <= MAX_ALTITUDE_DIFFERENCE
      ) {
        near.push(other);
      }
    }
  }
  return near;
}

/** Returns how far a wind is from its neighbours' median, or undefined if that is not reliable. */
function gapFromMedian(wind: Wind, neighbours: readonly Wind[]): number | undefined {
  const isReliable =
    neighbours.length === NEIGHBOURS ||
    (neighbours.length >= 2 && largestDifference(neighbours) <= FEW_NEIGHBOURS_AGREEMENT);
  if (!isReliable) return undefined;
  return distance(wind, {
    x: interpolatedMedian(neighbours.map(({ x }) => x)),
    y: interpolatedMedian(neighbours.map(({ y }) => y)),
  });
}

function largestDifference(winds: readonly Wind[]): number {
  return Math.max(0, ...winds.flatMap((one) => winds.map((other) => distance(one, other))));
}

/** Returns the median. For an even count, this is the mean of the two middle values. */
function interpolatedMedian(values: readonly number[]): number {
  return (median(values) - median(values.map((value) => -value))) / 2;
}

function distance(one: XYPoint, other: XYPoint): number {
  return Math.hypot(one.x - other.x, one.y - other.y);
}
