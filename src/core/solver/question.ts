import type { GivensFault } from '../facts.js';
import {
  type Key,
  PARAMETER,
  type Parameter,
  RATIOS,
  READINGS,
  isOfAir,
  isOfSpeed,
  parametersOf,
} from '../parameters.js';
import type { Assumptions } from './assumptions.js';

// What a set of parameters asks, whatever their values.

export interface Question {
  /** Why they cannot be the givens. The rest is then of no use. */
  readonly fault: GivensFault | undefined;
  /** Otherwise it is about the air alone. */
  readonly hasSpeed: boolean;
  readonly findsDay: boolean;
  readonly hasOffset: boolean;
  readonly hasProfile: boolean;
  /** Whether `alt` is given. */
  readonly hasTrueAltitude: boolean;
  /** Whether `pt` is one of three, as it is in a wind tunnel. */
  readonly findsDayFromPitot: boolean;
  /** Whether the temperature is all that they say of the altitude. */
  readonly fixesOnlyTemperature: boolean;
  /** Whether the altimeter is taken to read the field's elevation. */
  readonly isOnField: boolean;
  /** Whether there is anything for src/core/solver/readings.ts to do. */
  readonly hasReadings: boolean;
  /** Those that are given, or can be worked out from one that is. */
  readonly readings: readonly Parameter[];
}

/** Parameters that say the same thing as another. */
const RESTATES: Partial<Record<Key, Key>> = {
  pressureAltitude: 'staticPressure',
  speedOfSound: 'staticTemperature',
  dynamicViscosity: 'staticTemperature',
  densityAltitude: 'staticDensity',
  equivalentAirspeed: 'dynamicPressure',
  calibratedAirspeed: 'impactPressure',
  geometricAltitude: 'geopotentialAltitude',
};

/** Any two of a family give the rest of it, so three say no more than two. */
const FAMILIES: readonly (readonly Key[])[] = [
  ['staticPressure', 'staticTemperature', 'staticDensity', 'kinematicViscosity'],
  ['staticPressure', 'mach', 'dynamicPressure', 'impactPressure', 'totalPressure'],
  ['staticTemperature', 'mach', 'trueAirspeed', 'totalTemperature'],
  ['staticDensity', 'trueAirspeed', 'dynamicPressure'],
  ['kinematicViscosity', 'trueAirspeed', 'reynoldsNumber'],
];

const HEATING: readonly Key[] = ['mach', 'trueAirspeed', 'totalTemperature'];

const { indicatedAltitude, altimeterSetting, fieldElevation, indicatedAirspeed } = PARAMETER;
const { probeTemperature, recoveryFactor, temperatureOffset } = PARAMETER;

/** What a parameter says, by the one key of all that say it. */
export function groupOf({ standsFor }: Parameter): Key {
  return RESTATES[standsFor] ?? standsFor;
}

/** Whether it is `hp`, `ps` or `delta`, as the static port senses them. */
export function isStaticPressure(parameter: Parameter): boolean {
  return groupOf(parameter) === 'staticPressure' && parameter !== indicatedAltitude;
}

/** Whether it depends on the weather in the whole column of air below. */
export function isTrueAltitude(parameter: Parameter): boolean {
  return groupOf(parameter) === 'geopotentialAltitude' || parameter.key === 'specificEnergy';
}

/** Each question is worked out once: by what is assumed, and then by a bit for each parameter. */
const ASKED = Array.from({ length: 8 }, () => new Map<number, Question>());

/** The same question mostly comes many times over, and is then found without a look-up. */
let last: { bits: number; assumed: number; question: Question } | undefined;

export function questionOf(
  givens: readonly { parameter: Parameter }[],
  assumptions: Assumptions,
): Question {
  const { profile, calibration, hasStaticError } = assumptions;
  let bits = 0;
  for (const { parameter } of givens) {
    const bit = 1 << parameter.index;
    if (bits & bit) return { ...examine([], assumptions), fault: faultOf('repeated', [parameter]) };
    bits |= bit;
  }
  const assumed = (profile ? 1 : 0) + (calibration ? 2 : 0) + (hasStaticError ? 4 : 0);
  if (last?.bits !== bits || last.assumed !== assumed) {
    last = { bits, assumed, question: lookUp(givens, bits, assumed, assumptions) };
  }
  return last.question;
}

function lookUp(
  givens: readonly { parameter: Parameter }[],
  bits: number,
  assumed: number,
  assumptions: Assumptions,
): Question {
  const asked = ASKED[assumed] as Map<number, Question>;
  let question = asked.get(bits);
  if (!question) {
    question = examine(
      parametersOf(givens).sort((a, b) => a.index - b.index),
      assumptions,
    );
    asked.set(bits, question);
  }
  return question;
}

/** Why two parameters are not one of the manual's pairs, if they are not. */
export function pairFault(first: Parameter, second: Parameter): GivensFault | undefined {
  if (isOfAir(first) && isOfAir(second)) return faultOf('no-speed', [first, second]);
  return groupOf(first) === groupOf(second) ? faultOf('restated', [first, second]) : undefined;
}

function faultOf(why: GivensFault['why'], parameters: readonly Parameter[]): GivensFault {
  return { code: 'invalid-givens', why, parameters };
}

function examine(parameters: readonly Parameter[], assumptions: Assumptions): Question {
  const has = (parameter: Parameter): boolean => parameters.includes(parameter);
  const hasPressure = parameters.some(isStaticPressure);
  const hasAltitude =
    has(indicatedAltitude) || parameters.some((one) => groupOf(one) === 'geopotentialAltitude');
  const isOnField = has(fieldElevation) && !hasAltitude && !(hasPressure && has(altimeterSetting));
  const readsAltimeter = isOnField || has(indicatedAltitude);
  // With a pressure and no setting, the altimeter's reading finds the setting and says no more.
  const findsSetting = readsAltimeter && hasPressure && !has(altimeterSetting);
  const proper = parameters.filter(
    (one) => (isOfAir(one) || isOfSpeed(one)) && !(findsSetting && one === indicatedAltitude),
  );
  if (isOnField && !findsSetting) proper.unshift(indicatedAltitude);

  const groups = proper.map(groupOf);
  const hasSpeed = proper.some(isOfSpeed);
  const findsDay = proper.length > (hasSpeed ? 2 : 1);
  const hasSetting = has(altimeterSetting) || findsSetting;
  const readings = READINGS.filter(
    (reading) =>
      has(reading) ||
      (hasSetting && (reading === indicatedAltitude || reading === altimeterSetting)) ||
      (hasSpeed && reading === indicatedAirspeed && assumptions.calibration) ||
      (hasSpeed && reading === probeTemperature && has(recoveryFactor)),
  );

  const unset = [indicatedAltitude, fieldElevation].filter(has);
  const fault =
    (unset.length > 0 && !hasSetting ? faultOf('no-setting', unset) : undefined) ??
    sizeFault(proper, hasSpeed) ??
    dayFault(proper, findsDay, has(temperatureOffset), assumptions) ??
    staticErrorFault(proper, assumptions);
  return {
    fault,
    hasSpeed,
    findsDay,
    hasOffset: has(temperatureOffset),
    hasProfile: assumptions.profile !== undefined,
    hasTrueAltitude: has(PARAMETER.geopotentialAltitude),
    findsDayFromPitot: findsDay && has(PARAMETER.totalPressure),
    fixesOnlyTemperature:
      !findsDay &&
      (groups.includes('staticTemperature') || groups.every((key) => HEATING.includes(key))),
    isOnField,
    hasReadings: readings.length > 0 || RATIOS.some(has),
    readings,
  };
}

function sizeFault(proper: readonly Parameter[], hasSpeed: boolean): GivensFault | undefined {
  if (proper.length < (hasSpeed ? 2 : 1)) return faultOf('too-few', proper);
  for (const parameter of proper) {
    const alike = proper.filter((other) => groupOf(other) === groupOf(parameter));
    if (alike.length > 1) return faultOf('restated', alike);
  }
  if (proper.length > 3) return faultOf('too-many', proper);
  const isDependent =
    proper.length === 3 &&
    FAMILIES.some((family) => proper.every((one) => family.includes(groupOf(one))));
  return isDependent ? faultOf('dependent', proper) : undefined;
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
    proper.some((one) => groupOf(one) === 'staticPressure');
  return hasStaticError && !canCorrect ? faultOf('static-error', proper) : undefined;
}
