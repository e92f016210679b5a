import { printable } from '../present/printable.js';
import { clip } from '../present/wrap.js';

// A line typed at the menu's prompt, which no shell has parted into words.

export interface SplitLine {
  readonly words: readonly string[];
  /** What follows a `#` that starts a word. */
  readonly label: string | undefined;
}

/** A quote opens only where a word or a value starts, since `5000'` and `29.9"Hg` have units. */
const WORD = /(?:(?<=^|[\s=@])(?:"[^"]*"|'[^']*')|\S)+/g;

/** The columns of a screen that a label may take. */
const LONGEST_LABEL = 200;

export function splitLine(line: string): SplitLine {
  const words: string[] = [];
  for (const { 0: word, index } of line.matchAll(WORD)) {
    if (word.startsWith('#')) {
      const label = clip(printable(line.slice(index + 1)).trim(), LONGEST_LABEL);
      return { words, label: label || undefined };
    }
    words.push(word.replace(/(?<=^|[=@])(?:"([^"]*)"|'([^']*)')/g, '$1$2'));
  }
  return { words, label: undefined };
}

/** A name as pasted or dragged from a file manager comes in quotes. */
export function unquoted(name: string): string {
  return name.replace(/^(["'])(.+)\1$/, '$2');
}
