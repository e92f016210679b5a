import type { Term, TypedOption } from '../../calculator/parse/term.js';
import type { ValuesByKey } from '../../calculator/present/case-text.js';
import type { ConstantUnits } from '../../calculator/present/constants-text.js';
import type { OutputFormat } from '../../calculator/present/format-number.js';
import type { Branch } from '../../calculator/question/sweep.js';
import type { Constants } from '../../core/atmosphere/constants.js';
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
import { type CaseRecord, type CaseSetup, fingerprintOf } from './case-record.js';
import type { Cases } from './cases.js';
import { isOutdated } from './pair.js';
import type { Session } from './session.js';
import type { ComputedSet, Slot } from './set-plan.js';
import { isStandardDay } from './settings.js';

// The session as plain data, for the log to carry. A key that was added after the first release of
// this format is optional, so that older logs still resume.

export interface SavedSlot<Value> {
  readonly key: Key;
  readonly entry?: { readonly value: Value; readonly unit: string } | undefined;
}

export interface SavedDay {
  readonly name: string;
  /** Pressure altitude, temperature and perhaps height. */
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

export interface SavedCase {
  readonly number: number;
  readonly label?: string | undefined;
  readonly givens: readonly (readonly [key: Key, value: number, unit: string])[];
  /** Short names, parted by spaces. */
  readonly rows: string;
  readonly values: Partial<Solution>;
  /** Those of the inputs, and those of the values. */
  readonly tolerances?: SavedTolerances | undefined;
  readonly uncertainties?: ValuesByKey | undefined;
  readonly cautions: readonly string[];
  readonly day?: string | undefined;
  readonly isTunnel: boolean;
  readonly options?: readonly TypedOption[] | undefined;
  readonly setup?: SavedSetup | undefined;
}

/** A number in place of a part says that the case so many before has the same, since a sounding is large. */
export interface SavedSetup {
  readonly constants: Constants | number;
  readonly day: SavedDay | number | null;
  readonly offset: number;
  readonly calibration: SavedCalibration | number | null;
}

export type SavedState = {
  readonly selected: readonly Key[];
  readonly tolerances?: SavedTolerances;
  readonly isFlightLevel?: boolean;
  readonly isPairLatest?: boolean;
  readonly values: Solution;
  readonly isStale: boolean;
  readonly units: Readonly<Record<string, string>>;
  readonly format: OutputFormat;
  readonly constants: Constants;
  readonly originalConstants: Constants;
  readonly constantUnits: ConstantUnits;
  readonly day: SavedDay | null;
  readonly calibration?: SavedCalibration | null;
  readonly set: {
    constant?: SavedSlot<number> | undefined;
    varying?: SavedSlot<Steps> | undefined;
    format: PlotFormat;
  };
  readonly lastSet?: SavedSet | null;
  readonly sinceChange?: Cases['sinceChange'];
};

export function savedState(session: Session): SavedState {
  const { setPlan, pair, settings, selected } = session;
  const { calibration } = settings;
  return {
    selected: selected.map(({ key }) => key),
    tolerances: savedTolerances(pair.inputs) ?? [],
    isFlightLevel:
      isStandardDay(settings) && parametersOf(pair.inputs).includes(PARAMETER.pressureAltitude),
    isPairLatest: !session.caseAfterPair,
    values: pair.values,
    isStale: isOutdated(pair, settings),
    units: mapParameters(({ key }) => settings.units[key].name),
    format: settings.format,
    constants: settings.model.constants,
    originalConstants: settings.originalModel.constants,
    constantUnits: settings.constantUnits,
    day: savedDay(settings.air),
    calibration: savedCalibration(calibration),
    set: {
      constant: savedSlot(setPlan.constant),
      varying: savedSlot(setPlan.varying),
      format: setPlan.format,
    },
    lastSet: setPlan.last ? savedSet(setPlan.last) : null,
    sinceChange: session.cases.sinceChange,
  };
}

export function savedCase(record: CaseRecord, all: readonly CaseRecord[]): SavedCase {
  const { number, label, inputs, parameters, solution, cautions, air, options, setup } = record;
  return {
    number,
    label,
    givens: inputs.map(({ parameter, value, unit }) => [parameter.key, value, unit.name]),
    rows: parameters.map(({ name }) => name).join(' '),
    values: solution,
    tolerances: savedTolerances(inputs),
    uncertainties: record.uncertainties,
    cautions,
    day: air.kind === 'day' ? air.name : undefined,
    isTunnel: air.kind === 'tunnel',
    options,
    setup: setup && savedSetup(setup, number, all),
  };
}

function savedTolerances(
  inputs: readonly Pick<Term, 'uncertainty'>[],
): SavedTolerances | undefined {
  const tolerances = inputs.map(({ uncertainty }) =>
    uncertainty ? { amount: uncertainty.amount, isShare: uncertainty.isRelative } : null,
  );
  return tolerances.some(Boolean) ? tolerances : undefined;
}

function savedSetup(setup: CaseSetup, number: number, all: readonly CaseRecord[]): SavedSetup {
  const distanceTo = (partOf: (one: CaseSetup) => object | undefined): number | undefined => {
    const own = fingerprintOf(partOf(setup));
    const same = all.findLast(
      (one) => one.number < number && one.setup && fingerprintOf(partOf(one.setup)) === own,
    );
    return own !== '' && same ? number - same.number : undefined;
  };
  return {
    constants: distanceTo(({ model }) => model.constants) ?? setup.model.constants,
    day: distanceTo(({ air }) => chosenDay(air)) ?? savedDay(setup.air),
    offset: assumedOffset(setup.air),
    calibration:
      distanceTo(({ calibration }) => calibration) ?? savedCalibration(setup.calibration),
  };
}

function savedSlot<Value>(slot: Slot<Value> | undefined): SavedSlot<Value> | undefined {
  return (
    slot && {
      key: slot.parameter.key,
      entry: slot.entry && { value: slot.entry.value, unit: slot.entry.unit.name },
    }
  );
}

function savedCalibration(calibration: AppliedCalibration | undefined): SavedCalibration | null {
  if (!calibration) return null;
  const { name = '', table, hasStaticError } = calibration;
  return { name, rows: table.rows, staticError: hasStaticError };
}

function savedDay(air: AssumedAir): SavedDay | null {
  if (air.kind !== 'day') return null;
  const levels = air.day.levels.map(
    ({ pressureAltitude, staticTemperature, geopotentialAltitude: height }) =>
      height === undefined
        ? [pressureAltitude, staticTemperature]
        : [pressureAltitude, staticTemperature, height],
  );
  return { name: air.day.name, levels };
}

function savedSet({ sweep: { prepared }, branch }: ComputedSet): SavedSet {
  return {
    terms: prepared.terms.map(({ parameter, unit, value }) => ({
      key: parameter.key,
      unit: unit.name,
      value,
    })),
    branch,
    constants: prepared.setup.model.constants,
    day: savedDay(prepared.setup.air),
  };
}
