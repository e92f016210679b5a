import { type XYPoint, findBracketedRoot } from './secant.js';

/** A function of x with a known bound on its curvature. */
interface BoundedCurve {
  valueAt(x: number): number;
  /** Returns an upper bound on the magnitude of the second derivative at all points up to x. */
  maxCurvatureUpTo(x: number): number;
}

/** A value this small counts as zero, because rounding keeps a root from giving exactly zero. */
const NOISE = 1e-14;

/**
 * Returns every root in an interval, in ascending order. Each subinterval is bisected until the
 * curvature bound proves that it has at most one root, or until the curve is linear there to within
 * `NOISE`.
 */
export function findAllRoots(curve: BoundedCurve, lowest: number, highest: number): number[] {
  const valueAt = (x: number): number => curve.valueAt(x);
  const pointAt = (x: number): XYPoint => {
    const y = valueAt(x);
    return { x, y: Math.abs(y) <= NOISE ? 0 : y };
  };
  const start = pointAt(lowest);
  const roots = start.y === 0 ? [lowest] : [];

  const search = (from: XYPoint, to: XYPoint): void => {
    const width = to.x - from.x;
    // The curvature limits how far the curve can sag from its chord. The curve's slope then differs
    // from the chord's slope by at most 4 × sag / width.
    const sag = (curve.maxCurvatureUpTo(to.x) * width * width) / 8;
    const product = from.y * to.y;
    if (!Number.isFinite(product)) return;
    if (product > 0 && Math.min(Math.abs(from.y), Math.abs(to.y)) > sag) return;
    if (Math.abs(to.y - from.y) <= 4 * sag && sag > NOISE) {
      const middle = pointAt(from.x + width / 2);
      search(from, middle);
      search(middle, to);
    } else if (product < 0) {
      roots.push(findBracketedRoot(valueAt, from, to, Number.EPSILON, Number.EPSILON));
    } else if (to.y === 0 && from.y !== 0) roots.push(to.x);
  };
  search(start, pointAt(highest));
  return roots;
}
