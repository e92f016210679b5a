/**
 * A value is suspect if the column jumps to it and back at least this many times, and if it fills
 * less than this fraction of the rows.
 */
const [LEAST_TIMES, MOST_SHARE] = [3, 1 / 3];

/** When more values than this are stored, the rarer half is dropped to bound the memory. */
const MOST_KEPT = 1000;

interface Interruption {
  /** The value as it is written in the file. */
  readonly cell: string;
  times: number;
  rows: number;
}

/**
 * Finds likely dropout markers by counting the values that a column jumps to and then back from.
 */
export class Interruptions {
  private readonly jump: number;
  private counts = new Map<number, Interruption>();
  private rows = 0;
  private value = NaN;
  /** The current run of equal values and the direction of its jump, if it began with a jump. */
  private run: { cell: string; direction: number; start: number } | undefined;

  constructor(jump: number) {
    this.jump = jump;
  }

  add(value: number, cellOf: () => string): void {
    if (Number.isNaN(value)) return;
    this.rows++;
    if (value === this.value) return;
    const step = value - this.value;
    const direction = Math.abs(step) > this.jump ? Math.sign(step) : 0;
    if (this.run?.direction === -direction) this.count(this.run.cell, this.rows - this.run.start);
    this.run = direction === 0 ? undefined : { cell: cellOf(), direction, start: this.rows };
    this.value = value;
  }

  /**
   * Returns the one or two most frequent suspects. A real value between two dropouts also looks
   * like a jump and a return, but it occurs far less often, so it is filtered out.
   */
  suspects(): Interruption[] {
    const often = [...this.counts.values()].sort((a, b) => b.times - a.times);
    const found = often.filter(
      ({ times, rows }) => times >= LEAST_TIMES && rows < MOST_SHARE * this.rows,
    );
    return found.filter(({ times }) => 2 * times > (often[0]?.times ?? 0)).slice(0, 2);
  }

  private count(cell: string, rows: number): void {
    const interruption = this.counts.get(this.value) ?? { cell, times: 0, rows: 0 };
    interruption.times++;
    interruption.rows += rows;
    this.counts.set(this.value, interruption);
    if (this.counts.size <= MOST_KEPT) return;
    this.counts = new Map(
      [...this.counts].sort(([, a], [, b]) => b.times - a.times).slice(0, MOST_KEPT / 2),
    );
  }
}
