import type { Parameter } from '../quantities/definition.js';
import type { Key } from '../quantities/solution.js';

/** Any two of a family give the rest of it, so three say no more than two. */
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

/** The groups that follow from these parameters in any air, with no help from the atmosphere. */
export function groupsFollowing(parameters: readonly Parameter[]): Set<Key> {
  const known = new Set(parameters.map(({ group }) => group));
  const isOpen = (family: readonly Key[]): boolean => {
    const count = family.filter((key) => known.has(key)).length;
    return count >= 2 && count < family.length;
  };
  for (let family = FAMILIES.find(isOpen); family; family = FAMILIES.find(isOpen)) {
    for (const key of family) known.add(key);
  }
  return known;
}
