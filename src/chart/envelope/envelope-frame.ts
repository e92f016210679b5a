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
    const { limits, parts, span, ceiling, edges, assumptions } = envelope;
    this.unit = unit;
    const boundary = limits.length === 0 ? [] : traceBoundary(envelope, span);
    const covered = boundary.flatMap((line) => line.points.map((one) => toChartPoint(one, unit)));
    // Points alone set the axes. Otherwise, an axis has a default end where the region is open.
    const usesDefaults = limits.length > 0 || points.length === 0;
    const isOpenRight = usesDefaults && edges.max.length === 0;
    const isOpenAbove = usesDefaults && !ceiling && parts.at(-1)?.to === span.to;
    const defaultTop = toUnit(span.to, unit);

    const machs = [...covered.filter(({ x }) => x < FASTEST.value), ...points].map(({ x }) => x);
    const altitudes = [...covered.filter(({ y }) => !isOpenAbove || y <= 0), ...points].map(
      ({ y }) => y,
    );
    const {
      xRange = coverValues(machs, DEFAULT_MACH, isOpenRight),
      yRange = coverValues(altitudes, defaultTop, isOpenAbove),
    } = options;
    this.options = { ...options, xRange, yRange };
    const { bottom, top } = assumptions.model.atmosphere;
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

/** Whether a point is within the ranges of the axes. An axis without a range covers everything. */
export function isVisible({ x, y }: ChartPoint, { xRange, yRange }: ChartOptions): boolean {
  return (!xRange || clamp(x, xRange) === x) && (!yRange || clamp(y, yRange) === y);
}

function clamp(value: number, [low, high]: AxisRange): number {
  return Math.min(Math.max(value, low), high);
}

/**
 * Returns a range that covers zero and the values, with a margin and a round upper end.
 *
 * @param isOpen Whether the range must reach `defaultEnd`, even if the values do not.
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
