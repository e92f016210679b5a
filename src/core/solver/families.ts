import type { Parameter } from '../quantities/definition.js';
import type { Key } from '../quantities/solution.js';

/**
 * A family is a set of quantities in which any two determine the rest. Three inputs from one family
 * are therefore not independent.
 */
const FAMILIES: readonly (readonly Key[])[] = [
  ['staticPressure', 'staticTemperature', 'staticDensity', 'kinematicViscosity'],
  ['staticPressure', 'mach', 'dynamicPressure', 'impactPressure', 'totalPressure'],
  ['staticTemperature', 'mach', 'trueAirspeed', 'totalTemperature'],
  ['staticDensity', 'trueAirspeed', 'dynamicPressure'],
  ['kinematicViscosity', 'trueAirspeed', 'reynoldsNumber'],
];

export function areDependent(three: readonly Parameter[]): boolean {
  return FAMILIES.some((family) => three.every(({ group }) => family.includes(group)));
}

/**
 * Returns a function that tests whether a parameter can be computed from these inputs alone,
 * without an atmosphere model.
 */
export function createDerivabilityTest(
  inputs: readonly Parameter[],
): (parameter: Parameter) => boolean {
  const known = findDerivableGroups(inputs);
  // In moist air, density and speed of sound depend on pressure in a way that the families omit.
  const isMoist = inputs.some(({ role }) => role === 'moisture');
  return (parameter) =>
    inputs.includes(parameter) ||
    ((!isMoist || parameter.role === 'moisture') &&
      (parameter.derived?.uses ?? [parameter.group]).every((group) => known.has(group)));
}

function findDerivableGroups(parameters: readonly Parameter[]): Set<Key> {
  const known = new Set(parameters.map(({ group }) => group));
  const canComplete = (family: readonly Key[]): boolean => {
    const count = family.filter((key) => known.has(key)).length;
    return count >= 2 && count < family.length;
  };
  for (let family = FAMILIES.find(canComplete); family; family = FAMILIES.find(canComplete)) {
    for (const key of family) known.add(key);
  }
  const hasPartialRecovery =
    parameters.some(({ key }) => key === 'probeTemperature') && known.has('recoveryFactor');
  if (hasPartialRecovery && !known.has('mach')) known.delete('totalTemperature');

  return known;
}
