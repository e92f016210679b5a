/** A value is suspect if it interrupts its column this often, and fills less than this share of it. */
const [LEAST_TIMES, MOST_SHARE] = [3, 1 / 3];

/** Past this many values, the rarer half is forgotten, which bounds the memory. */
const MOST_KEPT = 1000;

interface Interruption {
  /** As it is written. */
  readonly cell: string;
  times: number;
  rows: number;
}

/** Counts the values to which a column jumps, and from which it then jumps back. */
export class Interruptions {
  private readonly jump: number;
  private counts = new Map<number, Interruption>();
  private rows = 0;
  private value = NaN;
  /** The present run of one value, if it began with a jump, and which way that went. */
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

  /** The commonest few. A value that lies between two interruptions jumps there and back too, but far less often. */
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
