import { findParameter } from '../../calculator/parse/read-parameter.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { noun } from '../../calculator/present/mention.js';
import { capitalized, listed } from '../../calculator/present/prose.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { MANUAL_PARAMETERS } from '../../core/quantities/parameters.js';
import { type Entry, type Menu, RETURN_ENTRY, repeatMenu } from '../../terminal/choose.js';
import type { Context } from '../context.js';
import { withSelection } from '../session/pair.js';
import { selectionFault, withSelected } from '../session/selection.js';
import type { Session } from '../session/session.js';
import { selectableIn } from '../session/settings.js';

const ERASE = 19;
const RETURN = 20;

/** Pressure altitude is ours, so its number comes after the manual's last. */
const PRESSURE_ALTITUDE = 21;

/** A parameter's number in the menus that list these. */
function numberAmong(offered: readonly Parameter[], parameter: Parameter): number {
  if (offered.includes(parameter)) {
    return MANUAL_PARAMETERS.indexOf(parameter) + 1 || PRESSURE_ALTITUDE;
  }
  const hint =
    parameter.key === 'pressureAltitude' ? ' Use geopotential altitude (1) instead.' : '';
  refuseInput(`${parameter.label} is not in this list.${hint}`);
}

/** The number of the parameter that an answer names, if it names one. */
export function numberNamed(offered: readonly Parameter[], answer: string): number | undefined {
  const named = findParameter(answer);
  return named && numberAmong(offered, named.parameter);
}

/** The parameters that can be selected now, with their numbers. */
function parameterEntries({ settings }: Session, marked: readonly Parameter[]): Entry[] {
  const selectable = selectableIn(settings);
  return selectable.map((parameter) => ({
    number: numberAmong(selectable, parameter),
    label: parameter.label,
    words: [parameter.name],
    isMarked: marked.includes(parameter),
  }));
}

/** Option 1. The selection changes only when the user returns with a valid one. */
export async function selectParameters({ dialog, session }: Context): Promise<void> {
  const before = session.selected;
  let selected = before;
  const menuOf = (): Menu => ({
    title: 'Parameter Selection Menu',
    help: 'Choose the two parameters that you know, one at a time. Choosing a third starts a new selection.',
    notes: ['Select (individually) 2 known parameters', '(* [ ] - currently chosen parameter(s))'],
    entries: [
      ...parameterEntries(session, selected),
      { number: ERASE, label: 'Erase selections', words: ['erase'] },
      { number: RETURN, ...RETURN_ENTRY },
    ].sort((a, b) => a.number - b.number),
    fallback: RETURN,
    numberOf: (answer) => numberNamed(selectableIn(session.settings), answer),
  });
  const act = async (choice: number): Promise<boolean> => {
    const parameter = parameterNumbered(session, choice);
    if (choice === ERASE) selected = [];
    if (parameter) selected = withSelected(selected, parameter);
    const fault = selectionFault(selected);
    if (fault && (choice === RETURN || selected.length === 2)) await dialog.refuse(fault);
    if (fault || choice !== RETURN) return false;
    session.workOn(selected === before ? session.pair : withSelection(session.pair, selected));
    return true;
  };
  await repeatMenu(
    dialog,
    menuOf,
    act,
    () => `Selected: ${capitalized(listed(session.selected.map(noun)))}`,
    () => selectionFault(selected) !== undefined,
  );
}

export function parameterNumbered({ settings }: Session, number: number): Parameter | undefined {
  const selectable = selectableIn(settings);
  return selectable.find((parameter) => numberAmong(selectable, parameter) === number);
}

/** A menu of the parameters, by their numbers in option 1 or by their names. */
export function parameterMenu(
  session: Session,
  title: string,
  help: string,
  current?: Parameter,
): Menu {
  const entries = parameterEntries(session, current ? [current] : []);
  const fallback = entries.find(({ isMarked }) => isMarked)?.number;
  return {
    title,
    help,
    entries,
    fallback,
    numberOf: (answer) => numberNamed(selectableIn(session.settings), answer),
  };
}
