import type { ChartOptions, ChartPoint, AxisRange } from './chart.js';
import { Trace } from './trace.js';

const UNBOUNDED: AxisRange = [-Infinity, Infinity];

/** Whether a point is within the ranges of the axes. An axis without a range covers everything. */
export function isVisible({ x, y }: ChartPoint, options: ChartOptions): boolean {
  const { xRange = UNBOUNDED, yRange = UNBOUNDED } = options;
  return x >= xRange[0] && x <= xRange[1] && y >= yRange[0] && y <= yRange[1];
}

/**
 * A curve that is clipped to the axis ranges. Clipping comes before downsampling, so that a narrow
 * range keeps its detail.
 */
export class ClippedTrace {
  readonly trace = new Trace();
  hasPoints = false;
  private last: ChartPoint | undefined;
  private readonly options: ChartOptions;

  constructor(options: ChartOptions) {
    this.options = options;
  }

  add(x: number, y: number): void {
    const { last } = this;
    this.last = { x, y };
    const isInside = isVisible(this.last, this.options);
    const wasInside = last !== undefined && isVisible(last, this.options);
    if (last && !(isInside && wasInside)) this.drawCrossings(last, this.last, wasInside, isInside);
    if (isInside) this.draw(this.last);
    else this.trace.break();
  }

  break(): void {
    this.last = undefined;
    this.trace.break();
  }

  private draw({ x, y }: ChartPoint): void {
    this.trace.add(x, y);
    this.hasPoints = true;
  }

  /** Adds the points where a line enters and leaves the frame (Liang–Barsky line clipping). */
  private drawCrossings(
    from: ChartPoint,
    to: ChartPoint,
    startsInside: boolean,
    endsInside: boolean,
  ): void {
    const { xRange = UNBOUNDED, yRange = UNBOUNDED, isLog } = this.options;
    // Lines are drawn straight, so on a logarithmic axis the interpolation uses the logarithm of y.
    const onPage = (y: number): number => (isLog ? Math.log(Math.max(y, 0)) : y);
    const [fromY, toY] = [onPage(from.y), onPage(to.y)];
    let [enters, leaves] = [0, 1];
    for (const [start, end, low, high] of [
      [from.x, to.x, ...xRange],
      [fromY, toY, onPage(yRange[0]), onPage(yRange[1])],
    ] as const) {
      if (start === end && (start < low || start > high)) return;
      if (start === end) continue;
      const fractions = [(low - start) / (end - start), (high - start) / (end - start)];
      enters = Math.max(enters, Math.min(...fractions));
      leaves = Math.min(leaves, Math.max(...fractions));
    }
    if (!(enters < leaves)) return;
    const at = (fraction: number): ChartPoint => {
      const y = fromY + fraction * (toY - fromY);
      return { x: from.x + fraction * (to.x - from.x), y: isLog ? Math.exp(y) : y };
    };
    if (!startsInside) this.draw(at(enters));
    if (!endsInside) this.draw(at(leaves));
  }
}
