import type { Constants } from '../core/atmosphere/constants.js';
import { ALL_PARAMETERS } from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';
import type { Steps } from '../core/steps.js';
import type { StateEntries } from '../formats/log/state-line.js';
import type { PlotFormat } from '../formats/write-cases.js';
import type { ConstantUnits } from '../present/constants-text.js';
import type { OutputFormat } from '../present/format-number.js';
import type { Session } from './session.js';
import type { Slot } from './set-plan.js';

// The session as plain data, for the log to carry.

export interface SavedSlot<Value> {
  readonly key: Key;
  readonly entry?: { readonly value: Value; readonly unit: string } | undefined;
}

export type SavedState = {
  readonly selected: readonly Key[];
  readonly isFlightLevel?: boolean;
  readonly values: Solution;
  readonly isStale: boolean;
  readonly units: Readonly<Record<string, string>>;
  readonly format: OutputFormat;
  readonly constants: Constants;
  readonly originalConstants: Constants;
  readonly constantUnits: ConstantUnits;
  readonly day: { readonly name: string; readonly levels: readonly (readonly number[])[] } | null;
  readonly set: {
    constant?: SavedSlot<number> | undefined;
    varying?: SavedSlot<Steps> | undefined;
    format: PlotFormat;
  };
};

export function savedState(session: Session): StateEntries {
  const { profile, setPlan } = session;
  const slotOf = <Value>(slot: Slot<Value> | undefined): SavedSlot<Value> | undefined =>
    slot && {
      key: slot.parameter.key,
      entry: slot.entry && { value: slot.entry.value, unit: slot.entry.unit.name },
    };
  const levels = profile?.levels.map(
    ({ pressureAltitude, staticTemperature, geopotentialAltitude }) =>
      geopotentialAltitude === undefined
        ? [pressureAltitude, staticTemperature]
        : [pressureAltitude, staticTemperature, geopotentialAltitude],
  );
  return {
    selected: session.selected.map(({ key }) => key),
    isFlightLevel: session.isFlightLevel,
    values: session.values,
    isStale: session.isStale,
    units: Object.fromEntries(ALL_PARAMETERS.map(({ key }) => [key, session.units[key].name])),
    format: session.format,
    constants: session.model.constants,
    originalConstants: session.originalModel.constants,
    constantUnits: session.constantUnits,
    day: profile && levels ? { name: profile.name, levels } : null,
    set: {
      constant: slotOf(setPlan.constant),
      varying: slotOf(setPlan.varying),
      format: setPlan.format,
    },
  } satisfies SavedState;
}
