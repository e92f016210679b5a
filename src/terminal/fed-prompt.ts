// What the keyboard and an Inquirer prompt that it feeds know of each other.
import type { Readable } from 'node:stream';
import type { Draft, Prompt } from './keyboard.js';
import type { WindowSize } from './window.js';

export interface FedPrompt extends Prompt {
  /** Is told of every change, so that the prompt can be drawn again as it stood. */
  readonly onChange: (draft: Draft) => void;
  /** Whether more keys are waiting, as they are in the middle of a paste. */
  readonly isPasting: () => boolean;
}

export interface PromptContext {
  readonly input: Readable;
  readonly signal: AbortSignal;
  readonly clearPromptOnDone: true;
}

/** Under a search's results stand a blank row, two rows of description and a row of keys. */
export const SEARCH_FOOT = 4;

/** The results that a search shows at once. It is below 1 in a window that is too small for one. */
export function searchPageSize({ rows }: WindowSize): number {
  return Math.min(12, rows - SEARCH_FOOT - 2);
}
