import { readParameter } from '../../calculator/parse/read-parameter.js';
import type { Uncertainty } from '../../calculator/parse/read-uncertainty.js';
import { readUnit } from '../../calculator/parse/read-unit.js';
import { TUNNEL_OPTION } from '../../calculator/parse/term.js';
import type { ValuesByKey } from '../../calculator/present/case-text.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { buildCalibration } from '../../calculator/setup/check-calibration.js';
import { buildDay } from '../../calculator/setup/check-day.js';
import { createModel } from '../../calculator/setup/create-model.js';
import { readKey } from '../../calculator/setup/read-key.js';
import type { Day } from '../../core/atmosphere/day.js';
import type { Parameter } from '../../core/quantities/definition.js';
import type { Solution } from '../../core/quantities/solution.js';
import { type AppliedCalibration, TUNNEL, airOfDay } from '../../core/solver/assumptions.js';
import type { Unit } from '../../core/units.js';
import type { CaseRecord, HeldCondition } from './case-record.js';
import type { CaseInput, CaseSetup } from './case-request.js';
import type {
  SavedCalibration,
  SavedCase,
  SavedCondition,
  SavedDay,
  SavedInputs,
  SavedSetup,
  SavedUncertainty,
} from './saved-cases.js';
import { checkList, checkNumber, checkObject, checkText } from './stored-value.js';

// This file rebuilds single cases, and their days and calibrations, from the data that a log stores.

export function restoreCalibration(
  saved: SavedCalibration | null | undefined,
): AppliedCalibration | undefined {
  if (!saved) return undefined;
  const { name, rows, staticError } = saved;
  return {
    name: restoreText(name),
    table: buildCalibration(checkList(rows)),
    hasStaticError: staticError === true,
  };
}

export function restoreCaseNumber(
  from: number,
  difference: number | null = null,
): number | undefined {
  return difference === null ? undefined : from - checkNumber(difference);
}

export function restoreCase(saved: SavedCase, earlier: readonly CaseRecord[]): CaseRecord {
  const {
    number,
    label,
    rows,
    values,
    cautions,
    day,
    isTunnel,
    options = isTunnel ? [TUNNEL_OPTION] : [],
  } = saved;

  return {
    number: checkNumber(number),
    label: label === undefined ? undefined : restoreText(label),
    inputs: restoreInputs(saved),
    parameters: checkText(rows)
      .split(' ')
      .map((name) => readParameter(name).parameter),
    solution: restoreValues(values) as Partial<Solution>,
    uncertainties: saved.uncertainties && restoreValues(saved.uncertainties),
    cautions: checkList(cautions).map(restoreText),
    air:
      day === undefined
        ? { kind: isTunnel ? 'tunnel' : 'standard' }
        : { kind: 'day', name: restoreText(day) },
    options: checkList(options)
      .map(checkObject)
      .map(({ name, words }) => ({
        name: restoreText(name),
        words: checkList(words).map(restoreText),
      })),
    setup: saved.setup && restoreSetup(saved.setup, saved, earlier),
    overridden: [],
    replaced: saved.replaced ? restoreHeldCondition(saved.replaced, number) : undefined,
  };
}

function restoreHeldCondition(saved: SavedCondition, number: number): HeldCondition {
  return {
    inputs: restoreInputs(saved),
    altitude: checkNumber(saved.altitude),
    lastCaseNumber: restoreCaseNumber(number, saved.lastCase),
    typedCaseNumber: restoreCaseNumber(number, saved.typedCase),
  };
}

function restoreInputs({ givens, tolerances, isEnteredAsAlt }: SavedInputs): CaseInput[] {
  return checkList(givens)
    .map(checkList)
    .map(([key, value, unit], index) => ({
      ...restoreTerm(key, unit),
      value: checkNumber(value),
      uncertainty: restoreUncertainty(tolerances?.[index]),
      isEnteredAsAlt: isEnteredAsAlt === true && key === 'pressureAltitude',
    }));
}

function restoreValues(values: ValuesByKey): ValuesByKey {
  return Object.fromEntries(
    Object.entries(checkObject(values)).map(([key, value]) => [
      readKey(key).key,
      value === null ? null : checkNumber(value),
    ]),
  );
}

export function restoreUncertainty(
  saved: SavedUncertainty | null | undefined,
): Uncertainty | undefined {
  return saved
    ? { amount: Math.abs(checkNumber(saved.amount)), isRelative: saved.isShare === true }
    : undefined;
}

export function restoreSetup(
  setup: SavedSetup,
  { number, isTunnel }: Pick<SavedCase, 'number' | 'isTunnel'> = { number: 0, isTunnel: false },
  earlier: readonly CaseRecord[] = [],
): CaseSetup {
  const findEarlier = (distance: number): CaseSetup => {
    const found = earlier.findLast((one) => one.number === number - distance)?.setup;
    if (!found) refuseInput('A stored case refers to a case that is not in the log.');
    return found;
  };
  const { constants, day, offset, calibration } = setup;
  const profile = typeof day === 'number' ? findEarlier(day).air : day && airOfDay(restoreDay(day));
  return {
    model:
      typeof constants === 'number'
        ? findEarlier(constants).model
        : createModel(checkObject(constants)),
    air: profile ?? (isTunnel ? TUNNEL : { kind: 'standard', offset: checkNumber(offset) }),
    calibration:
      typeof calibration === 'number'
        ? findEarlier(calibration).calibration
        : restoreCalibration(calibration),
  };
}

function restoreText(text: string): string {
  return toPrintable(checkText(text));
}

export function restoreTerm(key: string, unit: string): { parameter: Parameter; unit: Unit } {
  const parameter = readKey(key);
  return { parameter, unit: readUnit(checkText(unit), parameter.kind) };
}

export function restoreDay({ name, levels }: SavedDay): Day {
  if (checkList(levels).length < 2) refuseInput('A stored day has fewer than two levels.');
  return buildDay(
    restoreText(name),
    levels.map(checkList).map(([altitude, temperature, height]) => ({
      pressureAltitude: checkNumber(altitude),
      staticTemperature: checkNumber(temperature),
      geopotentialAltitude: height === undefined ? undefined : checkNumber(height),
    })),
  );
}
