/**
 * A value is suspect if the column jumps to it and back at least this many times, and if it fills
 * less than this fraction of the rows.
 */
const [MIN_OCCURRENCES, MAX_ROW_FRACTION] = [3, 1 / 3];

/** When more values than this are stored, the rarer half is dropped to bound the memory. */
const MAX_TRACKED_VALUES = 1000;

interface DropoutCandidate {
  /** The value as it is written in the file. */
  readonly cell: string;
  times: number;
  rows: number;
  /** How many of those rows had a solution. */
  solved: number;
}

/** Consecutive rows with one value, and the direction in which the column jumped to that value. */
interface RunOfValue {
  readonly cell: string;
  readonly direction: number;
  readonly start: number;
  solved: number;
}

/**
 * Finds likely dropout markers by counting the values that a column jumps to and then back from.
 */
export class DropoutDetector {
  private readonly jump: number;
  private counts = new Map<number, DropoutCandidate>();
  private rows = 0;
  private value = NaN;
  /** The current run, if it began with a jump. */
  private run: RunOfValue | undefined;

  constructor(jump: number) {
    this.jump = jump;
  }

  add(value: number, readCell: () => string, isSolved: boolean): void {
    if (Number.isNaN(value)) return;
    this.rows++;
    if (value !== this.value) this.change(value, readCell);
    if (this.run && isSolved) this.run.solved++;
  }

  private change(value: number, readCell: () => string): void {
    const step = value - this.value;
    const direction = Math.abs(step) > this.jump ? Math.sign(step) : 0;
    if (this.run?.direction === -direction) this.count(this.run);
    this.run =
      direction === 0 ? undefined : { cell: readCell(), direction, start: this.rows, solved: 0 };
    this.value = value;
  }

  /**
   * Returns the one or two most frequent suspects. A real value between two dropouts also looks
   * like a jump and a return, but it occurs far less often, so it is filtered out.
   */
  findSuspects(): DropoutCandidate[] {
    const byFrequency = [...this.counts.values()].sort((a, b) => b.times - a.times);
    const found = byFrequency.filter(
      ({ times, rows }) => times >= MIN_OCCURRENCES && rows < MAX_ROW_FRACTION * this.rows,
    );
    return found.filter(({ times }) => 2 * times > (byFrequency[0]?.times ?? 0)).slice(0, 2);
  }

  private count({ cell, start, solved }: RunOfValue): void {
    const candidate = this.counts.get(this.value) ?? { cell, times: 0, rows: 0, solved: 0 };
    candidate.times++;
    candidate.rows += this.rows - start;
    candidate.solved += solved;
    this.counts.set(this.value, candidate);
    if (this.counts.size <= MAX_TRACKED_VALUES) return;
    this.counts = new Map(
      [...this.counts].sort(([, a], [, b]) => b.times - a.times).slice(0, MAX_TRACKED_VALUES / 2),
    );
  }
}
