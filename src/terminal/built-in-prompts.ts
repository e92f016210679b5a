// Inquirer's built-in `confirm` and `search` prompts, in the program's colours. The keyboard sends
// keys to them in the same way as to the line prompt.
import { createInterface } from 'node:readline';
import { confirm, search } from '@inquirer/prompts';
import { clip, wrap } from '../calculator/present/wrap.js';
import { type PromptConfig, type PromptContext, searchPageSize } from './prompt-config.js';
import { PROMPT_MARK, type Widget } from './keyboard.js';
import { plain } from './style.js';
import { windowSize } from './window.js';

const SEARCH_KEYS = 'Type to filter the list. Arrows move, Enter selects, Esc goes back.';

/** Resolves to the answer as it would have been typed at a plain prompt. */
export async function runBuiltInPrompt(
  { text, style, onChange }: PromptConfig,
  widget: Widget,
  context: PromptContext,
): Promise<string> {
  // A built-in prompt does not report what is typed, so a second line editor tracks the same keys.
  const editor = createInterface({ input: context.input, terminal: true });
  context.input.on('keypress', (_, { name }: { name?: string }) => {
    if (name !== 'return') onChange({ line: editor.line, highlighted: undefined });
  });
  const inks = { message: plain, answer: plain, error: style.error };
  if (widget.kind === 'confirm') {
    const fallback = `[${widget.fallback}]:`;
    const theme = {
      prefix: PROMPT_MARK,
      style: { ...inks, defaultAnswer: (): string => fallback },
    };
    const message = text.replace(fallback, '').trimEnd();
    return (await confirm({ message, default: widget.fallback === 'y', theme }, context))
      ? 'y'
      : 'n';
  }
  const size = windowSize();
  const clipToWindow = (line: string): string => clip(line, size.columns - 3);
  return search(
    {
      message: `${clipToWindow(widget.heading)}\n${PROMPT_MARK} ${text}`,
      source: (term = '') =>
        widget.find(term.trim()).map((found) => ({ ...found, name: clipToWindow(found.name) })),
      default: widget.fallback,
      pageSize: searchPageSize(size),
      theme: {
        prefix: '',
        style: {
          ...inks,
          searchTerm: plain,
          highlight: style.highlight,
          description: (line: string) => wrap(line, size.columns).slice(0, 2).join('\n'),
          keysHelpTip: () => style.hint(clipToWindow(SEARCH_KEYS)),
        },
      },
    },
    context,
  );
}
