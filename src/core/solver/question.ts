import type { GivensFault } from '../facts.js';
import type { Parameter } from '../quantities/definition.js';
import {
  ALL_PARAMETERS,
  PARAMETER,
  RATIOS,
  READINGS,
  isOfAir,
  isOfSpeed,
  isStaticPressure,
  isTrueAltitude,
  parametersOf,
  topicOf,
} from '../quantities/parameters.js';
import type { Key } from '../quantities/solution.js';
import type { Assumptions } from './assumptions.js';
import { areDependent } from './families.js';

// What a set of parameters asks, whatever their values.

export interface Question {
  /** Why they cannot be the givens. The rest is then of no use. */
  readonly fault: GivensFault | undefined;
  /** Otherwise it is about the air alone. */
  readonly hasSpeed: boolean;
  readonly findsDay: boolean;
  readonly hasOffset: boolean;
  readonly hasProfile: boolean;
  /** Whether the temperature is all that they say of the altitude. */
  readonly fixesOnlyTemperature: boolean;
  /** Those that say where or how fast. On the field, that includes the altimeter's reading. */
  readonly proper: readonly Parameter[];
  /** Whether the altimeter is taken to read the field's elevation. */
  readonly isOnField: boolean;
  /** Whether the altimeter's reading and the static pressure are to give its setting. */
  readonly findsSetting: boolean;
  /** Whether there is anything for readInstruments to do. */
  readonly hasReadings: boolean;
  /** Those that are given, or can be worked out from one that is. */
  readonly readings: readonly Parameter[];
}

const HEATING: readonly Key[] = ['mach', 'trueAirspeed', 'totalTemperature'];

const { indicatedAltitude, altimeterSetting, fieldElevation, indicatedAirspeed } = PARAMETER;
const { temperatureOffset } = PARAMETER;

/** @param named Results that are asked for by name. */
export function questionOf(
  givens: readonly { parameter: Parameter }[],
  assumptions: Assumptions,
  named: readonly Parameter[] = [],
): Question {
  const parameters = ALL_PARAMETERS.filter((one) =>
    givens.some((given) => given.parameter === one),
  );
  const repeated = parametersOf(givens).find((one, place, all) => all.indexOf(one) < place);
  const question = examine(parameters, assumptions, named);
  return repeated ? { ...question, fault: faultOf('repeated', [repeated]) } : question;
}

/** Why two parameters are not one of the manual's pairs, if they are not. */
export function pairFault(first: Parameter, second: Parameter): GivensFault | undefined {
  if (isOfAir(first) && isOfAir(second)) return faultOf('no-speed', [first, second]);
  return first.group === second.group ? faultOf('restated', [first, second]) : undefined;
}

function faultOf(why: GivensFault['why'], parameters: readonly Parameter[]): GivensFault {
  return { code: 'invalid-givens', why, parameters };
}

function examine(
  parameters: readonly Parameter[],
  assumptions: Assumptions,
  named: readonly Parameter[],
): Question {
  const has = (parameter: Parameter): boolean => parameters.includes(parameter);
  const hasPressure = parameters.some(isStaticPressure);
  const hasAltitude =
    has(indicatedAltitude) || parameters.some((one) => one.group === 'geopotentialAltitude');
  const isOnField = has(fieldElevation) && !hasAltitude && !(hasPressure && has(altimeterSetting));
  const readsAltimeter = isOnField || has(indicatedAltitude);
  // With a pressure and no setting, the altimeter's reading finds the setting and says no more.
  const findsSetting = readsAltimeter && hasPressure && !has(altimeterSetting);
  const proper = parameters.filter(
    (one) => (isOfAir(one) || isOfSpeed(one)) && !(findsSetting && one === indicatedAltitude),
  );
  if (isOnField && !findsSetting) proper.unshift(indicatedAltitude);

  const groups = proper.map(({ group }) => group);
  const hasSpeed = proper.some(isOfSpeed);
  const findsDay = proper.length > (hasSpeed ? 2 : 1);
  const isKnown = (key: Key | 'calibration'): boolean =>
    key === 'calibration'
      ? assumptions.calibration !== undefined
      : has(PARAMETER[key]) || (key === 'altimeterSetting' && findsSetting);
  const isDerived = (reading: Parameter): boolean | undefined =>
    reading.derived?.from.some(isKnown) ||
    (reading.derived?.isAlwaysKnown && named.includes(reading));
  const readings = READINGS.filter(
    (one) => has(one) || ((hasSpeed || !isOfSpeed(one)) && isDerived(one)),
  );
  const fault =
    companionFault(parameters, isKnown) ??
    sizeFault(proper, hasSpeed) ??
    dayFault(proper, findsDay, has(temperatureOffset), assumptions) ??
    staticErrorFault(proper, assumptions);
  return {
    fault,
    hasSpeed,
    findsDay,
    hasOffset: has(temperatureOffset),
    hasProfile: assumptions.profile !== undefined,

    fixesOnlyTemperature:
      !findsDay &&
      (groups.includes('staticTemperature') || groups.every((key) => HEATING.includes(key))),
    proper,
    isOnField,
    findsSetting,
    hasReadings: readings.length > 0 || RATIOS.some(has),
    readings,
  };
}

function companionFault(
  parameters: readonly Parameter[],
  isKnown: (key: Key) => boolean,
): GivensFault | undefined {
  for (const parameter of parameters) {
    const missing = (parameter.needs ?? [])
      .filter((key) => !isKnown(key))
      .map((key) => PARAMETER[key]);
    if (missing.length > 0) return { ...faultOf('no-companion', [parameter]), missing };
  }
  return undefined;
}

function sizeFault(proper: readonly Parameter[], hasSpeed: boolean): GivensFault | undefined {
  if (proper.length < (hasSpeed ? 2 : 1)) return faultOf('too-few', proper);
  for (const parameter of proper) {
    const alike = proper.filter((other) => other.group === parameter.group);
    if (alike.length > 1) return faultOf('restated', alike);
  }
  const places = proper.filter((parameter) => topicOf(parameter) === 'place');
  if (places.length > 1) return faultOf('two-places', places);
  if (proper.length > 3) return faultOf('too-many', proper);
  return proper.length === 3 && areDependent(proper) ? faultOf('dependent', proper) : undefined;
}

function dayFault(
  proper: readonly Parameter[],
  findsDay: boolean,
  hasOffset: boolean,
  { profile }: Assumptions,
): GivensFault | undefined {
  if (profile && hasOffset) return faultOf('day-with-offset', [temperatureOffset]);
  if (!findsDay) return undefined;
  if (profile || hasOffset) return faultOf(profile ? 'day-found' : 'offset-found', proper);
  return proper.some(isTrueAltitude)
    ? faultOf('true-altitude', proper.filter(isTrueAltitude))
    : undefined;
}

function staticErrorFault(
  proper: readonly Parameter[],
  { calibration, hasStaticError }: Assumptions,
): GivensFault | undefined {
  const canCorrect =
    calibration &&
    proper.includes(indicatedAirspeed) &&
    proper.some((one) => one.group === 'staticPressure');
  return hasStaticError && !canCorrect ? faultOf('static-error', proper) : undefined;
}
