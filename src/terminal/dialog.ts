import type { Cells } from '../calculator/present/case-table.js';
import { formatCautionLine } from '../calculator/present/caution-text.js';
import { toPrintable } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { wrap } from '../calculator/present/wrap.js';
import { isUserError } from '../io/file-error.js';
import { letSignalsThrough } from '../io/on-exit.js';
import { LiveList, formatPlainList } from './choice-list.js';
import { SEARCH_FRAME_ROWS, searchPageSize } from './prompt-config.js';
import {
  type Draft,
  Escaped,
  type Keyboard,
  LineKeyboard,
  PROMPT_MARK,
  type Reply,
  type Widget,
} from './keyboard.js';
import { type Line, cellsThatFit } from './line.js';
import { Pager } from './pager.js';
import type { Query } from './query.js';
import { type Style, outputStyle } from './style.js';
import { type WindowSize, isCapableTerminal } from './window.js';

// A Dialog asks the menu's questions and shows its output one page at a time. Answers come from a
// Keyboard, which reads either lines from a pipe or keys typed at an Inquirer prompt.

/** The conversation with the user. */
export class Dialog {
  readonly style: Style;
  /** Whether a prompt is waiting for an answer, so that the cursor is in the middle of a line. */
  isAsking = false;
  /** Runs before each question, and returns any cautions to show. */
  pollCautions: () => readonly string[] = () => [];
  /**
   * Runs when an answer is refused, and returns any advice to add to the message. It can throw
   * Escaped to leave the question instead.
   */
  onRefusal: ((answer: string) => string | undefined) | undefined;
  private readonly keyboard: Keyboard;
  private readonly pager: Pager;
  private readonly histories = new Map<string, string[]>();

  constructor(keyboard: Keyboard, style: Style) {
    this.keyboard = keyboard;
    this.style = style;
    this.pager = new Pager(keyboard);
  }

  /** Whether the output goes to a terminal. Piped output keeps the format of the manual. */
  get isOnScreen(): boolean {
    return this.pager.isOnScreen;
  }

  /** Whether menus are live lists, which are erased after they are answered. */
  get isLive(): boolean {
    return this.keyboard.isLive;
  }

  /** Whether a person is answering, rather than a script. */
  get isInteractive(): boolean {
    return this.size.rows < Infinity;
  }

  get size(): WindowSize {
    return this.pager.size;
  }

  get freeRows(): number {
    return this.pager.freeRows;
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

  /**
   * Shows a table with its header on each page, and names any columns that do not fit. Returns
   * false if the user skips the remaining rows, which then stay in the iterator.
   */
  async table(
    header: readonly Cells[],
    rows: Iterator<Cells> | AsyncIterator<Cells>,
  ): Promise<boolean> {
    const head = header.map((cells) => ({ cells, ink: this.style.title }));
    const [names = []] = header;
    const omitted = names
      .slice(cellsThatFit(names, this.size.columns).length)
      .map((name) => name.trim());
    if (omitted.length > 0) {
      await this.show(`The window is too narrow to show ${formatList(omitted)}.`);
    }
    let isFirst = true;
    for (let next = await rows.next(); !next.done; next = await rows.next()) {
      if (!(await this.pager.tableRow(head, { cells: next.value }, isFirst))) return false;
      isFirst = false;
    }
    return true;
  }

  /** Writes a line that records what was chosen in a live menu, after the menu has been erased. */
  async summarize(text: string): Promise<void> {
    if (this.isLive) await this.pager.writeSummary(`${PROMPT_MARK} ${text}`);
  }

  asCaution(text: string): Line {
    return { text: formatCautionLine(text), ink: this.style.caution };
  }

  caution(text: string): Promise<void> {
    return this.show(this.asCaution(text));
  }

  refuse(text: string): Promise<void> {
    return this.show({ text, ink: this.style.error });
  }

  /**
   * Long computations call this regularly.
   *
   * @throws Escaped if the user has pressed Esc since the computation began.
   */
  async checkpoint(): Promise<void> {
    await letSignalsThrough();
    if (this.keyboard.takeEscape()) throw new Escaped();
  }

  /** Runs a step. If the step rejects its input, shows the error and returns undefined. */
  async attempt<T>(step: () => T | Promise<T>): Promise<{ value: T } | undefined> {
    try {
      return { value: await step() };
    } catch (error) {
      if (!isUserError(error)) throw error;
      await this.refuse(error.message);
      return undefined;
    }
  }

  /** Runs a menu entry. Returns undefined if it rejects its input or the user presses Esc. */
  async enter<T>(step: () => T | Promise<T>): Promise<{ value: T } | undefined> {
    try {
      return await this.attempt(step);
    } catch (error) {
      if (error instanceof Escaped) return undefined;
      throw error;
    }
  }

  /**
   * Repeats a question until `read` accepts the trimmed answer. `read` throws to reject an answer.
   *
   * @throws Escaped if the user leaves the question.
   */
  async ask<T>(
    query: Query,
    read: (answer: string, isFromArrows: boolean) => T | Promise<T>,
  ): Promise<T> {
    const { topic, help, list, acceptsAnyWord } = query;
    const history = this.histories.get(topic) ?? [];
    this.histories.set(topic, history);
    if (list && !this.layOutLiveList(query) && !this.chooseWidget(query)) {
      await this.show(...formatPlainList(list, this.size, this.style));
    }
    for (let { draft } = query; ; draft = undefined) {
      await this.showPendingCautions();
      const { answer, isFromArrows } = await this.readAnswer({ ...query, draft }, history);
      if (help && (answer === '?' || (answer.toLowerCase() === 'help' && !acceptsAnyWord))) {
        await this.show(...help);
        continue;
      }
      if (answer !== '' && answer !== history.at(-1)) history.push(toPrintable(answer));
      try {
        return await read(answer, isFromArrows);
      } catch (error) {
        if (!isUserError(error)) throw error;
        const advice = this.onRefusal?.(answer);
        await this.refuse(advice ? `${error.message} ${advice}` : error.message);
      }
    }
  }

  /** Shows any pending cautions, and returns whether there were any. */
  async showPendingCautions(): Promise<boolean> {
    const cautions = this.pollCautions();
    for (const text of cautions) await this.caution(text);
    return cautions.length > 0;
  }

  private layOutLiveList({ list, widget }: Query): LiveList | undefined {
    return list && !widget && this.isLive
      ? LiveList.layOut(list, this.size, this.style)
      : undefined;
  }

  private chooseWidget({ widget }: Query): Widget | undefined {
    const fits = widget?.kind !== 'search' || searchPageSize(this.size) >= 1;
    return this.isLive && fits ? widget : undefined;
  }

  /** Returns the number of rows that a question needs in addition to its prompt. */
  private measureHeight(query: Query): number {
    const isSearch = this.chooseWidget(query)?.kind === 'search';
    return isSearch
      ? searchPageSize(this.size) + SEARCH_FRAME_ROWS
      : (this.layOutLiveList(query)?.height ?? 0);
  }

  private async readAnswer(query: Query, history: readonly string[]): Promise<Reply> {
    const { pager, style } = this;
    const { complete, preview, hotkey } = query;
    // A long prompt leaves no room for the answer, so all but its last line are shown first.
    const lines = wrap(query.prompt, Math.max(20, this.size.columns - 8));
    await this.show(...lines.slice(0, -1));
    const text = lines.at(-1) ?? '';

    await pager.makeRoom(this.measureHeight(query));
    pager.markRead();

    let reply: Reply | Draft = query.draft ?? { line: '', highlighted: undefined };
    let isDrawn = false;
    while (!('answer' in reply)) {
      const [list, widget] = [this.layOutLiveList(query), this.chooseWidget(query)];
      isDrawn = list !== undefined || widget !== undefined;
      this.isAsking = true;
      // If no list is on the screen, there is no highlight, and Enter selects the default.
      const draft: Draft = list ? reply : { ...reply, highlighted: undefined };
      reply = await this.keyboard
        .readLine({ text, draft, history, style, list, widget, hotkey, complete, preview })
        .finally(() => (this.isAsking = false));
      if (!('answer' in reply)) await this.redraw(query, isDrawn);
    }

    const { answer } = reply;
    const list = isDrawn ? query.list : undefined;
    const number = answer === '' ? list?.fallback : list?.resolveAnswer(answer);
    const summary =
      number === undefined ? `${text} ${toPrintable(answer)}` : list?.summarizeChoice(number);
    if (summary !== undefined) await this.summarize(summary.trimEnd());
    return { ...reply, answer: answer.trim() };
  }

  /**
   * Redraws the screen. If a live list does not fit the resized window, it is shown as plain lines.
   */
  private async redraw(query: Query, wasDrawn: boolean): Promise<void> {
    const height = this.measureHeight(query);
    await this.pager.redraw(height);
    if (!query.list || !wasDrawn || height > 0) return;
    for (const line of formatPlainList(query.list, this.size, this.style)) {
      await this.pager.writeSummary(line);
    }
  }
}

/** Opens the dialog, with live lists where the terminal can draw them. */
export async function openDialog(): Promise<Dialog> {
  const style = await outputStyle();
  if (!process.stdin.isTTY || !isCapableTerminal()) return new Dialog(new LineKeyboard(), style);
  const { TerminalKeyboard } = await import('./terminal-keyboard.js');
  return new Dialog(new TerminalKeyboard(), style);
}
