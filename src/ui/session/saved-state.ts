import type { Term, TypedOption } from '../../calculator/parse/term.js';
import type { ValuesByKey } from '../../calculator/present/case-text.js';
import type { ConstantUnits } from '../../calculator/present/constants-text.js';
import type { OutputFormat } from '../../calculator/present/format-number.js';
import type { Branch } from '../../calculator/question/sweep.js';
import type { UnitChoice } from '../../calculator/setup/unit-choice.js';
import type { SettingFile } from '../../commands/setting-files.js';
import type { Constants } from '../../core/atmosphere/constants.js';
import type { Layer } from '../../core/atmosphere/layer.js';
import type { CalibrationRow } from '../../core/calibration.js';
import { PARAMETER, mapParameters, parametersOf } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import {
  type AppliedCalibration,
  type AssumedAir,
  assumedOffset,
  chosenDay,
} from '../../core/solver/assumptions.js';
import type { Series, Steps } from '../../core/steps.js';
import type { PlotFormat } from '../../files/formats/write-cases.js';
import { type CaseRecord, type HeldCondition, fingerprintOf } from './case-record.js';
import { type CaseInput, type CaseSetup, SETTINGS, type Setting } from './case-request.js';
import type { Cases } from './cases.js';
import { isOutdated } from './pair.js';
import type { Session } from './session.js';
import type { ComputedSet, Slot } from './set-plan.js';

// This file converts a session to the plain data that a log stores. The keys are part of the file
// format and must not be renamed. A key that was added after the format's first release is optional,
// so that older logs still resume.

export interface SavedSlot<Value> {
  readonly key: Key;
  readonly entry?:
    | { readonly value: Value; readonly unit: string; readonly isFlightLevel?: boolean | undefined }
    | undefined;
}

export interface SavedDay {
  readonly name: string;
  /** Each level has a pressure altitude, a temperature and an optional geopotential altitude. */
  readonly levels: readonly (readonly number[])[];
}

export interface SavedCalibration {
  readonly name: string;
  readonly rows: readonly CalibrationRow[];
  readonly staticError: boolean;
}

export interface SavedSet {
  readonly terms: readonly {
    readonly key: Key;
    readonly unit: string;
    readonly value: number | Series;
  }[];
  readonly branch?: Branch | undefined;
  readonly constants: Constants;
  readonly day: SavedDay | null;
}

export interface SavedUncertainty {
  readonly amount: number;
  /** Whether the amount is a fraction of the value. */
  readonly isShare: boolean;
}

/** The uncertainty of each input, in the order of the inputs. */
export type SavedTolerances = readonly (SavedUncertainty | null)[];

export interface SavedInputs {
  /** The key, the value in SI and the unit's name of each input. */
  readonly givens: readonly (readonly [key: Key, value: number, unit: string])[];
  readonly tolerances?: SavedTolerances | undefined;
  /** Whether the pressure altitude is a flight level that was entered for `alt`. */
  readonly isEnteredAsAlt?: true | undefined;
}

/** The case numbers are counted back from the case that replaced this condition. */
export interface SavedCondition extends SavedInputs {
  readonly altitude: number;
  readonly lastCase: number | null;
  readonly typedCase: number | null;
}

export interface SavedCase extends SavedInputs {
  readonly number: number;
  readonly label?: string | undefined;
  /** The short names of the rows, separated by spaces. */
  readonly rows: string;
  readonly values: Partial<Solution>;
  readonly uncertainties?: ValuesByKey | undefined;
  readonly cautions: readonly string[];
  readonly day?: string | undefined;
  readonly isTunnel: boolean;
  readonly options?: readonly TypedOption[] | undefined;
  readonly setup?: SavedSetup | undefined;
  readonly replaced?: SavedCondition | undefined;
}

/**
 * A sounding can be large, so each part is stored only once. A number in place of a part refers to
 * an earlier case that has the same part. It is the difference between the two case numbers.
 */
export interface SavedSetup {
  readonly constants: Constants | number;
  readonly day: SavedDay | number | null;
  readonly offset: number;
  readonly calibration: SavedCalibration | number | null;
}

export type SavedState = {
  readonly selected: readonly Key[];
  readonly tolerances?: SavedTolerances;
  /** Whether the selected `alt` is a pressure altitude. */
  readonly isFlightLevel?: boolean;
  readonly isEnteredAsAlt?: boolean;
  /** For each selected parameter, whether its value was typed without a unit. */
  readonly lacksUnit?: readonly boolean[];
  readonly isPairLatest?: boolean;
  /** These two case numbers are counted back from the last case of the log. */
  readonly pairLastCase?: number | null;
  readonly pairTypedCase?: number | null;
  readonly values: Solution;
  readonly isStale: boolean;
  /** The atmosphere that the values were computed in, if it is not the current atmosphere. */
  readonly solvedIn?: SavedSetup | null;
  readonly units: Readonly<Record<string, string>>;
  readonly unitChoice?: UnitChoice | null;
  readonly format: OutputFormat;
  readonly constants: Constants;
  readonly originalConstants: Constants;
  readonly earlierLayers?: readonly Layer[];
  readonly constantUnits: ConstantUnits;
  readonly day: SavedDay | null;
  readonly calibration?: SavedCalibration | null;
  readonly files?: readonly SettingFile[];
  readonly set: {
    constant?: SavedSlot<number> | undefined;
    varying?: SavedSlot<Steps> | undefined;
    format: PlotFormat;
  };
  readonly lastSet?: SavedSet | null;
  /** For each setting, the number of cases after the last case that the setting overrides. */
  readonly sinceChange?: Partial<Record<Setting, number>>;
};

export function toSavedState(session: Session): SavedState {
  const { setPlan, pair, settings, selected, cases } = session;
  const isStale = isOutdated(pair, settings);
  const { calibration } = settings;
  return {
    selected: selected.map(({ key }) => key),
    tolerances: toSavedTolerances(pair.inputs) ?? [],
    isFlightLevel:
      parametersOf(pair.inputs).includes(PARAMETER.pressureAltitude) &&
      !selected.includes(PARAMETER.pressureAltitude),
    isEnteredAsAlt: pair.inputs.some(({ isEnteredAsAlt }) => isEnteredAsAlt),
    lacksUnit: pair.inputs.map(({ lacksUnit = false }) => lacksUnit),
    isPairLatest: !session.caseAfterPair,
    pairLastCase: countBack(cases.lastNumber, pair.lastCaseNumber),
    pairTypedCase: countBack(cases.lastNumber, pair.typedCaseNumber),
    values: pair.values,
    isStale,
    solvedIn:
      isStale && pair.solvedIn ? toSavedSetup({ ...pair.solvedIn, calibration: undefined }) : null,
    units: mapParameters(({ key }) => settings.units[key].name),
    unitChoice: settings.unitChoice ?? null,
    format: settings.format,
    constants: settings.model.constants,
    originalConstants: settings.originalModel.constants,
    earlierLayers: settings.earlierLayers,
    constantUnits: settings.constantUnits,
    day: toSavedDay(settings.air),
    calibration: toSavedCalibration(calibration),
    files: settings.files,
    set: {
      constant: toSavedSlot(setPlan.constant),
      varying: toSavedSlot(setPlan.varying),
      format: setPlan.format,
    },
    lastSet: setPlan.last ? toSavedSet(setPlan.last) : null,
    sinceChange: countCasesSinceChanges(cases),
  };
}

/** Case numbers are stored as differences, because appending to a log renumbers the cases. */
function countBack(from: number, number: number | undefined): number | null {
  return number === undefined ? null : from - number;
}

function countCasesSinceChanges({ records, lastNumber }: Cases): Partial<Record<Setting, number>> {
  return Object.fromEntries(
    SETTINGS.flatMap((setting) => {
      const last = records.findLast(({ overridden }) => overridden.includes(setting));
      return last ? [[setting, lastNumber - last.number]] : [];
    }),
  );
}

/** Converts the cases from this number on. */
export function toSavedCases(all: readonly CaseRecord[], firstNumber: number): SavedCase[] {
  const start = all.findLastIndex(({ number }) => number < firstNumber) + 1;
  const earlier = all.slice(0, start);
  return all.slice(start).map((record) => {
    const saved = toSavedCase(record, earlier);
    earlier.push(record);
    return saved;
  });
}

function toSavedCase(record: CaseRecord, earlier: readonly CaseRecord[]): SavedCase {
  const { number, label, inputs, parameters, solution, cautions, air, options, setup } = record;
  return {
    number,
    label,
    ...toSavedInputs(inputs),
    rows: parameters.map(({ name }) => name).join(' '),
    values: solution,
    uncertainties: record.uncertainties,
    cautions,
    day: air.kind === 'day' ? air.name : undefined,
    isTunnel: air.kind === 'tunnel',
    options,
    setup: setup && toSavedSetup(setup, number, earlier),
    replaced: record.replaced && toSavedCondition(record.replaced, number),
  };
}

function toSavedCondition(condition: HeldCondition, number: number): SavedCondition {
  return {
    ...toSavedInputs(condition.inputs),
    altitude: condition.altitude,
    lastCase: countBack(number, condition.lastCaseNumber),
    typedCase: countBack(number, condition.typedCaseNumber),
  };
}

function toSavedInputs(inputs: readonly CaseInput[]): SavedInputs {
  return {
    givens: inputs.map(({ parameter, value, unit }) => [parameter.key, value, unit.name]),
    tolerances: toSavedTolerances(inputs),
    isEnteredAsAlt: inputs.some(({ isEnteredAsAlt }) => isEnteredAsAlt) || undefined,
  };
}

function toSavedTolerances(
  inputs: readonly Pick<Term, 'uncertainty'>[],
): SavedTolerances | undefined {
  const tolerances = inputs.map(({ uncertainty }) =>
    uncertainty ? { amount: uncertainty.amount, isShare: uncertainty.isRelative } : null,
  );
  return tolerances.some(Boolean) ? tolerances : undefined;
}

function toSavedSetup(
  setup: CaseSetup,
  number = 0,
  earlier: readonly CaseRecord[] = [],
): SavedSetup {
  const findDistance = (partOf: (one: CaseSetup) => object | undefined): number | undefined => {
    const own = fingerprintOf(partOf(setup));
    if (own === '') return undefined;
    const same = earlier.findLast((one) => one.setup && fingerprintOf(partOf(one.setup)) === own);
    return same && number - same.number;
  };
  return {
    constants: findDistance(({ model }) => model.constants) ?? setup.model.constants,
    day: findDistance(({ air }) => chosenDay(air)) ?? toSavedDay(setup.air),
    offset: assumedOffset(setup.air),
    calibration:
      findDistance(({ calibration }) => calibration) ?? toSavedCalibration(setup.calibration),
  };
}

function toSavedSlot<Value>(slot: Slot<Value> | undefined): SavedSlot<Value> | undefined {
  return (
    slot && {
      key: slot.parameter.key,
      entry: slot.entry && { ...slot.entry, unit: slot.entry.unit.name },
    }
  );
}

function toSavedCalibration(calibration: AppliedCalibration | undefined): SavedCalibration | null {
  if (!calibration) return null;
  const { name = '', table, hasStaticError } = calibration;
  return { name, rows: table.rows, staticError: hasStaticError };
}

function toSavedDay(air: AssumedAir): SavedDay | null {
  if (air.kind !== 'day') return null;
  const levels = air.day.levels.map(
    ({ pressureAltitude, staticTemperature, geopotentialAltitude: height }) =>
      height === undefined
        ? [pressureAltitude, staticTemperature]
        : [pressureAltitude, staticTemperature, height],
  );
  return { name: air.day.name, levels };
}

function toSavedSet({ sweep: { prepared }, branch }: ComputedSet): SavedSet {
  return {
    terms: prepared.terms.map(({ parameter, unit, value }) => ({
      key: parameter.key,
      unit: unit.name,
      value,
    })),
    branch,
    constants: prepared.setup.model.constants,
    day: toSavedDay(prepared.setup.air),
  };
}
