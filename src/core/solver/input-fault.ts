import type { InputFault } from '../diagnostics.js';
import type { Companion, Parameter } from '../quantities/definition.js';
import {
  PARAMETER,
  isAirParameter,
  needsAtmosphere,
  isSpeedParameter,
  isTrueAltitude,
  topicOf,
} from '../quantities/parameters.js';
import type { Assumptions } from './assumptions.js';
import { areDependent } from './families.js';

// Checks whether a set of parameters can be the inputs, whatever their values.

interface InputSet {
  readonly inputs: readonly Parameter[];
  /** The inputs that describe the air or the speed. */
  readonly stateVariables: readonly Parameter[];
  readonly findsDay: boolean;
  readonly isKnown: (companion: Companion) => boolean;
}

type Rule = (set: InputSet, assumptions: Assumptions) => InputFault | undefined;

/** The rules run in this order, and only the first fault is reported. */
const RULES: readonly Rule[] = [
  ({ inputs }) => findResultOnlyFault(inputs),
  checkRepeats,
  checkTunnel,
  checkCompanions,
  checkCountAndIndependence,
  checkMoisture,
  checkDay,
  checkStaticError,
];

export function findInputFault(set: InputSet, assumptions: Assumptions): InputFault | undefined {
  for (const rule of RULES) {
    const fault = rule(set, assumptions);
    if (fault) return fault;
  }
  return undefined;
}

/** Returns the reason why two parameters are not a valid pair for the menu, if there is one. */
export function findPairFault(first: Parameter, second: Parameter): InputFault | undefined {
  if (isAirParameter(first) && isAirParameter(second)) {
    return createInputFault('no-speed', [first, second]);
  }
  return first.group === second.group ? createInputFault('restated', [first, second]) : undefined;
}

export function createInputFault(
  why: InputFault['why'],
  parameters: readonly Parameter[],
): InputFault {
  return { code: 'invalid-givens', why, parameters };
}

export function findResultOnlyFault(inputs: readonly Parameter[]): InputFault | undefined {
  const result = inputs.find(({ category }) => category === 'result');
  return result && createInputFault('result-only', [result]);
}

function checkRepeats({ inputs }: InputSet): InputFault | undefined {
  const repeated = inputs.find((one, index) => inputs.indexOf(one) < index);
  return repeated && createInputFault('repeated', [repeated]);
}

function checkTunnel({ inputs }: InputSet, { air, within }: Assumptions): InputFault | undefined {
  if (air.kind !== 'tunnel') return undefined;
  const atmospheric = inputs.filter(needsAtmosphere);
  return atmospheric.length > 0 || within
    ? createInputFault('not-in-tunnel', atmospheric)
    : undefined;
}

function checkCompanions({ inputs, isKnown }: InputSet): InputFault | undefined {
  for (const parameter of inputs) {
    const { needs = [], needsOneOf } = parameter;
    const missing = needs.filter((companion) => !isKnown(companion));
    if (missing.includes('tunnel')) return createInputFault('only-in-tunnel', [parameter]);
    if (missing.length > 0) return { ...createInputFault('no-companion', [parameter]), missing };
    if (needsOneOf && !needsOneOf.some(isKnown)) {
      return { ...createInputFault('none-of-companions', [parameter]), missing: needsOneOf };
    }
  }
  return undefined;
}

function checkCountAndIndependence(
  { inputs, stateVariables }: InputSet,
  { air }: Assumptions,
): InputFault | undefined {
  const minCount = stateVariables.some(isSpeedParameter) && air.kind !== 'tunnel' ? 2 : 1;
  if (stateVariables.length < minCount) return createInputFault('too-few', stateVariables);
  const redundancyKey = ({ role, group }: Parameter): string =>
    role === 'moisture' ? role : group;
  const all = [
    ...new Set([
      ...stateVariables,
      ...inputs.filter(({ role }) => role === 'offset' || role === 'moisture'),
    ]),
  ];
  for (const parameter of all) {
    const alike = all.filter((other) => redundancyKey(other) === redundancyKey(parameter));
    if (alike.length > 1) return createInputFault('restated', alike);
  }
  const altitudes = stateVariables.filter((parameter) => topicOf(parameter) === 'altitude');
  if (altitudes.length > 1) return createInputFault('two-altitudes', altitudes);
  if (stateVariables.length > 3) return createInputFault('too-many', stateVariables);
  return stateVariables.length === 3 && areDependent(stateVariables)
    ? createInputFault('dependent', stateVariables)
    : undefined;
}

/**
 * Water vapour changes the gas constant, so pressure and temperature must be known from inputs that
 * do not depend on the gas constant.
 */
function checkMoisture({ inputs, stateVariables }: InputSet): InputFault | undefined {
  const moisture = inputs.filter(({ role }) => role === 'moisture');
  const [air, speeds] = [
    stateVariables.filter(isAirParameter),
    stateVariables.filter(isSpeedParameter),
  ];
  const isIndependentOfMoisture = (one: Parameter): boolean =>
    topicOf(one) === 'altitude' ||
    (one.group === 'staticTemperature' && one.key !== 'speedOfSound');
  const isKnownDry =
    air.some((one) => topicOf(one) === 'altitude') && air.every(isIndependentOfMoisture);
  const fits = isKnownDry && speeds.length <= 1 && !speeds.some(isTrueAltitude);
  return moisture.length > 0 && !fits ? createInputFault('air-unknown', moisture) : undefined;
}

function checkDay(
  { inputs, stateVariables, findsDay }: InputSet,
  { air }: Assumptions,
): InputFault | undefined {
  const offsets = inputs.filter(({ role }) => role === 'offset');
  if (air.kind === 'day' && offsets.length > 0) return createInputFault('day-with-offset', offsets);
  if (!findsDay) return undefined;
  if (air.kind === 'day') return createInputFault('day-found', stateVariables);
  if (offsets.length > 0) return createInputFault('offset-found', [...stateVariables, ...offsets]);
  return stateVariables.some(isTrueAltitude)
    ? createInputFault('true-altitude', stateVariables.filter(isTrueAltitude))
    : undefined;
}

function checkStaticError(
  { stateVariables }: InputSet,
  { calibration }: Assumptions,
): InputFault | undefined {
  const canCorrect =
    stateVariables.includes(PARAMETER.indicatedAirspeed) &&
    stateVariables.some(({ group }) => group === 'staticPressure');
  return calibration?.hasStaticError && !canCorrect
    ? createInputFault('static-error', stateVariables)
    : undefined;
}
