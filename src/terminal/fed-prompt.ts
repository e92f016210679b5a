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

/** Besides its prompt and results a search has a heading, a blank row, two of description and one of keys. */
export const SEARCH_FRAME = 5;

/** The results that a search shows at once. It is below 1 in a window that is too small for one. */
export function searchPageSize({ rows }: WindowSize): number {
  return Math.min(12, rows - SEARCH_FRAME - 2);
}
