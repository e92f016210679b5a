import { PRESET_NAMES } from '../core/atmosphere/constants.js';
import { DEFAULT_MODEL, type Model } from '../core/atmosphere/model.js';
import { type Units, unitsOfSet } from '../core/parameters.js';
import { unitInSet } from '../core/units.js';
import { FileError } from '../io/file-error.js';
import { createModel } from '../library/create-model.js';
import { cautionLine } from '../text/case-text.js';
import { stepWarning } from '../text/constants-text.js';
import { InputError } from '../text/input-error.js';
import { readUnit } from '../text/names.js';
import type { DecimalMark } from '../text/read-number.js';
import { inSI, readQuantity } from '../text/read-quantity.js';
import { naming, readAssignment, readBand } from '../text/read-term.js';
import type { Setup } from '../text/setup.js';
import { didYouMean } from '../text/wording.js';
import type { Flags } from './flags.js';
import { tell } from './messages.js';

export function readUnits(flags: Flags): Units {
  const units = { ...unitsOfSet(flags.units ?? 'flight-test') };
  for (const assignment of flags.unit ?? []) {
    const { parameter, text } = readAssignment(assignment, 'ps=inHg');
    units[parameter.key] = naming(assignment, () => readUnit(text, parameter.kind));
  }
  return units;
}

export async function readSetup(flags: Flags): Promise<Setup> {
  const { length, within } = flags;
  const units = readUnits(flags);
  let model = await readModel(flags.model);
  if (length !== undefined) {
    const { constants } = model;
    const bareUnit = unitInSet('length', flags.units ?? 'flight-test');
    model = naming(`--length ${length}`, () =>
      createModel({ ...constants, reynoldsLength: inSI(readQuantity(length, 'length'), bareUnit) }),
    );
  }
  if (within === undefined) return { model, units };
  return {
    model,
    units,
    within: naming(`--within ${within}`, () => readBand(within, units.geopotentialAltitude)),
  };
}

async function readModel(name: string | undefined): Promise<Model> {
  if (name === undefined) return DEFAULT_MODEL;
  const preset = PRESET_NAMES.find((candidate) => candidate === name.toLowerCase());
  if (preset) return createModel({ preset });

  const { readConstantsFile } = await import('../formats/constants-file.js');
  const model = await readConstantsFile(name).catch((error: unknown) => {
    if (!(error instanceof FileError) || /[./\\]/.test(name)) throw error;
    throw new InputError(
      'invalid-model',
      error.message + (didYouMean(name, PRESET_NAMES) || ' The presets are manual and us1976.'),
    );
  });
  const warning = stepWarning(model.constants);
  if (warning) {
    tell(cautionLine(`${warning} Leave those breakpoints out of the layers to have them derived.`));
  }
  return model;
}

export function readDecimalMark({ decimal }: Flags): DecimalMark | undefined {
  return decimal && (decimal === 'comma' ? ',' : '.');
}
