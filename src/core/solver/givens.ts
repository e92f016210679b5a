import type { Day } from '../atmosphere/day.js';
import { InputError } from '../errors.js';
import {
  type Given,
  type Parameter,
  type ParameterKey,
  type Units,
  amount,
  extent,
  mention,
  noun,
} from '../parameters.js';
import { capitalized, listed } from '../wording.js';
import { HIGHEST_MACH } from './speeds.js';

/** K, either way. */
export const LARGEST_OFFSET = 100;

/** Values are squared and multiplied on the way, so their size must leave room for that. */
const WIDEST = 1e100;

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

/** Why two parameters fix no flight condition, if they do not. */
export function pairFault(first: Parameter, second: Parameter): string | undefined {
  if (first === second) return `${first.label} is given twice; choose two different parameters.`;
  const bothOfAir = isOfAir(first) && isOfAir(second);
  if (!bothOfAir && !restates(first, second) && !restates(second, first)) return undefined;
  const why = bothOfAir ? 'neither says how fast' : 'each only restates the other';
  return `${first.label} and ${noun(second)} do not define a unique flight condition: ${why}.`;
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
export function givensFault(parameters: readonly Parameter[]): string | undefined {
  const repeated = parameters.find((parameter, index) => parameters.indexOf(parameter) < index);
  if (repeated) return `${repeated.label} (${repeated.name}) is given twice.`;

  const proper = parameters.filter(({ role }) => role !== 'offset');
  const [first, second, third] = proper;
  const names = listed(proper.map(({ name }) => name));
  if (!first || !second) {
    return `Too few givens: two parameters are needed, and ${first ? `only ${names}` : 'none'} is given.`;
  }
  if (!third) return pairFault(first, second);
  if (!asMeasured(proper.map((parameter) => ({ parameter })))) {
    return (
      `Too many givens (${names}). Give two, or three that find the temperature offset: ` +
      'hp or ps; ts or tt; and mach, tas, cas, eas, qbar, qc or pt.'
    );
  }
  if (proper.length === parameters.length) return undefined;
  return `Too many givens: ${names} find the temperature offset, so it cannot be given as well.`;
}

export function checkGivens(parameters: readonly Parameter[]): void {
  const fault = givensFault(parameters);
  if (fault) throw new InputError('invalid-givens', fault);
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

/** Refuses a value that no flight condition can have, whatever the other given is. */
export function checkValue(given: Given, day: Day, units: Units): void {
  const accepted = acceptedInstead(given, day, units);
  if (accepted !== undefined) refuseValue(given, accepted, units);
}

function refuseValue(given: Given, accepted: string, units: Units): never {
  if (!Number.isFinite(given.value)) {
    throw new InputError('invalid-value', `${given.parameter.label} must be a finite number.`);
  }
  const message = `${capitalized(mention(given, units))} is out of range: it must be ${accepted}.`;
  throw new InputError('out-of-range', message);
}

function acceptedInstead({ parameter, value }: Given, day: Day, units: Units): string | undefined {
  const { key, role } = parameter;
  let least = role === 'speed' ? 0 : -WIDEST;
  let most = WIDEST;
  if (role === 'altitude') {
    least = altitudeLimit(key, day, 'bottom');
    most = altitudeLimit(key, day, 'top');
  } else if (role === 'offset') {
    least = -LARGEST_OFFSET;
    most = LARGEST_OFFSET;
  } else if (key !== 'specificEnergy') {
    if (key === 'mach') most = HIGHEST_MACH;
    else if (role === 'speed' && value < 0) return 'zero or more';
    else if (role !== 'speed' && value <= 0) return `above ${amount(0, units[key])}`;
    if (value > 0 && value < 1 / WIDEST) return 'larger, to compute with';
  }
  if (value >= least && value <= most) return undefined;
  return most === WIDEST ? 'smaller, to compute with' : `from ${extent(least, most, units[key])}`;
}

/** The range is laid out in pressure altitude, so on another day the true altitudes move. */
function altitudeLimit(key: ParameterKey, day: Day, end: 'bottom' | 'top'): number {
  const { atmosphere } = day;
  let limit = end === 'top' ? atmosphere.top : atmosphere.bottom;
  if (key === 'pressureAltitude' || key === 'densityAltitude') return limit;
  if (day.offset !== 0) limit = (end === 'top' ? day.highest : day.lowest).altitude;
  return key === 'geometricAltitude' ? atmosphere.geometricAltitude(limit) : limit;
}
