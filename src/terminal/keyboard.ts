import { decodeText, linesOf } from '../io/decode.js';
import { isOutputTerminal, writeOutput } from '../io/standard-output.js';
import { printable } from '../calculator/present/printable.js';
import type { LiveList } from './choice-list.js';
import type { Completer } from './completion.js';
import type { Style } from './style.js';

/** There will be no more answers. */
export class EndOfInput extends Error {}

/** The user has left the question with Esc. */
export class Escaped extends Error {}

export const ESC = '\x1b';

/** What stands before a question on a terminal. */
export const PROMPT_MARK = '>';

/** An answer that is not yet given. */
export interface Draft {
  readonly line: string;
  /** The entry to which the arrows have moved the highlight. */
  readonly moved: number | undefined;
  /** The keys so far, from which one of Inquirer's own prompts is brought back to where it stood. */
  readonly keys?: readonly string[];
}

export interface Reply {
  readonly answer: string;
  /** Whether it is the entry of a list that the arrows had led to, and was not typed. */
  readonly isPointed: boolean;
}

/** One line of a search's results. */
export interface SearchResult {
  /** The answer that choosing it gives. */
  readonly value: string;
  readonly name: string;
  readonly description?: string;
}

/** A question that one of Inquirer's own prompts asks, where the terminal can draw it. */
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
  /** Earlier answers to the same question, the latest last. */
  readonly history: readonly string[];
  readonly style: Style;
  readonly list?: LiveList | undefined;
  readonly widget?: Widget | undefined;
  /** A key that on an empty line is a whole answer, with no Enter. */
  readonly hotkey?: string | undefined;
  readonly complete?: Completer | undefined;
  /** What the line as it stands would give. */
  readonly preview?: ((line: string) => string | undefined) | undefined;
}

/** Where answers come from. */
export interface Keyboard {
  /** Whether it draws lists live, and erases its prompt once that is answered. */
  readonly isLive: boolean;
  /**
   * An answer; or what had been typed, when the screen has to be drawn again first.
   *
   * @throws Escaped, or EndOfInput.
   */
  readLine(prompt: Prompt): Promise<Reply | Draft>;
  /**
   * Waits at a pause. A key that starts an answer is kept for the next question.
   *
   * @throws Escaped, or EndOfInput.
   */
  pause(text: string): Promise<'more' | 'skip' | 'redraw'>;
  /** Whether a whole answer is already waiting. */
  hasTypedAhead(): boolean;
  /** Whether Esc has been pressed during some work. The key is used up. */
  takeEscape(): boolean;
}

/** Answers from a pipe, a file, or a terminal that cannot move its cursor. */
export class LineKeyboard implements Keyboard {
  readonly isLive = false;
  private readonly pieces = decodeText('the answers', process.stdin, { isDialogue: true });
  /** The next line is the last. */
  private waiting: string[] = [];

  async readLine({ text }: Pick<Prompt, 'text'>): Promise<Reply> {
    await writeOutput(`${text} `);
    const isEchoedAlready = process.stdin.isTTY && isOutputTerminal() && !this.hasTypedAhead();
    while (!this.hasTypedAhead()) {
      const next = await this.pieces.next();
      if (next.done) throw new EndOfInput();
      this.waiting = linesOf(next.value).reverse();
    }
    const line = this.waiting.pop() as string;
    if (!isEchoedAlready) await writeOutput(`${printable(line)}\n`);
    // Such a terminal hands over nothing before Enter, not even Esc.
    if (process.stdin.isTTY && line.endsWith(ESC)) throw new Escaped();
    return { answer: line, isPointed: false };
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
