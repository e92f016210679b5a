import type { ConstantUnits } from '../../calculator/present/constants-text.js';
import type { OutputFormat } from '../../calculator/present/format-number.js';
import type { Branch } from '../../calculator/question/sweep.js';
import type { UnitChoice } from '../../calculator/setup/unit-choice.js';
import type { SettingFile } from '../../commands/setting-files.js';
import type { Constants } from '../../core/atmosphere/constants.js';
import type { Layer } from '../../core/atmosphere/layer.js';
import { PARAMETER, mapParameters, parametersOf } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import type { Series, Steps } from '../../core/steps.js';
import type { PlotFormat } from '../../files/formats/write-cases.js';
import { SETTINGS, type Setting } from './case-request.js';
import type { Cases } from './cases.js';
import { isOutdated } from './pair.js';
import {
  type SavedDay,
  type SavedCalibration,
  type SavedTolerances,
  type SavedSetup,
  countBack,
  toSavedTolerances,
  toSavedSetup,
  toSavedCalibration,
  toSavedDay,
} from './saved-cases.js';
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
  readonly defaultOption?: number;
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
    defaultOption: session.defaultOption,
  };
}

function countCasesSinceChanges({ records, lastNumber }: Cases): Partial<Record<Setting, number>> {
  return Object.fromEntries(
    SETTINGS.flatMap((setting) => {
      const last = records.findLast(({ overridden }) => overridden.includes(setting));
      return last ? [[setting, lastNumber - last.number]] : [];
    }),
  );
}

function toSavedSlot<Value>(slot: Slot<Value> | undefined): SavedSlot<Value> | undefined {
  return (
    slot && {
      key: slot.parameter.key,
      entry: slot.entry && { ...slot.entry, unit: slot.entry.unit.name },
    }
  );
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
