import { formatApproximate } from '../../calculator/present/phrases.js';
import type { XYPoint } from '../../core/secant.js';
import { DEGREE } from '../../core/legs.js';
import { median } from '../../core/statistics.js';
import { FOOT, KNOT, type Unit } from '../../core/units.js';
import type { TestPoint } from './test-point.js';

// Any three legs fit a circle exactly, so a typing mistake in a leg leaves no residual. The only
// sign of such a mistake is a wind that differs from the winds of neighbouring points.

/**
 * Two wind vectors agree if they differ by no more than the first speed. A wind is suspect if it
 * differs by more than the second speed from winds that agree.
 */
const [AGREEMENT_LIMIT, OUTLIER_LIMIT] = [2 * KNOT, 4 * KNOT];

/** A wind is compared with the median of this many other winds. */
const NEIGHBOURS = 4;

/** Points further apart in altitude than this may really have different winds. */
const MAX_ALTITUDE_DIFFERENCE = 1000 * FOOT * (1 + 1e-9);

/** On a gusty day, the limit rises to this multiple of the card's median wind difference. */
const GUSTY_LIMIT_FACTOR = 3;

interface Wind extends XYPoint {
  readonly point: TestPoint;
}

/** Adds a caution to each point whose wind differs too much from the winds of its neighbours. */
export function flagOutlyingWinds(points: readonly TestPoint[], unit: Unit): void {
  const winds = points.flatMap((point): Wind[] => {
    const { wind, from = 0 } = point.values;
    return wind === undefined
      ? []
      : [{ point, x: wind * Math.cos(from * DEGREE), y: wind * Math.sin(from * DEGREE) }];
  });
  const gaps = winds.map((_, index) => gapFromNeighbours(winds, index));
  const limit = Math.max(
    OUTLIER_LIMIT,
    GUSTY_LIMIT_FACTOR * interpolatedMedian(gaps.filter((gap) => gap !== undefined)),
  );
  for (const [index, { point }] of winds.entries()) {
    const sideGap = gapFromBothSides(winds, index);
    const medianGap = gaps[index] ?? 0;
    const addCaution = (gap: number, others: string): void => {
      point.cautions.push(
        `The wind differs by ${formatApproximate(gap, unit)} from ${others}. A leg may be mistyped.`,
      );
    };
    if (sideGap > OUTLIER_LIMIT) {
      addCaution(sideGap, 'the winds of the points before and after, which agree with each other');
    } else if (medianGap > limit) {
      addCaution(medianGap, `the median wind of the ${NEIGHBOURS} nearest points`);
    }
  }
}

/**
 * Returns how far a wind is from the previous wind or the next wind, whichever is closer. Returns
 * zero unless the previous and next winds agree with each other.
 */
function gapFromBothSides(winds: readonly Wind[], index: number): number {
  const [before, current, after] = [winds[index - 1], winds[index] as Wind, winds[index + 1]];
  if (!before || !after || distance(before, after) > AGREEMENT_LIMIT) return 0;
  return Math.min(distance(current, before), distance(current, after));
}

/**
 * Returns how far a wind is from the median wind of the nearest points on the card that are at a
 * similar altitude. Returns undefined if there are too few such points.
 */
function gapFromNeighbours(winds: readonly Wind[], index: number): number | undefined {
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
  if (near.length < NEIGHBOURS) return undefined;
  return distance(current, {
    x: interpolatedMedian(near.map(({ x }) => x)),
    y: interpolatedMedian(near.map(({ y }) => y)),
  });
}

/** Returns the median. For an even count, this is the mean of the two middle values. */
function interpolatedMedian(values: readonly number[]): number {
  return (median(values) - median(values.map((value) => -value))) / 2;
}

function distance(one: XYPoint, other: XYPoint): number {
  return Math.hypot(one.x - other.x, one.y - other.y);
}
