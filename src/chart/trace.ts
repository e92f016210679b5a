import type { Point } from './chart.js';

/** More than a chart has pixels across, even just after a halving. */
const MOST_BUCKETS = 2000;

interface Sample extends Point {
  /** Which unbroken run it belongs to. */
  readonly run: number;
}

/**
 * The points of one curve, in bounded memory. They are kept in buckets of consecutive points, and a
 * bucket keeps only its extremes in x and y, so no peak and no turn is lost however many there are.
 */
export class Trace {
  private buckets: Sample[][] = [];
  private open: Sample[] = [];
  private bucketSize = 1;
  private filled = 0;
  private run = 0;

  add(x: number, y: number): void {
    if (this.open.push({ x, y, run: this.run }) > 64) this.open = outline(this.open);
    if (++this.filled < this.bucketSize) return;
    this.buckets.push(outline(this.open));
    this.open = [];
    this.filled = 0;
    if (this.buckets.length < MOST_BUCKETS) return;
    this.buckets = pairedUp(this.buckets);
    this.bucketSize *= 2;
  }

  /** The next point is not joined to the last. */
  break(): void {
    this.run++;
  }

  /** The unbroken runs, in no more than this many buckets. */
  runs(mostBuckets: number): Point[][] {
    let buckets = [...this.buckets, outline(this.open)];
    while (buckets.length > mostBuckets) buckets = pairedUp(buckets);
    const runs = new Map<number, Point[]>();
    for (const { x, y, run } of buckets.flat()) {
      if (!runs.has(run)) runs.set(run, []);
      runs.get(run)?.push({ x, y });
    }
    return [...runs.values()];
  }
}

function pairedUp(buckets: readonly Sample[][]): Sample[][] {
  return buckets.flatMap((bucket, index) =>
    index % 2 === 0 ? [outline([...bucket, ...(buckets[index + 1] ?? [])])] : [],
  );
}

/** The extremes, the two ends, and the two ends of the gap if there is one; in their order. */
function outline(samples: Sample[]): Sample[] {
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
