import { leastSquares } from './least-squares.js';
import type { Point } from './secant.js';
import { deviation, mean } from './statistics.js';

const MOST_STEPS = 100;
const MOST_HALVINGS = 10;

export interface Circle {
  readonly centre: Point;
  readonly radius: number;
}

/**
 * The circle with the least sum of squared distances from the points, by Gauss–Newton steps from a
 * centre that is near its own. The best radius about any centre is the mean distance from that.
 */
export function nearestCircle(points: readonly Point[], start: Point): Circle {
  const about = (centre: Point): Circle & { distances: number[]; misfit: number } => {
    const distances = points.map(({ x, y }) => Math.hypot(x - centre.x, y - centre.y));
    return { centre, distances, radius: mean(distances), misfit: deviation(distances) };
  };
  let best = about(start);
  for (let step = 0; step < MOST_STEPS && best.misfit > 1e-12 * best.radius; step++) {
    const { centre, distances, misfit } = best;
    const towards = (axis: keyof Point): number[] =>
      points.map((point, place) => (point[axis] - centre[axis]) / (distances[place] as number));
    const [, x = 0, y = 0] =
      leastSquares([points.map(() => 1), towards('x'), towards('y')], distances) ?? [];
    for (let halving = 0; halving < MOST_HALVINGS && best.misfit === misfit; halving++) {
      const next = about({ x: centre.x + x / 2 ** halving, y: centre.y + y / 2 ** halving });
      if (next.misfit < misfit) best = next;
    }
    if (!(best.misfit < misfit * (1 - 1e-12))) break;
  }
  return best;
}
