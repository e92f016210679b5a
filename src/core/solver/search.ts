import { type Air, snapToZero } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import { SLOPE_STEP } from '../atmosphere/slab-stack.js';
import type { Slab } from '../atmosphere/slab.js';
import { type Point, findBracketedRoot } from '../secant.js';

/** One equation in altitude. */
export interface Equation {
  readonly day: DayAtmosphere;
  /** A residual this small at the end of a slab, or at a turning point, is a root. */
  readonly tolerance: number;
  /** The relative miss in this air: zero at a root. */
  residual(air: Air): number;
  /** The slabs that may hold a root, or border on a seam that does, from the ground up. */
  slabs(): readonly Slab[];
  /** Whether the residual may turn back inside a slab. It never does so twice. */
  mayTurnIn(slab: Slab): boolean;
  /** The root's pressure altitude in a slab, where there is a direct way to it. */
  rootIn(slab: Slab): number | undefined;
}

export interface AltitudeRoots {
  /** From the ground up. */
  readonly roots: readonly Air[];
  /** Slabs in which the equation holds throughout. Their ends are among the roots. */
  readonly flatSlabs: readonly Slab[];
}

// All in metres.
const ROOT_TOLERANCE = 1e-12;
const TURN_TOLERANCE = 1e-3;
/** Roots closer than this are one root. */
export const MIN_ROOT_SEPARATION = 0.01;
/**
 * How far from a base, in metres, a root may still belong to its seam. A seam shifts the pressure
 * altitude by 0.7 m at most, but a residual that changes slowly moves its root further.
 */
const SEAM_RADIUS = 10;

/**
 * A residual this small counts as zero, since rounding keeps even a root from giving exactly that.
 */
const NOISE = 2 * Number.EPSILON;

/** Every altitude in range at which the equation holds. */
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
      // Inside a layer the two ends that meet are one altitude, so a change of sign between them is
      // only rounding at a root.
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

function findRootBetween(equation: Equation, slab: Slab, from: Point, to: Point): Air {
  const closed = equation.rootIn(slab);
  const root =
    closed === undefined
      ? iterate(equation, slab, from, to)
      : Math.min(Math.max(closed, from.x), to.x);
  return equation.day.airIn(slab, snapToZero(root));
}

/** Most residuals are ratios that grow like an exponential, whose logarithm is nearly straight. */
function iterate(equation: Equation, slab: Slab, from: Point, to: Point): number {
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
 * A residual with one sign at both ends may still dip through zero between them. It does so only if
 * it heads for zero at the bottom and away at the top; its turning point then parts the two roots.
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
 * The residual steps across zero at a seam, which is one root. If both layers have it, the upper
 * one's stands; if neither has, it lies at the base itself.
 */
function keepOneRootAtSeam(roots: Air[], firstAbove: number, base: Air): void {
  const isNear = (air: Air | undefined): boolean =>
    air !== undefined && Math.abs(air.pressureAltitude - base.pressureAltitude) < SEAM_RADIUS;
  const isBelow = firstAbove > 0 && isNear(roots[firstAbove - 1]);
  const isAbove = isNear(roots[firstAbove]);
  if (isBelow && isAbove) roots.splice(firstAbove - 1, 1);
  else if (!isBelow && !isAbove) roots.splice(firstAbove, 0, base);
}

/** The air inside a seam, a share of the way from one layer's value to the other's. */
function interpolateAir(below: Air, above: Air, fraction: number): Air {
  return {
    pressureAltitude: above.pressureAltitude,
    altitude: below.altitude + fraction * (above.altitude - below.altitude),
    temperature: below.temperature + fraction * (above.temperature - below.temperature),
    pressure: below.pressure + fraction * (above.pressure - below.pressure),
    offset: above.offset,
  };
}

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
