// Inquirer's built-in `confirm` and `search` prompts, in the program's colours. The keyboard sends
// keys to them in the same way as to the line prompt. They have no callbacks for what they show, so
// the style functions of their themes, which run at each redraw, report it.
import { createInterface } from 'node:readline';
import type { Status } from '@inquirer/core';
import { confirm, search } from '@inquirer/prompts';
import { clip, wrap } from '../calculator/present/wrap.js';
import { type PromptConfig, type PromptContext, searchPageSize } from './prompt-config.js';
import { PROMPT_MARK, type SearchResult, type Widget } from './keyboard.js';
import { type Ink, plain } from './style.js';
import { windowSize } from './window.js';

const SEARCH_KEYS = 'Type to filter the list. Arrows move, Enter selects, Esc goes back.';

/** Resolves to the answer as it would have been typed at a plain prompt. */
export function runBuiltInPrompt(
  config: PromptConfig,
  widget: Widget,
  context: PromptContext,
): Promise<string> {
  return widget.kind === 'confirm'
    ? runConfirm(config, widget.fallback, context)
    : runSearch(config, widget, context);
}

async function runConfirm(
  config: PromptConfig,
  fallback: 'y' | 'n',
  context: PromptContext,
): Promise<string> {
  // No style function is given the typed text, so a second line editor tracks the same keys.
  const editor = createInterface({ input: context.input, terminal: true });
  context.input.on('keypress', (_, { name }: { name?: string }) => {
    if (name !== 'return') config.onChange({ line: editor.line, highlighted: undefined });
  });
  const fallbackText = `[${fallback}]:`;
  const theme = {
    prefix: PROMPT_MARK,
    style: { ...createReportingStyles(config), defaultAnswer: (): string => fallbackText },
  };
  const message = config.text.replace(fallbackText, '').trimEnd();
  return (await confirm({ message, default: fallback === 'y', theme }, context)) ? 'y' : 'n';
}

function runSearch(
  config: PromptConfig,
  { heading, find, fallback }: Extract<Widget, { kind: 'search' }>,
  context: PromptContext,
): Promise<string> {
  const { text, style, onChange } = config;
  const size = windowSize();
  const clipToWindow = (line: string): string => clip(line, size.columns - 3);
  const theme = {
    prefix: '',
    style: {
      ...createReportingStyles(config),
      searchTerm: (line: string): string => {
        onChange({ line, highlighted: undefined });
        return line;
      },
      highlight: style.highlight,
      description: (line: string): string => wrap(line, size.columns).slice(0, 2).join('\n'),
      keysHelpTip: (): string => style.hint(clipToWindow(SEARCH_KEYS)),
    },
  };
  const message = `${clipToWindow(heading)}\n${PROMPT_MARK} ${text}`;
  return new Promise((resolve, reject) => {
    // Inquirer would show an error from its source as a message, and carry on.
    const source = (term = ''): SearchResult[] => {
      try {
        return find(term.trim()).map((found) => ({ ...found, name: clipToWindow(found.name) }));
      } catch (error) {
        reject(error instanceof Error ? error : new Error(String(error)));
        return [];
      }
    };
    const pageSize = searchPageSize(size);
    search({ message, source, default: fallback, pageSize, theme }, context).then(resolve, reject);
  });
}

/** Returns the styles that both prompts use. Each redraw styles the message, and then any error. */
function createReportingStyles({ style, onStatus }: PromptConfig): {
  message: (text: string, status: Status) => string;
  error: Ink;
  answer: Ink;
} {
  return {
    message: (text, status) => {
      onStatus(status === 'loading' ? 'busy' : 'ready');
      return text;
    },
    error: (text) => {
      onStatus('refusing');
      return style.error(text);
    },
    answer: plain,
  };
}
