import { PassThrough } from 'node:stream';
import { AbortPromptError, CancelPromptError, ExitPromptError } from '@inquirer/core';
import { letSignalsThrough } from '../io/on-exit.js';
import { ENTER } from './key-queue.js';
import type { Draft, Prompt } from './keyboard.js';
import { linePrompt } from './line-prompt.js';
import type { PromptConfig, PromptContext, PromptStatus } from './prompt-config.js';

type InquirerPrompt = (config: PromptConfig, context: PromptContext) => Promise<string>;

/** Inquirer rejects a prompt with one of these when we close it, or when the process is ending. */
const CANCELLATIONS = [AbortPromptError, CancelPromptError, ExitPromptError];

/**
 * An Inquirer prompt that is on the screen. It receives its keys one at a time, and each method
 * waits until the prompt has dealt with them. A method throws if the prompt has failed.
 */
export class RunningPrompt {
  /** What the prompt shows as typed so far. */
  draft: Draft;
  private status: PromptStatus;
  private onStatusChange: (() => void) | undefined;
  private readonly input = new PassThrough();
  private readonly closer = new AbortController();
  /** Resolves when the prompt has left the screen. The value is undefined if it was cancelled. */
  private readonly answer: Promise<string | undefined>;

  /** @param isPasting Returns whether more keys are waiting. */
  static async open(prompt: Prompt, isPasting: () => boolean): Promise<RunningPrompt> {
    const running = new RunningPrompt(await loadPrompt(prompt), prompt, isPasting);
    await running.waitUntilDrawn();
    return running;
  }

  private constructor(run: InquirerPrompt, prompt: Prompt, isPasting: () => boolean) {
    this.draft = prompt.draft;
    this.status = prompt.widget ? 'busy' : 'ready';
    const config: PromptConfig = {
      ...prompt,
      isPasting,
      onChange: (draft) => (this.draft = draft),
      onStatus: (status) => {
        this.status = status;
        this.onStatusChange?.();
      },
    };
    const { input, closer } = this;
    this.answer = run(config, { input, clearPromptOnDone: true, signal: closer.signal }).catch(
      ignoreCancellation,
    );
  }

  /** Sends one key. Node's readline would append a run of keys to the line's end. */
  async send(key: string): Promise<void> {
    this.input.write(key);
    await this.waitUntilDrawn();
  }

  /**
   * Sends Enter, and returns the answer. A built-in prompt stays open if it refuses the line, and
   * would append the next pasted line to it. The refused line is therefore returned as the answer,
   * for the caller to reject.
   */
  async submit(): Promise<string> {
    const { line } = this.draft;
    this.input.write(ENTER);
    const refused = this.waitForStatus((status) => status === 'refusing').then(() => line);
    return (await Promise.race([this.answer, refused])) ?? line;
  }

  /** Waits for a promise, but throws as soon as the prompt fails. */
  watch<T>(promise: Promise<T>): Promise<T> {
    return Promise.race([this.answer.then(() => promise), promise]);
  }

  /** Erases the prompt, if it is still on the screen. */
  async close(): Promise<void> {
    this.closer.abort();
    await this.answer;
  }

  private async waitUntilDrawn(): Promise<void> {
    await this.watch(letSignalsThrough());
    await Promise.race([this.answer, this.waitForStatus((status) => status !== 'busy')]);
  }

  private async waitForStatus(isWanted: (status: PromptStatus) => boolean): Promise<void> {
    while (!isWanted(this.status)) await new Promise<void>((done) => (this.onStatusChange = done));
  }
}

/** Returns the prompt to use. Built-in prompts are loaded on demand, as most runs need none. */
async function loadPrompt({ widget }: Prompt): Promise<InquirerPrompt> {
  if (!widget) return linePrompt;
  const { runBuiltInPrompt } = await import('./built-in-prompts.js');
  return (config, context) => runBuiltInPrompt(config, widget, context);
}

/**
 * Any other error becomes an internal error, which ends the program. If the menu carried on, the
 * rest of a pasted line would answer the next question.
 */
function ignoreCancellation(error: unknown): undefined {
  if (CANCELLATIONS.some((type) => error instanceof type)) return undefined;
  throw new Error(`The prompt failed. ${String(error)}`, { cause: error });
}
