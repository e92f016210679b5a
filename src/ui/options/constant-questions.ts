import {
  BREAKPOINTS,
  type ConstantInfo,
  MAX_LAYERS,
  SCALARS,
  type ScalarKey,
} from '../../core/atmosphere/constants.js';
import type { Layer } from '../../core/atmosphere/layer.js';
import type { ModelOptions } from '../../core/atmosphere/model.js';
import { type Unit, unitInSet } from '../../core/units.js';
import { checkBreakpoint, refuseModel } from '../../calculator/setup/check-model.js';
import { createModel } from '../../calculator/setup/create-model.js';
import { readNumber } from '../../calculator/parse/read-number.js';
import { readQuantity } from '../../calculator/parse/read-quantity.js';
import { constantName } from '../../calculator/present/constants-text.js';
import { InputError } from '../../calculator/present/input-error.js';
import { formatQuantity } from '../../calculator/present/phrases.js';
import { withLayerCount } from '../session/change-layers.js';
import type { Session } from '../session/session.js';
import { createQuery } from '../../terminal/query.js';
import type { Context } from '../context.js';
import { type ValueQuestion, askValue } from '../questions.js';

// These are the questions of option 7. A change that would make the atmosphere invalid throws an
// InputError, and the previous constants are kept.

function applyConstants(session: Session, changes: ModelOptions): void {
  session.changeModel(createModel({ ...session.settings.model.constants, ...changes }));
}

function constantQuestion(
  { settings: { constantUnits } }: Session,
  info: ConstantInfo,
): Pick<ValueQuestion, 'help' | 'kind' | 'unit' | 'read'> {
  const { kind } = info;
  const help =
    'The value that you enter applies to every later case. Entry 17 resets all the constants.';
  return {
    help,
    kind,
    unit: unitInSet(kind, constantUnits),
    read: (answer) => readQuantity(answer, kind),
  };
}

export async function askScalar({ dialog, session }: Context, key: ScalarKey): Promise<void> {
  await askValue(dialog, {
    ...constantQuestion(session, SCALARS[key]),
    label: constantName(SCALARS[key]),
    current: session.settings.model.constants[key],
    check: ({ si }) => applyConstants(session, { [key]: si }),
  });
}

export async function askLayerCount({ dialog, session }: Context): Promise<void> {
  const { layers } = session.settings.model.constants;
  const asked = {
    label: 'Number of atmospheric layers (nal)',
    help: `Enter 1 to ${MAX_LAYERS}. Layers are added or removed at the top.`,
  };
  await dialog.ask(createQuery(asked, '', layers.length), (answer) =>
    applyConstants(session, {
      layers: withLayerCount(
        layers,
        answer === '' ? layers.length : (readNumber(answer) ?? NaN),
        session.settings.earlierLayers,
      ),
    }),
  );
  session.change({
    earlierLayers: [...layers, ...session.settings.earlierLayers.slice(layers.length)],
  });
  if (session.settings.model.constants.layers.length > layers.length) {
    await dialog.show('Entry 16 shows the added layers, and entries 8 to 11 change them.');
  }
}

export async function askBreakpoints(
  { dialog, session }: Context,
  key: keyof Layer,
): Promise<void> {
  await dialog.show(`${constantName(BREAKPOINTS[key])}:`);
  const layers: Layer[] = [];
  for (const [index, layer] of session.settings.model.constants.layers.entries()) {
    const { si } = await askValue(dialog, {
      ...constantQuestion(session, BREAKPOINTS[key]),
      label: `Layer ${index + 1}`,
      current: layer[key],
      check: (value) => {
        checkBreakpoint(key, value.si, index);
        if (key === 'altitude') {
          checkAboveLast(layers, value.si, unitInSet('length', session.settings.constantUnits));
        }
      },
    });
    layers.push({ ...layer, [key]: si });
  }
  try {
    applyConstants(session, { layers });
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.code, `${error.message} The previous values are kept.`)
      : error;
  }
}

function checkAboveLast(layers: readonly Layer[], altitude: number, unit: Unit): void {
  const last = layers.at(-1);
  if (!last || altitude > last.altitude) return;
  refuseModel(
    `Altitude breakpoints must increase, so layer ${layers.length + 1} must be above ${formatQuantity(last.altitude, unit)}.`,
  );
}
