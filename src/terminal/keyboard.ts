import { decodeText, linesOf } from '../io/decode.js';
import { isOutputTerminal, writeOutput } from '../io/standard-output.js';
import { printable } from '../present/printable.js';

/** There will be no more answers. */
export class EndOfInput extends Error {}

/** The user has left the question with Esc. */
export class Escaped extends Error {}

export const ESC = '\x1b';

/** What stands before a question on a terminal. */
export const PROMPT_MARK = '>';

export interface Prompt {
  readonly text: string;
  /** Earlier answers to the same question, the latest last. */
  readonly history?: readonly string[];
  /** Whether it leaves no trace of itself or its answer, if the screen allows. */
  readonly isPassing?: boolean;
  /** Writes again what stands above it. */
  readonly redraw: () => Promise<void>;
}

/** Where answers come from, a line at a time. */
export interface Keyboard {
  /** @throws Escaped, or EndOfInput. */
  readLine(prompt: Prompt): Promise<string>;
  /** Whether a whole answer is already waiting. */
  hasTypedAhead(): boolean;
  /** Makes a line the next to be read. */
  putBack(line: string): void;
}

/** Answers from a pipe, a file, or a terminal that cannot move its cursor. */
export class LineKeyboard implements Keyboard {
  private readonly pieces = decodeText('the answers', process.stdin, { isDialogue: true });
  /** The next line is the last. */
  private waiting: string[] = [];

  async readLine({ text }: Prompt): Promise<string> {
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
    return line;
  }

  hasTypedAhead(): boolean {
    return this.waiting.length > 0;
  }

  putBack(line: string): void {
    this.waiting.push(line);
  }
}
