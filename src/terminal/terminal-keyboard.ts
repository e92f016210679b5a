import { PassThrough } from 'node:stream';
import type * as Inquirer from '@inquirer/prompts';
import { EXIT_CODES, onExit } from '../io/on-exit.js';
import { writeOutput } from '../io/standard-output.js';
import { EndOfInput, type Keyboard } from './keyboard.js';
import { plain } from './style.js';

const CTRL_C = '\x03';
const CTRL_Z = '\x1a';
const ERASE_LINE = '\r\x1b[K';
const THEME = { prefix: '>', style: { message: plain, answer: plain } };

/**
 * Answers typed at a terminal, with line editing. Inquirer would drop every pasted line but the
 * first, so the keys are collected here and each prompt is fed one line of them.
 */
export class TerminalKeyboard implements Keyboard {
  private inquirer: typeof Inquirer | undefined;
  private keys = '';
  private endedInReturn = false;
  /** The private stream of the prompt that is open. */
  private stream: PassThrough | undefined;
  private isFeeding = false;

  constructor() {
    // Raw for the whole run, so that keys typed ahead are not echoed into the middle of a table.
    process.stdin.setRawMode(true).setEncoding('utf8');
    process.stdin.on('data', (keys: string) => this.receive(keys));
    for (const loss of ['end', 'error']) {
      process.stdin.on(loss, () => process.exit(EXIT_CODES.SIGHUP));
    }
    onExit(() => process.stdin.setRawMode(false));
  }

  readLine(prompt: string): Promise<string> {
    return this.prompt(prompt, false);
  }

  readPassingLine(prompt: string): Promise<string> {
    return this.prompt(prompt, true);
  }

  hasTypedAhead(): boolean {
    return this.keys.includes('\r');
  }

  putBack(line: string): void {
    this.keys = `${line}\r${this.keys}`;
  }

  private async prompt(message: string, clearPromptOnDone: boolean): Promise<string> {
    const { input } = (this.inquirer ??= await loadInquirer(message));
    const stream = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => stream });
    const answer = input({ message, theme: THEME }, { input: stream, clearPromptOnDone });
    this.stream = stream;
    this.feedSoon();
    try {
      return await answer;
    } catch (error) {
      // Ctrl-D on an empty line. Ctrl-C never gets this far.
      throw error instanceof Error && error.name === 'ExitPromptError' ? new EndOfInput() : error;
    } finally {
      this.stream = undefined;
    }
  }

  private receive(keys: string): void {
    if (keys.includes(CTRL_C)) process.exit(EXIT_CODES.SIGINT);
    if (keys.includes(CTRL_Z)) suspend();
    const fresh = this.endedInReturn ? keys.replace(/^\n/, '') : keys;
    this.endedInReturn = keys.endsWith('\r');
    this.keys += fresh.replaceAll(CTRL_Z, '').replace(/\r?\n/g, '\r');
    this.feed();
  }

  /** Inquirer throws away whatever arrives before its first turn of the event loop. */
  private feedSoon(): void {
    const { stream } = this;
    this.isFeeding = false;
    setImmediate(() => {
      if (this.stream !== stream) return;
      this.isFeeding = true;
      this.feed();
    });
  }

  private feed(): void {
    if (!this.stream || !this.isFeeding) return;
    const length = this.keys.indexOf('\r') + 1 || this.keys.length;
    const line = this.keys.slice(0, length);
    this.keys = this.keys.slice(length);
    this.stream.write(line);
    // Enter closes the prompt, unless a broken escape sequence has swallowed it.
    if (line.endsWith('\r')) this.feedSoon();
  }
}

/** Inquirer takes longer to load than Node to start, so the first prompt is drawn while it does. */
async function loadInquirer(message: string): Promise<typeof Inquirer> {
  await writeOutput(`${THEME.prefix} ${message} `);
  const inquirer = await import('@inquirer/prompts');
  await writeOutput(ERASE_LINE);
  return inquirer;
}

/** Raw mode hands Ctrl-Z to the program, which must then stop itself. */
function suspend(): void {
  if (process.platform === 'win32') return;
  process.stdin.setRawMode(false);
  process.kill(process.pid, 'SIGTSTP');
  process.stdin.setRawMode(true);
}
