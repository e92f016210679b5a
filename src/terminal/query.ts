import type { ChoiceList } from './choice-list.js';
import type { Draft, Prompt } from './keyboard.js';
import type { Line } from './line.js';

/** The text of a question: its label, and the help that `?` shows. */
export interface QuestionText {
  readonly label: string;
  readonly help: string;
}

export function createQuery(
  { label, help }: QuestionText,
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
  /** Questions with the same topic share a history of answers, which Up recalls. */
  readonly topic: string;
  /** The lines that `?` shows. If there are none, `?` is an ordinary answer. */
  readonly help?: readonly Line[];
  /** Whether the word `help` is a valid answer, as it is for a file name. */
  readonly acceptsAnyWord?: boolean;
  readonly list?: ChoiceList;
  /** The initial text of the line, and the highlighted entry if that is not the default. */
  readonly draft?: Draft | undefined;
}
