import {
  BREAKPOINTS,
  BREAKPOINT_KEYS,
  SCALAR_KEYS,
  type ScalarKey,
} from '../../core/atmosphere/constants.js';
import { joined } from '../../core/atmosphere/layer.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { unitInSet } from '../../core/units.js';
import { constantsToJson, readConstantsFile } from '../../formats/constants-file.js';
import { fileToRead } from '../../io/input.js';
import { writeSafely } from '../../io/safe-write.js';
import { createModel } from '../../library/create-model.js';
import {
  breakpointTable,
  constantName,
  scalarRow,
  settingRow,
  stepWarning,
} from '../../present/constants-text.js';
import { amount } from '../../present/mention.js';
import { printable } from '../../present/printable.js';
import { clip } from '../../present/wrap.js';
import type { Session } from '../../session/session.js';
import type { Context } from '../context.js';
import { save, unquoted } from '../file-questions.js';
import { choose, numbered } from '../menu-screen.js';
import { askText } from '../questions.js';
import {
  askBreakpoints,
  askDay,
  askLayerCount,
  askOffset,
  askScalar,
} from './constant-questions.js';

interface Action {
  readonly label: string;
  /** Undefined for the entry that returns. */
  readonly run: ((context: Context) => unknown) | undefined;
}

const FILE_NAME = 'constants.json';
const FILE = {
  label: 'Constants file name',
  help: 'A JSON file of constants, as --model takes it.',
};

/** The manual lists the layers after this many of the other constants. */
const SCALARS_BEFORE_LAYERS = 6;

/** Option 7. */
export async function changeConstants(context: Context): Promise<void> {
  const { dialog, session } = context;
  for (;;) {
    const actions = actionsOf(session);
    const choice = await choose(dialog, {
      title: 'Change Primary Constants Menu',
      help: 'Choose a constant to change it. Entries 20 and 23 change the day.',
      notes: [
        `Constants are currently defined in ${session.constantUnits === 'english' ? 'English' : 'Metric'} units`,
      ],
      entries: numbered(actions.map(({ label }) => label)),
      fallback: actions.findIndex(({ run }) => !run) + 1,
    });
    const run = actions[choice - 1]?.run;
    if (!run) return;

    const before = session.model;
    await dialog.enter(() => run(context));
    const warning = session.model === before ? undefined : stepWarning(session.model.constants);
    if (warning) await dialog.caution(`${warning} Entry 19 joins them.`);
  }
}

function actionsOf(session: Session): Action[] {
  const { constantUnits, model, offset, units } = session;
  const scalar = (key: ScalarKey): Action => ({
    label: scalarRow(model.constants, key, constantUnits),
    run: (context) => askScalar(context, key),
  });
  return [
    ...SCALAR_KEYS.slice(0, SCALARS_BEFORE_LAYERS).map(scalar),
    {
      label: settingRow(
        'Number of atmospheric layers (nal)',
        String(model.constants.layers.length),
      ),
      run: askLayerCount,
    },
    ...BREAKPOINT_KEYS.map((key): Action => ({
      label: settingRow(
        constantName(BREAKPOINTS[key]),
        '',
        unitInSet(BREAKPOINTS[key].kind, constantUnits),
      ),
      run: (context) => askBreakpoints(context, key),
    })),
    ...SCALAR_KEYS.slice(SCALARS_BEFORE_LAYERS).map(scalar),
    {
      label: `Convert to ${constantUnits === 'english' ? 'Metric' : 'English'} units`,
      run: () => (session.constantUnits = constantUnits === 'english' ? 'metric' : 'english'),
    },
    {
      label: 'Examine atmospheric breakpoints',
      run: ({ dialog }) => dialog.show('', ...breakpointTable(model.constants, constantUnits)),
    },
    { label: 'Reset to original values', run: reset },
    { label: 'Return to Program Options Menu', run: undefined },
    { label: 'Join the layers', run: joinLayers },
    {
      label: `${PARAMETER.temperatureOffset.label} = ${amount(offset, units.temperatureOffset)}`,
      run: askOffset,
    },
    { label: 'Save the constants to a file', run: saveConstants },
    { label: 'Load the constants from a file', run: loadConstants },
    { label: `Day = ${clip(printable(session.profile?.name ?? 'standard'), 30)}`, run: askDay },
  ];
}

function reset({ dialog, session }: Context): Promise<void> {
  const offsetToo = session.isStandardDay
    ? ''
    : session.profile
      ? ', and the day is standard'
      : ', and the temperature offset is zero';
  session.changeDay(0);
  session.changeModel(session.originalModel);
  session.earlierLayers = [];
  return dialog.show(`The constants have their original values${offsetToo}.`);
}

function joinLayers({ dialog, session }: Context): Promise<void> {
  const { constants } = session.model;
  session.changeModel(createModel({ ...constants, layers: joined(constants.layers) }));
  return dialog.show("Temperature and pressure breakpoints now follow from the first layer's.");
}

async function saveConstants(context: Context): Promise<void> {
  const { dialog, session } = context;
  const json = constantsToJson(session.model.constants);
  const name = await save(context, { ...FILE, fallback: FILE_NAME }, (target) =>
    writeSafely(target, [json]),
  );
  const offsetNote = session.isStandardDay
    ? ''
    : ` The ${session.profile ? 'day' : 'temperature offset'} is weather, and is not among them.`;
  await dialog.show(`Saved the constants in ${name}.${offsetNote}`);
}

/** A file that cannot be loaded leads back to the menu, since there may be none that can. */
async function loadConstants({ dialog, session }: Context): Promise<void> {
  const name = await askText(dialog, FILE, FILE_NAME, unquoted);
  session.changeModel(await readConstantsFile(fileToRead(name)));
  await dialog.show(`Loaded the constants from ${printable(name)}.`);
}
