import { PassThrough } from 'node:stream';
import type * as Inquirer from '@inquirer/prompts';
import { EXIT_CODES, letSignalsThrough, onExit } from '../io/on-exit.js';
import { writeOutput } from '../io/standard-output.js';
import { ENTER, KeyQueue } from './key-queue.js';
import { ESC, EndOfInput, Escaped, type Keyboard, PROMPT_MARK, type Prompt } from './keyboard.js';
import { plain } from './style.js';

const [CTRL_C, CTRL_D, CTRL_L, CTRL_Z] = ['\x03', '\x04', '\x0c', '\x1a'];

/** How far each key moves through the earlier answers. Ctrl-P and Ctrl-N are Emacs's. */
const RECALL: Readonly<Record<string, number>> = {
  [`${ESC}[A`]: -1,
  [`${ESC}OA`]: -1,
  '\x10': -1,
  [`${ESC}[B`]: 1,
  [`${ESC}OB`]: 1,
  '\x0e': 1,
};

/** To the end of the line, and erase back to its start. */
const EMPTY_THE_LINE = '\x05\x15';
const ERASE_LINE = `\r${ESC}[K`;
const CLEAR_SCREEN = `${ESC}[H${ESC}[2J`;
const THEME = { prefix: PROMPT_MARK, style: { message: plain, answer: plain } };

/** Milliseconds after which a job that is still running was not stopped, or has been continued. */
const STOP_WAIT = 100;

const isOrdinary = (key: string): boolean =>
  ![ENTER, ESC, CTRL_D, CTRL_L, CTRL_Z].includes(key) && !(key in RECALL);

/**
 * Answers typed at a terminal, with line editing. Inquirer would drop every pasted line but the
 * first, and knows no Esc, so the keys are collected here and each prompt is fed its own.
 */
export class TerminalKeyboard implements Keyboard {
  private inquirer: typeof Inquirer | undefined;
  private readonly keys = new KeyQueue();

  constructor() {
    // Raw for the whole run, so that keys typed ahead are not echoed into the middle of a table.
    process.stdin.setRawMode(true).setEncoding('utf8');
    process.stdin.on('data', (keys: string) => {
      if (keys.includes(CTRL_C)) process.exit(EXIT_CODES.SIGINT);
      this.keys.receive(keys.replaceAll(CTRL_Z, ''));
      if (keys.includes(CTRL_Z)) this.keys.putFirst(CTRL_Z);
    });
    for (const loss of ['end', 'error']) {
      process.stdin.on(loss, () => process.exit(EXIT_CODES.SIGHUP));
    }
    onExit(() => process.stdin.setRawMode(false));
  }

  async readLine(prompt: Prompt): Promise<string> {
    for (let draft = ''; ;) {
      const { key, line } = await this.edit(prompt, draft);
      if (key === ENTER) return line;
      if (key === ESC) throw new Escaped();
      if (key === CTRL_D) throw new EndOfInput();
      await (key === CTRL_Z ? suspend() : writeOutput(CLEAR_SCREEN));
      await prompt.redraw();
      draft = line;
    }
  }

  hasTypedAhead(): boolean {
    return this.keys.includes(ENTER) || this.keys.includes(ESC);
  }

  putBack(line: string): void {
    this.keys.putFirst(...line, ENTER);
  }

  /** Shows the prompt until a key closes it, and returns that key with what had been typed. */
  private async edit(
    { text, history = [], isPassing = false }: Prompt,
    draft: string,
  ): Promise<{ key: string; line: string }> {
    const { input } = (this.inquirer ??= await loadInquirer(text));
    const stream = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => stream });
    const closer = new AbortController();
    let line = '';
    const closed = input(
      { message: text, theme: THEME, transformer: (value) => (line = value) },
      { input: stream, clearPromptOnDone: isPassing, signal: closer.signal },
    ).catch(() => undefined);
    const feed = async (keys: string): Promise<void> => {
      stream.write(keys);
      await letSignalsThrough();
    };
    // Inquirer throws away whatever arrives before its first turn of the event loop.
    await letSignalsThrough();
    if (draft !== '') await feed(draft);

    const lines = [...history, draft];
    for (let place = history.length; ;) {
      const key = await this.keys.take(isOrdinary);
      const step = Object.hasOwn(RECALL, key) ? RECALL[key] : undefined;
      if (step !== undefined) {
        lines[place] = line;
        place = Math.min(Math.max(place + step, 0), history.length);
        await feed(EMPTY_THE_LINE + lines[place]);
      } else if (isOrdinary(key) || (key === CTRL_D && line !== '')) await feed(key);
      else {
        if (key === ENTER) stream.write(key);
        else closer.abort();
        await closed;
        return { key, line };
      }
    }
  }
}

/** Inquirer takes longer to load than Node to start, so the first prompt is drawn while it does. */
async function loadInquirer(message: string): Promise<typeof Inquirer> {
  await writeOutput(`${PROMPT_MARK} ${message} `);
  const inquirer = await import('@inquirer/prompts');
  await writeOutput(ERASE_LINE);
  return inquirer;
}

/** Raw mode hands Ctrl-Z to this process alone, which must then stop its whole job, npm and all. */
async function suspend(): Promise<void> {
  if (process.platform === 'win32') return;
  process.stdin.setRawMode(false);
  process.kill(0, 'SIGTSTP');
  await new Promise((done) => setTimeout(done, STOP_WAIT));
  process.stdin.setRawMode(true);
}
