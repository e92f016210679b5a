import type { Constants } from '../core/atmosphere/constants.js';
import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import type { Profile } from '../core/atmosphere/profile.js';
import { ALL_PARAMETERS, type Key, PARAMETERS, RATIOS, unitsOfSet } from '../core/parameters.js';
import type { Solution } from '../core/solver/solution.js';
import type { Steps } from '../core/steps.js';
import type { StoredLog } from '../formats/log/read-log.js';
import type { StateEntries } from '../formats/log/state-line.js';
import { PLOT_FORMATS, type PlotFormat } from '../formats/write-cases.js';
import { cannot } from '../io/file-error.js';
import { checkedDay } from '../library/create-day.js';
import { createModel } from '../library/create-model.js';
import { parameterWithKey } from '../library/keys.js';
import type { ConstantUnits } from '../text/constants-text.js';
import type { OutputFormat } from '../text/format-number.js';
import { InputError } from '../text/input-error.js';
import { readUnit } from '../text/unit-names.js';
import { printable } from '../text/wording.js';
import { Session } from './session.js';
import type { Slot } from './set-plan.js';

// The session as plain data, for the log to carry, and back.

interface SavedSlot<Value> {
  readonly key: Key;
  readonly entry?: { readonly value: Value; readonly unit: string } | undefined;
}

type SavedState = {
  readonly selected: readonly Key[];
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

/** @throws FileError if the state makes no session. */
export function resumedSession({ path, state, counts }: StoredLog): Session {
  let session: Session;
  try {
    session = state
      ? restored(state as SavedState)
      : new Session(DEFAULT_MODEL, unitsOfSet('flight-test'));
  } catch (error) {
    // The sum has vouched for the line, so a missing entry means that it was made by hand.
    if (!(error instanceof InputError || error instanceof TypeError)) throw error;
    throw cannot('read', path, 'its state is damaged');
  }
  session.caseCount = counts.lastCase;
  session.setCount = counts.lastSet;
  return session;
}

function restored(state: SavedState): Session {
  const units = { ...unitsOfSet('flight-test') };
  for (const { key, kind } of ALL_PARAMETERS) {
    units[key] = readUnit(state.units[key] ?? units[key].name, kind);
  }
  const session = new Session(createModel(state.originalConstants), units);
  session.model = createModel(state.constants);
  session.profile = state.day ? restoredDay(state.day) : undefined;
  session.selected = state.selected.map(parameterWithKey);
  const values = [...PARAMETERS, ...RATIOS].map(({ key }) => [
    key,
    key === 'densityAltitude' && state.values[key] === null ? null : finite(state.values[key]),
  ]);
  session.values = Object.fromEntries(values) as Solution;
  session.isStale = state.isStale === true;
  session.format = oneOf(state.format, ['standard', 'scientific']);
  session.constantUnits = oneOf(state.constantUnits, ['english', 'metric']);

  const { constant, varying, format } = state.set;
  session.setPlan.constant = restoredSlot(constant, finite);
  session.setPlan.varying = restoredSlot(varying, ({ min, max, delta }) => ({
    min: finite(min),
    max: finite(max),
    delta: finite(delta),
  }));
  session.setPlan.format = oneOf(format, PLOT_FORMATS);
  return session;
}

function restoredDay({ name, levels }: NonNullable<SavedState['day']>): Profile {
  if (levels.length < 2) throw new TypeError('A day has two levels or more.');
  return checkedDay(
    printable(name),
    levels.map(([altitude, temperature, height]) => ({
      pressureAltitude: finite(altitude),
      staticTemperature: finite(temperature),
      geopotentialAltitude: height === undefined ? undefined : finite(height),
    })),
  );
}

function restoredSlot<Value>(
  slot: SavedSlot<Value> | undefined,
  checked: (value: Value) => Value,
): Slot<Value> | undefined {
  if (!slot) return undefined;
  const parameter = parameterWithKey(slot.key);
  const { entry } = slot;
  return entry
    ? {
        parameter,
        entry: { value: checked(entry.value), unit: readUnit(entry.unit, parameter.kind) },
      }
    : { parameter };
}

function finite(value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new TypeError('Not a number.');
}

function oneOf<T>(value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new TypeError('Not a choice.');
}
