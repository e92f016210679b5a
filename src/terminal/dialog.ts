import { isRefusal } from '../io/file-error.js';
import { letSignalsThrough } from '../io/on-exit.js';
import { cautionLine } from '../calculator/present/caution-text.js';
import { printable } from '../calculator/present/printable.js';
import { wrap } from '../calculator/present/wrap.js';
import { LiveList, plainLines } from './choice-list.js';
import { type Draft, Escaped, type Keyboard, LineKeyboard, PROMPT_MARK } from './keyboard.js';
import type { Line } from './line.js';
import { Pager } from './pager.js';
import type { Query } from './query.js';
import { type Style, outputStyle } from './style.js';
import { type WindowSize, isCapableTerminal } from './window.js';

// The terminal. A Dialog asks the menu's questions and pages its output. Answers come from a
// Keyboard: lines from a pipe, or keys that an Inquirer prompt edits under a live list.

/** The conversation with the user. */
export class Dialog {
  readonly style: Style;
  /** Whether the cursor stands after a prompt, in the middle of a line. */
  isAsking = false;
  private readonly keyboard: Keyboard;
  private readonly pager: Pager;
  private readonly histories = new Map<string, string[]>();

  constructor(keyboard: Keyboard, style: Style) {
    this.keyboard = keyboard;
    this.style = style;
    this.pager = new Pager(keyboard);
  }

  /** Whether the output goes to a terminal. A script's output keeps the manual's form. */
  get isOnScreen(): boolean {
    return this.pager.isOnScreen;
  }

  /** Whether menus are live lists, which leave the screen once they are answered. */
  get isLive(): boolean {
    return this.keyboard.isLive;
  }

  /** Whether someone is there to answer, and not a script. */
  get isInteractive(): boolean {
    return this.size.rows < Infinity;
  }

  get size(): WindowSize {
    return this.pager.size;
  }

  get room(): number {
    return this.pager.room;
  }

  /** Shows lines that belong together, on one screen if they fit on one. */
  async show(...lines: readonly Line[]): Promise<void> {
    await this.pager.page(lines, false);
  }

  /** Shows blocks one after another. Returns false if the user skips the rest. */
  async list(blocks: Iterable<readonly Line[]>): Promise<boolean> {
    for (const block of blocks) if (!(await this.pager.page(block, true))) return false;
    return true;
  }

  /** A line that says what was chosen in a menu which has left the screen. */
  async summarize(text: string): Promise<void> {
    if (this.isLive) await this.pager.trace(`${PROMPT_MARK} ${text}`);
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

  /** Long work calls this now and then. @throws Escaped if Esc has been pressed since it began. */
  async checkpoint(): Promise<void> {
    await letSignalsThrough();
    if (this.keyboard.takeEscape()) throw new Escaped();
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
  async ask<T>(query: Query, read: (answer: string) => T | Promise<T>): Promise<T> {
    const { topic, help, list, takesAnyWord } = query;
    const history = this.histories.get(topic) ?? [];
    this.histories.set(topic, history);
    if (list && !this.liveListOf(query)) {
      await this.show(...plainLines(list, this.size, this.style));
    }
    for (;;) {
      const answer = await this.readAnswer(query, history);
      if (help && (answer === '?' || (answer.toLowerCase() === 'help' && !takesAnyWord))) {
        await this.show(...help);
        continue;
      }
      if (answer !== '' && answer !== history.at(-1)) history.push(printable(answer));
      const accepted = await this.attempt(() => read(answer));
      if (accepted) return accepted.value;
    }
  }

  private liveListOf({ list }: Query): LiveList | undefined {
    return list && this.isLive ? LiveList.fitting(list, this.size, this.style) : undefined;
  }

  private async readAnswer(query: Query, history: readonly string[]): Promise<string> {
    const { pager, style } = this;
    const { complete, preview } = query;
    // A long prompt leaves no room for the answer, so all but its last line are shown first.
    const lines = wrap(query.prompt, Math.max(20, this.size.columns - 8));
    await this.show(...lines.slice(0, -1));
    const text = lines.at(-1) ?? '';

    let list = this.liveListOf(query);
    await pager.makeRoom(list?.height ?? 0);
    pager.markRead();
    let answer: string | Draft = { line: '', moved: undefined };
    while (typeof answer !== 'string') {
      this.isAsking = true;
      answer = await this.keyboard
        .readLine({ text, draft: answer, history, style, list, complete, preview })
        .finally(() => (this.isAsking = false));
      if (typeof answer !== 'string') list = await this.redraw(query, list);
    }

    const number = answer === '' ? list?.list.fallback : list?.list.numberOf(answer);
    const trace =
      number === undefined ? `${text} ${printable(answer)}` : list?.list.traceOf(number);
    if (trace !== undefined) await this.summarize(trace.trimEnd());
    return answer.trim();
  }

  /** The window may have changed its size, and the list with it. */
  private async redraw(query: Query, before: LiveList | undefined): Promise<LiveList | undefined> {
    const list = this.liveListOf(query);
    await this.pager.redraw(list?.height ?? 0);
    if (before && !list) {
      for (const line of plainLines(before.list, this.size, this.style)) {
        await this.pager.trace(line);
      }
    }
    return list;
  }
}

/** Opens the dialog, with live lists where the terminal can draw them. */
export async function openDialog(): Promise<Dialog> {
  const style = await outputStyle();
  if (!process.stdin.isTTY || !isCapableTerminal()) return new Dialog(new LineKeyboard(), style);
  const { TerminalKeyboard } = await import('./terminal-keyboard.js');
  return new Dialog(new TerminalKeyboard(), style);
}
