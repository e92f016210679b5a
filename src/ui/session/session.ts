import { throwIfFault } from '../../calculator/present/fault-text.js';
import { type PreparedQuestion, prepare } from '../../calculator/question/prepare.js';
import { type SolvedCase, solveCase } from '../../calculator/question/solved-case.js';
import type { Setup } from '../../calculator/setup/setup.js';
import { isSameConstants } from '../../core/atmosphere/constants.js';
import type { Model } from '../../core/atmosphere/model.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units, parametersOf } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import {
  type AppliedCalibration,
  type AssumedAir,
  assumedOffset,
  isSameAir,
} from '../../core/solver/assumptions.js';
import { findValueFault } from '../../core/solver/value-fault.js';
import { type CaseLine, type CaseRecord, createRecord } from './case-record.js';
import { Cases } from './cases.js';
import {
  type Pair,
  altitudeOfPair,
  inUnits,
  onDay,
  selectedIn,
  startingPair,
  termsOfPair,
  withSolution,
} from './pair.js';
import { SetPlan } from './set-plan.js';
import { type Settings, asDefault, isStandardDay } from './settings.js';

// What the menu remembers, with no input or output: the settings, the selected pair and the cases,
// each in its own file. `typed-case.ts` and `set-plan.ts` turn what was asked into terms for `prepare`.
// `saved-state.ts` is the form in which all this goes into a log, and `resumed-session.ts` reads it back.

/** The state of the menu, and the changes that touch more than one part of it. Values are in SI. */
export class Session {
  settings: Settings;
  pair: Pair;
  readonly cases: Cases;
  readonly setPlan = new SetPlan();
  setCount = 0;

  constructor(settings: Settings, pair = startingPair(settings), cases = new Cases()) {
    this.settings = settings;
    this.pair = pair;
    this.cases = cases;
  }

  get units(): Units {
    return this.settings.units;
  }

  get altitude(): number {
    return altitudeOfPair(this.pair, this.settings);
  }

  get setup(): Setup {
    const { model, air, calibration, units } = this.settings;
    return { model, air, calibration, units, restingAltitude: this.altitude };
  }

  get selected(): Parameter[] {
    return selectedIn(this.pair, this.settings);
  }

  /** The last case, unless the selected pair has been worked on since. */
  get caseAfterPair(): CaseRecord | undefined {
    const { last } = this.cases;
    return last === this.pair.lastCase ? undefined : last;
  }

  preparePair(): PreparedQuestion {
    return prepare(termsOfPair(this.pair, this.settings), this.setup);
  }

  /** @throws InputError if a value has become impossible, as by a change of unit or constant. */
  solvePair(): SolvedCase {
    return solveCase(
      this.preparePair(),
      this.selected.map((parameter) => this.valueOf(parameter)),
    );
  }

  /** Whether the inputs are just a pair in the session's own atmosphere, as options 1 to 3 work on. */
  isPair({ question, setup }: PreparedQuestion): boolean {
    const { hasSpeed, findsDay, hasOffset, hasReadings } = question;
    const isOwnAir = setup.model === this.settings.model && isSameAir(setup.air, this.settings.air);
    return hasSpeed && !findsDay && !hasOffset && !hasReadings && isOwnAir;
  }

  valueOf({ key }: Parameter): number {
    return this.pair.values[key] ?? NaN;
  }

  /** Takes the pair as option 1 or 2 leaves it. */
  workOn(pair: Pair): void {
    this.pair = { ...pair, lastCase: this.cases.last };
  }

  /** Counts a case and keeps it. A pair becomes the selection, with this solution's values. */
  accept(solved: SolvedCase, solution: Solution, line: CaseLine = {}): CaseRecord {
    const { prepared } = solved;
    const record = createRecord(solved, solution, this.cases.count + 1, line);
    if (!this.isPair(prepared)) {
      this.cases.add(record);
      return record;
    }
    const pair = withSolution(this.pair, prepared.terms, solution, this.settings);
    this.cases.add(
      parametersOf(pair.inputs).includes(PARAMETER.pressureAltitude)
        ? atFlightLevel(record)
        : record,
    );
    this.workOn(pair);
    return record;
  }

  /** Changes settings on which no case's values depend. */
  change(changes: Partial<Pick<Settings, 'format' | 'constantUnits' | 'earlierLayers'>>): void {
    this.settings = { ...this.settings, ...changes };
  }

  changeCalibration(calibration: AppliedCalibration | undefined): void {
    this.settings = { ...this.settings, calibration: asDefault(calibration) };
    this.cases.noteChange('calibration');
  }

  /** Without conversion, each value keeps its number and so changes its size. */
  changeUnits(changes: Partial<Units>, isConverted: boolean): void {
    const before = this.units;
    // Pressure and density altitude have no entry in the menu of units, so they take the unit of
    // geopotential altitude.
    const altitude = changes.geopotentialAltitude;
    const units = {
      ...before,
      ...(altitude && { pressureAltitude: altitude, densityAltitude: altitude }),
      ...changes,
    };
    this.pair = inUnits(this.pair, before, units, isConverted);
    this.settings = { ...this.settings, units };
    this.cases.noteChange('units');
    if (isConverted) return;
    this.setPlan.keepNumbers(before, units);
    if (this.settings.air.kind === 'standard') {
      this.settings = {
        ...this.settings,
        air: { kind: 'standard', offset: this.pair.values.temperatureOffset },
      };
    }
  }

  /** @throws InputError if the model and the offset leave no air. */
  changeModel(model: Model): void {
    const [before, { reynoldsLength }] = [this.settings.model.constants, model.constants];
    if (isSameConstants(model.constants, before)) return;
    this.settings = checked({ ...this.settings, model });
    if (reynoldsLength !== before.reynoldsLength) this.cases.noteChange('length');
    if (!isSameConstants(model.constants, { ...before, reynoldsLength })) {
      this.cases.noteChange('constants');
    }
  }

  /** @throws InputError for an offset out of range. */
  changeDay(air: AssumedAir): void {
    const settings = checked({ ...this.settings, air });
    this.pair = onDay(this.pair, this.settings, settings);
    this.settings = settings;
    this.cases.noteChange('day');
    if (isStandardDay(settings)) {
      this.setPlan.rename(PARAMETER.pressureAltitude, PARAMETER.geopotentialAltitude);
    }
  }
}

function checked(settings: Settings): Settings {
  const { air, model, units } = settings;
  const offset = { parameter: PARAMETER.temperatureOffset, value: assumedOffset(air) };
  throwIfFault(findValueFault(offset, model.standardDay), units);
  return settings;
}

/** Option 3 shows a flight level as `alt` on a standard day, but `with` must still know it for one. */
function atFlightLevel(record: CaseRecord): CaseRecord {
  const inputs = record.inputs.map((given) =>
    given.parameter === PARAMETER.geopotentialAltitude
      ? { ...given, parameter: PARAMETER.pressureAltitude }
      : given,
  );
  return { ...record, inputs };
}
