import type { Framing, Point, Range } from './chart.js';
import { Trace } from './trace.js';

const EVERYTHING: Range = [-Infinity, Infinity];

/**
 * A curve that is clipped to the axis ranges. Clipping comes before downsampling, so that a narrow
 * range keeps its detail.
 */
export class ClippedTrace {
  readonly trace = new Trace();
  hasPoints = false;
  private last: Point | undefined;
  private readonly framing: Framing;

  constructor(framing: Framing) {
    this.framing = framing;
  }

  add(x: number, y: number): void {
    const { last } = this;
    const isInside = this.holds(x, y);
    const wasInside = last !== undefined && this.holds(last.x, last.y);
    this.last = { x, y };
    if (last && !(isInside && wasInside)) this.cross(last, this.last, wasInside, isInside);
    if (isInside) this.draw(this.last);
    else this.trace.break();
  }

  break(): void {
    this.last = undefined;
    this.trace.break();
  }

  private draw({ x, y }: Point): void {
    this.trace.add(x, y);
    this.hasPoints = true;
  }

  private holds(x: number, y: number): boolean {
    const { xRange = EVERYTHING, yRange = EVERYTHING } = this.framing;
    return x >= xRange[0] && x <= xRange[1] && y >= yRange[0] && y <= yRange[1];
  }

  /** Adds the points where a line enters and leaves the frame (Liang–Barsky line clipping). */
  private cross(from: Point, to: Point, startsInside: boolean, endsInside: boolean): void {
    const { xRange = EVERYTHING, yRange = EVERYTHING, isLog } = this.framing;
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
      const shares = [(low - start) / (end - start), (high - start) / (end - start)];
      enters = Math.max(enters, Math.min(...shares));
      leaves = Math.min(leaves, Math.max(...shares));
    }
    if (!(enters < leaves)) return;
    const at = (share: number): Point => {
      const y = fromY + share * (toY - fromY);
      return { x: from.x + share * (to.x - from.x), y: isLog ? Math.exp(y) : y };
    };
    if (!startsInside) this.draw(at(enters));
    if (!endsInside) this.draw(at(leaves));
  }
}
