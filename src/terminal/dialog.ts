import { isRefusal } from '../io/file-error.js';
import { isOutputTerminal, writeLines } from '../io/standard-output.js';
import { cautionLine } from '../present/caution-text.js';
import { printable } from '../present/printable.js';
import { wrap } from '../present/wrap.js';
import { Escaped, type Keyboard, PROMPT_MARK, type Prompt } from './keyboard.js';
import { type Style, plain } from './style.js';
import { type WindowSize, windowSize } from './window.js';

/** A line of output. It is wrapped before it is coloured, unless it is `drawn` and known to fit. */
export type Line =
  | string
  | { readonly text: string; readonly ink: (text: string) => string }
  | { readonly drawn: string };

export interface Query {
  readonly prompt: string;
  /** What makes it the same question as an earlier one, whose answers Up recalls. */
  readonly topic: string;
  /** What `?` shows. */
  readonly help: () => readonly Line[];
}

/** Rows that are kept for a redraw: more than a window has. */
const KEPT_ROWS = 300;

/** The conversation with the user: output that does not scroll away unread, and questions. */
export class Dialog {
  readonly style: Style;
  /** Otherwise the output is a script's, and keeps the manual's form. */
  readonly isOnScreen = isOutputTerminal();
  private readonly keyboard: Keyboard;
  private readonly isPaged = process.stdin.isTTY === true && this.isOnScreen;
  private readonly histories = new Map<string, string[]>();
  private recent: string[] = [];
  /** Rows written since the user last pressed Enter. */
  private unread = 0;

  constructor(keyboard: Keyboard, style: Style) {
    this.keyboard = keyboard;
    this.style = style;
  }

  /** A pipe has no edges. */
  get size(): WindowSize {
    const { columns, rows } = windowSize();
    return { columns: this.isOnScreen ? columns : Infinity, rows: this.isPaged ? rows : Infinity };
  }

  /** The rows that can still be shown above the next prompt with no pause. */
  get room(): number {
    return this.size.rows - 1 - this.unread;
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

  /** Runs a menu's entry. The result is undefined if it is refused, or if the user leaves it. */
  async enter<T>(step: () => T | Promise<T>): Promise<{ value: T } | undefined> {
    try {
      return await this.attempt(step);
    } catch (error) {
      if (error instanceof Escaped) return undefined;
      throw error;
    }
  }

  /**
   * Asks until `read` accepts the answer, which it gets trimmed. It refuses one by throwing.
   *
   * @throws Escaped if the user leaves the question.
   */
  async ask<T>(
    { prompt, topic, help }: Query,
    read: (answer: string) => T | Promise<T>,
  ): Promise<T> {
    const history = this.histories.get(topic) ?? [];
    this.histories.set(topic, history);
    for (;;) {
      // A long prompt leaves no room for the answer, so all but its last line are shown first.
      const lines = wrap(prompt, Math.max(20, this.size.columns - 8));
      await this.show(...lines.slice(0, -1));
      const text = lines.at(-1) ?? '';
      const answer = await this.readLine({ text, history });
      this.remember([`${PROMPT_MARK} ${text} ${printable(answer)}`]);
      if (answer === '?') {
        await this.show(...help());
        continue;
      }
      if (answer !== '' && answer !== history.at(-1)) history.push(printable(answer));
      const accepted = await this.attempt(() => read(answer));
      if (accepted) return accepted.value;
    }
  }

  private async readLine(prompt: Omit<Prompt, 'redraw'>): Promise<string> {
    this.unread = 0;
    const redraw = (): Promise<void> =>
      writeLines(this.recent.slice(-Math.max(1, this.size.rows - 1)));
    return (await this.keyboard.readLine({ ...prompt, redraw })).trim();
  }

  /** Returns false if the user skipped the rest. The last row of the window is the prompt's. */
  private async page(lines: readonly Line[], isSkippable: boolean): Promise<boolean> {
    let rows = lines.flatMap((line) => this.rowsOf(line));
    while (rows.length > 0) {
      if (this.unread > 0 && rows.length > this.room && !(await this.pause(isSkippable))) {
        return false;
      }
      // A blank line at the top may scroll away unseen.
      const blanks = this.unread === 0 && rows[0] === '' ? 1 : 0;
      const screenful = rows.slice(0, Math.max(1, this.size.rows - 1) + blanks);
      await writeLines(screenful);
      this.remember(screenful);
      this.unread += screenful.length - blanks;
      rows = rows.slice(screenful.length);
    }
    return true;
  }

  private remember(rows: readonly string[]): void {
    if (this.isPaged) this.recent = [...this.recent, ...rows].slice(-KEPT_ROWS);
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
    const text = isSkippable ? 'Press Enter for more, or q to skip:' : 'Press Enter to continue:';
    const answer = (await this.enter(() => this.readLine({ text, isPassing: true })))?.value ?? 'q';
    if (answer !== '' && answer.toLowerCase() !== 'q') this.keyboard.putBack(answer);
    return answer === '' || !isSkippable;
  }
}
