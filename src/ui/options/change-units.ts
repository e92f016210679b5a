import type { Parameter } from '../../core/quantities/definition.js';
import { MANUAL_PARAMETERS, type Units, unitsOfSet } from '../../core/quantities/parameters.js';
import { UNITS, UNIT_SETS, type Unit, type UnitSet, toUnit } from '../../core/units.js';
import { findUnit } from '../../calculator/parse/read-unit.js';
import { formatUnitSuffix } from '../../calculator/present/case-text.js';
import { formatValue } from '../../calculator/present/format-number.js';
import { labelInSentence } from '../../calculator/present/phrases.js';
import { formatList } from '../../calculator/present/prose.js';
import {
  type Menu,
  RETURN_ENTRY,
  chooseBriefly,
  numberEntries,
  repeatMenu,
} from '../../terminal/choose.js';
import type { Context } from '../context.js';
import { askYesOrNo } from '../questions.js';
import { findNumberByName } from './select-parameters.js';

/**
 * The entries after the parameters. Aviation units are not in the manual, so they come last and
 * Return keeps its number.
 */
const LAST_ENTRIES: readonly { label: string; words: readonly string[]; set?: UnitSet }[] = [
  { set: 'flight-test', label: 'Flight test units', words: ['flight-test'] },
  { set: 'english', label: 'English units', words: ['english'] },
  { set: 'metric', label: 'Metric units', words: ['metric', 'si'] },
  RETURN_ENTRY,
  { set: 'aviation', label: 'Aviation units', words: ['aviation'] },
];

const CONVERT_HELP =
  'Converting changes 1000 ft to 304.8 m. Keeping the same number changes 1000 ft to 1000 m.';

/** Runs option 5, which changes the units. */
export async function changeUnits(context: Context): Promise<void> {
  const { dialog, session } = context;
  const buildMenu = (): Menu => ({
    title: 'Change Parameter Units Menu',
    promptName: 'Units',
    help: 'Choose a parameter to change its unit, or a unit set to change all the units.',
    resolveAnswer: (answer) => findNumberByName(MANUAL_PARAMETERS, answer),
    notes: ['Select parameters for unit change:'],
    entries: numberEntries([
      ...MANUAL_PARAMETERS.map(({ key, label, name }) => ({
        label: label + formatUnitSuffix(session.units[key]),
        words: [name],
      })),
      ...LAST_ENTRIES,
    ]),
    fallback: MANUAL_PARAMETERS.length + LAST_ENTRIES.indexOf(RETURN_ENTRY) + 1,
  });
  const handleChoice = async (choice: number): Promise<boolean> => {
    const parameter = MANUAL_PARAMETERS[choice - 1];
    const set = LAST_ENTRIES[choice - 1 - MANUAL_PARAMETERS.length]?.set;
    if (parameter) await dialog.enter(() => changeParameterUnit(context, parameter));
    else if (set) await dialog.enter(() => changeUnitSet(context, set));
    return !parameter && !set;
  };
  await repeatMenu(
    dialog,
    buildMenu,
    handleChoice,
    () => `Units: ${summarizeUnits(session.units)}`,
  );
}

/** Returns the name of the closest unit set, followed by the units that differ from that set. */
function summarizeUnits(units: Units): string {
  const [nearest] = UNIT_SETS.map((set) => {
    const ofSet = unitsOfSet(set);
    return {
      set,
      others: MANUAL_PARAMETERS.filter(({ key }) => units[key].name !== ofSet[key].name),
    };
  }).sort((a, b) => a.others.length - b.others.length);
  const others = nearest?.others.map(({ name, key }) => `${name} in ${units[key].name}`) ?? [];
  return `${nearest?.set}${others.length > 0 ? `, with ${formatList(others)}` : ''}`;
}

async function changeUnitSet({ dialog, session }: Context, set: UnitSet): Promise<void> {
  const asked = { label: 'Convert the values to the new units?', help: CONVERT_HELP };
  session.changeUnits(unitsOfSet(set), await askYesOrNo(dialog, asked, 'y'));
}

async function changeParameterUnit(
  { dialog, session }: Context,
  parameter: Parameter,
): Promise<void> {
  if (parameter.kind === 'none') {
    return dialog.refuse(`${parameter.label} is dimensionless: it has no unit to change.`);
  }
  const units: readonly Unit[] = UNITS[parameter.kind];
  const old = session.units[parameter.key];
  const entries = numberEntries(
    units.map(({ name, label }) => ({
      label: label.endsWith(name) ? label : `${label} (${name})`,
      words: [name],
    })),
  );
  const resolveAnswer = (answer: string): number =>
    units.indexOf(findUnit(answer, parameter.kind) as Unit) + 1;
  const number = await chooseBriefly(
    dialog,
    {
      label: `Units of ${labelInSentence(parameter)}:`,
      promptName: 'New unit',
      help: 'The parameter is shown in this unit. A number typed without a unit is read in it too.',
    },
    { entries, fallback: units.indexOf(old) + 1, resolveAnswer },
  );
  const unit = units[number - 1] as Unit;

  const formatIn = (shown: Unit): string =>
    formatValue(toUnit(session.valueOf(parameter), shown), parameter, session.settings.format) +
    formatUnitSuffix(unit);
  const conversions = numberEntries([
    { label: `${formatIn(unit)}, the converted value`, words: ['converted'] },
    { label: `${formatIn(old)}, the same number`, words: ['same'] },
  ]);
  const conversion = await chooseBriefly(
    dialog,
    {
      label: `Value of ${labelInSentence(parameter)}:`,
      promptName: 'New value',
      help: CONVERT_HELP,
    },
    { entries: conversions, fallback: 1 },
  );
  session.changeUnits({ [parameter.key]: unit }, conversion === 1);
}
