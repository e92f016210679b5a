import type { ChartPoint } from './chart.js';

/**
 * Even just after the buckets are merged in pairs, there are more than a chart has pixels across.
 */
const MAX_BUCKETS = 2000;

/** The bucket that is being filled is reduced to its extremes whenever it exceeds this size. */
const MAX_OPEN_POINTS = 64;

interface TracePoint extends ChartPoint {
  /** The number of the unbroken run that the point belongs to. */
  readonly run: number;
}

/**
 * Stores the points of one curve in bounded memory. Consecutive points are grouped in buckets, and
 * each bucket keeps only its ends and its extremes in x and y. Peaks and turns therefore survive,
 * however many points there are.
 */
export class Trace {
  private buckets: TracePoint[][] = [];
  private open: TracePoint[] = [];
  private bucketSize = 1;
  private filled = 0;
  private run = 0;

  add(x: number, y: number): void {
    this.open.push({ x, y, run: this.run });
    if (this.open.length > MAX_OPEN_POINTS) this.open = keepExtremes(this.open);
    this.filled++;
    if (this.filled < this.bucketSize) return;
    this.buckets.push(keepExtremes(this.open));
    this.open = [];
    this.filled = 0;
    if (this.buckets.length < MAX_BUCKETS) return;
    this.buckets = mergePairs(this.buckets);
    this.bucketSize *= 2;
  }

  /** Breaks the curve, so that the next point is not joined to the previous point. */
  break(): void {
    this.run++;
  }

  /** Returns the unbroken runs, downsampled to at most `maxBuckets` buckets. */
  runs(maxBuckets: number): ChartPoint[][] {
    let buckets = [...this.buckets, keepExtremes(this.open)];
    while (buckets.length > maxBuckets) buckets = mergePairs(buckets);
    const runs = new Map<number, ChartPoint[]>();
    for (const { x, y, run } of buckets.flat()) {
      if (!runs.has(run)) runs.set(run, []);
      runs.get(run)?.push({ x, y });
    }
    return [...runs.values()];
  }
}

function mergePairs(buckets: readonly TracePoint[][]): TracePoint[][] {
  return buckets.flatMap((bucket, index) =>
    index % 2 === 0 ? [keepExtremes([...bucket, ...(buckets[index + 1] ?? [])])] : [],
  );
}

/**
 * Reduces a bucket to its extremes, its two ends and the two sides of any gap, in their original
 * order.
 */
function keepExtremes(samples: TracePoint[]): TracePoint[] {
  const [first] = samples;
  if (!first || samples.length <= 2) return samples;
  let [left, right, low, high] = [first, first, first, first];
  for (const sample of samples) {
    if (sample.x < left.x) left = sample;
    if (sample.x > right.x) right = sample;
    if (sample.y < low.y) low = sample;
    if (sample.y > high.y) high = sample;
  }
  const last = samples.at(-1);
  const beforeGap = samples.findLast(({ run }) => run === first.run);
  const afterGap = samples.find(({ run }) => run === last?.run);
  const kept = [first, left, right, low, high, beforeGap, afterGap, last];
  return samples.filter((sample) => kept.includes(sample));
}
