import { isSameConstants } from '../../core/atmosphere/constants.js';
import type { DayAtmosphere } from '../../core/atmosphere/day-atmosphere.js';
import type { Layer } from '../../core/atmosphere/layer.js';
import type { Model } from '../../core/atmosphere/model.js';
import type { Day } from '../../core/atmosphere/day.js';
import type { Calibration } from '../../core/calibration.js';
import { type Given, type Parameter, givenValue } from '../../core/quantities/definition.js';
import {
  MANUAL_PARAMETERS,
  PARAMETER,
  PARAMETERS,
  type Units,
  parametersOf,
} from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { dayOf } from '../../core/solver/assumptions.js';
import { valueFault } from '../../core/solver/value-fault.js';
import { fromUnit, toUnit } from '../../core/units.js';
import type { Term } from '../../calculator/parse/term.js';
import type { CaseRows } from '../../calculator/present/case-text.js';
import type { ConstantUnits } from '../../calculator/present/constants-text.js';
import { refuseIf } from '../../calculator/present/fault-text.js';
import type { OutputFormat } from '../../calculator/present/format-number.js';
import { type PreparedQuestion, type Setup, prepare } from '../../calculator/question/prepare.js';
import { rowsOfCase } from '../../calculator/question/shown.js';
import { type SolvedCase, solvedCase } from '../../calculator/question/solved-case.js';
import { type CaseRecord, type WrittenGiven, recordOf } from './case-record.js';
import { SetPlan } from './set-plan.js';

// What the menu remembers, with no input or output. A Session holds the selected pair, the setup and
// the cases. `typed-case.ts` and `set-plan.ts` turn what was asked into terms for `prepare`.
// `saved-state.ts` is the form in which all this goes into a log, and `resumed-session.ts` reads it back.

const { geopotentialAltitude, mach, pressureAltitude, temperatureOffset } = PARAMETER;

/** An airspeed calibration that is in force. */
export interface StandingCalibration {
  /** Its file's, without the folder. */
  readonly name: string;
  readonly table: Calibration;
  readonly hasStaticError: boolean;
}

/** The state of the menu, and the ways in which it changes. Values are in SI. */
export class Session {
  /** Up to two, in the order of their numbers. */
  selected: readonly Parameter[] = [geopotentialAltitude, mach];
  /** Whether the selected altitude was given as a pressure altitude, and so becomes one on another day. */
  isFlightLevel = false;
  values: Solution;
  /** The values that were last typed with no unit. */
  private bareValues: readonly Given[] = [];
  /** Whether an input or a constant has changed since `values` were computed. */
  isStale = false;
  units: Units;
  format: OutputFormat = 'standard';
  model: Model;
  /** The day, unless it is the standard with an offset. */
  profile: Day | undefined;
  calibration: StandingCalibration | undefined;
  constantUnits: ConstantUnits = 'english';
  /** The constants at the start, to which they can be reset. */
  readonly originalModel: Model;
  /** The layers as they were before their number was last cut, so that they can come back. */
  earlierLayers: readonly Layer[] = [];
  readonly setPlan = new SetPlan();
  /** The single cases, but for those of a resumed log that did not record their values. */
  readonly cases: CaseRecord[] = [];
  /** Whether the selected pair has been worked on since the last case of other givens. */
  isPairLatest = true;
  caseCount = 0;
  setCount = 0;

  constructor(model: Model, units: Units, profile?: Day) {
    this.profile = profile;
    this.model = this.originalModel = model;
    this.units = units;
    this.values = this.prepare({ model, profile, units }).solve([0, 1]).solutions[0] as Solution;
  }

  get offset(): number {
    return this.profile ? 0 : this.values.temperatureOffset;
  }

  get isStandardDay(): boolean {
    return !this.profile && this.offset === 0;
  }

  get day(): DayAtmosphere {
    return dayOf({ model: this.model, profile: this.profile }, this.offset);
  }

  /** The current pressure altitude. On a standard day the altitude as typed is the newer figure. */
  get altitude(): number {
    return this.isStandardDay ? this.values.geopotentialAltitude : this.values.pressureAltitude;
  }

  get setup(): Setup {
    const { model, profile, offset, units, calibration } = this;
    return {
      model,
      profile,
      offset,
      units,
      restingAltitude: this.altitude,
      calibration: calibration?.table,
      hasStaticError: calibration?.hasStaticError,
      isCalibrationStanding: true,
      isDayStanding: true,
    };
  }

  get lastCase(): CaseRecord | undefined {
    const last = this.cases.at(-1);
    return last?.number === this.caseCount ? last : undefined;
  }

  /** The selected pair, with its present values. */
  get pair(): WrittenGiven[] {
    return this.selected.map((parameter) => ({
      parameter,
      value: this.valueOf(parameter),
      unit: this.units[parameter.key],
    }));
  }

  /** Whether a case is the selected pair's, with its present values. */
  isOfPair({ givens, solution, isTunnel }: CaseRecord): boolean {
    if (isTunnel) return false;
    const said = parametersOf(givens).map((one) =>
      this.selected.includes(one) ? one : this.selectableFor(one),
    );
    return (
      said.length === 2 &&
      this.pair.every(
        ({ parameter, value }) => said.includes(parameter) && solution[parameter.key] === value,
      )
    );
  }

  /** Whether the givens are just a pair in the session's own atmosphere, as options 1 to 3 work on. */
  isPair({ question, setup }: PreparedQuestion): boolean {
    const { hasSpeed, findsDay, hasOffset, hasReadings } = question;
    const isOwnAir =
      !setup.isTunnel &&
      setup.model === this.model &&
      setup.profile === this.profile &&
      setup.offset === this.offset;
    return hasSpeed && !findsDay && !hasOffset && !hasReadings && isOwnAir;
  }

  /** The question of the selected pair. */
  prepare(setup = this.setup): PreparedQuestion {
    return prepare(
      this.selected.map((parameter) => this.termOf(parameter)),
      setup,
    );
  }

  private termOf(parameter: Parameter): Term {
    const unit = this.units[parameter.key];
    const value = givenValue(this.bareValues, parameter.key);
    const isBare = value !== undefined && value === this.valueOf(parameter);
    return { parameter, unit, bareNumbers: isBare ? [toUnit(value, unit)] : [] };
  }

  select(selected: readonly Parameter[]): void {
    if (selected === this.selected) return;
    this.selected = selected;
    this.isFlightLevel = false;
  }

  /** The rows that the selection shows of a solution. */
  rowsOf(solution: Solution): CaseRows {
    return {
      given: this.selected,
      parameters: rowsOfCase(this.prepare().question, this.selected, [solution]),
    };
  }

  /** Pressure altitude is a parameter of its own only on a day that is not standard. */
  get selectable(): readonly Parameter[] {
    return this.isStandardDay ? MANUAL_PARAMETERS : [...MANUAL_PARAMETERS, pressureAltitude];
  }

  valueOf({ key }: Parameter): number {
    return this.values[key] ?? NaN;
  }

  /** @throws InputError for a value that the parameter cannot have. */
  check(given: Given): void {
    refuseIf(valueFault(given, this.day), this.units);
  }

  /** A value that the user has typed for a selected parameter. */
  enter(given: Given, isBare: boolean): void {
    const others = this.bareValues.filter(({ parameter }) => parameter !== given.parameter);
    this.bareValues = isBare ? [...others, given] : others;
    if (given.parameter === geopotentialAltitude) this.isFlightLevel = false;
    this.setValue(given);
  }

  private setValue({ parameter, value }: Given): void {
    this.isStale ||= value !== this.valueOf(parameter);
    this.values = { ...this.values, [parameter.key]: value };
  }

  /** @throws InputError if a value has become impossible, as by a change of unit or constant. */
  solve(): SolvedCase {
    return solvedCase(
      this.prepare(),
      this.selected.map((parameter) => this.valueOf(parameter)),
    );
  }

  /** Counts a case and keeps it. A pair becomes the selection, with this solution's values. */
  accept(solved: SolvedCase, solution: Solution, label?: string): CaseRecord {
    const { prepared, values } = solved;
    const { given, terms } = prepared;
    this.isPairLatest = this.isPair(prepared);
    // Option 3 leaves the selection as it is, and only typed words make a new one.
    if (this.isPairLatest && terms.some(({ name }) => name !== undefined)) {
      const chosen = given.map((parameter) => this.selectableFor(parameter));
      this.select(this.selectable.filter((parameter) => chosen.includes(parameter)));
      this.isFlightLevel = this.isStandardDay && given.includes(pressureAltitude);
      this.bareValues = prepared
        .givensOf(values)
        .filter((_, place) => terms[place]?.bareNumbers?.length);
    }
    if (this.isPairLatest) {
      this.values = solution;
      this.isStale = false;
    }
    const record = recordOf(solved, solution, ++this.caseCount, label);
    const meant = (one: WrittenGiven): WrittenGiven =>
      this.isPairLatest && this.isFlightLevel && one.parameter === geopotentialAltitude
        ? { ...one, parameter: pressureAltitude }
        : one;
    this.cases.push({ ...record, givens: record.givens.map(meant) });
    return record;
  }

  /** The parameter of the menu that says the same. */
  private selectableFor(parameter: Parameter): Parameter {
    if (this.selectable.includes(parameter)) return parameter;
    return parameter === pressureAltitude ? geopotentialAltitude : PARAMETER[parameter.group];
  }

  /** Without conversion, each value keeps its number and so changes its size. */
  changeUnits(changes: Partial<Units>, isConverted: boolean): void {
    const before = this.units;
    this.bareValues = [];
    // Pressure and density altitude have no entry in the menu of units, so they take the unit of
    // geopotential altitude.
    const altitude = changes.geopotentialAltitude;
    this.units = {
      ...before,
      ...(altitude && { pressureAltitude: altitude, densityAltitude: altitude }),
      ...changes,
    };
    if (isConverted) return;
    for (const parameter of PARAMETERS) {
      const [from, to, value] = [
        before[parameter.key],
        this.units[parameter.key],
        this.values[parameter.key],
      ];
      if (from === to || value === null || value === undefined) continue;
      this.setValue({ parameter, value: fromUnit(toUnit(value, from), to) });
      this.setPlan.keepNumbers(parameter, from, to);
    }
  }

  /** @throws InputError if the model and the offset leave no air. */
  changeModel(model: Model): void {
    refuseIf(
      valueFault({ parameter: temperatureOffset, value: this.offset }, model.standardDay),
      this.units,
    );
    if (isSameConstants(model.constants, this.model.constants)) return;
    this.model = model;
    this.isStale = true;
  }

  /** To a profile, or to the standard with an offset. @throws InputError for an offset out of range. */
  changeDay(day: Day | number): void {
    const [profile, offset] = typeof day === 'number' ? [undefined, day] : [day, 0];
    const given = { parameter: temperatureOffset, value: offset };
    refuseIf(valueFault(given, this.model.standardDay), this.units);
    this.values = { ...this.values, pressureAltitude: this.altitude };
    this.isStale ||= profile !== this.profile;
    this.profile = profile;
    if (!profile) this.setValue(given);
    if (this.isStandardDay) this.dropPressureAltitude();
    else if (this.isFlightLevel) {
      this.select(
        this.selected.map((one) => (one === geopotentialAltitude ? pressureAltitude : one)),
      );
    }
  }

  /** On a standard day it is the geopotential altitude again. */
  private dropPressureAltitude(): void {
    this.setPlan.rename(pressureAltitude, geopotentialAltitude);
    if (!this.selected.includes(pressureAltitude)) return;
    this.setValue({ parameter: geopotentialAltitude, value: this.values.pressureAltitude });
    this.selected = [
      geopotentialAltitude,
      ...this.selected.filter((parameter) => parameter !== pressureAltitude),
    ];
    this.isFlightLevel = true;
  }
}
