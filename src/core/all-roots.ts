import { type Point, findBracketedRoot } from './secant.js';

/** A function with a bound on how sharply it can bend. */
export interface BoundedCurve {
  valueAt(x: number): number;
  /** An upper bound on the size of the second derivative, anywhere up to x. */
  maxCurvatureUpTo(x: number): number;
}

/** A value this small counts as zero, since rounding keeps even a root from giving exactly that. */
const NOISE = 1e-14;

/**
 * Every root in an interval, in rising order. A piece is halved until the curvature proves that it
 * has no root or just one, or until it is straight to within the noise, which ends the halving.
 */
export function findAllRoots(curve: BoundedCurve, lowest: number, highest: number): number[] {
  const valueAt = (x: number): number => curve.valueAt(x);
  const pointAt = (x: number): Point => {
    const y = valueAt(x);
    return { x, y: Math.abs(y) <= NOISE ? 0 : y };
  };
  const start = pointAt(lowest);
  const roots = start.y === 0 ? [lowest] : [];

  const search = (from: Point, to: Point): void => {
    const width = to.x - from.x;
    // The curvature limits how far the curve can sag from its chord. Its slope then differs from
    // the chord's by at most four times that sag over the piece.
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
