import { readUnit } from '../../calculator/parse/read-unit.js';
import { InputError, ignoreInputError } from '../../calculator/present/input-error.js';
import { prepare } from '../../calculator/question/prepare.js';
import { Sweep } from '../../calculator/question/sweep.js';
import { createModel } from '../../calculator/setup/create-model.js';
import { readKey } from '../../calculator/setup/read-key.js';
import type { UnitChoice } from '../../calculator/setup/unit-choice.js';
import type { SettingFile } from '../../commands/setting-files.js';
import type { Layer } from '../../core/atmosphere/layer.js';
import { DEFAULT_MODEL } from '../../core/atmosphere/model.js';
import {
  MANUAL_PARAMETERS,
  type Units,
  mapParameters,
  unitsOfSet,
} from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { STANDARD_AIR, airOfDay } from '../../core/solver/assumptions.js';
import type { Series, Steps } from '../../core/steps.js';
import type { StoredLog } from '../../files/formats/log/read-log.js';
import { PLOT_FORMATS } from '../../files/formats/write-cases.js';
import { cannot } from '../../io/file-error.js';
import type { CaseRecord } from './case-record.js';
import { SETTINGS } from './case-request.js';
import { Cases } from './cases.js';
import { PAIR_KEYS, completeCase, completePair } from './missing-results.js';
import { type Pair, toCaseInputs } from './pair.js';
import {
  restoreCalibration,
  restoreCaseNumber,
  restoreCase,
  restoreUncertainty,
  restoreSetup,
  restoreTerm,
  restoreDay,
} from './restore-cases.js';
import type { SavedCase } from './saved-cases.js';
import type { SavedSet, SavedSlot, SavedState } from './saved-state.js';
import { Session } from './session.js';
import { type ComputedSet, MAX_CASES_IN_SET, type Slot } from './set-plan.js';
import { type Settings, asDefault, isStandardDay, createSettings } from './settings.js';
import { checkChoice, checkList, checkNumber, checkObject, checkText } from './stored-value.js';

// This file rebuilds a session from the state that a log stores.

const STARTING_SETUP = {
  model: DEFAULT_MODEL,
  air: STANDARD_AIR,
  units: unitsOfSet('flight-test'),
};

/** @throws FileError if the state is damaged. */
export function restoreSession({ path, state, counts, records }: StoredLog): Session {
  let session: Session;
  try {
    const restoredCases: CaseRecord[] = [];
    for (const record of records) {
      const stored = restoreCase(checkObject(record) as SavedCase, restoredCases);
      restoredCases.push(completeCase(stored));
    }
    const cases = new Cases(restoredCases, counts.caseNumbers);
    session = state
      ? restoreState(state as SavedState, cases)
      : new Session(createSettings(STARTING_SETUP), undefined, cases);
    // The early releases did not store the last set, so it is rebuilt from the plan.
    if (state && !('lastSet' in state) && counts.sets > 0) {
      session.setPlan.last = ignoreInputError(() => ({
        sweep: session.setPlan.sweep(session.setup),
        branch: undefined,
      }));
    }
  } catch (error) {
    // Only a failed check means damage. Any other error is a fault in the program, not in the file.
    if (!(error instanceof InputError)) throw error;
    throw cannot('read', path, 'its state is damaged');
  }

  session.setCount = counts.sets;
  return session;
}

function restoreState(state: SavedState, cases: Cases): Session {
  const settings = restoreSettings(state);
  for (const setting of SETTINGS) {
    const since = state.sinceChange?.[setting];
    if (since !== undefined) cases.override(setting, cases.lastNumber - checkNumber(since));
  }
  const session = new Session(settings, restorePair(state, settings, cases), cases);
  if (state.isFlightLevel && !('pairLastCase' in state)) recoverFlightLevel(session);
  if (state.lastSet) session.setPlan.last = restoreSet(state.lastSet, settings.units);
  const { constant, varying, format } = checkObject(state.set);
  session.setPlan.constant = restoreSlot(constant, checkNumber);
  session.setPlan.varying = restoreSlot(varying, restoreSteps);
  session.setPlan.format = checkChoice(format, PLOT_FORMATS);
  session.defaultOption = checkChoice(state.defaultOption ?? 1, [1, 2, 3]);
  return session;
}

/**
 * Earlier releases stored a flight level as `alt` in a case from option 3. If the pair is still that
 * case, the pair shows that the altitude was a flight level.
 */
function recoverFlightLevel({ cases, pair, settings }: Session): void {
  const last = cases.find(pair.lastCaseNumber);
  if (!last || last.options.length > 0 || last.inputs.length !== 2) return;
  const inputs = toCaseInputs(pair, settings);
  const isSame = inputs.every(({ value }, index) => value === last.inputs[index]?.value);
  if (isSame) cases.replace({ ...last, inputs });
}

function restoreSettings(state: SavedState): Settings {
  const offset = checkNumber(checkObject(state.values).temperatureOffset);
  return {
    model: createModel(checkObject(state.constants)),
    air: state.day ? airOfDay(restoreDay(state.day)) : { kind: 'standard', offset },
    calibration: asDefault(restoreCalibration(state.calibration)),
    units: restoreUnits(checkObject(state.units)),
    unitChoice: state.unitChoice ? restoreUnitChoice(state.unitChoice) : undefined,
    files: checkList(state.files ?? []).map(restoreFile),
    format: checkChoice(state.format, ['standard', 'scientific']),
    constantUnits: checkChoice(state.constantUnits, ['english', 'metric']),
    originalModel: createModel(checkObject(state.originalConstants)),
    earlierLayers: checkList(state.earlierLayers ?? []).map(restoreLayer),
  };
}

function restoreUnitChoice({ hasSet, singles }: UnitChoice): UnitChoice {
  return { hasSet: hasSet === true, singles: checkList(singles).map((key) => readKey(key).key) };
}

function restoreFile(file: SettingFile): SettingFile {
  const { setting, path } = checkObject(file);
  return {
    setting: checkChoice(setting, ['day', 'calibration', 'constants']),
    path: checkText(path),
  };
}

function restoreLayer(layer: Layer): Layer {
  const { altitude, temperature, pressure, gradient } = checkObject(layer);
  for (const value of [altitude, temperature, pressure, gradient]) checkNumber(value);
  return layer;
}

function restoreUnits(names: SavedState['units']): Units {
  return mapParameters(({ key, kind }) => {
    // A quantity that is newer than the log takes the unit of the manual's last parameter of its kind.
    const similar = MANUAL_PARAMETERS.findLast((one) => one.kind === kind)?.key ?? key;
    return readUnit(
      checkText(names[key] ?? names[similar] ?? STARTING_SETUP.units[key].name),
      kind,
    );
  });
}

function restorePair(state: SavedState, settings: Settings, cases: Cases): Pair {
  const selected = checkList(state.selected);
  // A result may be missing because it is newer than the log, but the inputs must be there.
  const keys = PAIR_KEYS.filter((key) => key in state.values || selected.includes(key));
  const values: Partial<Solution> = Object.fromEntries(
    keys.map((key) => [
      key,
      key === 'densityAltitude' && state.values[key] === null
        ? null
        : checkNumber(state.values[key]),
    ]),
  );
  // On a standard day, earlier releases kept only the geopotential altitude up to date.
  if (isStandardDay(settings) && values.geopotentialAltitude !== undefined) {
    values.pressureAltitude = values.geopotentialAltitude;
  }
  const inputs = selected.map((key, index) => {
    const isFlightLevel = state.isFlightLevel === true && key === 'geopotentialAltitude';
    return {
      parameter: readKey(isFlightLevel ? 'pressureAltitude' : key),
      uncertainty: restoreUncertainty(state.tolerances?.[index]),
      isEnteredAsAlt: isFlightLevel && state.isEnteredAsAlt === true,
      lacksUnit: state.lacksUnit?.[index] === true,
    };
  });
  const {
    solvedIn,
    isStale,
    isPairLatest,
    pairLastCase = isPairLatest === false ? null : 0,
  } = state;
  const earlierSetup = solvedIn ? restoreSetup(solvedIn) : undefined;
  const stored = {
    inputs,
    values,
    solvedIn: isStale ? earlierSetup : settings,
    lastCaseNumber: restoreCaseNumber(cases.lastNumber, pairLastCase),
    typedCaseNumber: restoreCaseNumber(cases.lastNumber, state.pairTypedCase),
  };
  return completePair(stored, settings);
}

function restoreSet({ terms, branch, constants, day }: SavedSet, units: Units): ComputedSet {
  const setup = {
    model: createModel(checkObject(constants)),
    air: airOfDay(day ? restoreDay(day) : undefined),
    units,
  };
  const prepared = prepare(
    checkList(terms)
      .map(checkObject)
      .map(({ key, unit, value }) => ({
        ...restoreTerm(key, unit),
        value: restoreTermValue(value),
      })),
    setup,
  );
  return { sweep: new Sweep(prepared, MAX_CASES_IN_SET), branch };
}

function restoreTermValue(value: number | Series): number | Series {
  if (typeof value === 'number') return value;
  const series = checkObject(value);
  return 'list' in series
    ? { list: checkList(series.list) }
    : { ...series, ...restoreSteps(series) };
}

function restoreSteps(steps: Steps): Steps {
  const { min, max, delta } = checkObject(steps);
  return { min: checkNumber(min), max: checkNumber(max), delta: checkNumber(delta) };
}

function restoreSlot<Value>(
  slot: SavedSlot<Value> | undefined,
  check: (value: Value) => Value,
): Slot<Value> | undefined {
  if (!slot) return undefined;
  const parameter = readKey(slot.key);
  const { entry } = slot;
  return entry
    ? {
        parameter,
        entry: {
          value: check(entry.value),
          unit: readUnit(checkText(entry.unit), parameter.kind),
          isFlightLevel: entry.isFlightLevel === true,
        },
      }
    : { parameter };
}
