import type { InputFault } from '../diagnostics.js';
import type { Companion, Parameter } from '../quantities/definition.js';
import {
  ALL_PARAMETERS,
  PARAMETER,
  RATIOS,
  READINGS,
  RESULT_ONLY,
  isAirParameter,
  needsAtmosphere,
  isSpeedParameter,
  isStaticPressure,
  parametersOf,
} from '../quantities/parameters.js';
import type { Key } from '../quantities/solution.js';
import type { AssumedAir, Assumptions } from './assumptions.js';
import { createDerivabilityTest } from './families.js';
import { findInputFault } from './input-fault.js';

/** What a set of input parameters asks the solver to find. It does not depend on their values. */
export interface Question {
  /** The reason why the inputs are invalid. If it is set, the other fields are meaningless. */
  readonly fault: InputFault | undefined;
  /** Whether any input depends on speed. If none does, the question is only about still air. */
  readonly hasSpeed: boolean;
  readonly findsDay: boolean;
  readonly hasOffset: boolean;
  readonly air: AssumedAir['kind'];
  /** Whether the inputs determine the altitude only through the temperature. */
  readonly fixesOnlyTemperature: boolean;
  /**
   * The inputs that describe the air or the speed. On the field, they include indicated altitude.
   */
  readonly stateVariables: readonly Parameter[];
  /** Whether the altimeter is assumed to read the field elevation. */
  readonly isOnField: boolean;
  /** Whether the altimeter setting is computed from indicated altitude and static pressure. */
  readonly findsSetting: boolean;
  /** Whether there are readings or ratios for `readInstruments` to convert. */
  readonly hasReadings: boolean;
  /**
   * The quantities that are added to each solution: the readings that are inputs or can be computed
   * from an input, and then the result-only quantities that were requested.
   */
  readonly readings: readonly Parameter[];
  /**
   * Returns whether the inputs determine a parameter. A reading or a result-only quantity must
   * also be in `readings` to appear in a solution.
   */
  readonly determines: (parameter: Parameter) => boolean;
  /** Returns the companions that must be added to show a quantity that appears only on request. */
  readonly listLacking: (parameter: Parameter) => Companion[];
}

const TEMPERATURE_ONLY_SPEEDS: readonly Key[] = ['mach', 'trueAirspeed', 'totalTemperature'];

const { indicatedAltitude, altimeterSetting, fieldElevation } = PARAMETER;

/**
 * Works out what a set of inputs asks for.
 *
 * @param requested The results that the user asked for by name.
 */
export function analyseQuestion(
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
  // Given a pressure but no setting, the indicated altitude is used only to find the setting.
  const findsSetting =
    (isOnField || has(indicatedAltitude)) && hasPressure && !has(altimeterSetting);
  const stateVariables = parameters.filter(
    (one) =>
      (isAirParameter(one) || isSpeedParameter(one)) &&
      !(findsSetting && one === indicatedAltitude),
  );
  if (isOnField && !findsSetting) stateVariables.unshift(indicatedAltitude);

  const hasSpeed = stateVariables.some(isSpeedParameter);
  const findsDay = !isTunnel && stateVariables.length > (hasSpeed ? 2 : 1);
  const follows = createDerivabilityTest(parameters);
  const determines = (one: Parameter): boolean =>
    isTunnel
      ? !needsAtmosphere(one) &&
        (follows(one) || (stateVariables.length === 3 && one.role !== 'accessory'))
      : hasSpeed || !isSpeedParameter(one);

  const isKnown = (companion: Companion): boolean => {
    if (companion === 'tunnel') return isTunnel;
    if (companion === 'calibration') return assumptions.calibration !== undefined;
    return has(PARAMETER[companion]) || (companion === 'altimeterSetting' && findsSetting);
  };
  // A setting that is computed by assuming that the aircraft is on the field would make every height
  // above the field zero.
  const isAssumed = (companion: Companion): boolean =>
    companion === 'altimeterSetting' && isOnField && findsSetting;
  const listLacking = ({ needs = [] }: Parameter): Companion[] =>
    needs.filter((companion) => !isKnown(companion) || isAssumed(companion));
  const canRequest = (one: Parameter): boolean | undefined =>
    one.isOnlyOnRequest ? listLacking(one).length === 0 : one.derived?.isAlwaysKnown;
  const isDerived = (one: Parameter): boolean | undefined =>
    one.derived?.from.some(isKnown) || (requested.includes(one) && canRequest(one));
  const readings = [...READINGS, ...RESULT_ONLY].filter(
    (one) => has(one) || (determines(one) && isDerived(one)),
  );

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
    listLacking,
  };
}
