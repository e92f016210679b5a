import type { Air } from '../atmosphere/atmosphere.js';
import { type Day, PROBE, type Span } from '../atmosphere/day.js';
import type { Layer } from '../atmosphere/layer.js';
import { type Point, secantRoot } from '../secant.js';

/** One equation in altitude. */
export interface Equation {
  /** The relative miss in this air: zero at a root. */
  residual(air: Air): number;
  /** A residual this small at the end of a span, or at a turning point, is a root. */
  readonly tolerance: number;
  /** Whether the residual may turn back inside a span. It never does so twice. */
  readonly mayTurn: boolean;
  /** The root's pressure altitude in a layer, where there is a closed form for it. */
  readonly rootIn: ((layer: Layer) => number) | undefined;
}

export interface Found {
  /** From the ground up. */
  readonly roots: Air[];
  /** Spans in which the equation holds throughout. Their ends are among the roots. */
  readonly flats: Span[];
}

// All in metres.
const ROOT_TOLERANCE = 1e-12;
const TURN_TOLERANCE = 1e-3;
/** Roots closer than this are one root. */
export const SAME_ROOT = 0.01;
/** A seam is worth 0.7 m of pressure altitude at most, and more only to a slow residual. */
const SEAM_REACH = 10;
/** Nearer than this to sea level is sea level, but for rounding. */
const SEA_LEVEL = 1e-8;

/** What rounding leaves of a residual at its root. */
const NOISE = 2 * Number.EPSILON;

/** Every altitude in range at which the equation holds. */
export function search(day: Day, equation: Equation): Found {
  const found: Found = { roots: [], flats: [] };
  let below: Span | undefined;
  let belowBase = NaN;
  for (const span of day.spans) {
    const atBottom = residualAt(equation, span.bottom);
    const atTop = residualAt(equation, span.top);
    const firstNew = found.roots.length;

    if (atBottom === 0) found.roots.push(span.bottom);
    if (atBottom * atTop < 0) {
      const from = { x: span.bottom.pressureAltitude, y: atBottom };
      const to = { x: span.top.pressureAltitude, y: atTop };
      found.roots.push(rootBetween(day, equation, span.layer, from, to));
    } else if (atBottom === 0 && atTop === 0 && isFlat(day, equation, span)) {
      found.flats.push(span);
    } else if (equation.mayTurn) {
      addRootsAroundTurn(found.roots, day, equation, span, atBottom, atTop);
    }
    if (atTop === 0) found.roots.push(span.top);

    if (below && span.joinsBelow && belowBase * atBottom <= 0) {
      const share = belowBase / (belowBase - atBottom) || 0;
      mendSeam(found.roots, firstNew, blend(below.top, span.bottom, share));
    }
    below = span;
    belowBase = atTop;
  }
  return found.roots.length > 1
    ? { roots: found.roots.filter(isApartFromNext), flats: found.flats }
    : found;
}

function residualAt(equation: Equation, air: Air): number {
  const residual = equation.residual(air);
  return Math.abs(residual) <= equation.tolerance ? 0 : residual;
}

function isFlat(day: Day, equation: Equation, { layer, bottom, top }: Span): boolean {
  const height = top.pressureAltitude - bottom.pressureAltitude;
  const middle = day.airIn(layer, bottom.pressureAltitude + height / 2);
  return height > 0 && residualAt(equation, middle) === 0;
}

function rootBetween(day: Day, equation: Equation, layer: Layer, from: Point, to: Point): Air {
  const root = equation.rootIn
    ? Math.min(Math.max(equation.rootIn(layer), from.x), to.x)
    : secantRoot((x) => equation.residual(day.airIn(layer, x)), from, to, ROOT_TOLERANCE, NOISE);
  return day.airIn(layer, Math.abs(root) < SEA_LEVEL ? 0 : root);
}

/**
 * A residual with one sign at both ends may still dip through zero between them. It does so only if
 * it heads for zero at the bottom and away at the top; its turning point then parts the two roots.
 */
function addRootsAroundTurn(
  roots: Air[],
  day: Day,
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

  const { layer } = span;
  const from = { x: span.bottom.pressureAltitude, y: atBottom };
  const to = { x: span.top.pressureAltitude, y: atTop };
  const riseAt = (x: number): number =>
    equation.residual(day.airIn(layer, x + PROBE / 2)) -
    equation.residual(day.airIn(layer, x - PROBE / 2));
  const x = secantRoot(
    riseAt,
    { x: (from.x + span.aboveBottom.pressureAltitude) / 2, y: riseAtBottom },
    { x: (to.x + span.belowTop.pressureAltitude) / 2, y: riseAtTop },
    TURN_TOLERANCE,
  );
  const air = day.airIn(layer, x);
  const turn = { x, y: residualAt(equation, air) };
  if (turn.y === 0 && atBottom !== 0 && atTop !== 0) roots.push(air);
  if (turn.y * atBottom < 0) roots.push(rootBetween(day, equation, layer, from, turn));
  if (turn.y * atTop < 0) roots.push(rootBetween(day, equation, layer, turn, to));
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
  };
}

function isApartFromNext(root: Air, index: number, roots: readonly Air[]): boolean {
  const next = roots[index + 1];
  return next === undefined || next.pressureAltitude - root.pressureAltitude >= SAME_ROOT;
}
