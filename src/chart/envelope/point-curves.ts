import type { TypedLimit } from '../../calculator/envelope/envelope-request.js';
import { type EnvelopePoint, PointCheck } from '../../calculator/envelope/point-check.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { clip } from '../../calculator/present/wrap.js';
import type { Unit } from '../../core/units.js';
import type { ChartOptions, Curve, Marker } from '../chart.js';
import { ClippedTrace, isVisible } from '../clipped-trace.js';
import { BUCKETS, toChartPoint } from './envelope-frame.js';

/** A longer label is shortened on the chart. */
const MAX_LABEL_WIDTH = 30;

const OUTSIDE = { role: 'outside', label: 'Outside the limits' } as const;

/** Collects test points for a chart, as labelled markers or as the trace of a flight. */
export class PointCurves {
  readonly check: PointCheck;
  private readonly unit: Unit;
  private readonly options: ChartOptions;
  private readonly whole: ClippedTrace;
  private readonly outside: ClippedTrace;

  /** @param unit The unit of the altitude axis. */
  constructor(limits: readonly TypedLimit[], unit: Unit, options: ChartOptions) {
    this.check = new PointCheck(limits);
    this.unit = unit;
    this.options = options;
    this.whole = new ClippedTrace(options);
    this.outside = new ClippedTrace(options);
  }

  /** Adds a point, or breaks the trace at a row that has no solution. */
  add(point: EnvelopePoint | undefined): void {
    const { whole, outside, check } = this;
    if (!point) {
      whole.break();
      return outside.break();
    }
    check.add(point);
    const { x, y } = toChartPoint(point.solution, this.unit);
    whole.add(x, y);
    if (check.isOutside(point)) outside.add(x, y);
    else outside.break();
  }

  /** Returns the curves that have something to show. */
  finish(): Omit<Curve, 'style'>[] {
    const curves = this.check.points ? this.buildMarkers(this.check.points) : this.buildTrace();
    return curves.filter((curve) => curve.runs.length > 0 || curve.points?.length);
  }

  /** Returns a note if the user's axis ranges hide some labelled points. */
  describeHiddenPoints(): string[] {
    const { points = [] } = this.check;
    const count = points.length - this.toMarkers(points, false).length;
    if (count === 0) return [];
    return [
      `The axes leave out ${formatCount(count, 'test point')}. To extend them, change --x-range or --y-range.`,
    ];
  }

  private buildMarkers(points: readonly EnvelopePoint[]): Omit<Curve, 'style'>[] {
    const outside = points.filter((point) => this.check.isOutside(point));
    const inside = points.filter((point) => !outside.includes(point));
    return [
      { role: 'inside', label: 'Test point', runs: [], points: this.toMarkers(inside, true) },
      { ...OUTSIDE, runs: [], points: this.toMarkers(outside, true) },
    ];
  }

  private buildTrace(): Omit<Curve, 'style'>[] {
    const { whole, outside, check } = this;
    const points = this.toMarkers(check.worstPoints, false);
    return [
      { role: 'inside', label: 'Flight', runs: whole.trace.runs(BUCKETS) },
      { ...OUTSIDE, runs: outside.trace.runs(BUCKETS), points },
    ];
  }

  private toMarkers(points: readonly EnvelopePoint[], isLabelled: boolean): Marker[] {
    return points
      .map(({ solution, label }) => ({
        ...toChartPoint(solution, this.unit),
        caption: isLabelled ? clip(toPrintable(label), MAX_LABEL_WIDTH) : undefined,
      }))
      .filter((marker) => isVisible(marker, this.options));
  }
}
