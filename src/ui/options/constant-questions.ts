import {
  BREAKPOINTS,
  type ConstantInfo,
  MOST_LAYERS,
  SCALARS,
  type ScalarKey,
} from '../../core/atmosphere/constants.js';
import type { Layer } from '../../core/atmosphere/layer.js';
import type { ModelOptions } from '../../core/atmosphere/model.js';
import { DAY_NAMES } from '../../core/atmosphere/standard-days.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { type Unit, unitInSet } from '../../core/units.js';
import { fileToRead } from '../../io/input.js';
import { checkBreakpoint, refuseModel } from '../../library/check-model.js';
import { createModel } from '../../library/create-model.js';
import { readNumber } from '../../parse/read-number.js';
import { readQuantity } from '../../parse/read-quantity.js';
import { constantName } from '../../present/constants-text.js';
import { InputError } from '../../present/input-error.js';
import { amount, dayName } from '../../present/mention.js';
import { printable } from '../../present/printable.js';
import { withLayerCount } from '../../session/change-layers.js';
import type { Session } from '../../session/session.js';
import type { Context } from '../context.js';
import { unquoted } from '../file-questions.js';
import { type ValueQuestion, askText, askValue, queryOf } from '../questions.js';
import { parameterQuestion } from './enter-values.js';

// The questions of option 7. A change that makes no atmosphere throws, and the old constants stay.

function change(session: Session, changes: ModelOptions): void {
  session.changeModel(createModel({ ...session.model.constants, ...changes }));
}

function questionOf(
  { constantUnits }: Session,
  info: ConstantInfo,
): Pick<ValueQuestion, 'help' | 'kind' | 'unit' | 'read'> {
  const { kind } = info;
  const help = `${constantName(info)}: part of the atmosphere for every later case. Entry 17 restores it.`;
  return {
    help,
    kind,
    unit: unitInSet(kind, constantUnits),
    read: (answer) => readQuantity(answer, kind),
  };
}

export async function askScalar({ dialog, session }: Context, key: ScalarKey): Promise<void> {
  await askValue(dialog, {
    ...questionOf(session, SCALARS[key]),
    label: constantName(SCALARS[key]),
    current: session.model.constants[key],
    check: ({ si }) => change(session, { [key]: si }),
  });
}

export async function askLayerCount({ dialog, session }: Context): Promise<void> {
  const { layers } = session.model.constants;
  const asked = {
    label: 'Number of atmospheric layers (nal)',
    help: `Enter 1 to ${MOST_LAYERS}. Layers are cut off, or added, at the top.`,
  };
  await askText(dialog, asked, String(layers.length), (answer) =>
    change(session, {
      layers: withLayerCount(layers, readNumber(answer) ?? NaN, session.earlierLayers),
    }),
  );
  session.earlierLayers = [...layers, ...session.earlierLayers.slice(layers.length)];
  if (session.model.constants.layers.length > layers.length) {
    await dialog.show('Entry 16 shows the added layers, and 8 to 11 change them.');
  }
}

export async function askBreakpoints(
  { dialog, session }: Context,
  key: keyof Layer,
): Promise<void> {
  await dialog.show(`${constantName(BREAKPOINTS[key])}:`);
  const layers: Layer[] = [];
  for (const [index, layer] of session.model.constants.layers.entries()) {
    const { si } = await askValue(dialog, {
      ...questionOf(session, BREAKPOINTS[key]),
      label: `Layer ${index + 1}`,
      current: layer[key],
      check: (value) => {
        checkBreakpoint(key, value.si, index);
        if (key === 'altitude') {
          checkAboveLast(layers, value.si, unitInSet('length', session.constantUnits));
        }
      },
    });
    layers.push({ ...layer, [key]: si });
  }
  try {
    change(session, { layers });
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.code, `${error.message} The old values stay.`)
      : error;
  }
}

function checkAboveLast(layers: readonly Layer[], altitude: number, unit: Unit): void {
  const last = layers.at(-1);
  if (!last || altitude > last.altitude) return;
  refuseModel(
    `Altitude breakpoints must rise, so layer ${layers.length + 1} must be above ${amount(last.altitude, unit)}.`,
  );
}

export async function askOffset(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { profile } = session;
  const { si } = await askValue(dialog, {
    ...parameterQuestion(context, PARAMETER.temperatureOffset),
    current: session.offset,
  });
  // Enter alone must not lose a day that was read from a file.
  if (profile && si === 0) return;
  session.changeDay(si);
  if (profile) await dialog.show(`The offset takes the place of ${dayName(profile)}.`);
}

export async function askDay({ dialog, session }: Context): Promise<void> {
  const { model, units, profile, offset } = session;
  const help = `Enter standard, ${DAY_NAMES.join(', ')}, or the name of a sounding or another table of levels.`;
  const current = profile?.name ?? 'standard';
  const notes: string[] = [];
  await dialog.ask(queryOf({ label: 'Day', help }, '', printable(current)), async (answer) => {
    const name = unquoted(answer);
    notes.length = 0;
    if (name === '') return;

    const { readDay } = await import('../../formats/day-file.js');
    session.changeDay(
      (await readDay(fileToRead(name), model, {
        units,
        mark: undefined,
        tell: (note) => notes.push(printable(note)),
      })) ?? 0,
    );
  });
  if (offset !== session.offset) notes.push('The temperature offset is zero now.');
  await dialog.show(...notes);
}
