import { decodeText, splitIntoLines } from '../io/decode.js';
import { isOutputTerminal, writeOutput } from '../io/standard-output.js';
import { toPrintable } from '../calculator/present/printable.js';
import type { LiveList } from './choice-list.js';
import type { Completer } from './completion.js';
import type { Style } from './style.js';

/** Thrown when the input has ended, so that there will be no more answers. */
export class EndOfInput extends Error {}

/** Thrown when the user leaves a question with Esc. */
export class Escaped extends Error {}

export const ESC = '\x1b';

/** The mark in front of a question on a terminal. */
export const PROMPT_MARK = '>';

/** An answer that the user is still typing. */
export interface Draft {
  readonly line: string;
  /** The entry to which the arrows have moved the highlight. */
  readonly highlighted: number | undefined;
  /**
   * The keys typed so far. They are replayed to restore a built-in Inquirer prompt after a redraw.
   */
  readonly keys?: readonly string[];
}

export interface Reply {
  readonly answer: string;
  /** Whether the user chose the answer with the arrow keys instead of typing it. */
  readonly isFromArrows: boolean;
}

/** One line of a search's results. */
export interface SearchResult {
  /** The answer that this result gives when it is chosen. */
  readonly value: string;
  readonly name: string;
  readonly description?: string;
}

/** A question that uses a built-in Inquirer prompt, if the terminal can draw it. */
export type Widget =
  | { readonly kind: 'confirm'; readonly fallback: 'y' | 'n' }
  | {
      readonly kind: 'search';
      /** A line above the prompt. */
      readonly heading: string;
      readonly find: (term: string) => readonly SearchResult[];
      /** The value that is highlighted before anything is typed. */
      readonly fallback?: string;
    };

export interface Prompt {
  readonly text: string;
  readonly draft: Draft;
  /** Earlier answers to the same question, oldest first. */
  readonly history: readonly string[];
  readonly style: Style;
  readonly list?: LiveList | undefined;
  readonly widget?: Widget | undefined;
  /** A key that answers immediately, without Enter, when it is typed on an empty line. */
  readonly hotkey?: string | undefined;
  readonly complete?: Completer | undefined;
  /** Returns a preview of the result of the line typed so far. */
  readonly preview?: ((line: string) => string | undefined) | undefined;
}

/** A source of answers. */
export interface Keyboard {
  /** Whether this keyboard draws live lists, and erases each prompt after it is answered. */
  readonly isLive: boolean;
  /**
   * Returns the answer. If the screen must be redrawn first, returns the unfinished draft instead.
   *
   * @throws Escaped or EndOfInput.
   */
  readLine(prompt: Prompt): Promise<Reply | Draft>;
  /**
   * Waits for the user between pages. A key that starts an answer is kept for the next question.
   *
   * @throws Escaped or EndOfInput.
   */
  pause(text: string): Promise<'more' | 'skip' | 'redraw'>;
  /** Returns whether a complete answer is already waiting. */
  hasTypedAhead(): boolean;
  /** Returns whether Esc was pressed during a computation, and consumes the key. */
  takeEscape(): boolean;
}

/** Reads answers from a pipe, a file, or a terminal that cannot move its cursor. */
export class LineKeyboard implements Keyboard {
  readonly isLive = false;
  private readonly pieces = decodeText('the answers', process.stdin, { isInteractive: true });
  /** The unread lines in reverse order, so that `pop` returns the next one. */
  private waiting: string[] = [];

  async readLine({ text }: Pick<Prompt, 'text'>): Promise<Reply> {
    await writeOutput(`${text} `);
    const isEchoedAlready = process.stdin.isTTY && isOutputTerminal() && !this.hasTypedAhead();
    while (!this.hasTypedAhead()) {
      const next = await this.pieces.next();
      if (next.done) throw new EndOfInput();
      this.waiting = splitIntoLines(next.value).reverse();
    }
    const line = this.waiting.pop() as string;
    if (!isEchoedAlready) await writeOutput(`${toPrintable(line)}\n`);
    // This kind of terminal sends nothing until Enter is pressed, so Esc arrives as part of a line.
    if (process.stdin.isTTY && line.endsWith(ESC)) throw new Escaped();
    return { answer: line, isFromArrows: false };
  }

  hasTypedAhead(): boolean {
    return this.waiting.length > 0;
  }

  async pause(text: string): Promise<'more' | 'skip'> {
    const line = (await this.readLine({ text })).answer.trim();
    if (line !== '' && line.toLowerCase() !== 'q') this.waiting.push(line);
    return line === '' ? 'more' : 'skip';
  }

  takeEscape(): boolean {
    return false;
  }
}
