import { createPrompt, useEffect, useKeypress, useState, type KeypressEvent } from '@inquirer/core';
import { clip } from '../calculator/present/wrap.js';
import { completed } from './completion.js';
import type { FedPrompt } from './fed-prompt.js';
import { type Draft, PROMPT_MARK, type Prompt } from './keyboard.js';
import { windowSize } from './window.js';

interface State extends Draft {
  /**
   * The earlier answers with any edits, followed by the new line, and the index of the one shown.
   */
  readonly recall?: { readonly lines: readonly string[]; readonly place: number };
  /** The completions to show when Tab finds more than one. */
  readonly candidates?: readonly string[];
}

/** The main prompt: an editable line, with an optional live list above and hint below. */
export const linePrompt = createPrompt<string, FedPrompt>((config, done) => {
  const [state, setState] = useState<State>(config.draft);
  useEffect((readline) => readline.write(config.draft.line), []);

  useKeypress((key, readline) => {
    if (key.name === 'return') return done(state.line.trim() || String(state.moved ?? ''));
    if (state.line === '' && readline.line === config.hotkey) return done(config.hotkey);
    const next = stateAfter(key, readline.line, state, config);
    if (next.line !== readline.line) {
      readline.clearLine(0);
      readline.write(next.line);
    }
    setState(next);
    config.onChange(next);
  });

  const above = config.list?.draw(highlightOf(state, config)) ?? [];
  const hint =
    state.candidates?.map((one) => one.trim()).join('  ') ?? config.preview?.(state.line);
  const below = hint ? config.style.hint(clip(hint, windowSize().columns - 1)) : undefined;
  return [[...above, `${PROMPT_MARK} ${config.text} ${state.line}`].join('\n'), below];
});

/**
 * Returns the entry to highlight. Typed text comes first, then the arrow keys, then the default.
 */
function highlightOf({ line, moved }: State, { list }: Prompt): number | undefined {
  return line.trim() === '' ? (moved ?? list?.list.fallback) : list?.list.numberOf(line.trim());
}

/** @param edited The line after Node's readline has handled the key. */
function stateAfter(
  { name, ctrl }: KeypressEvent,
  edited: string,
  state: State,
  config: FedPrompt,
): State {
  const { list } = config;
  if (name === 'tab' && edited.includes('\t')) return afterTab(edited, config);
  const isVertical = name === 'up' || name === 'down';
  const isAcross = (name === 'left' || name === 'right') && edited === '';
  if (list && (isAcross || (isVertical && !list.list.isBrief))) {
    return { line: '', moved: list.moved(highlightOf(state, config) ?? list.list.fallback, name) };
  }
  if (isVertical || (ctrl && (name === 'p' || name === 'n'))) {
    return recalled(state, name === 'up' || name === 'p' ? -1 : 1, config.history);
  }
  return { line: edited, moved: state.moved, recall: state.recall };
}

function recalled({ line, recall }: State, step: number, history: readonly string[]): State {
  const { lines, place } = recall ?? { lines: [...history, ''], place: history.length };
  const next = Math.min(Math.max(place + step, 0), history.length);
  const edited = lines.with(place, line);
  return { line: edited[next] as string, moved: undefined, recall: { lines: edited, place: next } };
}

function afterTab(edited: string, { complete, isPasting }: FedPrompt): State {
  const [before = '', after = ''] = edited.split('\t');
  const completion = complete?.(before) ?? { word: '', candidates: [] };
  const line = completed(before, completion);
  // In pasted text, a tab that completes nothing is a separator between two words.
  if (line === before && isPasting()) return { line: `${before} ${after}`, moved: undefined };
  const { candidates } = completion;
  return {
    line: line + after,
    moved: undefined,
    candidates: candidates.length > 1 ? candidates : undefined,
  };
}
