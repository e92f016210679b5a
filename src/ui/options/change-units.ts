import type { Parameter } from '../../core/quantities/definition.js';
import { MANUAL_PARAMETERS, unitsOfSet } from '../../core/quantities/parameters.js';
import { UNITS, type Unit, type UnitSet, toUnit } from '../../core/units.js';
import { unitText } from '../../present/case-text.js';
import { formatValue } from '../../present/format-number.js';
import { noun } from '../../present/mention.js';
import type { Context } from '../context.js';
import { choose, chooseBriefly, numbered } from '../menu-screen.js';
import { askYesOrNo } from '../questions.js';
import { numberAmong } from './select-parameters.js';

/** The manual's three. Another would move its entry 22. */
const SETS: readonly { set: UnitSet; label: string }[] = [
  { set: 'flight-test', label: 'Flight test units' },
  { set: 'english', label: 'English units' },
  { set: 'metric', label: 'Metric units' },
];

const CONVERT_HELP =
  'A converted value keeps its size. Otherwise it keeps its number, in the new unit.';

/** Option 5. */
export async function changeUnits(context: Context): Promise<void> {
  const { dialog, session } = context;
  for (;;) {
    const entries = numbered([
      ...MANUAL_PARAMETERS.map(({ key, label }) => label + unitText(session.units[key])),
      ...SETS.map(({ label }) => label),
      'Return to Program Options Menu',
    ]);
    const notes = ['Select parameters for unit change:'];
    const choice = await choose(dialog, {
      title: 'Change Parameter Units Menu',
      help: 'Choose a parameter to change its unit, or a set to change them all.',
      numberOf: (parameter) => numberAmong(MANUAL_PARAMETERS, parameter),
      notes,
      entries,
      fallback: entries.length,
    });
    const parameter = MANUAL_PARAMETERS[choice - 1];
    const set = SETS[choice - 1 - MANUAL_PARAMETERS.length]?.set;
    if (parameter) await dialog.enter(() => changeUnitOf(context, parameter));
    else if (set) await dialog.enter(() => changeSet(context, set));
    else return;
  }
}

async function changeSet({ dialog, session }: Context, set: UnitSet): Promise<void> {
  const asked = { label: 'Convert the values to the new units?', help: CONVERT_HELP };
  session.changeUnits(unitsOfSet(set), await askYesOrNo(dialog, asked, 'y'));
}

async function changeUnitOf({ dialog, session }: Context, parameter: Parameter): Promise<void> {
  if (parameter.kind === 'none') {
    return dialog.refuse(`${parameter.label} is dimensionless: it has no unit to change.`);
  }
  const units: readonly Unit[] = UNITS[parameter.kind];
  const old = session.units[parameter.key];
  const labels = units.map(({ name, label }) =>
    label.endsWith(name) ? label : `${label} (${name})`,
  );
  const number = await chooseBriefly(
    dialog,
    {
      label: `Units of ${noun(parameter)}:`,
      help: 'It is shown in this unit, and a bare number is read in it.',
    },
    labels,
    units.indexOf(old) + 1,
  );
  const unit = units[number - 1] as Unit;

  const numberIn = (shown: Unit): string =>
    formatValue(toUnit(session.valueOf(parameter), shown), parameter, session.format) +
    unitText(unit);
  const ways = [`${numberIn(unit)}, the converted value`, `${numberIn(old)}, the same number`];
  const way = await chooseBriefly(
    dialog,
    { label: `Value of ${noun(parameter)}:`, help: CONVERT_HELP },
    ways,
    1,
  );
  session.changeUnits({ [parameter.key]: unit }, way === 1);
}
