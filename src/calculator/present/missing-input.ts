import type { Companion, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, needsAtmosphere } from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import { createDerivabilityTest } from '../../core/solver/families.js';
import type { Question } from '../../core/solver/question.js';
import { formatList } from './prose.js';

// Names a missing input and shows how to write it. The example is part of a sentence, and never of
// a complete command: a user who copied such a command would get an answer for our value.

/** The inputs that a question can lack, each with a typical value. The most likely comes first. */
const EXAMPLE_VALUES = new Map<Key, string>([
  ['altimeterSetting', '29.92'],
  ['fieldElevation', '2500'],
  ['indicatedAltitude', '6500'],
  ['pressureAltitude', '10000'],
  ['calibratedAirspeed', '250'],
  ['mach', '0.8'],
  ['totalTemperature', '300K'],
  ['staticPressure', '900hPa'],
  ['recoveryFactor', '0.98'],
  ['relativeHumidity', '40%'],
  ['dewPoint', '12C'],
]);

const TUNNEL_INPUTS = [PARAMETER.mach, PARAMETER.totalTemperature, PARAMETER.staticPressure];

function formatExample(key: Key): string {
  return `${PARAMETER[key].name}=${EXAMPLE_VALUES.get(key)}`;
}

function listByLikelihood(companions: readonly Companion[]): Key[] {
  return [...EXAMPLE_VALUES.keys()].filter((key) => companions.includes(key));
}

export const ADD_ALTITUDE = `Add an altitude, for example ${formatExample('pressureAltitude')}.`;

/** Returns a sentence such as "Add qnh, for example qnh=29.92." It is empty if no input is named. */
export function adviseAdding(companions: readonly Companion[], conjunction: 'and' | 'or'): string {
  const keys = listByLikelihood(companions);
  if (keys.length === 0) return '';
  const names = keys.map((key) => PARAMETER[key].name);
  const examples = (conjunction === 'and' ? keys : keys.slice(0, 1)).map(formatExample);
  return `Add ${formatList(names, conjunction)}, for example ${examples.join(' ')}.`;
}

/** Says how to get a result that the question does not give. It is empty if there is no way. */
export function adviseOnMissingResult(result: Parameter, question: Question): string {
  if (!question.determines(result)) {
    if (question.air !== 'tunnel') return adviseAdding(['calibratedAirspeed', 'mach'], 'or');
    return needsAtmosphere(result) ? '' : adviseAdding(findTunnelInputs(result, question), 'or');
  }
  if (result === PARAMETER.fieldElevation) {
    return 'On the ground, the altimeter reads the field elevation. With ps and qnh as inputs, --show hi gives this altitude.';
  }
  if (result.isOnlyOnRequest) {
    const advice = adviseAdding(question.listLacking(result), 'and');
    return question.isOnField && question.findsSetting
      ? `Without the altimeter setting, the aircraft is assumed to be on the field. ${advice}`
      : advice;
  }
  return adviseAdding(result.derived?.from ?? [], 'or');
}

/** Returns the inputs that would each be enough for the result, or else all that are unknown. */
function findTunnelInputs(result: Parameter, { determines, stateVariables }: Question): Key[] {
  const unknown = TUNNEL_INPUTS.filter((input) => !determines(input));
  const sufficient = unknown.filter((input) =>
    createDerivabilityTest([...stateVariables, input])(result),
  );
  return (sufficient.length > 0 ? sufficient : unknown).map(({ key }) => key);
}
