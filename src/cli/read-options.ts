import { PRESET_NAMES } from '../core/atmosphere/constants.js';
import { DEFAULT_MODEL, type Model } from '../core/atmosphere/model.js';
import { ALL_PARAMETERS, type Key, type Units, unitsOfSet } from '../core/parameters.js';
import { type Unit, type UnitSet, unitInSet } from '../core/units.js';
import { FileError } from '../io/file-error.js';
import { createModel } from '../library/create-model.js';
import type { NumberOptions } from '../table/cell-reader.js';
import type { TableOptions } from '../table/layout.js';
import { cautionLine } from '../text/case-text.js';
import { stepWarning } from '../text/constants-text.js';
import { InputError, naming } from '../text/input-error.js';
import { readParameter, simplified } from '../text/names.js';
import { inSI, readQuantity } from '../text/read-quantity.js';
import { readBand } from '../text/read-term.js';
import type { Setup } from '../text/setup.js';
import { didYouMean } from '../text/slips.js';
import { PARAMETER_KINDS, readUnitOf } from '../text/unit-names.js';
import { brief, quoted } from '../text/wording.js';
import { readAssignment } from '../text/words.js';
import type { Flags } from './flags.js';
import { tell } from './messages.js';

// From the flags that several commands share to what they stand for.

export function unitSetOf({ units = 'flight-test' }: Flags): UnitSet {
  return units === 'si' ? 'metric' : units;
}

/** A unit for one parameter comes before one for its whole kind, whichever is written first. */
export function readUnits(flags: Flags): Units {
  const ofKinds: Partial<Record<Key, Unit>> = {};
  const ofParameters: typeof ofKinds = {};
  for (const word of flags.unit ?? []) {
    const { name, text } = readAssignment(word, 'ps=inHg');
    const kind = PARAMETER_KINDS.find((candidate) => simplified(candidate) === simplified(name));
    const parameters = kind
      ? ALL_PARAMETERS.filter((one) => one.kind === kind)
      : [readParameter(name).parameter];
    for (const parameter of parameters) {
      (kind ? ofKinds : ofParameters)[parameter.key] = naming(word, () =>
        readUnitOf(text, parameter),
      );
    }
  }
  return { ...unitsOfSet(unitSetOf(flags)), ...ofKinds, ...ofParameters };
}

export async function readSetup(flags: Flags): Promise<Setup> {
  const { within, calibration, day } = flags;
  const units = readUnits(flags);
  const model = withLength(await readModel(flags.model), flags);
  const reading = { units, mark: tableOptionsOf(flags).mark, tell };
  return {
    model,
    units,
    within:
      within === undefined
        ? undefined
        : naming(`--within ${within}`, () => readBand(within, units.geopotentialAltitude)),
    calibration:
      calibration === undefined
        ? undefined
        : await (
            await import('../formats/calibration-file.js')
          ).readCalibration(calibration, reading),
    hasStaticError: flags['static-error'],
    profile:
      day === undefined
        ? undefined
        : await (await import('../formats/day-file.js')).readDay(day, model, reading),
  };
}

function withLength(model: Model, flags: Flags): Model {
  const { length } = flags;
  if (length === undefined) return model;
  const bareUnit = unitInSet('length', unitSetOf(flags));
  return naming(`--length ${length}`, () => {
    const quantity = readQuantity(length, 'length');
    const changed = createModel({ ...model.constants, reynoldsLength: inSI(quantity, bareUnit) });
    if (!quantity.unit || length.includes(',')) {
      tell(
        `--length ${length} is read as ${brief(quantity.value)} ${(quantity.unit ?? bareUnit).name}.`,
      );
    }
    return changed;
  });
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

export function tableOptionsOf({
  decimal,
  missing,
  sheet,
  header,
}: Flags): TableOptions & NumberOptions {
  if (header !== undefined && !/^\d{1,7}$/.test(header)) {
    throw new InputError(
      'invalid-value',
      `--header takes the number of a line, not ${quoted(header)}.`,
    );
  }
  const mark = decimal && (decimal === 'comma' ? ',' : '.');
  return { mark, missing, sheet, headerLine: header === undefined ? undefined : Number(header) };
}
