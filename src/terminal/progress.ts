import { grouped } from '../calculator/present/format-number.js';
import { clip } from '../calculator/present/wrap.js';
import { messageStream } from './messages.js';

/** Milliseconds before the line first appears, and between its updates. */
const PATIENCE = 400;
const INTERVAL = 100;

/** A line on standard error that counts up during a long run, if that is a terminal. */
export class Progress {
  private due: number;
  private shownLength = 0;
  private readonly noun: string;

  /** @param isWanted False if results are flowing to the same terminal. */
  constructor(noun: string, isWanted: boolean) {
    this.noun = noun;
    this.due = isWanted && messageStream().isTTY ? performance.now() + PATIENCE : Infinity;
  }

  /** @param share How much is done, from 0 to 1, if that is known. */
  update(count: number, share: number | undefined): void {
    if (performance.now() < this.due) return;
    this.due = performance.now() + INTERVAL;
    const percent = share === undefined ? '' : ` (${Math.floor(100 * Math.min(share, 1))}%)`;
    const text = clip(
      `${grouped(count)} ${this.noun}${percent}`,
      (messageStream().columns || 80) - 1,
    );
    messageStream().write(`\r${text.padEnd(this.shownLength)}`);
    this.shownLength = text.length;
  }

  clear(): void {
    if (this.shownLength > 0) messageStream().write(`\r${' '.repeat(this.shownLength)}\r`);
    this.shownLength = 0;
  }
}
