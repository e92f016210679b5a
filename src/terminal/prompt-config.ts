// The interface between the terminal keyboard and the Inquirer prompts that it sends keys to.
import type { Readable } from 'node:stream';
import type { Draft, Prompt } from './keyboard.js';
import type { WindowSize } from './window.js';

/**
 * A prompt is `busy` while it would lose a key. It is `refusing` while it shows an error, such as
 * "No results found", and Enter does not close it.
 */
export type PromptStatus = 'busy' | 'ready' | 'refusing';

export interface PromptConfig extends Prompt {
  /** Called after every edit, so that the prompt can be restored after a redraw. */
  readonly onChange: (draft: Draft) => void;
  /** Called by a built-in prompt at each redraw. The line prompt is always ready. */
  readonly onStatus: (status: PromptStatus) => void;
  /** Whether more keys are waiting, as they are in the middle of a paste. */
  readonly isPasting: () => boolean;
}

export interface PromptContext {
  readonly input: Readable;
  readonly signal: AbortSignal;
  readonly clearPromptOnDone: true;
}

/**
 * The rows that a search needs in addition to its prompt and results: a heading, a blank row, two
 * rows of description and a row of key hints.
 */
export const SEARCH_FRAME_ROWS = 5;

/** Returns how many results a search shows at once. It is below 1 if the window is too small. */
export function searchPageSize({ rows }: WindowSize): number {
  return Math.min(12, rows - SEARCH_FRAME_ROWS - 2);
}
