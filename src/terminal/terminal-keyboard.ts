import { EXIT_CODES, exit, onExit } from '../io/on-exit.js';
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
  type Reply,
} from './keyboard.js';
import { RunningPrompt } from './running-prompt.js';

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const TAB = '\t';
const CTRL_L = '\x0c';
const CTRL_Z = '\x1a';

const ERASE_LINE = `\r${ESC}[K`;
const CLEAR_SCREEN = `${ESC}[H${ESC}[2J`;

/** Milliseconds to wait after Ctrl-Z. A job that runs after that was resumed, or never stopped. */
const STOP_WAIT = 100;

/** The keys that close a prompt without an answer. */
const CLOSING_KEYS = [ESC, CTRL_D, CTRL_L, CTRL_Z];

/**
 * Reads answers typed at a terminal. A prompt that read the terminal directly would consume any
 * lines pasted after its own answer. The keys are therefore queued here, and each prompt receives
 * only the keys up to its Enter.
 */
export class TerminalKeyboard implements Keyboard {
  readonly isLive = true;
  private readonly keys = new KeyQueue();
  /** Whether a prompt or a pause is on the screen. */
  private isAsking = false;

  constructor() {
    // Raw mode stays on for the whole run, so that keys typed ahead are not echoed inside a table.
    process.stdin.setRawMode(true).setEncoding('utf8');
    process.stdin.on('data', (keys: string) => {
      if (keys.includes(CTRL_C)) exit(EXIT_CODES.SIGINT);
      this.keys.receive(keys.replaceAll(CTRL_Z, ''));
      if (!keys.includes(CTRL_Z)) return;
      // A question must be erased first, and drawn again afterwards. A command can stop at once.
      if (this.isAsking) this.keys.putUrgent(CTRL_Z);
      else void suspend();
    });
    for (const event of ['end', 'error']) {
      process.stdin.on(event, () => exit(EXIT_CODES.SIGHUP));
    }
    // A resize is queued like a key, so that it is not lost if it comes while output is being drawn.
    process.stdout.on('resize', () => this.keys.putUrgent(CTRL_L));
    onExit(() => process.stdin.setRawMode(false));
  }

  readLine(prompt: Prompt): Promise<Reply | Draft> {
    return this.whileAsking(() => this.runPrompt(prompt));
  }

  pause(text: string): Promise<'more' | 'skip' | 'redraw'> {
    return this.whileAsking(() => this.runPause(text));
  }

  hasTypedAhead(): boolean {
    return this.keys.includes(ENTER) || this.keys.includes(ESC);
  }

  takeEscape(): boolean {
    return this.keys.takeEscape();
  }

  private async whileAsking<T>(ask: () => Promise<T>): Promise<T> {
    this.isAsking = true;
    try {
      return await ask();
    } finally {
      this.isAsking = false;
      // A Ctrl-Z that closely follows Enter is meant for the command that Enter starts.
      if (this.keys.removeUrgent(CTRL_Z)) await suspend();
    }
  }

  private async runPrompt(prompt: Prompt): Promise<Reply | Draft> {
    const running = await RunningPrompt.open(prompt, () => !this.keys.isEmpty);
    const keys: string[] = [];
    if (prompt.widget) this.keys.putFirst(...(prompt.draft.keys ?? []));
    let key: string;
    try {
      for (;;) {
        key = await running.watch(this.keys.take());
        const { line, highlighted } = running.draft;
        if (key === ENTER) {
          const isFromArrows = line.trim() === '' && highlighted !== undefined;
          return { answer: await running.submit(), isFromArrows };
        }
        if (key === prompt.hotkey && line === '') return { answer: key, isFromArrows: false };
        if (CLOSING_KEYS.includes(key) && (key !== CTRL_D || line === '')) break;
        // Inquirer's confirm would change the answer on Tab, without reporting the change.
        if (key === TAB && prompt.widget?.kind === 'confirm') continue;
        keys.push(key);
        await running.send(key);
      }
    } finally {
      await running.close();
    }
    await handleClosingKey(key);
    return { line: running.draft.line, highlighted: running.draft.highlighted, keys };
  }

  private async runPause(text: string): Promise<'more' | 'skip' | 'redraw'> {
    await writeOutput(`${PROMPT_MARK} ${text} `);
    const key = await this.keys.take();
    await writeOutput(ERASE_LINE);
    if (key === ENTER || key === ' ' || key.startsWith(`${ESC}[`)) return 'more';
    if (CLOSING_KEYS.includes(key)) return handleClosingKey(key).then(() => 'redraw');
    // An Enter directly after q belongs to the q, and must not answer the next question.
    if (key.toLowerCase() === 'q') this.keys.discardThrough(ENTER, 1);
    else this.keys.putFirst(key);
    return 'skip';
  }
}

/** Handles a closing key: leaves the question, or prepares the screen for a redraw. */
async function handleClosingKey(key: string): Promise<void> {
  if (key === ESC) throw new Escaped();
  if (key === CTRL_D) throw new EndOfInput();
  await (key === CTRL_Z ? suspend() : writeOutput(CLEAR_SCREEN));
}

/** In raw mode only this process sees Ctrl-Z, so it must stop its whole job, including npm. */
async function suspend(): Promise<void> {
  if (process.platform === 'win32') return;
  process.stdin.setRawMode(false);
  process.kill(0, 'SIGTSTP');
  await new Promise((done) => setTimeout(done, STOP_WAIT));
  process.stdin.setRawMode(true);
}
