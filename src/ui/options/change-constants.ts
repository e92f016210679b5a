import {
  formatBreakpointTable,
  constantName,
  formatScalarRow,
  formatSettingRow,
  describeDiscontinuities,
} from '../../calculator/present/constants-text.js';
import { formatQuantity, describeAssumedDay } from '../../calculator/present/phrases.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { clip } from '../../calculator/present/wrap.js';
import { createModel } from '../../calculator/setup/create-model.js';
import {
  BREAKPOINTS,
  BREAKPOINT_KEYS,
  type Constants,
  SCALARS,
  SCALAR_KEYS,
  type ScalarKey,
} from '../../core/atmosphere/constants.js';
import { withDerivedBreakpoints } from '../../core/atmosphere/layer.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { STANDARD_AIR, assumedOffset, chosenDay } from '../../core/solver/assumptions.js';
import { unitInSet } from '../../core/units.js';
import { constantsToJson, readConstantsFile } from '../../files/formats/constants-file.js';
import { requireNamedFile } from '../../io/input.js';
import { writeSafely } from '../../io/safe-write.js';
import {
  type MenuEntry,
  type Menu,
  RETURN_ENTRY,
  numberEntries,
  repeatMenu,
} from '../../terminal/choose.js';
import type { Context } from '../context.js';
import { saveWithRetry } from '../file-questions.js';
import { askFileName } from '../questions.js';
import type { Session } from '../session/session.js';
import { isStandardDay } from '../session/settings.js';
import { askBreakpoints, askLayerCount, askScalar } from './constant-questions.js';
import { askDay, askOffset } from './day-questions.js';

interface ConstantEntry extends Omit<MenuEntry, 'number'> {
  /** The entry's action. The Return entry has none. */
  readonly run: ((context: Context) => unknown) | undefined;
}

const FILE_NAME = 'constants.json';
const FILE_QUESTION = {
  label: 'Constants file name',
  help: 'A JSON file of constants, in the format that --model reads.',
};

/** The manual lists the layers after this many of the other constants. */
const SCALARS_BEFORE_LAYERS = 6;

/** Runs option 7, which changes the constants and the day. */
export async function changeConstants(context: Context): Promise<void> {
  const { dialog, session, recorder } = context;

  const buildMenu = (): Menu => ({
    title: 'Change Primary Constants Menu',
    promptName: 'Constants',
    help: 'Choose a constant to change it. Entry 19 removes jumps between the layers. For a non-standard day, use entry 20 or 23.',
    notes: [
      `Constants are currently defined in ${session.settings.constantUnits === 'english' ? 'English' : 'Metric'} units`,
    ],
    entries: numberEntries(constantEntries(session)),
    fallback: constantEntries(session).findIndex(({ run }) => !run) + 1,
  });
  const handleChoice = async (choice: number): Promise<boolean> => {
    const run = constantEntries(session)[choice - 1]?.run;
    if (!run) return true;
    const before = session.settings.model;
    await dialog.enter(() => run(context));
    recorder.updateScratchLog();
    const warning =
      session.settings.model === before
        ? undefined
        : describeDiscontinuities(session.settings.model.constants);
    if (warning) await dialog.caution(`${warning} Entry 19 joins the layers.`);
    return false;
  };
  await repeatMenu(dialog, buildMenu, handleChoice, () => summarizeConstants(session));
}

function summarizeConstants({ settings: { model, originalModel }, setup, units }: Session): string {
  const isChanged = (key: keyof Constants): boolean =>
    JSON.stringify(model.constants[key]) !== JSON.stringify(originalModel.constants[key]);
  const changed = [
    ...SCALAR_KEYS.filter(isChanged).map((key) => SCALARS[key].symbol),
    ...(isChanged('layers') ? ['the layers'] : []),
  ];
  const constants = changed.length > 0 ? `${formatList(changed)} changed` : 'unchanged';
  return `Constants: ${constants}, on ${describeAssumedDay(setup, units) ?? 'the standard day'}`;
}

function constantEntries(session: Session): ConstantEntry[] {
  const { constantUnits, model, air, units } = session.settings;
  const scalar = (key: ScalarKey): ConstantEntry => ({
    label: formatScalarRow(model.constants, key, constantUnits),
    words: [SCALARS[key].symbol, key],
    run: (context) => askScalar(context, key),
  });
  return [
    ...SCALAR_KEYS.slice(0, SCALARS_BEFORE_LAYERS).map(scalar),
    {
      label: formatSettingRow(
        'Number of atmospheric layers (nal)',
        String(model.constants.layers.length),
      ),
      words: ['nal', 'layers'],
      run: askLayerCount,
    },
    ...BREAKPOINT_KEYS.map((key): ConstantEntry => ({
      label: formatSettingRow(
        constantName(BREAKPOINTS[key]),
        '',
        unitInSet(BREAKPOINTS[key].kind, constantUnits),
      ),
      words: [BREAKPOINTS[key].symbol],
      run: (context) => askBreakpoints(context, key),
    })),
    ...SCALAR_KEYS.slice(SCALARS_BEFORE_LAYERS).map(scalar),
    {
      label: `Convert to ${constantUnits === 'english' ? 'Metric' : 'English'} units`,
      words: ['convert'],
      run: () =>
        session.change({ constantUnits: constantUnits === 'english' ? 'metric' : 'english' }),
    },
    {
      label: 'Examine atmospheric breakpoints',
      words: ['examine'],
      run: ({ dialog }) =>
        dialog.show('', ...formatBreakpointTable(model.constants, constantUnits)),
    },
    { label: 'Reset to original values', words: ['reset'], run: reset },
    { ...RETURN_ENTRY, run: undefined },
    { label: 'Join the layers', words: ['join'], run: joinLayers },
    {
      label: `${PARAMETER.temperatureOffset.label} = ${formatQuantity(assumedOffset(air), units.temperatureOffset)}`,
      words: ['offset', 'isadev'],
      run: askOffset,
    },
    { label: 'Save the constants to a file', words: ['save'], run: saveConstants },
    { label: 'Load the constants from a file', words: ['load'], run: loadConstants },
    {
      label: `Day = ${clip(toPrintable(chosenDay(air)?.name ?? 'standard'), 30)}`,
      words: ['day'],
      run: askDay,
    },
  ];
}

function reset({ dialog, session }: Context): Promise<void> {
  const change =
    session.settings.air.kind === 'day' ? 'the day is standard' : 'the temperature offset is zero';
  const dayNote = isStandardDay(session.settings) ? '' : `, and ${change}`;
  session.changeDay(STANDARD_AIR);
  session.changeModel(session.settings.originalModel);
  session.change({ earlierLayers: [] });
  return dialog.show(`The constants have their original values${dayNote}.`);
}

function joinLayers({ dialog, session }: Context): Promise<void> {
  const { constants } = session.settings.model;
  session.changeModel(
    createModel({ ...constants, layers: withDerivedBreakpoints(constants.layers) }),
  );
  return dialog.show(
    'The temperature and pressure breakpoints were recomputed from the first layer.',
  );
}

async function saveConstants(context: Context): Promise<void> {
  const { dialog, session } = context;
  const json = constantsToJson(session.settings.model.constants);
  const question = { ...FILE_QUESTION, fallback: FILE_NAME, setting: 'constants' } as const;
  const name = await saveWithRetry(context, question, (target) => writeSafely(target, [json]));
  const offsetNote = isStandardDay(session.settings)
    ? ''
    : ` The ${session.settings.air.kind === 'day' ? 'day' : 'temperature offset'} is not a constant, so it was not saved.`;
  await dialog.show(`Saved the constants in ${name}.${offsetNote}`);
}

/**
 * Loads the constants. A failure returns to the menu instead of asking again, because the user may
 * have no valid file.
 */
async function loadConstants({ dialog, session }: Context): Promise<void> {
  const name = await askFileName(dialog, FILE_QUESTION, FILE_NAME, (text) => text);
  session.changeModel(await readConstantsFile(requireNamedFile(name)));
  session.noteFile('constants', name);
  await dialog.show(`Loaded the constants from ${toPrintable(name)}.`);
}
