/** Bisection alone needs about 60 steps, and Brent's rule allows a few secant steps for each. */
const MAX_ITERATIONS = 300;

/**
 * The limit for loops that use Newton's method. They need fewer than ten iterations in practice.
 */
export const MAX_NEWTON_ITERATIONS = 50;

export interface XYPoint {
  readonly x: number;
  readonly y: number;
}

/**
 * Returns the root of `f` between two points at which `f` has opposite signs. It uses the secant
 * method, but bisects whenever a step would leave the bracket or shrinks too slowly (Brent's rule),
 * so it cannot diverge.
 *
 * @param tolerance The absolute tolerance on x.
 * @param noise A value of `f` this small counts as zero.
 */
export function findBracketedRoot(
  f: (x: number) => number,
  from: XYPoint,
  to: XYPoint,
  tolerance: number,
  noise = 0,
): number {
  if (!(Math.sign(from.y) * Math.sign(to.y) <= 0)) throw new RangeError('No root is bracketed.');
  let { x: best, y: atBest } = to;
  let { x: far, y: atFar } = from;
  let { x: previous, y: atPrevious } = from;
  let lastStep = Infinity;
  let stepBeforeLast = Infinity;

  for (let steps = 0; steps < MAX_ITERATIONS; steps++) {
    if (Math.abs(atFar) < Math.abs(atBest)) {
      previous = best;
      atPrevious = atBest;
      best = far;
      atBest = atFar;
      far = previous;
      atFar = atPrevious;
    }
    const half = (far - best) / 2;
    const minStep = tolerance + 2 * Number.EPSILON * Math.abs(best);
    if (Math.abs(half) <= minStep || Math.abs(atBest) <= noise) return best;

    let step = (atBest * (previous - best)) / (atBest - atPrevious);
    const staysInBracket = step / half > 0 && step / half <= 1;
    const shrinksFastEnough = Math.abs(step) < stepBeforeLast / 2;
    if (!staysInBracket || !shrinksFastEnough) step = half;
    stepBeforeLast = lastStep;
    lastStep = Math.abs(step);

    previous = best;
    atPrevious = atBest;
    best += lastStep > minStep ? step : Math.sign(half) * minStep;
    atBest = f(best);
    if (atBest > 0 === atFar > 0) {
      far = previous;
      atFar = atPrevious;
    }
  }
  throw new RangeError('The secant method did not converge.');
}
