import { type Air, snapToZero } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import { SLOPE_STEP } from '../atmosphere/slab-stack.js';
import type { Slab } from '../atmosphere/slab.js';
import { type XYPoint, findBracketedRoot } from '../secant.js';

/** One equation in altitude. */
export interface Equation {
  readonly day: DayAtmosphere;
  /** A residual this small at the end of a slab, or at a turning point, counts as a root. */
  readonly tolerance: number;
  /** Returns the relative error of the equation in this air. It is zero at a root. */
  residual(air: Air): number;
  /** Returns the slabs that may contain a root or border a seam that does, lowest first. */
  slabs(): readonly Slab[];
  /** Returns whether the residual may have a turning point in a slab. It never has two. */
  mayTurnIn(slab: Slab): boolean;
  /** Returns the pressure altitude of the root in a slab, if there is a closed form for it. */
  rootIn(slab: Slab): number | undefined;
}

export interface AltitudeRoots {
  /** The air at each root, lowest first. */
  readonly roots: readonly Air[];
  /**
   * The slabs in which the equation holds at every altitude. Their ends are included in `roots`.
   */
  readonly flatSlabs: readonly Slab[];
}

// These tolerances and distances are all in metres.
const ROOT_TOLERANCE = 1e-12;
const TURN_TOLERANCE = 1e-3;
/** Roots that are closer together than this count as one root. */
export const MIN_ROOT_SEPARATION = 0.01;
/**
 * A root within this distance of a layer's base may belong to the seam there. A seam shifts the
 * pressure altitude by 0.7 m at most, but the root of a slowly changing residual moves further.
 */
const SEAM_RADIUS = 10;

/** A residual this small counts as zero, because rounding keeps a root from giving exactly zero. */
const NOISE = 2 * Number.EPSILON;

/** Returns every altitude in range at which the equation holds. */
export function search(equation: Equation): AltitudeRoots {
  const roots: Air[] = [];
  const flatSlabs: Slab[] = [];
  let below: Slab | undefined;
  let atTopOfBelow = NaN;
  for (const slab of equation.slabs()) {
    const atBottom = residualAt(equation, slab.bottom);
    const atTop = residualAt(equation, slab.top);
    const firstNew = roots.length;

    if (atBottom === 0) roots.push(slab.bottom);
    if (atBottom * atTop < 0) {
      const from = { x: slab.bottom.pressureAltitude, y: atBottom };
      const to = { x: slab.top.pressureAltitude, y: atTop };
      roots.push(findRootBetween(equation, slab, from, to));
    } else if (atBottom === 0 && atTop === 0 && isFlat(equation, slab)) {
      flatSlabs.push(slab);
    } else if (equation.mayTurnIn(slab)) {
      addRootsAroundTurn(roots, equation, slab, atBottom, atTop);
    }
    if (atTop === 0) roots.push(slab.top);

    if (
      below &&
      below.top === slab.belowBottom &&
      below.layer !== slab.layer &&
      atTopOfBelow * atBottom <= 0
    ) {
      const fraction = atTopOfBelow / (atTopOfBelow - atBottom) || 0;
      keepOneRootAtSeam(roots, firstNew, interpolateAir(below.top, slab.bottom, fraction));
    } else if (
      roots.length === firstNew &&
      atTopOfBelow * atBottom < 0 &&
      below?.top === slab.belowBottom
    ) {
      // Within a layer, adjacent slabs meet at the same altitude. A sign change between their ends
      // is therefore rounding error at a root.
      roots.push(slab.bottom);
    }
    below = slab;
    atTopOfBelow = atTop;
  }
  return { roots: roots.length > 1 ? roots.filter(isApartFromNext) : roots, flatSlabs };
}

function residualAt(equation: Equation, air: Air): number {
  const residual = equation.residual(air);
  return Math.abs(residual) <= equation.tolerance ? 0 : residual;
}

function isFlat(equation: Equation, slab: Slab): boolean {
  const { bottom, top } = slab;
  const height = top.pressureAltitude - bottom.pressureAltitude;
  const middle = equation.day.airIn(slab, bottom.pressureAltitude + height / 2);
  return height > 0 && residualAt(equation, middle) === 0;
}

function findRootBetween(equation: Equation, slab: Slab, from: XYPoint, to: XYPoint): Air {
  const closed = equation.rootIn(slab);
  const root =
    closed === undefined
      ? iterate(equation, slab, from, to)
      : Math.min(Math.max(closed, from.x), to.x);
  return equation.day.airIn(slab, snapToZero(root));
}

/**
 * Finds a bracketed root numerically. Most residuals grow exponentially with altitude, so the
 * search uses their logarithm, which is nearly linear.
 */
function iterate(equation: Equation, slab: Slab, from: XYPoint, to: XYPoint): number {
  const isRatio = from.y > -1 && to.y > -1;
  const linearise = (residual: number): number =>
    isRatio ? Math.log1p(Math.max(residual, -1)) : residual;
  return findBracketedRoot(
    (x) => linearise(equation.residual(equation.day.airIn(slab, x))),
    { x: from.x, y: linearise(from.y) },
    { x: to.x, y: linearise(to.y) },
    ROOT_TOLERANCE,
    NOISE,
  );
}

/**
 * Adds the roots on either side of a turning point. A residual with the same sign at both ends of a
 * slab can still cross zero twice in between. That requires it to move towards zero at the bottom
 * and away from zero at the top. The turning point then separates the two roots.
 */
function addRootsAroundTurn(
  roots: Air[],
  equation: Equation,
  slab: Slab,
  atBottom: number,
  atTop: number,
): void {
  const side = atBottom + atTop;
  const riseAtBottom = equation.residual(slab.aboveBottom) - atBottom;
  if (!(side * riseAtBottom < 0)) return;
  const riseAtTop = atTop - equation.residual(slab.belowTop);
  if (!(side * riseAtTop > 0)) return;

  const from = { x: slab.bottom.pressureAltitude, y: atBottom };
  const to = { x: slab.top.pressureAltitude, y: atTop };
  const riseAt = (x: number): number =>
    equation.residual(equation.day.airIn(slab, x + SLOPE_STEP / 2)) -
    equation.residual(equation.day.airIn(slab, x - SLOPE_STEP / 2));
  const x = findBracketedRoot(
    riseAt,
    { x: (from.x + slab.aboveBottom.pressureAltitude) / 2, y: riseAtBottom },
    { x: (to.x + slab.belowTop.pressureAltitude) / 2, y: riseAtTop },
    TURN_TOLERANCE,
  );
  const air = equation.day.airIn(slab, x);
  const turn = { x, y: residualAt(equation, air) };
  if (turn.y === 0 && atBottom !== 0 && atTop !== 0) roots.push(air);
  if (turn.y * atBottom < 0) roots.push(findRootBetween(equation, slab, from, turn));
  if (turn.y * atTop < 0) roots.push(findRootBetween(equation, slab, turn, to));
}

/**
 * Leaves exactly one root where the residual jumps across zero at a seam. If both layers have a
 * root there, the upper layer's root is kept. If neither has one, a root is added at the base.
 */
function keepOneRootAtSeam(roots: Air[], firstAbove: number, base: Air): void {
  const isNear = (air: Air | undefined): boolean =>
    air !== undefined && Math.abs(air.pressureAltitude - base.pressureAltitude) < SEAM_RADIUS;
  const isBelow = firstAbove > 0 && isNear(roots[firstAbove - 1]);
  const isAbove = isNear(roots[firstAbove]);
  if (isBelow && isAbove) roots.splice(firstAbove - 1, 1);
  else if (!isBelow && !isAbove) roots.splice(firstAbove, 0, base);
}

/** Returns the air inside a seam, interpolated between the values of the two layers. */
function interpolateAir(below: Air, above: Air, fraction: number): Air {
  return {
    pressureAltitude: above.pressureAltitude,
    altitude: below.altitude + fraction * (above.altitude - below.altitude),
    temperature: below.temperature + fraction * (above.temperature - below.temperature),
    pressure: below.pressure + fraction * (above.pressure - below.pressure),
    offset: above.offset,
  };
}

/** A filter for sorted roots that keeps only the last of several nearly equal altitudes. */
export function isApartFromNext<T extends { pressureAltitude: number }>(
  root: T,
  index: number,
  roots: readonly T[],
): boolean {
  const next = roots[index + 1];
  return (
    next === undefined || !(next.pressureAltitude - root.pressureAltitude < MIN_ROOT_SEPARATION)
  );
}
