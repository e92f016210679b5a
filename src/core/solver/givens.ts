import type { GivensFault } from '../facts.js';
import type { Parameter, ParameterKey } from '../parameters.js';

/** One from each group finds the temperature offset: they are what an aircraft measures. */
const MEASURED: readonly (readonly ParameterKey[])[] = [
  ['staticPressure', 'pressureAltitude'],
  ['staticTemperature', 'totalTemperature'],
  [
    'mach',
    'trueAirspeed',
    'calibratedAirspeed',
    'equivalentAirspeed',
    'dynamicPressure',
    'impactPressure',
    'totalPressure',
  ],
];

export function isOfAir({ role }: Parameter): boolean {
  return role === 'altitude' || role === 'air';
}

export function isValidPair(first: Parameter, second: Parameter): boolean {
  if (first === second || first.role === 'offset' || second.role === 'offset') return false;
  if (first.role === 'speed' && second.role === 'speed') {
    return !restates(first, second) && !restates(second, first);
  }
  return !isOfAir(first) || !isOfAir(second);
}

/** Why two different parameters fix no flight condition, if they do not. */
export function pairFault(first: Parameter, second: Parameter): GivensFault | undefined {
  if (isValidPair(first, second)) return undefined;
  return {
    code: 'invalid-givens',
    why: isOfAir(first) ? 'no-speed' : 'restated',
    parameters: [first, second],
  };
}

function restates(airspeed: Parameter, pressure: Parameter): boolean {
  return (
    (airspeed.key === 'calibratedAirspeed' && pressure.key === 'impactPressure') ||
    (airspeed.key === 'equivalentAirspeed' && pressure.key === 'dynamicPressure')
  );
}

/** The pressure, the temperature and the speed among three givens, if they are such. */
export function asMeasured<T extends { parameter: Parameter }>(
  givens: readonly T[],
): [T, T, T] | undefined {
  const [pressure, temperature, speed] = MEASURED.map((group) =>
    givens.find(({ parameter }) => group.includes(parameter.key)),
  );
  return givens.length === 3 && pressure && temperature && speed
    ? [pressure, temperature, speed]
    : undefined;
}

/** Why these parameters, which may include the offset, cannot be the givens. */
export function givensFault(parameters: readonly Parameter[]): GivensFault | undefined {
  const code = 'invalid-givens';
  const repeated = parameters.find((parameter, index) => parameters.indexOf(parameter) < index);
  if (repeated) return { code, why: 'repeated', parameters: [repeated] };

  const proper = parameters.filter(({ role }) => role !== 'offset');
  const [first, second, third] = proper;
  if (!first || !second) return { code, why: 'too-few', parameters: proper };
  if (!third) return pairFault(first, second);
  if (!asMeasured(proper.map((parameter) => ({ parameter }))))
    return { code, why: 'too-many', parameters: proper };
  return proper.length === parameters.length
    ? undefined
    : { code, why: 'day-twice', parameters: proper };
}

/** Whether a pair fixes the temperature and says nothing else of the altitude. */
export function fixesOnlyTemperature(parameters: readonly Parameter[]): boolean {
  const keys = parameters.filter(({ role }) => role !== 'offset').map(({ key }) => key);
  const isOfTemperature = (key: ParameterKey): boolean =>
    key === 'staticTemperature' || key === 'speedOfSound' || key === 'dynamicViscosity';
  const isOfHeating = (key: ParameterKey): boolean =>
    key === 'mach' || key === 'trueAirspeed' || key === 'totalTemperature';
  return keys.length === 2 && (keys.some(isOfTemperature) || keys.every(isOfHeating));
}
