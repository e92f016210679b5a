import { type Air, cleaned } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import { SLOPE_STEP } from '../atmosphere/layout.js';
import type { Span } from '../atmosphere/span.js';
import { type Point, secantRoot } from '../secant.js';

/** One equation in altitude. */
export interface Equation {
  readonly day: Day;
  /** A residual this small at the end of a span, or at a turning point, is a root. */
  readonly tolerance: number;
  /** The relative miss in this air: zero at a root. */
  residual(air: Air): number;
  /** The spans that may hold a root, or border on a seam that does, from the ground up. */
  spans(): readonly Span[];
  /** Whether the residual may turn back inside a span. It never does so twice. */
  mayTurnIn(span: Span): boolean;
  /** The root's pressure altitude in a span, where there is a direct way to it. */
  rootIn(span: Span): number | undefined;
}

export interface Found {
  /** From the ground up. */
  readonly roots: readonly Air[];
  /** Spans in which the equation holds throughout. Their ends are among the roots. */
  readonly flats: readonly Span[];
}

// All in metres.
const ROOT_TOLERANCE = 1e-12;
const TURN_TOLERANCE = 1e-3;
/** Roots closer than this are one root. */
export const SAME_ROOT = 0.01;
/** A seam is worth 0.7 m of pressure altitude at most, and more only to a slow residual. */
const SEAM_REACH = 10;

/** What rounding leaves of a residual at its root. */
const NOISE = 2 * Number.EPSILON;

/** Every altitude in range at which the equation holds. */
export function search(equation: Equation): Found {
  const roots: Air[] = [];
  const flats: Span[] = [];
  let below: Span | undefined;
  let belowBase = NaN;
  for (const span of equation.spans()) {
    const atBottom = residualAt(equation, span.bottom);
    const atTop = residualAt(equation, span.top);
    const firstNew = roots.length;

    if (atBottom === 0) roots.push(span.bottom);
    if (atBottom * atTop < 0) {
      const from = { x: span.bottom.pressureAltitude, y: atBottom };
      const to = { x: span.top.pressureAltitude, y: atTop };
      roots.push(rootBetween(equation, span, from, to));
    } else if (atBottom === 0 && atTop === 0 && isFlat(equation, span)) {
      flats.push(span);
    } else if (equation.mayTurnIn(span)) {
      addRootsAroundTurn(roots, equation, span, atBottom, atTop);
    }
    if (atTop === 0) roots.push(span.top);

    if (
      below &&
      below.top === span.belowBottom &&
      below.layer !== span.layer &&
      belowBase * atBottom <= 0
    ) {
      const share = belowBase / (belowBase - atBottom) || 0;
      mendSeam(roots, firstNew, blend(below.top, span.bottom, share));
    } else if (
      roots.length === firstNew &&
      belowBase * atBottom < 0 &&
      below?.top === span.belowBottom
    ) {
      // Within a layer only rounding parts the two ends that meet.
      roots.push(span.bottom);
    }
    below = span;
    belowBase = atTop;
  }
  return { roots: roots.length > 1 ? roots.filter(isApartFromNext) : roots, flats };
}

function residualAt(equation: Equation, air: Air): number {
  const residual = equation.residual(air);
  return Math.abs(residual) <= equation.tolerance ? 0 : residual;
}

function isFlat(equation: Equation, span: Span): boolean {
  const { bottom, top } = span;
  const height = top.pressureAltitude - bottom.pressureAltitude;
  const middle = equation.day.airIn(span, bottom.pressureAltitude + height / 2);
  return height > 0 && residualAt(equation, middle) === 0;
}

function rootBetween(equation: Equation, span: Span, from: Point, to: Point): Air {
  const closed = equation.rootIn(span);
  const root =
    closed === undefined
      ? iterate(equation, span, from, to)
      : Math.min(Math.max(closed, from.x), to.x);
  return equation.day.airIn(span, cleaned(root));
}

/** Most residuals are ratios that grow like an exponential, whose logarithm is nearly straight. */
function iterate(equation: Equation, span: Span, from: Point, to: Point): number {
  const isRatio = from.y > -1 && to.y > -1;
  const straightened = (residual: number): number =>
    isRatio ? Math.log1p(Math.max(residual, -1)) : residual;
  return secantRoot(
    (x) => straightened(equation.residual(equation.day.airIn(span, x))),
    { x: from.x, y: straightened(from.y) },
    { x: to.x, y: straightened(to.y) },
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
  span: Span,
  atBottom: number,
  atTop: number,
): void {
  const side = atBottom + atTop;
  const riseAtBottom = equation.residual(span.aboveBottom) - atBottom;
  if (!(side * riseAtBottom < 0)) return;
  const riseAtTop = atTop - equation.residual(span.belowTop);
  if (!(side * riseAtTop > 0)) return;

  const from = { x: span.bottom.pressureAltitude, y: atBottom };
  const to = { x: span.top.pressureAltitude, y: atTop };
  const riseAt = (x: number): number =>
    equation.residual(equation.day.airIn(span, x + SLOPE_STEP / 2)) -
    equation.residual(equation.day.airIn(span, x - SLOPE_STEP / 2));
  const x = secantRoot(
    riseAt,
    { x: (from.x + span.aboveBottom.pressureAltitude) / 2, y: riseAtBottom },
    { x: (to.x + span.belowTop.pressureAltitude) / 2, y: riseAtTop },
    TURN_TOLERANCE,
  );
  const air = equation.day.airIn(span, x);
  const turn = { x, y: residualAt(equation, air) };
  if (turn.y === 0 && atBottom !== 0 && atTop !== 0) roots.push(air);
  if (turn.y * atBottom < 0) roots.push(rootBetween(equation, span, from, turn));
  if (turn.y * atTop < 0) roots.push(rootBetween(equation, span, turn, to));
}

/**
 * The residual steps across zero at a seam, which is one root. If both layers have it, the upper
 * one's stands; if neither has, it lies at the base itself.
 */
function mendSeam(roots: Air[], firstAbove: number, base: Air): void {
  const isNear = (air: Air | undefined): boolean =>
    air !== undefined && Math.abs(air.pressureAltitude - base.pressureAltitude) < SEAM_REACH;
  const isBelow = firstAbove > 0 && isNear(roots[firstAbove - 1]);
  const isAbove = isNear(roots[firstAbove]);
  if (isBelow && isAbove) roots.splice(firstAbove - 1, 1);
  else if (!isBelow && !isAbove) roots.splice(firstAbove, 0, base);
}

/** The air inside a seam, a share of the way from one layer's value to the other's. */
function blend(below: Air, above: Air, share: number): Air {
  return {
    pressureAltitude: above.pressureAltitude,
    altitude: below.altitude + share * (above.altitude - below.altitude),
    temperature: below.temperature + share * (above.temperature - below.temperature),
    pressure: below.pressure + share * (above.pressure - below.pressure),
    offset: above.offset,
  };
}

export function isApartFromNext<T extends { pressureAltitude: number }>(
  root: T,
  index: number,
  roots: readonly T[],
): boolean {
  const next = roots[index + 1];
  return next === undefined || !(next.pressureAltitude - root.pressureAltitude < SAME_ROOT);
}
