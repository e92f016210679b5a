import type { XYPoint } from './secant.js';

/**
 * Returns the index of the last item that is at or below `value`, or 0 if there is none. The items
 * must be in ascending order.
 */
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

/**
 * Interpolates linearly between points that are in ascending order of x. Outside their range, it
 * returns the y of the nearer end point.
 */
export function interpolate(points: readonly XYPoint[], x: number): number {
  const index = findIndexAtOrBelow(points, x, (point) => point.x);
  const [from, to] = [points[index] as XYPoint, points[index + 1]];
  if (!to || x <= from.x) return from.y;
  return from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
}
