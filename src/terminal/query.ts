import type { ChoiceList } from './choice-list.js';
import type { Draft, Prompt } from './keyboard.js';
import type { Line } from './line.js';

/** A question in words: what is asked, and what `?` says of it. */
export interface Asked {
  readonly label: string;
  readonly help: string;
}

export function queryOf(
  { label, help }: Asked,
  accepts: string,
  fallback: string | number | undefined,
  topic = label,
): Query {
  return {
    prompt: fallback === undefined ? `${label}:` : `${label} [${fallback}]:`,
    topic,
    help: [
      help,
      `${accepts}${fallback === undefined ? '' : ` The default is ${fallback}.`}`.trim(),
      KEYS_HELP,
    ].filter(Boolean),
  };
}

export const KEYS_HELP =
  'Arrows move in a list, Ctrl-P recalls an answer, Tab completes, Esc goes back.';

export interface Query extends Pick<Prompt, 'complete' | 'preview' | 'widget' | 'hotkey'> {
  readonly prompt: string;
  /** What makes it the same question as an earlier one, whose answers Up recalls. */
  readonly topic: string;
  /** What `?` shows. Without it, `?` is an answer like any other. */
  readonly help?: readonly Line[];
  /** Whether the word `help` could be meant as an answer, as a file's name could. */
  readonly takesAnyWord?: boolean;
  readonly list?: ChoiceList;
  /** What stands on the line at first, and where the highlight is if not on the default. */
  readonly draft?: Draft | undefined;
}
