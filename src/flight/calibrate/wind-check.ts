import { DEGREE } from '../../core/legs.js';
import { KNOT, type Unit } from '../../core/units.js';
import { roughly } from '../../calculator/present/mention.js';
import type { TestPoint } from './test-point.js';

/** Winds this near, as vectors, agree; and one this far from two that agree is suspect. */
const [AGREES, DEPARTS] = [2 * KNOT, 4 * KNOT];

/** Three legs always fit a circle, so a wind that stands out from its neighbours is the only sign of a slip in one. */
export function cautionOddWinds(points: readonly TestPoint[], unit: Unit): void {
  const flown = points.filter(({ values }) => values.wind !== undefined);
  for (const [place, point] of flown.entries()) {
    const [before, after] = [flown[place - 1], flown[place + 1]];
    if (!before || !after || windGap(before, after) > AGREES) continue;
    const gap = Math.min(windGap(point, before), windGap(point, after));
    if (gap > DEPARTS) {
      point.cautions.push(
        `Its wind is ${roughly(gap, unit)} from that of the points before and after, which agree. A leg may be mistyped.`,
      );
    }
  }
}

function windGap({ values: one }: TestPoint, { values: other }: TestPoint): number {
  const [a, b] = [one.wind ?? 0, other.wind ?? 0];
  const turn = ((one.from ?? 0) - (other.from ?? 0)) * DEGREE;
  return Math.hypot(a - b * Math.cos(turn), b * Math.sin(turn));
}
