import { decodeText, linesOf } from '../io/decode.js';
import { writeOutput } from '../io/standard-output.js';
import { printable } from '../text/wording.js';

/** There will be no more answers. */
export class EndOfInput extends Error {}

/** Where answers come from, a line at a time. */
export interface Keyboard {
  /** Shows the prompt and takes one line. */
  readLine(prompt: string): Promise<string>;
  /** Takes one line, and leaves no trace of it or of the prompt if the screen allows. */
  readPassingLine(prompt: string): Promise<string>;
  /** Whether a whole line is already waiting. */
  hasTypedAhead(): boolean;
  /** Makes a line the next to be read. */
  putBack(line: string): void;
}

/** Answers from a pipe, a file, or a terminal that cannot move its cursor. */
export class LineKeyboard implements Keyboard {
  private readonly pieces = decodeText('the answers', process.stdin, true);
  /** The next line is the last. */
  private waiting: string[] = [];

  async readLine(prompt: string): Promise<string> {
    await writeOutput(`${prompt} `);
    const isEchoedAlready = process.stdin.isTTY && process.stdout.isTTY && !this.hasTypedAhead();
    while (!this.hasTypedAhead()) {
      const next = await this.pieces.next();
      if (next.done) throw new EndOfInput();
      this.waiting = linesOf(next.value).reverse();
    }
    const line = this.waiting.pop() as string;
    if (!isEchoedAlready) await writeOutput(`${printable(line)}\n`);
    return line;
  }

  readPassingLine(prompt: string): Promise<string> {
    return this.readLine(prompt);
  }

  hasTypedAhead(): boolean {
    return this.waiting.length > 0;
  }

  putBack(line: string): void {
    this.waiting.push(line);
  }
}
