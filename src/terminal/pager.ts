import { cutIntoRows, screenWidth } from '../calculator/present/wrap.js';
import { isOutputTerminal, writeLines } from '../io/standard-output.js';
import type { Keyboard } from './keyboard.js';
import { type Line, renderLines } from './line.js';
import { type WindowSize, windowSize } from './window.js';

/** The number of lines kept for a redraw, which is more than a window can show. */
const KEPT_LINES = 300;

/** Pauses output so that nothing scrolls away unread. The last row is reserved for the prompt. */
export class Pager {
  /** Whether the output goes to a terminal. Piped output keeps the format of the manual. */
  readonly isOnScreen = isOutputTerminal();
  private readonly isPaged = process.stdin.isTTY === true && this.isOnScreen;
  private readonly keyboard: Keyboard;
  private recent: Line[] = [];
  /** The number of rows written since the user last answered. */
  private unread = 0;

  constructor(keyboard: Keyboard) {
    this.keyboard = keyboard;
  }

  /** The size of the window. It is infinite for a pipe. */
  get size(): WindowSize {
    const { columns, rows } = windowSize();
    return { columns: this.isOnScreen ? columns : Infinity, rows: this.isPaged ? rows : Infinity };
  }

  /** The number of rows that can still be shown above the next prompt without a pause. */
  get freeRows(): number {
    return this.size.rows - 1 - this.unread;
  }

  markRead(): void {
    this.unread = 0;
  }

  /**
   * Shows lines that belong together, on one screen if they fit on one. Returns false if the user
   * skipped the rest.
   *
   * @throws Escaped if the user leaves at a pause.
   */
  async page(lines: readonly Line[], isSkippable: boolean): Promise<boolean> {
    let rows = renderLines(lines, this.size.columns);
    // A blank line at the top may scroll away unseen.
    const isOneScreen = rows.length <= this.size.rows - (rows[0] === '' ? 0 : 1);
    while (rows.length > 0) {
      if (!(await this.makeRoom(this.countScreenRows(rows), isSkippable))) return false;
      const blanks = this.unread === 0 && rows[0] === '' ? 1 : 0;
      const screenful = rows.slice(0, Math.max(1, this.size.rows - 1) + blanks);
      await writeLines(screenful);
      this.remember(isOneScreen ? lines : screenful.map((drawn) => ({ drawn })));
      this.unread += this.countScreenRows(screenful) - blanks;
      rows = rows.slice(screenful.length);
    }
    return true;
  }

  /**
   * Shows a table row, with the header above it if it starts a page. Returns false if the user
   * skips the rest.
   */
  async tableRow(header: readonly Line[], row: Line, isFirst: boolean): Promise<boolean> {
    if (!(await this.makeRoom(isFirst ? header.length + 1 : 1, true))) return false;
    return this.page(isFirst || this.unread === 0 ? [...header, row] : [row], true);
  }

  /**
   * Pauses if this many more rows would scroll unread output away. Returns false if the user skips
   * the rest. There is no pause if lines were typed ahead, because those lines are answers.
   */
  async makeRoom(rows: number, isSkippable = false): Promise<boolean> {
    if (this.unread === 0 || rows <= this.freeRows) return true;
    this.markRead();
    if (this.keyboard.hasTypedAhead()) return true;
    for (;;) {
      const action = await this.keyboard.pause(
        isSkippable ? 'Press Enter for more, or q to skip:' : 'Press Enter to continue:',
      );
      if (action !== 'redraw') return action === 'more' || !isSkippable;
      await this.redraw(0);
    }
  }

  /** Writes the summary of an answered question. It does not count as unread output. */
  async writeSummary(line: Line): Promise<void> {
    await writeLines(renderLines([line], this.size.columns));
    this.remember([line]);
  }

  /** Redraws the latest output for the current window size, leaving `reserved` rows for a list. */
  redraw(reserved: number): Promise<void> {
    const { columns, rows } = this.size;
    const isDrawnTooWide = (line: Line): boolean =>
      typeof line === 'object' && 'drawn' in line && screenWidth(line.drawn) > columns;
    const kept = this.recent.filter((line) => !isDrawnTooWide(line));
    const fitting = renderLines(kept, columns).flatMap((row) =>
      screenWidth(row) > columns ? cutIntoRows(row, columns) : row,
    );
    return writeLines(fitting.slice(Math.max(0, fitting.length - (rows - 1 - reserved))));
  }

  /** A suggested command is never wrapped, so the terminal may spread it over several rows. */
  private countScreenRows(rows: readonly string[]): number {
    const { columns } = this.size;
    return rows.reduce((sum, row) => sum + Math.max(1, Math.ceil(screenWidth(row) / columns)), 0);
  }

  private remember(lines: readonly Line[]): void {
    if (this.isPaged) this.recent = [...this.recent, ...lines].slice(-KEPT_LINES);
  }
}
