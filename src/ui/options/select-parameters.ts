import { findParameter } from '../../calculator/parse/read-parameter.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { labelInSentence } from '../../calculator/present/phrases.js';
import { capitalize, formatList } from '../../calculator/present/prose.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { MANUAL_PARAMETERS } from '../../core/quantities/parameters.js';
import { type MenuEntry, type Menu, RETURN_ENTRY, repeatMenu } from '../../terminal/choose.js';
import type { Context } from '../context.js';
import { withSelection } from '../session/pair.js';
import { findSelectionFault, addToSelection } from '../session/selection.js';
import type { Session } from '../session/session.js';
import { listSelectable } from '../session/settings.js';

const ERASE = 19;
const RETURN = 20;

/** Pressure altitude is not in the manual's menu, so its number follows the manual's last entry. */
const PRESSURE_ALTITUDE = 21;

/**
 * Returns a parameter's menu number.
 *
 * @throws InputError if the parameter is not in the list.
 */
function menuNumber(choices: readonly Parameter[], parameter: Parameter): number {
  if (choices.includes(parameter)) {
    return MANUAL_PARAMETERS.indexOf(parameter) + 1 || PRESSURE_ALTITUDE;
  }
  const hint =
    parameter.key === 'pressureAltitude' ? ' Use geopotential altitude (1) instead.' : '';
  refuseInput(`${parameter.label} is not in this list.${hint}`);
}

/**
 * Returns the menu number of the parameter that an answer names, or undefined if the answer is not
 * a parameter's name.
 */
export function findNumberByName(
  choices: readonly Parameter[],
  answer: string,
): number | undefined {
  const named = findParameter(answer);
  return named && menuNumber(choices, named.parameter);
}

/** Returns a menu entry for each parameter that can currently be selected. */
function parameterEntries({ settings }: Session, marked: readonly Parameter[]): MenuEntry[] {
  const selectable = listSelectable(settings);
  return selectable.map((parameter) => ({
    number: menuNumber(selectable, parameter),
    label: parameter.label,
    words: [parameter.name],
    isMarked: marked.includes(parameter),
  }));
}

/**
 * Runs option 1, which selects the pair. The selection changes only when the user returns with a
 * valid pair.
 */
export async function selectParameters({ dialog, session }: Context): Promise<void> {
  const before = session.selected;
  let selected = before;
  const buildMenu = (): Menu => ({
    title: 'Parameter Selection Menu',
    promptName: 'Parameter',
    help: 'Choose the two parameters that you know, one at a time. Choosing a third starts a new selection.',
    notes: ['Select (individually) 2 known parameters', '(* [ ] - currently chosen parameter(s))'],
    entries: [
      ...parameterEntries(session, selected),
      { number: ERASE, label: 'Erase selections', words: ['erase'] },
      { number: RETURN, ...RETURN_ENTRY },
    ].sort((a, b) => a.number - b.number),
    fallback: RETURN,
    resolveAnswer: (answer) => findNumberByName(listSelectable(session.settings), answer),
  });
  const handleChoice = async (choice: number): Promise<boolean> => {
    const parameter = findParameterByNumber(session, choice);
    if (choice === ERASE) selected = [];
    if (parameter) selected = addToSelection(selected, parameter);
    const fault = findSelectionFault(selected);
    if (fault && (choice === RETURN || selected.length === 2)) await dialog.refuse(fault);
    if (fault || choice !== RETURN) return false;
    session.editPair(selected === before ? session.pair : withSelection(session.pair, selected));
    return true;
  };
  await repeatMenu(
    dialog,
    buildMenu,
    handleChoice,
    () => `Selected: ${capitalize(formatList(session.selected.map(labelInSentence)))}`,
    () => findSelectionFault(selected) !== undefined,
  );
}

export function findParameterByNumber(
  { settings }: Session,
  number: number,
): Parameter | undefined {
  const selectable = listSelectable(settings);
  return selectable.find((parameter) => menuNumber(selectable, parameter) === number);
}

/** Returns a menu in which a parameter is chosen by its name or by its number in option 1. */
export function parameterMenu(
  session: Session,
  text: Pick<Menu, 'title' | 'promptName' | 'help'>,
  current?: Parameter,
): Menu {
  const entries = parameterEntries(session, current ? [current] : []);
  const fallback = entries.find(({ isMarked }) => isMarked)?.number;
  return {
    ...text,
    entries,
    fallback,
    resolveAnswer: (answer) => findNumberByName(listSelectable(session.settings), answer),
  };
}
