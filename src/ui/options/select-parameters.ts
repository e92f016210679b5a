import { MANUAL_PARAMETERS, type Parameter } from '../../core/parameters.js';
import type { Session } from '../../session/session.js';
import type { Context } from '../context.js';
import { type Entry, choose } from '../menu-screen.js';

const ERASE = 19;
const RETURN = 20;

/** Pressure altitude is ours, so its number comes after the manual's last. */
const PRESSURE_ALTITUDE = 21;

/** The parameters that can be selected now, with their numbers. */
function parameterEntries(
  session: Session,
  marked: readonly Parameter[],
): (Entry & { parameter: Parameter })[] {
  return session.selectable.map((parameter) => ({
    parameter,
    number: MANUAL_PARAMETERS.indexOf(parameter) + 1 || PRESSURE_ALTITUDE,
    label: parameter.label,
    isMarked: marked.includes(parameter),
  }));
}

/** Option 1. */
export async function selectParameters({ dialog, session }: Context): Promise<void> {
  for (;;) {
    const parameters = parameterEntries(session, session.selected);
    const others = [
      { number: ERASE, label: 'Erase selections' },
      { number: RETURN, label: 'Return to Program Options Menu' },
    ];
    const menu = {
      title: 'Parameter Selection Menu',
      notes: [
        'Select (individually) 2 known parameters',
        '(* [ ] - currently chosen parameter(s))',
      ],
      entries: [...parameters, ...others].sort((a, b) => a.number - b.number),
      fallback: RETURN,
    };
    const choice = await choose(dialog, menu);
    const parameter = parameters.find(({ number }) => number === choice)?.parameter;

    if (choice === ERASE) session.selected = [];
    if (parameter) session.select(parameter);
    const fault = session.selectionFault;
    if (fault && (choice === RETURN || session.selected.length === 2)) await dialog.refuse(fault);
    else if (choice === RETURN) return;
  }
}

/** Asks for one parameter, by its number in option 1. */
export async function askParameter(
  { dialog, session }: Context,
  title: string,
  current?: Parameter,
): Promise<Parameter> {
  const entries = parameterEntries(session, current ? [current] : []);
  const choice = await choose(dialog, {
    title,
    entries,
    fallback: entries.find(({ isMarked }) => isMarked)?.number,
  });
  return entries.find(({ number }) => number === choice)?.parameter as Parameter;
}
