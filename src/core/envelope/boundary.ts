import type { Band } from '../atmosphere/ranges.js';
import { MAX_MACH } from '../quantities/limits.js';
import {
  type Envelope,
  type EnvelopeLimit,
  type LimitSide,
  createBoundsFunction,
} from './envelope.js';
import { type FlightPoint, divideBand, sampleAltitudes } from './speed-line.js';

// These functions list the points on the boundary of an envelope.

/** A point on the boundary, with the speed limits that it is on. */
export interface BoundaryPoint<Limit> extends FlightPoint {
  readonly limits: readonly Limit[];
}

/** The stretch of the boundary that one limit forms. The default floor has no limit. */
interface BoundaryLine<Limit> {
  readonly limit: Limit | undefined;
  readonly points: readonly FlightPoint[];
}

/**
 * Returns the points at which one speed limit takes over from another, lowest first. Each point
 * lists the limit that applies below it, and then the limit that applies above it.
 */
export function findCrossovers<Limit extends EnvelopeLimit>(
  envelope: Envelope<Limit>,
  side: LimitSide,
): BoundaryPoint<Limit>[] {
  const pointAt = createPointFunction(envelope, side);
  const edges = envelope.edges[side];
  return edges.flatMap(({ from, limit }, index) => {
    const below = edges[index - 1];
    return below?.to === from ? [{ ...pointAt(from), limits: [below.limit, limit] }] : [];
  });
}

/**
 * Returns the points at which the region ends short of its floor or ceiling, because the minimum
 * speed meets the maximum. A point has only one limit if the maximum speed falls to zero there.
 */
export function findTips<Limit extends EnvelopeLimit>(
  envelope: Envelope<Limit>,
): (BoundaryPoint<Limit> & { readonly isTop: boolean })[] {
  const { parts, span, edges } = envelope;
  const pointAt = createPointFunction(envelope, 'min');
  return parts.flatMap((part) =>
    (['from', 'to'] as const)
      .filter((end) => part[end] !== span[end])
      .map((end) => ({
        ...pointAt(part[end]),
        isTop: end === 'to',
        limits: [...edges.min, ...edges.max]
          .filter((edge) => edge[end] === part[end])
          .map(({ limit }) => limit),
      })),
  );
}

/**
 * Returns the lines of the boundary, each with the region on its left. The default ceiling is not
 * one of them.
 *
 * @param detailed The range of altitude in which the lines must be smooth enough to draw.
 */
export function traceBoundary<Limit extends EnvelopeLimit>(
  envelope: Envelope<Limit>,
  detailed: Band,
): BoundaryLine<Limit>[] {
  const { edges, parts, span, floor, ceiling, assumptions } = envelope;
  const altitudes = sampleAltitudes(detailed, assumptions);
  const slowestAt = createPointFunction(envelope, 'min');
  const fastestAt = createPointFunction(envelope, 'max');
  const hasFloor = parts[0]?.from === span.from;
  const hasCeiling = ceiling !== undefined && parts.at(-1)?.to === span.to;
  return [
    ...(hasFloor ? [{ limit: floor, points: [slowestAt(span.from), fastestAt(span.from)] }] : []),
    ...edges.max.map((edge) => ({
      limit: edge.limit,
      points: divideBand(edge, altitudes).map(fastestAt),
    })),
    ...(hasCeiling ? [{ limit: ceiling, points: [fastestAt(span.to), slowestAt(span.to)] }] : []),
    ...edges.min.map((edge) => ({
      limit: edge.limit,
      points: divideBand(edge, altitudes).map(slowestAt).reverse(),
    })),
  ];
}

/** Returns a polygon for each part of the region. `detailed` is as for {@link traceBoundary}. */
export function traceOutlines(envelope: Envelope<EnvelopeLimit>, detailed: Band): FlightPoint[][] {
  const { parts, edges, assumptions } = envelope;
  const corners = [...edges.min, ...edges.max].flatMap(({ from, to }) => [from, to]);
  return parts.map((part) => {
    const altitudes = divideBand(part, [...sampleAltitudes(detailed, assumptions), ...corners]);
    return [
      ...altitudes.map(createPointFunction(envelope, 'max')),
      ...altitudes.map(createPointFunction(envelope, 'min')).reverse(),
    ];
  });
}

/**
 * Returns the speed schedule: the maximum speed at the bottom and top of the region, at each
 * crossover, and at every multiple of `step`, which is in m.
 */
export function listSchedule<Limit extends EnvelopeLimit>(
  envelope: Envelope<Limit>,
  step: number,
): BoundaryPoint<Limit>[] {
  const pointAt = createPointFunction(envelope, 'max');
  const crossovers = findCrossovers(envelope, 'max');
  const findCrossover = (altitude: number): BoundaryPoint<Limit> | undefined =>
    crossovers.find((one) => one.pressureAltitude === altitude);
  const rows = envelope.edges.max.flatMap((edge) => {
    const first = Math.ceil(edge.from / step);
    const multiples = Array.from(
      { length: Math.floor(edge.to / step) - first + 1 },
      (_, index) => (first + index) * step,
    );
    return divideBand(edge, multiples).map(
      (altitude) => findCrossover(altitude) ?? { ...pointAt(altitude), limits: [edge.limit] },
    );
  });
  // A crossover is the last row of one edge and the first row of the next.
  return [...new Set(rows)];
}

function createPointFunction(
  { limits, assumptions }: Envelope<EnvelopeLimit>,
  side: LimitSide,
): (pressureAltitude: number) => FlightPoint {
  const boundsAt = createBoundsFunction(limits, assumptions);
  return (pressureAltitude) => {
    // At a tip, rounding error can put a limit just outside the solver's range of speed.
    const { mach } = boundsAt(pressureAltitude)[side];
    return { mach: Math.min(Math.max(mach, 0), MAX_MACH), pressureAltitude };
  };
}
