import { readAssignment } from '../calculator/parse/read-assignment.js';
import { readParameter, simplifyName } from '../calculator/parse/read-parameter.js';
import { readBand } from '../calculator/parse/read-term.js';
import { PARAMETER_KINDS, readParameterUnit, readUnit } from '../calculator/parse/read-unit.js';
import { withErrorLocation, refuseInput } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { type Setup, switchToTunnel, withStaticError } from '../calculator/setup/setup.js';
import {
  NO_UNIT_CHOICE,
  UNIT_SET_CHOICE,
  type UnitChoice,
  unitChoiceOf,
  withSingleUnits,
} from '../calculator/setup/unit-choice.js';
import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import { ALL_PARAMETERS, type Units, unitsOfSet } from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import { type AssumedAir, STANDARD_AIR, airOfDay } from '../core/solver/assumptions.js';
import { type Unit, type UnitSet, unitInSet } from '../core/units.js';
import type { NumberOptions } from '../files/table/cell-reader.js';
import type { TableOptions } from '../files/table/layout.js';
import type { Flags } from './flags.js';
import { type Host, checkInputName, formatCommandLine } from './host.js';

// Converts the flags that several commands share into units, a setup and table options.

export function readUnitSet({ units = 'flight-test' }: Flags): UnitSet {
  return units === 'si' ? 'metric' : units;
}

/** Reads `--units` and `--unit`. */
export function readUnits(flags: Flags, current?: Units): Units {
  const base = current && flags.units === undefined ? current : unitsOfSet(readUnitSet(flags));
  return { ...base, ...readSingleUnits(flags) };
}

/** Returns which units the user has chosen, with these flags or before them. */
function readUnitChoice(flags: Flags, current = NO_UNIT_CHOICE): UnitChoice {
  return withSingleUnits(
    flags.units === undefined ? current : UNIT_SET_CHOICE,
    Object.keys(readSingleUnits(flags)) as Key[],
  );
}

/**
 * Reads `--unit`. A unit for one parameter overrides a unit for its whole kind, in whichever order
 * they are typed.
 */
function readSingleUnits(flags: Flags): Partial<Units> {
  const unitsFromKinds: Partial<Record<Key, Unit>> = {};
  const unitsFromParameters: typeof unitsFromKinds = {};
  for (const word of flags.unit ?? []) {
    const { name, text } = readAssignment(word, 'ps=inHg');
    const kind = PARAMETER_KINDS.find(
      (candidate) => simplifyName(candidate) === simplifyName(name),
    );
    const parameters = kind
      ? ALL_PARAMETERS.filter((one) => one.kind === kind)
      : [readParameter(name).parameter];
    for (const parameter of parameters) {
      (kind ? unitsFromKinds : unitsFromParameters)[parameter.key] = withErrorLocation(word, () =>
        kind ? readUnit(text, kind) : readParameterUnit(text, parameter),
      );
    }
  }
  return { ...unitsFromKinds, ...unitsFromParameters };
}

/** Builds the setup from the flags. File readers are loaded on demand, to keep startup fast. */
export async function readSetup(flags: Flags, host: Host): Promise<Setup> {
  const { within, calibration, day } = flags;
  const current = host.menu?.setup;
  const units = readUnits(flags, current?.units);
  const unitChoice = readUnitChoice(flags, current && unitChoiceOf(current));
  const fileSetup = {
    units,
    unitChoice,
    mark: readTableOptions(flags).mark,
    formatLine: (words: readonly string[]) => formatCommandLine(words, host),
    tell: host.tell,
  };
  let setup: Setup = { model: DEFAULT_MODEL, air: STANDARD_AIR, ...current, units, unitChoice };
  if (flags.model !== undefined || flags.length !== undefined) {
    const { readChangedModel } = await import('./read-model.js');
    const lengthUnit = current
      ? units.geopotentialAltitude
      : unitInSet('length', readUnitSet(flags));
    setup = { ...setup, model: await readChangedModel(flags, setup.model, lengthUnit, host) };
  }
  if (within !== undefined) {
    setup = {
      ...setup,
      within: withErrorLocation(`--within ${within}`, () =>
        readBand(within, units.geopotentialAltitude),
      ),
    };
  }
  if (calibration === undefined && flags.config !== undefined) {
    refuseInput('--config selects rows of a calibration table, so it needs a --calibration file.');
  }
  if (calibration !== undefined) {
    const { readCalibration } = await import('../files/formats/calibration-file.js');
    setup = {
      ...setup,
      calibration: await readCalibration(
        checkInputName(calibration, host),
        flags.config,
        fileSetup,
      ),
    };
  }
  if (flags['static-error']) setup = { ...setup, calibration: withStaticError(setup.calibration) };
  let requestedAir: AssumedAir | undefined;
  if (day !== undefined) {
    const { readDay } = await import('../files/formats/day/day-file.js');
    requestedAir = airOfDay(await readDay(checkInputName(day, host), setup.model, fileSetup));
  }
  return {
    ...setup,
    air: flags.tunnel ? switchToTunnel(requestedAir ?? STANDARD_AIR) : (requestedAir ?? setup.air),
  };
}

export function readTableOptions({
  decimal,
  missing,
  sheet,
  header,
}: Flags): TableOptions & NumberOptions {
  if (header !== undefined && !/^\d{1,7}$/.test(header)) {
    refuseInput(`--header must be a line number, not ${quoteText(header)}.`);
  }
  const mark = decimal && (decimal === 'comma' ? ',' : '.');
  return { mark, missing, sheet, headerLine: header === undefined ? undefined : Number(header) };
}
