import { createPrompt, useEffect, useKeypress, useState, type KeypressEvent } from '@inquirer/core';
import { clip } from '../calculator/present/wrap.js';
import { applyCompletion } from './completion.js';
import type { PromptConfig } from './prompt-config.js';
import { type Draft, PROMPT_MARK, type Prompt } from './keyboard.js';
import { windowSize } from './window.js';

interface LinePromptState extends Draft {
  /**
   * The earlier answers with any edits, followed by the new line, and the index of the one shown.
   */
  readonly recall?: { readonly lines: readonly string[]; readonly index: number };
  /** The completions to show when Tab finds more than one. */
  readonly candidates?: readonly string[];
}

/** The main prompt: an editable line, with an optional live list above and hint below. */
export const linePrompt = createPrompt<string, PromptConfig>((config, done) => {
  const [state, setState] = useState<LinePromptState>(config.draft);
  useEffect((readline) => readline.write(config.draft.line), []);

  useKeypress((key, readline) => {
    if (key.name === 'return') return done(state.line.trim() || String(state.highlighted ?? ''));
    const next = applyKey(key, readline.line, state, config);
    if (next.line !== readline.line) {
      readline.clearLine(0);
      readline.write(next.line);
    }
    setState(next);
    config.onChange(next);
  });

  const above = config.list?.draw(findHighlight(state, config)) ?? [];
  const hint =
    state.candidates?.map((one) => one.trim()).join('  ') ?? config.preview?.(state.line);
  const below = hint ? config.style.hint(clip(hint, windowSize().columns - 1)) : undefined;
  return [[...above, `${PROMPT_MARK} ${config.text} ${state.line}`].join('\n'), below];
});

/**
 * Returns the entry to highlight. Typed text comes first, then the arrow keys, then the default.
 */
function findHighlight(
  { line, highlighted }: LinePromptState,
  { list }: Prompt,
): number | undefined {
  return line.trim() === ''
    ? (highlighted ?? list?.list.fallback)
    : list?.list.resolveAnswer(line.trim());
}

/** @param edited The line after Node's readline has handled the key. */
function applyKey(
  { name, ctrl }: KeypressEvent,
  edited: string,
  state: LinePromptState,
  config: PromptConfig,
): LinePromptState {
  const { list } = config;
  if (name === 'tab' && edited.includes('\t')) return applyTab(edited, config);
  const isVertical = name === 'up' || name === 'down';
  const isHorizontal = (name === 'left' || name === 'right') && edited === '';
  if (list && (isHorizontal || (isVertical && !list.list.isBrief))) {
    return {
      line: '',
      highlighted: list.moveHighlight(findHighlight(state, config) ?? list.list.fallback, name),
    };
  }
  if (isVertical || (ctrl && (name === 'p' || name === 'n'))) {
    return recallAnswer(state, name === 'up' || name === 'p' ? -1 : 1, config.history);
  }
  return { line: edited, highlighted: state.highlighted, recall: state.recall };
}

function recallAnswer(
  { line, recall }: LinePromptState,
  step: number,
  history: readonly string[],
): LinePromptState {
  const { lines, index } = recall ?? { lines: [...history, ''], index: history.length };
  const next = Math.min(Math.max(index + step, 0), history.length);
  const edited = lines.with(index, line);
  return {
    line: edited[next] as string,
    highlighted: undefined,
    recall: { lines: edited, index: next },
  };
}

function applyTab(edited: string, { complete, isPasting }: PromptConfig): LinePromptState {
  const [before = '', after = ''] = edited.split('\t');
  const completion = complete?.(before) ?? { word: '', candidates: [] };
  const line = applyCompletion(before, completion);
  // In pasted text, a tab that completes nothing is a separator between two words.
  if (line === before && isPasting()) return { line: `${before} ${after}`, highlighted: undefined };
  const { candidates } = completion;
  return {
    line: line + after,
    highlighted: undefined,
    candidates: candidates.length > 1 ? candidates : undefined,
  };
}
