import type { GivensFault } from '../facts.js';
import type { Companion, Parameter } from '../quantities/definition.js';
import {
  PARAMETER,
  isOfAir,
  isOfAtmosphere,
  isOfSpeed,
  isTrueAltitude,
  topicOf,
} from '../quantities/parameters.js';
import type { Assumptions } from './assumptions.js';
import { areDependent } from './families.js';

// Why a set of parameters cannot be the givens, whatever their values.

interface GivenSet {
  readonly given: readonly Parameter[];
  /** The givens that say where or how fast. */
  readonly stateVariables: readonly Parameter[];
  readonly findsDay: boolean;
  readonly isKnown: (companion: Companion) => boolean;
}

type Rule = (set: GivenSet, assumptions: Assumptions) => GivensFault | undefined;

/** The first fault that is found is the one that is told. */
const RULES: readonly Rule[] = [
  repeatFault,
  tunnelFault,
  companionFault,
  sizeFault,
  moistureFault,
  dayFault,
  staticErrorFault,
];

export function givensFault(set: GivenSet, assumptions: Assumptions): GivensFault | undefined {
  return RULES.reduce<GivensFault | undefined>(
    (fault, rule) => fault ?? rule(set, assumptions),
    undefined,
  );
}

/** Why two parameters are not one of the manual's pairs, if they are not. */
export function pairFault(first: Parameter, second: Parameter): GivensFault | undefined {
  if (isOfAir(first) && isOfAir(second)) return faultOf('no-speed', [first, second]);
  return first.group === second.group ? faultOf('restated', [first, second]) : undefined;
}

export function faultOf(why: GivensFault['why'], parameters: readonly Parameter[]): GivensFault {
  return { code: 'invalid-givens', why, parameters };
}

function repeatFault({ given }: GivenSet): GivensFault | undefined {
  const repeated = given.find((one, place) => given.indexOf(one) < place);
  return repeated && faultOf('repeated', [repeated]);
}

function tunnelFault({ given }: GivenSet, { air, within }: Assumptions): GivensFault | undefined {
  if (air.kind !== 'tunnel') return undefined;
  const foreign = given.filter(isOfAtmosphere);
  return foreign.length > 0 || within ? faultOf('not-in-tunnel', foreign) : undefined;
}

function companionFault({ given, isKnown }: GivenSet): GivensFault | undefined {
  for (const parameter of given) {
    const { needs = [], needsOneOf } = parameter;
    const missing = needs.filter((companion) => !isKnown(companion));
    if (missing.includes('tunnel')) return faultOf('only-in-tunnel', [parameter]);
    if (missing.length > 0) return { ...faultOf('no-companion', [parameter]), missing };
    if (needsOneOf && !needsOneOf.some(isKnown)) {
      return { ...faultOf('none-of-companions', [parameter]), missing: needsOneOf };
    }
  }
  return undefined;
}

function sizeFault(
  { given, stateVariables }: GivenSet,
  { air }: Assumptions,
): GivensFault | undefined {
  if (stateVariables.length < (stateVariables.some(isOfSpeed) && air.kind !== 'tunnel' ? 2 : 1)) {
    return faultOf('too-few', stateVariables);
  }
  const sameness = ({ role, group }: Parameter): string => (role === 'moisture' ? role : group);
  const all = [
    ...new Set([
      ...stateVariables,
      ...given.filter(({ role }) => role === 'offset' || role === 'moisture'),
    ]),
  ];
  for (const parameter of all) {
    const alike = all.filter((other) => sameness(other) === sameness(parameter));
    if (alike.length > 1) return faultOf('restated', alike);
  }
  const places = stateVariables.filter((parameter) => topicOf(parameter) === 'place');
  if (places.length > 1) return faultOf('two-places', places);
  if (stateVariables.length > 3) return faultOf('too-many', stateVariables);
  return stateVariables.length === 3 && areDependent(stateVariables)
    ? faultOf('dependent', stateVariables)
    : undefined;
}

/** The vapour changes the gas constant, so the pressure and the temperature must be known without that. */
function moistureFault({ given, stateVariables }: GivenSet): GivensFault | undefined {
  const moisture = given.filter(({ role }) => role === 'moisture');
  const [air, speeds] = [stateVariables.filter(isOfAir), stateVariables.filter(isOfSpeed)];
  const isDryGiven = (one: Parameter): boolean =>
    topicOf(one) === 'place' || (one.group === 'staticTemperature' && one.key !== 'speedOfSound');
  const isKnownDry = air.some((one) => topicOf(one) === 'place') && air.every(isDryGiven);
  const fits = isKnownDry && speeds.length <= 1 && !speeds.some(isTrueAltitude);
  return moisture.length > 0 && !fits ? faultOf('air-unknown', moisture) : undefined;
}

function dayFault(
  { given, stateVariables, findsDay }: GivenSet,
  { air }: Assumptions,
): GivensFault | undefined {
  const offsets = given.filter(({ role }) => role === 'offset');
  if (air.kind === 'day' && offsets.length > 0) return faultOf('day-with-offset', offsets);
  if (!findsDay) return undefined;
  if (air.kind === 'day') return faultOf('day-found', stateVariables);
  if (offsets.length > 0) return faultOf('offset-found', [...stateVariables, ...offsets]);
  return stateVariables.some(isTrueAltitude)
    ? faultOf('true-altitude', stateVariables.filter(isTrueAltitude))
    : undefined;
}

function staticErrorFault(
  { stateVariables }: GivenSet,
  { calibration }: Assumptions,
): GivensFault | undefined {
  const canCorrect =
    stateVariables.includes(PARAMETER.indicatedAirspeed) &&
    stateVariables.some(({ group }) => group === 'staticPressure');
  return calibration?.hasStaticError && !canCorrect
    ? faultOf('static-error', stateVariables)
    : undefined;
}
