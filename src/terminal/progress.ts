import { formatThousands } from '../calculator/present/format-number.js';
import { clip } from '../calculator/present/wrap.js';
import { messageStream } from './messages.js';

/** Milliseconds before the line first appears, and between its updates. */
const INITIAL_DELAY = 400;
const INTERVAL = 100;

/** Returns the number of items done, and the fraction of the total if the total is known. */
type MeasureProgress = (steps: number) => readonly [count: number, fraction: number | undefined];

/** A progress line for a long run. It is shown on standard error, if that is a terminal. */
export class Progress {
  private nextUpdateTime: number;
  private steps = 0;
  private shownLength = 0;
  private readonly noun: string;
  private readonly measure: MeasureProgress;

  /** @param isWanted False if the results are being written to the same terminal. */
  constructor(noun: string, isWanted: boolean, measure: MeasureProgress) {
    this.noun = noun;
    this.measure = measure;
    this.nextUpdateTime =
      isWanted && messageStream().isTTY ? performance.now() + INITIAL_DELAY : Infinity;
  }

  /** Yields the items, counting each as a step. The line is cleared however the loop ends. */
  *track<T>(items: Iterable<T>): Generator<T> {
    try {
      for (const item of items) yield this.step(item);
    } finally {
      this.clear();
    }
  }

  async *trackAsync<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
    try {
      for await (const item of items) yield this.step(item);
    } finally {
      this.clear();
    }
  }

  private step<T>(item: T): T {
    this.steps++;
    if (this.nextUpdateTime === Infinity || performance.now() < this.nextUpdateTime) return item;
    this.nextUpdateTime = performance.now() + INTERVAL;
    const [count, fraction] = this.measure(this.steps);
    const percent = fraction === undefined ? '' : ` (${Math.floor(100 * Math.min(fraction, 1))}%)`;
    const text = clip(
      `${formatThousands(count)} ${this.noun}${percent}`,
      (messageStream().columns || 80) - 1,
    );
    messageStream().write(`\r${text.padEnd(this.shownLength)}`);
    this.shownLength = text.length;
    return item;
  }

  private clear(): void {
    if (this.shownLength > 0) messageStream().write(`\r${' '.repeat(this.shownLength)}\r`);
    this.shownLength = 0;
  }
}

/** Returns a progress line for a known number of cases. */
export function createCaseProgress(count: number, isWanted = true): Progress {
  return new Progress('cases', isWanted, (done) => [done, done / count]);
}
