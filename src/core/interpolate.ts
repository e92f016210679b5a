import type { Point } from './secant.js';

/** The place of the last of these rising items that is not above a value, or else of the first. */
export function findIndexAtOrBelow<T>(
  items: readonly T[],
  value: number,
  valueOf: (item: T) => number,
): number {
  let low = 0;
  for (let high = items.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (valueOf(items[middle] as T) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Along straight lines between points that rise in x, and level beyond the outermost. */
export function interpolate(points: readonly Point[], x: number): number {
  const index = findIndexAtOrBelow(points, x, (point) => point.x);
  const [from, to] = [points[index] as Point, points[index + 1]];
  if (!to || x <= from.x) return from.y;
  return from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
}
