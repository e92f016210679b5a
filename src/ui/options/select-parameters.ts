import type { Parameter } from '../../core/quantities/definition.js';
import { MANUAL_PARAMETERS } from '../../core/quantities/parameters.js';
import { refuseInput } from '../../present/input-error.js';
import { selectionFault, withSelected } from '../../session/selection.js';
import type { Session } from '../../session/session.js';
import type { Context } from '../context.js';
import { type Entry, choose } from '../menu-screen.js';

const ERASE = 19;
const RETURN = 20;

/** Pressure altitude is ours, so its number comes after the manual's last. */
const PRESSURE_ALTITUDE = 21;

/** A parameter's number in the menus that list these. */
export function numberAmong(offered: readonly Parameter[], parameter: Parameter): number {
  if (offered.includes(parameter)) {
    return MANUAL_PARAMETERS.indexOf(parameter) + 1 || PRESSURE_ALTITUDE;
  }
  const hint =
    parameter.key === 'pressureAltitude' ? ' Geopotential altitude (1) stands for it.' : '';
  refuseInput(`${parameter.label} is not in this list.${hint}`);
}

/** The parameters that can be selected now, with their numbers. */
function parameterEntries(
  { selectable }: Session,
  marked: readonly Parameter[],
): (Entry & { parameter: Parameter })[] {
  return selectable.map((parameter) => ({
    parameter,
    number: numberAmong(selectable, parameter),
    label: parameter.label,
    isMarked: marked.includes(parameter),
  }));
}

/** Option 1. The selection changes only when the user returns with a valid one. */
export async function selectParameters({ dialog, session }: Context): Promise<void> {
  for (let { selected } = session; ;) {
    const parameters = parameterEntries(session, selected);
    const others = [
      { number: ERASE, label: 'Erase selections' },
      { number: RETURN, label: 'Return to Program Options Menu' },
    ];
    const choice = await choose(dialog, {
      title: 'Parameter Selection Menu',
      help: 'Choose the two parameters that you know, one at a time. A third starts afresh.',
      notes: [
        'Select (individually) 2 known parameters',
        '(* [ ] - currently chosen parameter(s))',
      ],
      entries: [...parameters, ...others].sort((a, b) => a.number - b.number),
      fallback: RETURN,
      numberOf: (parameter) => numberAmong(session.selectable, parameter),
    });
    const parameter = parameters.find(({ number }) => number === choice)?.parameter;

    if (choice === ERASE) selected = [];
    if (parameter) selected = withSelected(selected, parameter);
    const fault = selectionFault(selected);
    if (fault && (choice === RETURN || selected.length === 2)) await dialog.refuse(fault);
    else if (choice === RETURN) return session.select(selected);
  }
}

/** Asks for one parameter, by its number in option 1 or by its name. */
export async function askParameter(
  { dialog, session }: Context,
  title: string,
  help: string,
  current?: Parameter,
): Promise<Parameter> {
  const entries = parameterEntries(session, current ? [current] : []);
  const choice = await choose(dialog, {
    title,
    help,
    entries,
    fallback: entries.find(({ isMarked }) => isMarked)?.number,
    numberOf: (parameter) => numberAmong(session.selectable, parameter),
  });
  return entries.find(({ number }) => number === choice)?.parameter as Parameter;
}
