import { isRefusal } from '../io/file-error.js';
import { writeLines } from '../io/standard-output.js';
import { cautionLine } from '../text/case-text.js';
import { wrap } from '../text/wrap.js';
import type { Keyboard } from './keyboard.js';
import { type Style, plain } from './style.js';
import { type WindowSize, windowSize } from './window.js';

/** A line of output. It is wrapped before it is coloured, unless it is `drawn` and known to fit. */
export type Line =
  | string
  | { readonly text: string; readonly ink: (text: string) => string }
  | { readonly drawn: string };

/** The conversation with the user: output that does not scroll away unread, and questions. */
export class Dialog {
  readonly style: Style;
  private readonly keyboard: Keyboard;
  private readonly isPaged = process.stdin.isTTY === true && process.stdout.isTTY === true;
  /** Rows written since the user last pressed Enter. */
  private unread = 0;

  constructor(keyboard: Keyboard, style: Style) {
    this.keyboard = keyboard;
    this.style = style;
  }

  /** A pipe has no edges. */
  get size(): WindowSize {
    const { columns, rows } = windowSize();
    return {
      columns: process.stdout.isTTY ? columns : Infinity,
      rows: this.isPaged ? rows : Infinity,
    };
  }

  /** Shows lines that belong together, on one screen if they fit on one. */
  async show(...lines: readonly Line[]): Promise<void> {
    await this.page(lines, false);
  }

  /** Shows blocks one after another, until they end or the user skips the rest. */
  async list(blocks: Iterable<readonly Line[]>): Promise<void> {
    for (const block of blocks) {
      if (!(await this.page(block, true))) return;
    }
  }

  asCaution(text: string): Line {
    return { text: cautionLine(text), ink: this.style.caution };
  }

  caution(text: string): Promise<void> {
    return this.show(this.asCaution(text));
  }

  refuse(text: string): Promise<void> {
    return this.show({ text, ink: this.style.error });
  }

  /** Runs a step, and reports it if it is refused. The result is then undefined. */
  async attempt<T>(step: () => T | Promise<T>): Promise<{ value: T } | undefined> {
    try {
      return { value: await step() };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await this.refuse(error.message);
      return undefined;
    }
  }

  /** Asks until `read` accepts the answer, which it gets trimmed. It refuses one by throwing. */
  async ask<T>(prompt: string, read: (answer: string) => T | Promise<T>): Promise<T> {
    for (;;) {
      // A long prompt leaves no room for the answer, so all but its last line are shown first.
      const lines = wrap(prompt, Math.max(20, this.size.columns - 8));
      await this.show(...lines.slice(0, -1));
      const answer = await this.keyboard.readLine(lines.at(-1) ?? '');
      this.unread = 0;
      const accepted = await this.attempt(() => read(answer.trim()));
      if (accepted) return accepted.value;
    }
  }

  /** Returns false if the user skipped the rest. The last row of the window is the prompt's. */
  private async page(lines: readonly Line[], isSkippable: boolean): Promise<boolean> {
    let rows = lines.flatMap((line) => this.rowsOf(line));
    while (rows.length > 0) {
      const room = Math.max(1, this.size.rows - 1);
      if (this.unread > 0 && this.unread + rows.length > room && !(await this.pause(isSkippable))) {
        return false;
      }
      // A blank line at the top may scroll away unseen.
      const blanks = this.unread === 0 && rows[0] === '' ? 1 : 0;
      const screenful = rows.slice(0, room + blanks);
      await writeLines(screenful);
      this.unread += screenful.length - blanks;
      rows = rows.slice(screenful.length);
    }
    return true;
  }

  private rowsOf(line: Line): string[] {
    if (typeof line === 'object' && 'drawn' in line) return [line.drawn];
    const { text, ink } = typeof line === 'string' ? { text: line, ink: plain } : line;
    return wrap(text, this.size.columns).map((row) => ink(row));
  }

  /** Lines typed ahead are answers, so they are never spent on a pause; nor is one typed at it. */
  private async pause(isSkippable: boolean): Promise<boolean> {
    this.unread = 0;
    if (this.keyboard.hasTypedAhead()) return true;
    const prompt = isSkippable ? 'Press Enter for more, or q to skip:' : 'Press Enter to continue:';
    const answer = (await this.keyboard.readPassingLine(prompt)).trim();
    if (answer !== '' && answer.toLowerCase() !== 'q') this.keyboard.putBack(answer);
    return answer === '' || !isSkippable;
  }
}
