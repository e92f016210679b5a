import { roughly } from '../../calculator/present/mention.js';
import type { Point } from '../../core/secant.js';
import { DEGREE } from '../../core/legs.js';
import { median } from '../../core/statistics.js';
import { FOOT, KNOT, type Unit } from '../../core/units.js';
import type { TestPoint } from './test-point.js';

// Three legs always fit a circle, so a wind that stands out from its neighbours is the only sign of a slip in one.

/** Winds this near, as vectors, agree; and one this far from others that agree is suspect. */
const [AGREES, DEPARTS] = [2 * KNOT, 4 * KNOT];

/** A wind is held against the median of this many others. */
const NEIGHBOURS = 4;

/** Points that are further apart in altitude than this may well have different winds. */
const SAME_LEVEL = 1000 * FOOT * (1 + 1e-9);

/** On a gusty day the limit is this many times the card's median gap. */
const USUAL_GAPS = 3;

interface Wind extends Point {
  readonly point: TestPoint;
}

export function cautionOddWinds(points: readonly TestPoint[], unit: Unit): void {
  const winds = points.flatMap((point): Wind[] => {
    const { wind, from = 0 } = point.values;
    return wind === undefined
      ? []
      : [{ point, x: wind * Math.cos(from * DEGREE), y: wind * Math.sin(from * DEGREE) }];
  });
  const gaps = winds.map((_, place) => gapFromNeighbours(winds, place));
  const limit = Math.max(DEPARTS, USUAL_GAPS * middleOf(gaps.filter((gap) => gap !== undefined)));
  for (const [place, { point }] of winds.entries()) {
    const [between, gap = 0] = [gapFromBothSides(winds, place), gaps[place]];
    const sign =
      between > DEPARTS
        ? `${roughly(between, unit)} from the winds of the points before and after, which agree with each other`
        : gap > limit &&
          `${roughly(gap, unit)} from the median wind of the ${NEIGHBOURS} nearest points`;
    if (sign) point.cautions.push(`The wind differs by ${sign}. A leg may be mistyped.`);
  }
}

/** How far a wind is from the nearer of those before and after it, or zero unless those two agree. */
function gapFromBothSides(winds: readonly Wind[], place: number): number {
  const [before, own, after] = [winds[place - 1], winds[place] as Wind, winds[place + 1]];
  if (!before || !after || distance(before, after) > AGREES) return 0;
  return Math.min(distance(own, before), distance(own, after));
}

/** How far a wind is from the median of the nearest on the card at about its altitude, if there are enough. */
function gapFromNeighbours(winds: readonly Wind[], place: number): number | undefined {
  const own = winds[place] as Wind;
  const altitudeOf = ({ point }: Wind): number => point.values.hp ?? 0;
  const near: Wind[] = [];
  for (let reach = 1; reach < winds.length && near.length < NEIGHBOURS; reach++) {
    for (const other of [winds[place - reach], winds[place + reach]]) {
      if (
        other &&
        near.length < NEIGHBOURS &&
        Math.abs(altitudeOf(other) - altitudeOf(own)) <= SAME_LEVEL
      ) {
        near.push(other);
      }
    }
  }
  if (near.length < NEIGHBOURS) return undefined;
  return distance(own, {
    x: middleOf(near.map(({ x }) => x)),
    y: middleOf(near.map(({ y }) => y)),
  });
}

/** The median, which for an even count lies between the two middle values. */
function middleOf(values: readonly number[]): number {
  return (median(values) - median(values.map((value) => -value))) / 2;
}

function distance(one: Point, other: Point): number {
  return Math.hypot(one.x - other.x, one.y - other.y);
}
