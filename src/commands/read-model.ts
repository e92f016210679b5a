import { PRESET_NAMES } from '../core/atmosphere/constants.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Unit } from '../core/units.js';
import { FileError } from '../io/file-error.js';
import { createModel } from '../calculator/setup/create-model.js';
import { quantityToSI, readQuantity } from '../calculator/parse/read-quantity.js';
import { formatCautionLine } from '../calculator/present/caution-text.js';
import { describeDiscontinuities } from '../calculator/present/constants-text.js';
import { didYouMean } from '../calculator/present/did-you-mean.js';
import { formatBrief } from '../calculator/present/format-number.js';
import { InputError, withErrorLocation } from '../calculator/present/input-error.js';
import type { Flags } from './flags.js';
import { type Host, checkInputName } from './host.js';

/** Returns the current model with the changes that `--model` and `--length` make. */
export async function readChangedModel(
  flags: Flags,
  currentModel: Model,
  lengthUnit: Unit,
  host: Host,
): Promise<Model> {
  const model = flags.model === undefined ? currentModel : await readModel(flags.model, host);
  return applyReynoldsLength(model, flags.length, lengthUnit, host);
}

function applyReynoldsLength(
  model: Model,
  length: string | undefined,
  defaultUnit: Unit,
  { tell }: Host,
): Model {
  if (length === undefined) return model;
  return withErrorLocation(`--length ${length}`, () => {
    const quantity = readQuantity(length, 'length');
    const changed = createModel({
      ...model.constants,
      reynoldsLength: quantityToSI(quantity, defaultUnit),
    });
    if (!quantity.unit || length.includes(',')) {
      tell(
        `--length ${length} is read as ${formatBrief(quantity.value)} ${(quantity.unit ?? defaultUnit).name}.`,
      );
    }
    return changed;
  });
}

async function readModel(name: string, host: Host): Promise<Model> {
  const preset = PRESET_NAMES.find((candidate) => candidate === name.toLowerCase());
  if (preset) return createModel({ preset });

  const { readConstantsFile } = await import('../files/formats/constants-file.js');
  const model = await readConstantsFile(checkInputName(name, host)).catch((error: unknown) => {
    if (!(error instanceof FileError) || /[./\\]/.test(name)) throw error;
    throw new InputError(
      'invalid-model',
      error.message + (didYouMean(name, PRESET_NAMES) || ' The presets are manual and us1976.'),
    );
  });
  const warning = describeDiscontinuities(model.constants);
  if (warning) {
    host.tell(
      formatCautionLine(
        `${warning} To have these breakpoints calculated, remove them from the layers in the file.`,
      ),
    );
  }
  return model;
}
