import { readNumber } from '../calculator/parse/read-number.js';
import { simplifyName } from '../calculator/parse/read-parameter.js';
import { refuseInput, ignoreInputError } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import type { ChoiceList, ListEntry } from './choice-list.js';
import { findCompletions } from './completion.js';
import type { Dialog } from './dialog.js';
import { Escaped, type SearchResult } from './keyboard.js';
import { type QuestionText, KEYS_HELP, type Query, createQuery } from './query.js';

// Asks the user to choose from a numbered menu.

export interface MenuEntry {
  readonly number: number;
  readonly label: string;
  /** Words that the user can type instead of the number. */
  readonly words?: readonly string[];
  /**
   * Whether the entry is currently selected. A menu leaves space for the mark only if some entry
   * defines this.
   */
  readonly isMarked?: boolean;
}

/** The valid answers to a question, and the default. */
export interface Choices {
  readonly entries: readonly MenuEntry[];
  readonly fallback: number | undefined;
  /**
   * Resolves an answer that has too many spellings to list in `words`. It may throw to reject one.
   */
  readonly resolveAnswer?: (answer: string) => number | undefined;
}

/** A question that is answered from a list. */
interface ChoiceQuestion extends QuestionText {
  /** The word in the prompt, which tells the user which list is being answered. */
  readonly promptName: string;
}

export interface Menu extends Choices, Pick<ChoiceQuestion, 'promptName'> {
  readonly title: string;
  /** The text that `?` shows. */
  readonly help: string;
  readonly notes?: readonly string[];
  /** The word that the title uses for the default entry. */
  readonly fallbackName?: string;
}

export const RETURN_ENTRY = { label: 'Return to Program Options Menu', words: ['return', 'back'] };

export function numberEntries(
  entries: readonly (string | Omit<MenuEntry, 'number'>)[],
): MenuEntry[] {
  return entries.map((entry, index) => ({
    ...(typeof entry === 'string' ? { label: entry } : entry),
    number: index + 1,
  }));
}

/** Shows a menu and returns the number chosen. */
export function choose(dialog: Dialog, menu: Menu): Promise<number> {
  return dialog.ask(createMenuQuery(dialog, menu), (answer) => readChoice(answer, menu));
}

/**
 * Shows a menu repeatedly, in the same position on the screen, until `act` returns true or the user
 * presses Esc. A summary line then replaces the menu.
 *
 * @param keepsHighlight Whether the highlight stays on an entry that was chosen with the arrows.
 */
export async function repeatMenu(
  dialog: Dialog,
  buildMenu: () => Menu,
  act: (choice: number) => Promise<boolean>,
  summary: () => string,
  keepsHighlight: () => boolean = () => false,
): Promise<void> {
  try {
    let highlighted: number | undefined;
    for (let isDone = false; !isDone;) {
      const menu = buildMenu();
      const query = createMenuQuery(dialog, menu);
      const list = { ...query.list, summarizeChoice: (): undefined => undefined };
      const { choice, isFromArrows } = await dialog.ask(
        { ...query, list, draft: { line: '', highlighted } },
        (answer, isFromArrows) => ({ choice: readChoice(answer, menu), isFromArrows }),
      );
      isDone = await act(choice);
      highlighted = isFromArrows && keepsHighlight() ? choice : undefined;
    }
  } catch (error) {
    if (error instanceof Escaped) await dialog.summarize(summary());
    throw error;
  }
  await dialog.summarize(summary());
}

/**
 * Asks the user to choose from a short list inside an option. The list has a label but no title.
 */
export function chooseBriefly(
  dialog: Dialog,
  question: ChoiceQuestion,
  choices: Choices,
): Promise<number> {
  const { label } = question;
  const query = createChoiceQuery(namePrompt(dialog, question), label, choices, {
    head: [label],
    entries: formatEntries(choices),
  });
  return dialog.ask(query, (answer) => readChoice(answer, choices));
}

/** Asks the user to choose from a list that typing filters. Entry numbers and words also work. */
export function chooseBySearch(
  dialog: Dialog,
  question: ChoiceQuestion,
  choices: Choices,
): Promise<number> {
  const { label } = question;
  const entries = formatEntries(choices);
  const query = createChoiceQuery(namePrompt(dialog, question), label, choices, {
    head: [label],
    entries,
  });
  const find = (term: string): SearchResult[] => {
    const exactMatch = term === '' ? undefined : query.list.resolveAnswer(term);
    // A number is not matched against entry text, where a typing mistake could select another
    // entry.
    const containsTerm = (text: string): boolean =>
      readNumber(term) === undefined && text.toLowerCase().includes(term.toLowerCase());
    return [
      ...entries.filter(({ number }) => number === exactMatch),
      ...entries.filter(({ number, text }) => number !== exactMatch && containsTerm(text)),
    ].map(({ number, text }) => ({ value: String(number), name: text }));
  };
  const widget = {
    kind: 'search',
    heading: label,
    find,
    fallback: String(choices.fallback),
  } as const;
  // A search has no Ctrl-P or Tab completion, and it shows its own keys under the results.
  const searchHelp = query.help?.filter((line) => line !== KEYS_HELP);
  return dialog.ask({ ...query, help: searchHelp, widget }, (answer) =>
    readChoice(answer, choices),
  );
}

export function createMenuQuery(dialog: Dialog, menu: Menu): Query & { list: ChoiceList } {
  const { title, notes = [], fallback, fallbackName = 'default' } = menu;
  const heading = `* * * ${title} * * *${fallback === undefined ? '' : `  (${fallbackName} = ${fallback})`}`;
  const head = ['', { text: heading, ink: dialog.style.title }, ...notes];
  return createChoiceQuery(namePrompt(dialog, menu), `${title.replace(/ Menu$/, '')}:`, menu, {
    head,
    entries: formatEntries(menu),
  });
}

/** Piped output keeps the manual's prompt, which is "Option" in every menu. */
function namePrompt(
  { isOnScreen }: Dialog,
  { promptName, help }: Omit<ChoiceQuestion, 'label'>,
): QuestionText {
  return { label: isOnScreen ? promptName : 'Option', help };
}

/** @param subject What is being chosen, for the summary line that replaces the list. */
export function createChoiceQuery(
  asked: QuestionText,
  subject: string,
  choices: Choices,
  layout: Pick<ChoiceList, 'head' | 'entries' | 'foot'>,
): Query & { list: ChoiceList } {
  const { entries, fallback } = choices;
  const words = entries.flatMap((entry) => entry.words?.slice(0, 1) ?? []);
  const byWord = words.length > 0 ? `, or a word such as ${words.slice(0, 2).join(' or ')}` : '';
  return {
    ...createQuery(asked, `Enter ${describeNumbers(entries)}${byWord}.`, fallback, subject),
    complete: (line) => findCompletions(/[^\s,]*$/.exec(line)?.[0] ?? '', words),
    list: {
      ...layout,
      fallback,
      resolveAnswer: (answer) => ignoreInputError(() => readChoice(answer, choices)),
      summarizeChoice: (number) =>
        `${subject} ${entries.find((entry) => entry.number === number)?.label}`,
    },
  };
}

function formatEntries({ entries }: Choices): ListEntry[] {
  const hasMarks = entries.some(({ isMarked }) => isMarked !== undefined);
  return entries.map(({ number, label, isMarked }) => {
    const numberText = String(number).padStart(2);
    if (isMarked) return { number, text: `* ${numberText} [${label}]` };
    return { number, text: hasMarks ? `  ${numberText}  ${label}` : `${numberText} ${label}` };
  });
}

export function readChoice(answer: string, { entries, fallback, resolveAnswer }: Choices): number {
  const entryByWord = entries.find(({ words }) =>
    words?.some((word) => simplifyName(word) === simplifyName(answer)),
  );
  const number =
    answer === ''
      ? fallback
      : (readNumber(answer) ?? entryByWord?.number ?? resolveAnswer?.(answer));
  if (number !== undefined && entries.some((entry) => entry.number === number)) return number;
  const cause = answer === '' ? 'There is no default' : `${quoteText(answer)} is not a choice`;
  refuseInput(`${cause}. Enter ${describeNumbers(entries)}.`);
}

/** Describes the valid numbers, as in "1 to 18 or 21". */
function describeNumbers(entries: readonly MenuEntry[]): string {
  const numbers = entries.map(({ number }) => number).sort((a, b) => a - b);
  const starts = numbers.filter((number) => !numbers.includes(number - 1));
  const ends = numbers.filter((number) => !numbers.includes(number + 1));
  const runs = starts.flatMap((start, index) => {
    const end = ends[index] as number;
    return end - start > 1 ? [`${start} to ${end}`] : [...new Set([start, end])].map(String);
  });
  return formatList(runs, 'or');
}
