import { PassThrough } from 'node:stream';
import { EXIT_CODES, letSignalsThrough, onExit } from '../io/on-exit.js';
import { writeOutput } from '../io/standard-output.js';
import { ENTER, KeyQueue } from './key-queue.js';
import {
  type Draft,
  ESC,
  EndOfInput,
  Escaped,
  type Keyboard,
  PROMPT_MARK,
  type Prompt,
} from './keyboard.js';
import type { linePrompt } from './line-prompt.js';

const [CTRL_C, CTRL_D, CTRL_L, CTRL_Z] = ['\x03', '\x04', '\x0c', '\x1a'];

const ERASE_LINE = `\r${ESC}[K`;
const CLEAR_SCREEN = `${ESC}[H${ESC}[2J`;

/** Milliseconds after which a job that is still running was not stopped, or has been continued. */
const STOP_WAIT = 100;

const CLOSING_KEYS = [ENTER, ESC, CTRL_D, CTRL_L, CTRL_Z];

/**
 * Answers typed at a terminal. A prompt that read the terminal itself would swallow the lines that
 * are pasted after its own, so the keys wait here and each prompt is handed only those up to its Enter.
 */
export class TerminalKeyboard implements Keyboard {
  readonly isLive = true;
  private readonly keys = new KeyQueue();
  private isWaiting = false;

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
    process.stdout.on('resize', () => this.isWaiting && this.keys.putFirst(CTRL_L));
    onExit(() => process.stdin.setRawMode(false));
  }

  async readLine(prompt: Prompt): Promise<string | Draft> {
    const linePrompt = await loadPrompt(prompt);
    const input = new PassThrough();
    const closer = new AbortController();
    let { draft } = prompt;
    const answer = linePrompt(
      { ...prompt, onChange: (next) => (draft = next), isPasting: () => !this.keys.isEmpty },
      { input, clearPromptOnDone: true, signal: closer.signal },
    );
    // Closing it rejects its promise, and so does a signal, which is dealt with elsewhere.
    const closed = answer.catch(() => '');

    let key = await this.next(isText);
    for (
      ;
      !CLOSING_KEYS.includes(key) || (key === CTRL_D && draft.line !== '');
      key = await this.next(isText)
    ) {
      input.write(key);
      await letSignalsThrough();
    }
    if (key === ENTER) input.write(key);
    else closer.abort();
    const line = await closed;
    if (key === ENTER) return line;
    await obey(key);
    return { line: draft.line, moved: draft.moved };
  }

  async pause(text: string): Promise<'more' | 'skip' | 'redraw'> {
    await writeOutput(`${PROMPT_MARK} ${text} `);
    const key = await this.next(() => false);
    await writeOutput(ERASE_LINE);
    if (key === ENTER || key === ' ' || key.startsWith(`${ESC}[`)) return 'more';
    if (CLOSING_KEYS.includes(key)) return obey(key).then(() => 'redraw');
    // An Enter that comes hard on a q belongs to it, and must not answer the next question.
    if (key.toLowerCase() === 'q') this.keys.takeThrough(ENTER, 1);
    else this.keys.putFirst(key);
    return 'skip';
  }

  hasTypedAhead(): boolean {
    return this.keys.includes(ENTER) || this.keys.includes(ESC);
  }

  takeEscape(): boolean {
    return this.keys.takeThrough(ESC);
  }

  private async next(isOrdinary: (key: string) => boolean): Promise<string> {
    this.isWaiting = true;
    const key = await this.keys.take(isOrdinary);
    this.isWaiting = false;
    return key;
  }
}

/** A tab goes alone, so that the prompt can tell whether more follows it. */
function isText(key: string): boolean {
  return !CLOSING_KEYS.includes(key) && key !== '\t';
}

/** Leaves the question, or gets the screen ready to be drawn again. */
async function obey(key: string): Promise<void> {
  if (key === ESC) throw new Escaped();
  if (key === CTRL_D) throw new EndOfInput();
  await (key === CTRL_Z ? suspend() : writeOutput(CLEAR_SCREEN));
}

let loaded: typeof linePrompt | undefined;

/** Inquirer takes as long to load as Node to start, so the first prompt is drawn while it does. */
async function loadPrompt({ list, text }: Prompt): Promise<typeof linePrompt> {
  if (loaded) return loaded;
  const above = list?.draw(list.list.fallback) ?? [];
  await writeOutput([...above, `${PROMPT_MARK} ${text} `].join('\n'));
  loaded = (await import('./line-prompt.js')).linePrompt;
  await writeOutput(ERASE_LINE + `${ESC}[A${ESC}[K`.repeat(above.length));
  return loaded;
}

/** Raw mode hands Ctrl-Z to this process alone, which must then stop its whole job, npm and all. */
async function suspend(): Promise<void> {
  if (process.platform === 'win32') return;
  process.stdin.setRawMode(false);
  process.kill(0, 'SIGTSTP');
  await new Promise((done) => setTimeout(done, STOP_WAIT));
  process.stdin.setRawMode(true);
}
