import type { GivensFault } from '../facts.js';
import type { Companion, Parameter } from '../quantities/definition.js';
import {
  ALL_PARAMETERS,
  PARAMETER,
  RATIOS,
  READINGS,
  isOfAir,
  isOfAtmosphere,
  isOfSpeed,
  isStaticPressure,
  parametersOf,
} from '../quantities/parameters.js';
import type { Key } from '../quantities/solution.js';
import type { AssumedAir, Assumptions } from './assumptions.js';
import { followsFrom } from './families.js';
import { findInputFault } from './givens-fault.js';

// What a set of parameters asks, whatever their values.

export interface Question {
  /** Why they cannot be the givens. The rest is then of no use. */
  readonly fault: GivensFault | undefined;
  /** Whether a given says how fast. A question without one is about the air alone. */
  readonly hasSpeed: boolean;
  readonly findsDay: boolean;
  readonly hasOffset: boolean;
  readonly air: AssumedAir['kind'];
  /** Whether the temperature is all that they say of the altitude. */
  readonly fixesOnlyTemperature: boolean;
  /** The givens that say where or how fast. On the field, that includes the altimeter's reading. */
  readonly stateVariables: readonly Parameter[];
  /** Whether the altimeter is taken to read the field's elevation. */
  readonly isOnField: boolean;
  /** Whether the altimeter's reading and the static pressure are to give its setting. */
  readonly findsSetting: boolean;
  /** Whether there is anything for readInstruments to do. */
  readonly hasReadings: boolean;
  /** The readings that are given, or can be worked out from one that is. */
  readonly readings: readonly Parameter[];
  /** Whether the givens say enough for a solution to have this parameter. A reading must be among `readings` too. */
  readonly determines: (parameter: Parameter) => boolean;
}

const TEMPERATURE_ONLY_SPEEDS: readonly Key[] = ['mach', 'trueAirspeed', 'totalTemperature'];

const { indicatedAltitude, altimeterSetting, fieldElevation } = PARAMETER;

/** @param requested Results that are asked for by name. */
export function questionOf(
  inputs: readonly { parameter: Parameter }[],
  assumptions: Assumptions,
  requested: readonly Parameter[] = [],
): Question {
  const inputParameters = parametersOf(inputs);
  const parameters = ALL_PARAMETERS.filter((one) => inputParameters.includes(one));
  const has = (parameter: Parameter): boolean => inputParameters.includes(parameter);
  const isTunnel = assumptions.air.kind === 'tunnel';

  const hasPressure = parameters.some(isStaticPressure);
  const hasAltitude =
    has(indicatedAltitude) || parameters.some(({ group }) => group === 'geopotentialAltitude');
  const isOnField = has(fieldElevation) && !hasAltitude && !(hasPressure && has(altimeterSetting));
  // With a pressure and no setting, the altimeter's reading finds the setting and says no more.
  const findsSetting =
    (isOnField || has(indicatedAltitude)) && hasPressure && !has(altimeterSetting);
  const stateVariables = parameters.filter(
    (one) => (isOfAir(one) || isOfSpeed(one)) && !(findsSetting && one === indicatedAltitude),
  );
  if (isOnField && !findsSetting) stateVariables.unshift(indicatedAltitude);

  const hasSpeed = stateVariables.some(isOfSpeed);
  const findsDay = !isTunnel && stateVariables.length > (hasSpeed ? 2 : 1);
  const follows = followsFrom(parameters);
  const determines = (one: Parameter): boolean =>
    isTunnel
      ? !isOfAtmosphere(one) &&
        (follows(one) || (stateVariables.length === 3 && one.role !== 'accessory'))
      : hasSpeed || !isOfSpeed(one);

  const isKnown = (companion: Companion): boolean => {
    if (companion === 'tunnel') return isTunnel;
    if (companion === 'calibration') return assumptions.calibration !== undefined;
    return has(PARAMETER[companion]) || (companion === 'altimeterSetting' && findsSetting);
  };
  const isDerived = (one: Parameter): boolean | undefined =>
    one.derived?.from.some(isKnown) || (one.derived?.isAlwaysKnown && requested.includes(one));
  const readings = READINGS.filter((one) => has(one) || (determines(one) && isDerived(one)));

  const groups = stateVariables.map(({ group }) => group);
  return {
    fault: findInputFault(
      { inputs: inputParameters, stateVariables, findsDay, isKnown },
      assumptions,
    ),
    hasSpeed,
    findsDay,
    hasOffset: inputParameters.some(({ role }) => role === 'offset'),
    air: assumptions.air.kind,
    fixesOnlyTemperature:
      !findsDay &&
      !isTunnel &&
      (groups.includes('staticTemperature') ||
        groups.every((key) => TEMPERATURE_ONLY_SPEEDS.includes(key))),
    stateVariables,
    isOnField,
    findsSetting,
    hasReadings: readings.length > 0 || RATIOS.some(has),
    readings,
    determines,
  };
}
