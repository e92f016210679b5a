import { cleaned } from '../atmosphere/atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Calibration } from '../calibration.js';
import type { Reason } from '../facts.js';
import { type Given, type Key, PARAMETER, givenValue, isOfAir, isOfSpeed } from '../parameters.js';
import type { Assumptions } from './assumptions.js';
import { propertyOf } from './equations.js';
import { SETTINGS, valuesFault } from './limits.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import { type Question, isStaticPressure, isTrueAltitude } from './question.js';
import { notInAtmosphere } from './reasons.js';
import type { Outcome, Solution } from './solution.js';
import { heating } from './speeds.js';

// From what the instruments read to the parameters that they stand for, and back.

/** A problem, with what its solutions need in order to show the readings. */
export interface ReadProblem extends Problem {
  readonly altimeter: Altimeter | undefined;
  /** The pressure altitude that the static port senses, where that is not the true one. */
  readonly sensedAltitude: number | undefined;
}

interface Altimeter {
  readonly setting: number;
  /** The standard altitude of the setting, which is hp − hi. */
  readonly zero: number;
}

/** Puts the parameters in place of the ratios and readings. */
export function readInstruments(
  typed: readonly Given[],
  question: Question,
  assumptions: Assumptions,
): ReadProblem | Reason {
  const { model, calibration } = assumptions;
  const givens: Given[] = [];
  for (const given of typed) {
    const { parameter } = given;
    if (parameter.key === 'indicatedAltitude' || !(isOfAir(parameter) || isOfSpeed(parameter))) {
      continue;
    }
    const meant = standIn(given, assumptions);
    if (!meant) {
      return { code: 'above-calibration', given, span: (calibration as Calibration).span };
    }
    givens.push(meant);
  }

  const elevation = givenValue(typed, 'fieldElevation');
  const reading = question.isOnField ? elevation : givenValue(typed, 'indicatedAltitude');
  const setting = givenValue(typed, 'altimeterSetting');
  const altimeter = altimeterOf(model, setting, reading, givens);
  if (altimeter && 'code' in altimeter) return altimeter;
  if (altimeter && setting !== undefined && reading !== undefined) {
    givens.push({ parameter: PARAMETER.pressureAltitude, value: reading + altimeter.zero });
  }
  const fault = valuesFault(
    givens.filter(({ parameter }) => !isTrueAltitude(parameter)),
    model.standardDay,
  );
  if (fault) return fault;

  const sensedAltitude = assumptions.hasStaticError
    ? correctStaticError(givens, typed, model)
    : undefined;
  if (typeof sensedAltitude === 'object') return sensedAltitude;
  const datum = altimeter && {
    pressureAltitude: (elevation ?? 0) + altimeter.zero,
    elevation: elevation ?? 0,
  };
  const recovery = givenValue(typed, 'recoveryFactor') ?? 1;
  return { givens, recovery, datum, assumptions, altimeter, sensedAltitude };
}

/** Undefined for an airspeed above the calibration. */
function standIn(given: Given, { model, calibration }: Assumptions): Given | undefined {
  const { parameter, value } = given;
  const { atmosphere } = model;
  const meant = PARAMETER[parameter.standsFor];
  switch (parameter.key) {
    case 'pressureRatio':
      return { parameter: meant, value: value * atmosphere.seaLevelPressure };
    case 'temperatureRatio':
      return { parameter: meant, value: value * atmosphere.seaLevelTemperature };
    case 'densityRatio':
      return { parameter: meant, value: value * atmosphere.seaLevelDensity };
    case 'indicatedAirspeed': {
      const calibrated = calibration ? calibration.calibrated(value) : value;
      return calibrated === null ? undefined : { parameter: meant, value: calibrated };
    }
    default:
      return given;
  }
}

/** The setting as given, or as found from a reading and the pressure among the givens. */
function altimeterOf(
  model: Model,
  setting: number | undefined,
  reading: number | undefined,
  givens: readonly Given[],
): Altimeter | Reason | undefined {
  if (setting !== undefined) {
    const zero = standardAltitudeOf(model, {
      parameter: PARAMETER.altimeterSetting,
      value: setting,
    });
    return typeof zero === 'number' ? { setting, zero } : zero;
  }
  if (reading === undefined) return undefined;
  const altitude = standardAltitudeOf(model, pressureAmong(givens));
  if (typeof altitude !== 'number') return altitude;
  const zero = altitude - reading;
  const found = model.atmosphere.pressureAt(zero);
  return found >= SETTINGS.least && found <= SETTINGS.most
    ? { setting: found, zero }
    : { code: 'no-setting' };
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
 * Replaces that among the givens, and returns the pressure altitude that was sensed.
 */
function correctStaticError(
  givens: Given[],
  typed: readonly Given[],
  model: Model,
): number | Reason {
  const { atmosphere } = model;
  const sensed = pressureAmong(givens);
  const error =
    atmosphere.impactPressure(givenValue(givens, 'calibratedAirspeed') as number) -
    atmosphere.impactPressure(givenValue(typed, 'indicatedAirspeed') as number);
  const value = propertyOf(model, sensed).value - error;
  givens[givens.indexOf(sensed)] = { parameter: PARAMETER.staticPressure, value };
  return standardAltitudeOf(model, sensed);
}

/** Adds to each solution the readings that it shows, and to the outcome what to know of them. */
export function showReadings(
  { solutions, cautions }: Outcome,
  typed: readonly Given[],
  { readings }: Question,
  problem: ReadProblem,
): void {
  for (const solution of solutions) {
    for (const { key } of readings) {
      (solution as Record<Key, number | null>)[key] =
        givenValue(typed, key) ?? readingIn(solution, key, problem);
    }
  }
  const span = problem.assumptions.calibration?.span;
  if (!span) return;
  const speeds = solutions.map(({ indicatedAirspeed }) => indicatedAirspeed);
  if (speeds.some((speed) => typeof speed === 'number' && speed < span.from * (1 - 1e-12))) {
    cautions.push({ code: 'below-calibration', span });
  }
  if (speeds.includes(null)) cautions.push({ code: 'no-indicated-airspeed', span });
}

function readingIn(solution: Solution, key: Key, problem: ReadProblem): number | null {
  const { altimeter, sensedAltitude, recovery, assumptions } = problem;
  const { model, calibration } = assumptions;
  switch (key) {
    case 'indicatedAltitude':
      return cleaned((sensedAltitude ?? solution.pressureAltitude) - (altimeter as Altimeter).zero);
    case 'altimeterSetting':
      return (altimeter as Altimeter).setting;
    case 'indicatedAirspeed':
      return (calibration as Calibration).indicated(solution.calibratedAirspeed);
    default:
      return solution.staticTemperature * heating(model.atmosphere, recovery * solution.mach ** 2);
  }
}
