import {
  BREAKPOINTS,
  type ConstantInfo,
  SCALARS,
  type ScalarKey,
} from '../../core/atmosphere/constants.js';
import type { Layer } from '../../core/atmosphere/layer.js';
import type { ModelOptions } from '../../core/atmosphere/model.js';
import { PARAMETER } from '../../core/parameters.js';
import { unitInSet } from '../../core/units.js';
import { checkBreakpoint } from '../../library/check-model.js';
import { createModel } from '../../library/create-model.js';
import { withLayerCount } from '../../session/change-layers.js';
import type { Session } from '../../session/session.js';
import { constantName } from '../../text/constants-text.js';
import { InputError } from '../../text/input-error.js';
import { readNumber } from '../../text/read-number.js';
import { readQuantity } from '../../text/read-quantity.js';
import type { Context } from '../context.js';
import { type ValueQuestion, askText, askValue } from '../questions.js';
import { parameterQuestion } from './enter-values.js';

// The questions of option 7. A change that makes no atmosphere throws, and the old constants stay.

function change(session: Session, changes: ModelOptions): void {
  session.changeDay(createModel({ ...session.model.constants, ...changes }), session.offset);
}

function questionOf(
  { constantUnits }: Session,
  { kind }: ConstantInfo,
): Pick<ValueQuestion, 'unit' | 'read'> {
  return { unit: unitInSet(kind, constantUnits), read: (answer) => readQuantity(answer, kind) };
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
  await askText(dialog, 'Number of atmospheric layers (nal)', String(layers.length), (answer) =>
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
      check: (value) => checkBreakpoint(key, value.si, index),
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

export async function askOffset(context: Context): Promise<void> {
  const { dialog, session } = context;
  await askValue(dialog, {
    ...parameterQuestion(context, PARAMETER.temperatureOffset),
    check: ({ si }) => session.changeDay(session.model, si),
  });
}
