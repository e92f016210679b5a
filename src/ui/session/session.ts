import type { TypedOption } from '../../calculator/parse/term.js';
import { throwIfFault } from '../../calculator/present/fault-text.js';
import { type PreparedQuestion, prepare } from '../../calculator/question/prepare.js';
import type { SolvedCase } from '../../calculator/question/solved-case.js';
import type { Setup } from '../../calculator/setup/setup.js';
import {
  UNIT_SET_CHOICE,
  unitChoiceOf,
  withSingleUnits,
} from '../../calculator/setup/unit-choice.js';
import { type SettingFile, listSettingFile } from '../../commands/setting-files.js';
import { isSameConstants } from '../../core/atmosphere/constants.js';
import type { Model } from '../../core/atmosphere/model.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import {
  type AppliedCalibration,
  type AssumedAir,
  assumedOffset,
  isSameAir,
} from '../../core/solver/assumptions.js';
import { findValueFault } from '../../core/solver/value-fault.js';
import { selectOwnOptions } from './case-options.js';
import { type CaseRecord, collectResults } from './case-record.js';
import { readInputs } from './case-request.js';
import { Cases } from './cases.js';
import { captureCondition } from './held-condition.js';
import {
  type Pair,
  findListedParameter,
  withUnits,
  withDay,
  solvePair,
  createStartingPair,
  termsOfPair,
  toCaseInputs,
  withSolution,
  withTypedInputs,
} from './pair.js';
import { SetPlan } from './set-plan.js';
import { type Settings, asDefault, isStandardDay, toSetup } from './settings.js';
import { UndoHistory } from './undo-history.js';

// This folder holds what the menu remembers, and does no input or output. A session has settings, a
// selected pair, single cases and the plan of a multiple case set, each in its own file. Every single
// case is described by a `CaseRequest`. `saved-state.ts` converts a session to the form that a log
// stores, and `restore-session.ts` converts it back.

/** The label and options on the line of a typed case. */
export interface CaseLine {
  readonly label: string | undefined;
  readonly options: readonly TypedOption[];
}

/** The state of the menu, with the changes that affect more than one of its parts. Values are in SI. */
export class Session {
  settings: Settings;
  pair: Pair;
  readonly cases: Cases;
  readonly history: UndoHistory = new UndoHistory(this);
  readonly setPlan = new SetPlan();
  setCount = 0;
  /** The option of the main menu that Enter alone runs. */
  defaultOption = 1;

  constructor(settings: Settings, pair = createStartingPair(settings), cases = new Cases()) {
    this.settings = settings;
    this.pair = pair;
    this.cases = cases;
  }

  get units(): Units {
    return this.settings.units;
  }

  /** The current pressure altitude. */
  get altitude(): number {
    return this.pair.values.pressureAltitude;
  }

  get setup(): Setup {
    return toSetup(this.settings, this.altitude);
  }

  /** The pair's parameters as option 1 lists them. */
  get selected(): Parameter[] {
    return this.pair.inputs.map((input) => findListedParameter(input, this.settings));
  }

  /** The last case, unless the selected pair has been used since. */
  get caseAfterPair(): CaseRecord | undefined {
    const { last } = this.cases;
    return last?.number === this.pair.lastCaseNumber ? undefined : last;
  }

  preparePair(): PreparedQuestion {
    return prepare(termsOfPair(this.pair, this.settings), this.setup);
  }

  /** @throws InputError if a value has become impossible, for example after a change of unit. */
  solvePair(): SolvedCase {
    return solvePair(this.pair, this.settings);
  }

  /** Whether the inputs are a pair in the session's own atmosphere, which options 1 to 3 can use. */
  isPair({ question, setup }: PreparedQuestion): boolean {
    const { hasSpeed, findsDay, hasOffset, hasReadings } = question;
    const isOwnAir = setup.model === this.settings.model && isSameAir(setup.air, this.settings.air);
    return hasSpeed && !findsDay && !hasOffset && !hasReadings && isOwnAir;
  }

  valueOf({ key }: Parameter): number {
    return this.pair.values[key] ?? NaN;
  }

  /** Stores the pair that option 1 or 2 has produced. */
  editPair(pair: Pair): void {
    this.pair = { ...pair, lastCaseNumber: this.cases.last?.number, typedCaseNumber: undefined };
    this.history.forgetConditions();
  }

  /**
   * Numbers and stores a case. If the case is a pair, it becomes the selected pair.
   *
   * @param line Undefined for option 3, whose inputs are the selected pair.
   */
  accept(solved: SolvedCase, solution: Solution, line?: CaseLine): CaseRecord {
    const { prepared } = solved;
    const { model, air, calibration } = prepared.setup;
    const { settings } = this;
    const isPair = this.isPair(prepared);
    const record: CaseRecord = {
      number: this.cases.lastNumber + 1,
      label: line?.label,
      inputs: line ? readInputs(solved) : toCaseInputs(this.pair, settings),
      setup: { model, air, calibration },
      options: selectOwnOptions(line?.options ?? [], prepared.setup),
      overridden: [],
      replaced: line && isPair ? captureCondition(this.pair, settings) : undefined,
      ...collectResults(solved, solution),
    };
    this.cases.add(record);
    this.history.clear();
    if (!isPair) return record;

    const typed = record.inputs.map(({ parameter, uncertainty, isEnteredAsAlt }, index) => ({
      parameter,
      uncertainty,
      isEnteredAsAlt,
      lacksUnit: Boolean(prepared.terms[index]?.numbersWithoutUnit?.length),
    }));
    const pair = line
      ? { ...withTypedInputs(this.pair, typed, settings), typedCaseNumber: record.number }
      : this.pair;
    this.pair = { ...withSolution(pair, solution, settings), lastCaseNumber: record.number };
    return record;
  }

  /** Changes settings that do not affect the values of any case. */
  change(changes: Partial<Pick<Settings, 'format' | 'constantUnits' | 'earlierLayers'>>): void {
    this.settings = { ...this.settings, ...changes };
  }

  /** Records the name that a setting has just been read from, if it is the name of a file. */
  noteFile(setting: SettingFile['setting'], name: string | undefined): void {
    const files = [...this.settings.files, ...listSettingFile(setting, name)];
    this.settings = { ...this.settings, files };
  }

  changeCalibration(calibration: AppliedCalibration | undefined): void {
    this.settings = {
      ...withoutFile(this.settings, 'calibration'),
      calibration: asDefault(calibration),
    };
    this.cases.override('calibration');
  }

  /**
   * Changes one unit, or a whole unit set. Without conversion, each value keeps its number, so
   * 1000 ft becomes 1000 m.
   */
  changeUnits(changes: Partial<Units>, isConverted: boolean): void {
    const before = this.settings;
    // Pressure and density altitude have no entry in the menu of units, so they take the unit of
    // geopotential altitude.
    const altitude = changes.geopotentialAltitude;
    const units = {
      ...before.units,
      ...(altitude && { pressureAltitude: altitude, densityAltitude: altitude }),
      ...changes,
    };
    this.pair = withUnits(this.pair, before, units, isConverted);
    const keys = Object.keys(changes) as Key[];
    const unitChoice =
      keys.length > 1 ? UNIT_SET_CHOICE : withSingleUnits(unitChoiceOf(before), keys);
    this.settings = { ...before, units, unitChoice };
    this.cases.override('units');
    if (isConverted) return;
    this.setPlan.keepNumbers(before.units, units);
    if (before.air.kind === 'standard') {
      const offset = this.pair.values.temperatureOffset;
      this.settings = { ...this.settings, air: { kind: 'standard', offset } };
    }
  }

  /** @throws InputError if the temperature offset is out of range in the new model. */
  changeModel(model: Model): void {
    const [before, { reynoldsLength }] = [this.settings.model.constants, model.constants];
    if (isSameConstants(model.constants, before)) return;
    this.settings = checkOffset({ ...this.settings, model });
    if (reynoldsLength !== before.reynoldsLength) this.cases.override('length');
    if (!isSameConstants(model.constants, { ...before, reynoldsLength })) {
      this.cases.override('constants');
    }
  }

  /** @throws InputError if the temperature offset is out of range. */
  changeDay(air: AssumedAir): void {
    this.settings = checkOffset({ ...withoutFile(this.settings, 'day'), air });
    this.pair = withDay(this.pair, this.settings);
    this.cases.override('day');
    if (isStandardDay(this.settings)) this.setPlan.listPressureAltitudeAsAlt();
  }
}

function withoutFile(settings: Settings, setting: SettingFile['setting']): Settings {
  return { ...settings, files: settings.files.filter((file) => file.setting !== setting) };
}

function checkOffset(settings: Settings): Settings {
  const { air, model, units } = settings;
  const offset = { parameter: PARAMETER.temperatureOffset, value: assumedOffset(air) };
  throwIfFault(findValueFault(offset, model.standardDay), units);
  return settings;
}
