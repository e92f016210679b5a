import { scaleLinear } from 'd3-scale';
import type { Band } from '../../core/atmosphere/ranges.js';
import { traceBoundary } from '../../core/envelope/boundary.js';
import type { Envelope, EnvelopeLimit } from '../../core/envelope/envelope.js';
import { FASTEST, type FlightPoint } from '../../core/envelope/speed-line.js';
import { minAndMax } from '../../core/statistics.js';
import { type Unit, fromUnit, toUnit } from '../../core/units.js';
import type { AxisRange, ChartOptions, ChartPoint } from '../chart.js';
import { ClippedTrace } from '../clipped-trace.js';

/** The space beyond the limits and the points, as a fraction of an axis. */
const MARGIN = 0.05;

/** The end of the Mach axis if nothing limits the speed. */
const DEFAULT_MACH = 1;

/** A curve is downsampled to this many buckets (see `Trace`). */
export const BUCKETS = 1000;

/** The visible part of an envelope's chart. It converts flight points to the chart's units. */
export class EnvelopeFrame {
  readonly options: ChartOptions & { readonly xRange: AxisRange; readonly yRange: AxisRange };
  /** The visible pressure altitudes that are in the atmosphere, in m. */
  readonly band: Band;
  private readonly unit: Unit;

  /** @param points The test points, in the chart's units. */
  constructor(
    envelope: Envelope<EnvelopeLimit>,
    points: readonly ChartPoint[],
    unit: Unit,
    options: ChartOptions,
  ) {
    const covering = chooseRanges(envelope, points, unit);
    const { xRange = covering.xRange, yRange = covering.yRange } = options;
    this.options = { ...options, xRange, yRange };
    this.unit = unit;
    const { bottom, top } = envelope.assumptions.model.atmosphere;
    const [from, to] = yRange.map((end) => clamp(fromUnit(end, unit), [bottom, top]));
    this.band = { from, to } as Band;
  }

  /** Returns the visible runs of a line. The line breaks where its Mach number is infinite. */
  clipLine(points: readonly FlightPoint[]): ChartPoint[][] {
    const clipped = new ClippedTrace(this.options);
    for (const point of points) {
      const { x, y } = toChartPoint(point, this.unit);
      // The ends of the band may be outside the axis by the rounding error of a unit conversion.
      const isInBand =
        clamp(point.pressureAltitude, [this.band.from, this.band.to]) === point.pressureAltitude;
      if (Number.isFinite(x)) clipped.add(x, isInBand ? clamp(y, this.options.yRange) : y);
      else clipped.break();
    }
    return clipped.trace.runs(BUCKETS).filter((run) => run.length > 1);
  }

  /** Returns the visible part of a polygon whose sides are short. */
  clipPolygon(points: readonly FlightPoint[]): ChartPoint[] {
    const { xRange, yRange } = this.options;
    return points
      .map((point) => toChartPoint(point, this.unit))
      .map(({ x, y }) => ({ x: clamp(x, xRange), y: clamp(y, yRange) }));
  }
}

export function toChartPoint({ mach, pressureAltitude }: FlightPoint, unit: Unit): ChartPoint {
  return { x: mach, y: toUnit(pressureAltitude, unit) };
}

function clamp(value: number, [low, high]: AxisRange): number {
  return Math.min(Math.max(value, low), high);
}

/** Returns axis ranges that cover the boundary and the test points. */
function chooseRanges(
  envelope: Envelope<EnvelopeLimit>,
  points: readonly ChartPoint[],
  unit: Unit,
): { xRange: AxisRange; yRange: AxisRange } {
  const { limits, parts, span, ceiling, edges } = envelope;
  // Where the region is open, an axis has its default end. Without limits, only the points count.
  const hasRegion = limits.length > 0;
  const isOpenRight = hasRegion && edges.max.length === 0;
  const isOpenAbove = hasRegion && !ceiling && parts.at(-1)?.to === span.to;
  const machs = traceBoundary(envelope, span)
    .flatMap((line) => line.points.map(({ mach }) => mach))
    .filter((mach) => mach < FASTEST.value);
  const altitudes = (hasRegion ? parts : [])
    .flatMap(({ from, to }) => (isOpenAbove ? [from] : [from, to]))
    .map((altitude) => toUnit(altitude, unit));
  return {
    xRange: coverValues([...machs, ...points.map(({ x }) => x)], DEFAULT_MACH, isOpenRight),
    yRange: coverValues(
      [...altitudes, ...points.map(({ y }) => y)],
      toUnit(span.to, unit),
      isOpenAbove,
    ),
  };
}

/**
 * Returns a range that covers zero and the values, with a margin and a round upper end.
 *
 * @param isOpen Whether the range must reach `defaultEnd`, even if the values do not. It
 * also ends there if there is nothing to cover.
 */
function coverValues(values: readonly number[], defaultEnd: number, isOpen: boolean): AxisRange {
  const [least, most] = minAndMax([0, ...values]);
  const end = isOpen || least === most ? defaultEnd : -Infinity;
  const margin = MARGIN * (Math.max(most, end) - least);
  const [, roundEnd] = scaleLinear([least, most + margin], [0, 1])
    .nice(10)
    .domain();
  return [least < 0 ? least - margin : 0, most + margin <= end ? end : (roundEnd as number)];
}
