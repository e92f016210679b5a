import { findUnitSet } from '../calculator/parse/read-unit.js';
import { didYouMean } from '../calculator/present/did-you-mean.js';
import { refuseInput, ignoreInputError } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { capitalize } from '../calculator/present/prose.js';
import { DAY_NAMES } from '../core/atmosphere/standard-days.js';
import { type ChoiceList, formatPlainList } from '../terminal/choice-list.js';
import { type Choices, numberEntries, createMenuQuery, readChoice } from '../terminal/choose.js';
import { Escaped } from '../terminal/keyboard.js';
import { type Line, renderLines } from '../terminal/line.js';
import type { Query } from '../terminal/query.js';
import { completeLine } from './complete.js';
import type { Action, Context } from './context.js';
import { type MenuOption, OPTIONS } from './options/option-table.js';
import { FINDER_KEY, parseAction } from './prompt/parse-action.js';
import { previewResults } from './prompt/preview.js';
import { FIRST_WORDS } from './prompt/prompt-words.js';
import { hasSeveralInputs } from './prompt/typed-line.js';
import { layOutBriefStatus, layOutFullStatus } from './status.js';

// This is the menu of NASA TM-104237. Its nine options are in options/option-table.ts. The prompt
// also accepts input values, words such as `undo`, and commands. The files in prompt/ handle those
// lines.

const ENTRIES = numberEntries(OPTIONS);

const HINT = 'Or type values (FL350 M.78) or a command. Type / to search, or ? for help.';

const CASE_ADVICE = 'To type a case, first press Esc to return to the main prompt.';

const ALL_FIRST_WORDS = [...FIRST_WORDS, ...OPTIONS.map(({ words }) => words[0]), 'quit'];

/** Runs the nine options until the user ends the program. */
export async function runMainMenu(context: Context): Promise<void> {
  const { dialog, session, recorder, menuState } = context;
  let form: Action['menuAfter'];
  let line = '';
  let pendingCase: string | undefined;
  for (;;) {
    // The status line counts the unsaved cases, so the log files are checked before it is drawn.
    await dialog.enter(() => dialog.showPendingCautions());
    recorder.updateScratchLog();
    const chosen = await dialog.enter(() =>
      pendingCase === undefined ? askAction(context, form, line) : readAction(context, pendingCase),
    );
    const action = chosen?.value;
    menuState.answer = undefined;
    pendingCase = undefined;
    // A blank line in a pasted list of cases opens option 1 or 2, which must not swallow the rest.
    dialog.onRefusal = (answer) => {
      if (!hasSeveralInputs(session, answer)) return undefined;
      if (!action?.yieldsToCase) return dialog.isInteractive ? CASE_ADVICE : undefined;
      pendingCase = answer;
      throw new Escaped();
    };
    const outcome = action && (await dialog.enter(() => action.run(context)));
    dialog.onRefusal = undefined;
    if (outcome?.value === 'ended') return;
    line = outcome?.value?.line ?? '';
    if (outcome && action?.next) session.defaultOption = action.next;
    // The main menu has no parent for Esc to return to, so Esc expands the menu if it is live.
    const formAfterEscape = dialog.isLive ? 'whole' : 'brief';
    form = action ? action.menuAfter : formAfterEscape;
  }
}

function askAction(context: Context, form: Action['menuAfter'], line: string): Promise<Action> {
  const { dialog, session } = context;
  const fallback = session.defaultOption;
  const choices = { entries: ENTRIES, fallback };
  const prompt = `Option [${fallback}]:`;
  const query: Query = {
    prompt,
    topic: 'main',
    hotkey: FINDER_KEY,
    draft: { line, highlighted: undefined },
    list: {
      ...buildMenuList(context, choices, form),
      summarizeChoice: (number) => `${prompt} ${number} ${OPTIONS[number - 1]?.label}`,
    },
    complete: (line) => completeLine(line, ALL_FIRST_WORDS),
    preview: (line) => previewResults(session, line, dialog.size.columns),
  };
  return dialog.ask(query, (answer) => {
    const number = ignoreInputError(() => readChoice(answer, choices));
    return number === undefined ? readAction(context, answer) : (OPTIONS[number - 1] as MenuOption);
  });
}

function readAction({ session }: Context, line: string): Action {
  return parseAction(session, line) ?? refuseAnswer(line);
}

function refuseAnswer(answer: string): never {
  const quoted = quoteText(answer);
  const set = findUnitSet(answer);
  if (set) refuseInput(`${quoted} is a unit set. To use it, type "units ${set}".`);
  const day = DAY_NAMES.find((name) => name === answer.toLowerCase());
  if (day) refuseInput(`${quoted} is a day. To use it, type "day ${day}".`);
  const hint = didYouMean(answer.split(/\s/)[0] ?? '', ALL_FIRST_WORDS);
  refuseInput(`${quoted} is not a choice. Enter 1 to 9.${hint}`);
}

/**
 * Returns the main menu's list. The one-line form is used after a case, and when the whole menu
 * would scroll unread text off the screen.
 */
function buildMenuList(context: Context, choices: Choices, form: Action['menuAfter']): ChoiceList {
  const { dialog } = context;
  const { isOnScreen, style, size, freeRows } = dialog;
  const menu = {
    ...choices,
    title: 'Program Options Menu',
    promptName: 'Option',
    help: '',
    notes: isOnScreen ? layOutFullStatus(context) : [],
  };
  const whole = {
    ...createMenuQuery(dialog, menu).list,
    foot: isOnScreen ? [{ text: HINT, ink: style.hint }] : [],
  };
  const fits = (list: ChoiceList): boolean =>
    renderLines(formatPlainList(list, size, style), size.columns).length <= freeRows;
  if (!isOnScreen || form === 'whole' || (form !== 'brief' && fits(whole))) return whole;

  const entries = OPTIONS.map(({ words }, index) => ({
    number: index + 1,
    text: `${index + 1}:${capitalize(words[0])}`,
  }));
  const headFor = (option?: number): Line[] =>
    layOutBriefStatus(context, option).map((text) => ({ text, ink: style.title }));
  const brief = { ...whole, head: headFor(), headFor, entries, foot: [], isBrief: true };
  const statusOnly = { ...brief, entries: [] };
  return fits(statusOnly) && !fits(brief) ? statusOnly : brief;
}
