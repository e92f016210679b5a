import { leastSquares } from './least-squares.js';
import type { XYPoint } from './secant.js';
import { standardDeviation, mean } from './statistics.js';

const MAX_ITERATIONS = 100;
const MAX_HALVINGS = 10;

interface Circle {
  readonly centre: XYPoint;
  readonly radius: number;
}

/**
 * Returns the circle that minimises the sum of squared distances to the points. It takes
 * Gauss–Newton steps from `start`, which must be near the true centre. For any centre, the best
 * radius is the mean distance to the points.
 */
export function fitCircle(points: readonly XYPoint[], start: XYPoint): Circle {
  const circleAround = (centre: XYPoint): Circle & { distances: number[]; misfit: number } => {
    const distances = points.map(({ x, y }) => Math.hypot(x - centre.x, y - centre.y));
    return { centre, distances, radius: mean(distances), misfit: standardDeviation(distances) };
  };
  let best = circleAround(start);
  for (let step = 0; step < MAX_ITERATIONS && best.misfit > 1e-12 * best.radius; step++) {
    const { centre, distances, misfit } = best;
    const directionCosines = (axis: keyof XYPoint): number[] =>
      points.map((point, index) => (point[axis] - centre[axis]) / (distances[index] as number));
    const [, x = 0, y = 0] =
      leastSquares(
        [points.map(() => 1), directionCosines('x'), directionCosines('y')],
        distances,
      ) ?? [];
    for (let halving = 0; halving < MAX_HALVINGS && best.misfit === misfit; halving++) {
      const next = circleAround({ x: centre.x + x / 2 ** halving, y: centre.y + y / 2 ** halving });
      if (next.misfit < misfit) best = next;
    }
    if (!(best.misfit < misfit * (1 - 1e-12))) break;
  }
  return best;
}
