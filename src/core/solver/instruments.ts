import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Reason } from '../facts.js';
import {
  type Given,
  type Instruments,
  type Parameter,
  givenValue,
} from '../quantities/definition.js';
import { SETTINGS, outside } from '../quantities/limits.js';
import {
  PARAMETER,
  isStaticPressure,
  isTrueAltitude,
  parametersOf,
} from '../quantities/parameters.js';
import type { Key, Solution } from '../quantities/solution.js';
import type { Assumptions } from './assumptions.js';
import { propertyOf } from './equations.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import type { Question } from './question.js';
import { notInAtmosphere } from './reasons.js';
import { dayOfGivens, valuesFault } from './value-fault.js';

// From what the instruments read to the parameters that they stand for, and back.

/** A problem, with what its solutions need in order to show the readings. */
export interface ReadProblem extends Problem {
  /** The day's atmosphere, with its true altitudes moved to meet the altimeter setting. */
  readonly day: DayAtmosphere;
  readonly instruments: Instruments;
}

/** The instruments before any altimeter has been set. */
export function instrumentsOf(
  { model, calibration }: Assumptions,
  givens: readonly Given[],
): Instruments {
  return {
    model,
    calibration: calibration?.table,
    givens,
    setting: NaN,
    settingAltitude: 0,
    sensedAltitude: undefined,
  };
}

/** Puts the parameters in place of the ratios and readings. */
export function readInstruments(
  typed: readonly Given[],
  question: Question,
  assumptions: Assumptions,
): ReadProblem | Reason {
  const { model, calibration } = assumptions;
  const instruments = instrumentsOf(assumptions, typed);
  const unset = setAltimeter(instruments, question);
  if (unset) return unset;

  const elevation = givenValue(typed, 'fieldElevation') ?? 0;
  const datum = Number.isNaN(instruments.setting)
    ? undefined
    : { pressureAltitude: elevation + instruments.settingAltitude, elevation };
  const givens: Given[] = [];
  for (const parameter of [
    ...question.stateVariables,
    ...parametersOf(typed).filter(({ role }) => role === 'offset'),
  ]) {
    const meant = standIn(readingOf(parameter, typed), instruments);
    if ('code' in meant) return meant;
    givens.push(meant);
  }
  const day = dayOfGivens(givens, assumptions).withDatum(datum);
  const fault =
    (datum && valuesFault(typed, day, instruments.settingAltitude)) ??
    valuesFault(
      givens.filter(({ parameter }) => !isTrueAltitude(parameter)),
      model.standardDay,
    ) ??
    (calibration?.hasStaticError ? correctStaticError(givens, instruments) : undefined);
  if (fault) return fault;
  const recovery = givenValue(typed, 'recoveryFactor') ?? 1;
  const moisture = typed.find(({ parameter }) => parameter.role === 'moisture');
  return {
    givens: givens.slice(0, question.stateVariables.length),
    recovery,
    moisture,
    datum,
    assumptions,
    day,
    instruments,
  };
}

/** The one value that may not have been given is that of an altimeter on the field, which reads its elevation. */
function readingOf(parameter: Parameter, typed: readonly Given[]): Given {
  const value = givenValue(typed, parameter.key) ?? givenValue(typed, 'fieldElevation');
  return { parameter, value: value as number };
}

function standIn(given: Given, instruments: Instruments): Given | Reason {
  const { standsFor } = given.parameter;
  if (!standsFor?.convert) return given;
  const value = standsFor.convert(given.value, instruments);
  return typeof value === 'number'
    ? { parameter: PARAMETER[standsFor.key], value }
    : { ...value, given };
}

/** Takes the setting as given, or finds it from the altimeter's reading and the static pressure. */
function setAltimeter(instruments: Instruments, { findsSetting }: Question): Reason | undefined {
  const { model, givens } = instruments;
  const known = findsSetting
    ? (standIn(pressureAmong(givens), instruments) as Given)
    : givens.find(({ parameter }) => parameter.key === 'altimeterSetting');
  if (!known) return undefined;
  const altitude = standardAltitudeOf(model, known);
  if (typeof altitude !== 'number') return altitude;

  const reading = findsSetting ? readingOf(PARAMETER.indicatedAltitude, givens).value : 0;
  instruments.settingAltitude = altitude - reading;
  instruments.setting = findsSetting
    ? model.atmosphere.pressureAt(altitude - reading)
    : known.value;
  return outside(instruments.setting, SETTINGS.least, SETTINGS.most) && { code: 'no-setting' };
}

function pressureAmong(givens: readonly Given[]): Given {
  return givens.find(({ parameter }) => isStaticPressure(parameter)) as Given;
}

function standardAltitudeOf({ standardDay }: Model, given: Given): number | Reason {
  if (given.parameter.key === 'pressureAltitude') return given.value;
  const equation = new PropertyEquation(standardDay, 'staticPressure', given.value);
  return equation.altitudes()[0] ?? notInAtmosphere(equation, [given]);
}

/**
 * The pitot pressure is right, so whatever the impact pressure lacks is too much static pressure.
 * Replaces that among the givens, and notes the pressure altitude that was sensed.
 */
function correctStaticError(givens: Given[], instruments: Instruments): Reason | undefined {
  const { model } = instruments;
  const { atmosphere } = model;
  const sensed = pressureAmong(givens);
  const error =
    atmosphere.impactPressure(givenValue(givens, 'calibratedAirspeed') as number) -
    atmosphere.impactPressure(givenValue(instruments.givens, 'indicatedAirspeed') as number);
  const value = propertyOf(model, sensed).value - error;
  givens[givens.indexOf(sensed)] = { parameter: PARAMETER.staticPressure, value };

  const altitude = standardAltitudeOf(model, sensed);
  if (typeof altitude !== 'number') return altitude;
  instruments.sensedAltitude = altitude;
  return undefined;
}

/** Gives a solution the readings that it shows. */
export function addReadings(
  solution: Solution,
  { readings }: Question,
  instruments: Instruments,
): void {
  for (const { key, derived } of readings) {
    (solution as Record<Key, number | null>)[key] =
      givenValue(instruments.givens, key) ?? derived?.valueIn(solution, instruments) ?? null;
  }
}
