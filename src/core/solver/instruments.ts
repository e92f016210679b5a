import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Reason } from '../diagnostics.js';
import {
  type InputValue,
  type Instruments,
  type Parameter,
  findInputValue,
} from '../quantities/definition.js';
import { ALTIMETER_SETTING_RANGE, checkRange } from '../quantities/limits.js';
import {
  PARAMETER,
  isStaticPressure,
  isTrueAltitude,
  parametersOf,
} from '../quantities/parameters.js';
import type { Key, Solution } from '../quantities/solution.js';
import type { Assumptions } from './assumptions.js';
import { toAirProperty } from './equations.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import type { Question } from './question.js';
import { explainNotInAtmosphere } from './reasons.js';
import { getDayForInputs, findFirstValueFault } from './value-fault.js';

// Converts instrument readings to the parameters that the solver uses, and back again.

/** A problem, plus the data that is needed to add the readings to its solutions. */
interface ProblemWithReadings extends Problem {
  /** The day's atmosphere, with its true altitudes shifted to match the altimeter setting. */
  readonly day: DayAtmosphere;
  readonly instruments: Instruments;
}

/** Returns the instruments with no altimeter setting applied yet. */
export function createInstruments(
  { model, calibration }: Assumptions,
  inputs: readonly InputValue[],
): Instruments {
  return {
    model,
    calibration: calibration?.table,
    inputs,
    elevation: findInputValue(inputs, 'fieldElevation') ?? 0,
    setting: NaN,
    settingAltitude: 0,
    sensedAltitude: undefined,
  };
}

/** Replaces the ratios and readings in the inputs with the equivalent parameters. */
export function readInstruments(
  typed: readonly InputValue[],
  question: Question,
  assumptions: Assumptions,
): ProblemWithReadings | Reason {
  const { model, calibration } = assumptions;
  const instruments = createInstruments(assumptions, typed);
  const settingFailure = setAltimeter(instruments, question);
  if (settingFailure) return settingFailure;

  const { elevation } = instruments;
  const datum = Number.isNaN(instruments.setting)
    ? undefined
    : { pressureAltitude: elevation + instruments.settingAltitude, elevation };
  const inputs: InputValue[] = [];
  for (const parameter of [
    ...question.stateVariables,
    ...parametersOf(typed).filter(({ role }) => role === 'offset'),
  ]) {
    const substituted = substitute(getReading(parameter, typed), instruments);
    if ('code' in substituted) return substituted;
    inputs.push(substituted);
  }
  const day = getDayForInputs(inputs, assumptions).withDatum(datum);
  const fault =
    (datum && findFirstValueFault(typed, day, instruments.settingAltitude, elevation)) ??
    findFirstValueFault(
      inputs.filter(({ parameter }) => !isTrueAltitude(parameter)),
      model.standardDay,
    ) ??
    (calibration?.hasStaticError ? correctStaticError(inputs, instruments) : undefined);
  if (fault) return fault;
  const recovery = findInputValue(typed, 'recoveryFactor') ?? 1;
  const moisture = typed.find(({ parameter }) => parameter.role === 'moisture');
  return {
    inputs: inputs.slice(0, question.stateVariables.length),
    recovery,
    moisture,
    datum,
    assumptions,
    day,
    instruments,
  };
}

/**
 * Returns the input for a parameter. Only indicated altitude can be missing: an altimeter on the
 * field reads the field elevation, so the elevation is used instead.
 */
function getReading(parameter: Parameter, typed: readonly InputValue[]): InputValue {
  const value = findInputValue(typed, parameter.key) ?? findInputValue(typed, 'fieldElevation');
  return { parameter, value: value as number };
}

function substitute(input: InputValue, instruments: Instruments): InputValue | Reason {
  const { substitutesFor } = input.parameter;
  if (!substitutesFor?.convert) return input;
  const value = substitutesFor.convert(input.value, instruments);
  return typeof value === 'number'
    ? { parameter: PARAMETER[substitutesFor.key], value }
    : { ...value, input };
}

/**
 * Stores the altimeter setting in `instruments`. The setting is either an input, or is computed
 * from the indicated altitude and the static pressure.
 */
function setAltimeter(instruments: Instruments, { findsSetting }: Question): Reason | undefined {
  const { model, inputs } = instruments;
  const known = findsSetting
    ? (substitute(findStaticPressure(inputs), instruments) as InputValue)
    : inputs.find(({ parameter }) => parameter.key === 'altimeterSetting');
  if (!known) return undefined;
  const altitude = findStandardAltitude(model, known);
  if (typeof altitude !== 'number') return altitude;

  const reading = findsSetting ? getReading(PARAMETER.indicatedAltitude, inputs).value : 0;
  instruments.settingAltitude = altitude - reading;
  instruments.setting = findsSetting
    ? model.atmosphere.pressureAt(altitude - reading)
    : known.value;
  return (
    checkRange(
      instruments.setting,
      ALTIMETER_SETTING_RANGE.least,
      ALTIMETER_SETTING_RANGE.most,
    ) && { code: 'no-setting' }
  );
}

function findStaticPressure(inputs: readonly InputValue[]): InputValue {
  return inputs.find(({ parameter }) => isStaticPressure(parameter)) as InputValue;
}

function findStandardAltitude({ standardDay }: Model, input: InputValue): number | Reason {
  if (input.parameter.key === 'pressureAltitude') return input.value;
  const equation = new PropertyEquation(standardDay, 'staticPressure', input.value);
  return equation.altitudes()[0] ?? explainNotInAtmosphere(equation, [input]);
}

/**
 * Corrects for static-port position error. Total pressure is assumed to be sensed correctly, so
 * P = P(sensed) − (qc(CAS) − qc(IAS)). Replaces the static pressure in `inputs`, and stores the
 * sensed pressure altitude in `instruments`.
 */
function correctStaticError(inputs: InputValue[], instruments: Instruments): Reason | undefined {
  const { model } = instruments;
  const { atmosphere } = model;
  const sensed = findStaticPressure(inputs);
  const error =
    atmosphere.impactPressure(findInputValue(inputs, 'calibratedAirspeed') as number) -
    atmosphere.impactPressure(findInputValue(instruments.inputs, 'indicatedAirspeed') as number);
  const value = toAirProperty(model, sensed).value - error;
  inputs[inputs.indexOf(sensed)] = { parameter: PARAMETER.staticPressure, value };

  const altitude = findStandardAltitude(model, sensed);
  if (typeof altitude !== 'number') return altitude;
  instruments.sensedAltitude = altitude;
  return undefined;
}

/** Adds the question's readings, and its result-only quantities, to a solution. */
export function addReadings(
  solution: Solution,
  { readings }: Question,
  instruments: Instruments,
): void {
  for (const { key, derived } of readings) {
    (solution as Record<Key, number | null>)[key] =
      findInputValue(instruments.inputs, key) ?? derived?.valueIn(solution, instruments) ?? null;
  }
}
