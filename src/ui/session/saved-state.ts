import type { Constants } from '../../core/atmosphere/constants.js';
import type { Day } from '../../core/atmosphere/day.js';
import type { CalibrationRow } from '../../core/calibration.js';
import { mapParameters } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import type { Series, Steps } from '../../core/steps.js';
import type { PlotFormat } from '../../files/formats/write-cases.js';
import type { ConstantUnits } from '../../calculator/present/constants-text.js';
import type { OutputFormat } from '../../calculator/present/format-number.js';
import type { Branch } from '../../calculator/question/sweep.js';
import type { CaseRecord } from './case-record.js';
import type { Session } from './session.js';
import type { ComputedSet, Slot } from './set-plan.js';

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

export interface SavedCase {
  readonly number: number;
  readonly label?: string | undefined;
  readonly givens: readonly (readonly [key: Key, value: number, unit: string])[];
  /** Short names, parted by spaces. */
  readonly rows: string;
  readonly values: Partial<Solution>;
  readonly cautions: readonly string[];
  readonly day?: string | undefined;
  readonly isTunnel: boolean;
}

export type SavedState = {
  readonly selected: readonly Key[];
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
  readonly calibration?: {
    readonly name: string;
    readonly rows: readonly CalibrationRow[];
    readonly staticError: boolean;
  } | null;
  readonly set: {
    constant?: SavedSlot<number> | undefined;
    varying?: SavedSlot<Steps> | undefined;
    format: PlotFormat;
  };
  readonly lastSet?: SavedSet | null;
};

export function savedState(session: Session): SavedState {
  const { setPlan, calibration } = session;
  return {
    selected: session.selected.map(({ key }) => key),
    isFlightLevel: session.isFlightLevel,
    isPairLatest: session.isPairLatest,
    values: session.values,
    isStale: session.isStale,
    units: mapParameters(({ key }) => session.units[key].name),
    format: session.format,
    constants: session.model.constants,
    originalConstants: session.originalModel.constants,
    constantUnits: session.constantUnits,
    day: savedDay(session.profile),
    calibration: calibration
      ? {
          name: calibration.name,
          rows: calibration.table.rows,
          staticError: calibration.hasStaticError,
        }
      : null,
    set: {
      constant: savedSlot(setPlan.constant),
      varying: savedSlot(setPlan.varying),
      format: setPlan.format,
    },
    lastSet: setPlan.last ? savedSet(setPlan.last) : null,
  };
}

export function savedCase({
  number,
  label,
  givens,
  parameters,
  solution,
  cautions,
  dayName,
  isTunnel,
}: CaseRecord): SavedCase {
  return {
    number,
    label,
    givens: givens.map(({ parameter, value, unit }) => [parameter.key, value, unit.name]),
    rows: parameters.map(({ name }) => name).join(' '),
    values: solution,
    cautions,
    day: dayName,
    isTunnel,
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

function savedDay(profile: Day | undefined): SavedDay | null {
  if (!profile) return null;
  const levels = profile.levels.map(
    ({ pressureAltitude, staticTemperature, geopotentialAltitude: height }) =>
      height === undefined
        ? [pressureAltitude, staticTemperature]
        : [pressureAltitude, staticTemperature, height],
  );
  return { name: profile.name, levels };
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
    day: savedDay(prepared.setup.profile),
  };
}
