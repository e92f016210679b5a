import { ALTITUDE_TOLERANCE } from '../atmosphere/atmosphere.js';
import type { Band } from '../atmosphere/ranges.js';
import type { InputValue } from '../quantities/definition.js';
import { isSpeedParameter } from '../quantities/parameters.js';
import type { Solution } from '../quantities/solution.js';
import type { Assumptions } from '../solver/assumptions.js';
import { FOOT } from '../units.js';
import {
  FASTEST,
  SLOWEST,
  createMachFunction,
  divideBand,
  findCrossings,
  listCornerAltitudes,
} from './speed-line.js';

// A flight envelope is the region of Mach number and pressure altitude that is inside every limit.
// The most restrictive limit can change only where two limits cross. This file therefore cuts the
// range of altitude at every crossing, and compares the limits once in each slice.

/** The ceiling if no limit gives one, in m. */
const DEFAULT_CEILING = 50_000 * FOOT;

/** A value within this fraction of a limit is inside it, which allows for a rounded test point. */
const LIMIT_TOLERANCE = 1e-6;

/** Limits whose Mach numbers differ by less than this are equal except for rounding error. */
const MACH_TOLERANCE = 1e-11;

export type LimitSide = 'min' | 'max';

/** A limit on pressure altitude or on a speed-like parameter. */
export interface EnvelopeLimit extends InputValue {
  readonly side: LimitSide;
}

/** A range of altitude in which one speed limit forms the boundary. */
interface EnvelopeEdge<Limit> extends Band {
  readonly limit: Limit;
}

export interface Envelope<Limit extends EnvelopeLimit> {
  readonly limits: readonly Limit[];
  readonly assumptions: Assumptions;
  /** The most restrictive altitude limits, if there are any. */
  readonly floor: Limit | undefined;
  readonly ceiling: Limit | undefined;
  /** The range from the floor to the ceiling, whether they are limits or defaults. */
  readonly span: Band;
  /**
   * The ranges of altitude in which some speed is inside every limit, lowest first. There are none
   * if the limits leave no region. A limit that depends on temperature can split the region.
   */
  readonly parts: readonly Band[];
  /** The edges on each side, lowest first. */
  readonly edges: Readonly<Record<LimitSide, readonly EnvelopeEdge<Limit>[]>>;
}

/** The limit that applies on one side at one altitude. There may be none. */
interface SpeedBound<Limit> {
  readonly limit: Limit | undefined;
  readonly mach: number;
}

/** Finds the region that is inside every limit. The limits' values must be in range. */
export function findEnvelope<Limit extends EnvelopeLimit>(
  limits: readonly Limit[],
  assumptions: Assumptions,
): Envelope<Limit> {
  const altitudes = limits
    .filter(({ parameter }) => !isSpeedParameter(parameter))
    .sort((a, b) => a.value - b.value);
  const floor = altitudes.findLast(({ side }) => side === 'min');
  const ceiling = altitudes.find(({ side }) => side === 'max');
  const span = {
    from: floor?.value ?? 0,
    to: ceiling?.value ?? Math.min(DEFAULT_CEILING, assumptions.model.atmosphere.top),
  };

  const boundsAt = createBoundsFunction(limits, assumptions);
  const slices = sliceAtCrossings(span, limits, assumptions)
    .map((band) => ({ ...band, ...boundsAt((band.from + band.to) / 2) }))
    .filter(({ from, to, min, max }) => from < to && min.mach + MACH_TOLERANCE < max.mach);
  const findEdges = (side: LimitSide): EnvelopeEdge<Limit>[] =>
    joinAdjacent(
      slices.flatMap(({ from, to, [side]: { limit } }) => (limit ? [{ from, to, limit }] : [])),
    );
  return {
    limits,
    assumptions,
    floor,
    ceiling,
    span,
    parts: joinAdjacent(slices.map(({ from, to }) => ({ from, to }))),
    edges: { min: findEdges('min'), max: findEdges('max') },
  };
}

/**
 * Returns the most restrictive minimum and maximum speeds as a function of pressure altitude. If
 * two limits are equally restrictive, the first applies.
 */
export function createBoundsFunction<Limit extends EnvelopeLimit>(
  limits: readonly Limit[],
  assumptions: Assumptions,
): (pressureAltitude: number) => Record<LimitSide, SpeedBound<Limit>> {
  const lines = limits
    .filter(({ parameter }) => isSpeedParameter(parameter))
    .map((limit) => ({ limit, machAt: createMachFunction(limit, assumptions) }));
  return (pressureAltitude) => {
    const bounds: Record<LimitSide, SpeedBound<Limit>> = {
      min: { limit: undefined, mach: SLOWEST.value },
      max: { limit: undefined, mach: FASTEST.value },
    };
    for (const { limit, machAt } of lines) {
      const mach = machAt(pressureAltitude);
      const isTighter = distanceOutside(limit.side, mach, bounds[limit.side].mach) > MACH_TOLERANCE;
      if (isTighter) bounds[limit.side] = { limit, mach };
    }
    return bounds;
  };
}

/** Returns how far a flight condition is outside a limit, in SI units, or 0 if it is inside. */
export function measureExcess(
  { side, parameter, value }: EnvelopeLimit,
  solution: Solution,
): number {
  const excess = distanceOutside(side, value, solution[parameter.key] as number);
  // A fraction of a floor at sea level would be no tolerance at all.
  const rounding = parameter.kind === 'length' ? ALTITUDE_TOLERANCE : 0;
  return excess > LIMIT_TOLERANCE * Math.abs(value) + rounding ? excess : 0;
}

/** Returns how far a value is above a maximum or below a minimum. It is negative inside. */
function distanceOutside(side: LimitSide, limit: number, value: number): number {
  return side === 'max' ? value - limit : limit - value;
}

function sliceAtCrossings(
  span: Band,
  limits: readonly EnvelopeLimit[],
  assumptions: Assumptions,
): Band[] {
  const lines = [SLOWEST, FASTEST, ...limits].filter(({ parameter }) =>
    isSpeedParameter(parameter),
  );
  const crossings = lines.flatMap((one, index) =>
    lines.slice(0, index).flatMap((other) => findCrossings(one, other, assumptions)),
  );
  // With changed constants the air can jump at a layer's base, and two limits can then change
  // places there without meeting.
  const cuts = divideBand(span, [...crossings, ...listCornerAltitudes(assumptions)]);
  return cuts.slice(1).map((to, index) => ({ from: cuts[index] as number, to }));
}

/** Joins the bands that touch, unless they have different limits. */
function joinAdjacent<T extends Band & { readonly limit?: unknown }>(bands: readonly T[]): T[] {
  const joined: T[] = [];
  for (const band of bands) {
    const last = joined.at(-1);
    if (last?.to === band.from && last.limit === band.limit) {
      joined[joined.length - 1] = { ...last, to: band.to };
    } else joined.push(band);
  }
  return joined;
}
