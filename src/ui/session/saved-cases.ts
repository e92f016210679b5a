import type { Term, TypedOption } from '../../calculator/parse/term.js';
import type { ValuesByKey } from '../../calculator/present/case-text.js';
import type { Constants } from '../../core/atmosphere/constants.js';
import type { CalibrationRow } from '../../core/calibration.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import {
  type AppliedCalibration,
  type AssumedAir,
  assumedOffset,
  chosenDay,
} from '../../core/solver/assumptions.js';
import { type CaseRecord, type HeldCondition, fingerprintOf } from './case-record.js';
import type { CaseInput, CaseSetup } from './case-request.js';

// This file converts single cases, and their days and calibrations, to the plain data that a log
// stores. The keys are part of the file format, as in `saved-state.ts`.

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

/** Case numbers are stored as differences, because appending to a log renumbers the cases. */
export function countBack(from: number, number: number | undefined): number | null {
  return number === undefined ? null : from - number;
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

export function toSavedTolerances(
  inputs: readonly Pick<Term, 'uncertainty'>[],
): SavedTolerances | undefined {
  const tolerances = inputs.map(({ uncertainty }) =>
    uncertainty ? { amount: uncertainty.amount, isShare: uncertainty.isRelative } : null,
  );
  return tolerances.some(Boolean) ? tolerances : undefined;
}

export function toSavedSetup(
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

export function toSavedCalibration(
  calibration: AppliedCalibration | undefined,
): SavedCalibration | null {
  if (!calibration) return null;
  const { name = '', table, hasStaticError } = calibration;
  return { name, rows: table.rows, staticError: hasStaticError };
}

export function toSavedDay(air: AssumedAir): SavedDay | null {
  if (air.kind !== 'day') return null;
  const levels = air.day.levels.map(
    ({ pressureAltitude, staticTemperature, geopotentialAltitude: height }) =>
      height === undefined
        ? [pressureAltitude, staticTemperature]
        : [pressureAltitude, staticTemperature, height],
  );
  return { name: air.day.name, levels };
}
