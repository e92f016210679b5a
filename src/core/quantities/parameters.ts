import { type Unit, type UnitSet, unitInSet } from '../units.js';
import type { Category, Definition, Parameter } from './definition.js';
import { FLIGHT_DEFINITIONS } from './flight.js';
import { checkMagnitude } from './limits.js';
import { READING_DEFINITIONS } from './readings.js';
import { RESULT_DEFINITIONS, type ResultDefinition, type ResultKey } from './results.js';
import type { Key } from './solution.js';

// The table of every quantity that can be an input or a result, and the lists derived from it.

/** The key of a quantity that can be an input. */
type InputKey = Exclude<Key, ResultKey>;

/** A field of Solution that has no definition is a compile error here. */
const DEFINITIONS = { ...FLIGHT_DEFINITIONS, ...READING_DEFINITIONS } satisfies Record<
  InputKey,
  Definition
>;

type KeyWith<Traits> = {
  [K in InputKey]: (typeof DEFINITIONS)[K] extends Traits ? K : never;
}[InputKey];

/**
 * The name of a parameter that every solution has: one of the manual's 18, or pressure altitude,
 * density altitude or temperature offset.
 */
export type ParameterKey = KeyWith<{ category: 'manual' | 'day' }>;
export type SpeedLikeKey = KeyWith<{ role: 'speed' | 'total' }>;
export type AtmosphereKey =
  KeyWith<{ kind: 'length' } | { role: 'offset' | 'moisture' }> | 'altimeterSetting';
export type KindOf<K extends Key | ResultKey> = (typeof DEFINITIONS &
  typeof RESULT_DEFINITIONS)[K]['kind'];

function groupOf(key: InputKey): InputKey {
  const { restates, substitutesFor }: Definition = DEFINITIONS[key];
  const next = (substitutesFor ?? restates)?.key;
  return next ? groupOf(next as InputKey) : key;
}

function createResultParameter(key: ResultKey): Parameter {
  const { uses, formula, ...description }: ResultDefinition = RESULT_DEFINITIONS[key];
  return {
    ...description,
    key,
    group: key,
    category: 'result',
    role: uses.some((used) => isSpeedParameter(DEFINITIONS[used])) ? 'speed' : 'air',
    limits: checkMagnitude,
    isOnlyOnRequest: true,
    derived: {
      from: [],
      uses: uses.map(groupOf),
      valueIn: (solution, { model }) => formula(solution, model.atmosphere),
    },
  };
}

export const ALL_PARAMETERS: readonly Parameter[] = [
  ...(Object.keys(DEFINITIONS) as InputKey[]).map((key) => ({
    key,
    group: groupOf(key),
    ...DEFINITIONS[key],
  })),
  ...(Object.keys(RESULT_DEFINITIONS) as ResultKey[]).map(createResultParameter),
];

function inCategory(...categories: Category[]): readonly Parameter[] {
  return ALL_PARAMETERS.filter(({ category }) => categories.includes(category));
}

/** The manual's 18 parameters, in the order of their menu numbers. */
export const MANUAL_PARAMETERS = inCategory('manual');

/** The manual's 18 parameters and the three that describe a day. */
export const PARAMETERS = inCategory('manual', 'day');
export const RATIOS = inCategory('ratio');
export const READINGS = inCategory('reading');
export const RESULT_ONLY = inCategory('result');

export function mapParameters<T>(make: (parameter: Parameter) => T): Record<Key, T> {
  const entries = ALL_PARAMETERS.map((parameter) => [parameter.key, make(parameter)]);
  return Object.fromEntries(entries) as Record<Key, T>;
}

export const PARAMETER = mapParameters((parameter) => parameter);

export function isAirParameter({ role }: Parameter): boolean {
  return role === 'altitude' || role === 'air';
}

export function isSpeedParameter({ role }: Pick<Parameter, 'role'>): boolean {
  return role === 'speed' || role === 'total';
}

/** Returns whether a parameter gives only the static pressure, as `hp`, `ps` and `delta` do. */
export function isStaticPressure({ group, key }: Parameter): boolean {
  return group === 'staticPressure' && key !== 'indicatedAltitude';
}

/** Returns whether a parameter depends on the temperature of the whole column of air below. */
export function isTrueAltitude({ group }: Parameter): boolean {
  return group === 'geopotentialAltitude' || group === 'specificEnergy';
}

/** Returns whether a parameter has a meaning only in the atmosphere, and not in a tunnel. */
export function needsAtmosphere({ key, kind, role, category, derived }: Parameter): boolean {
  if (category === 'result') {
    return (derived?.uses ?? []).some((used) => needsAtmosphere(PARAMETER[used]));
  }
  return (
    kind === 'length' || role === 'offset' || role === 'moisture' || key === 'altimeterSetting'
  );
}

export function parametersOf(inputs: readonly { parameter: Parameter }[]): Parameter[] {
  return inputs.map(({ parameter }) => parameter);
}

/** The unit in which each parameter is read and shown. */
export type Units = Readonly<Record<Key, Unit>>;

export function unitsOfSet(set: UnitSet): Units {
  return mapParameters((one) => one.unitInSet?.(set) ?? unitInSet(one.kind, set));
}

/** The units that the library uses. Percentages are plain fractions. */
export const SI_UNITS = mapParameters(({ kind }) => unitInSet(kind, 'metric'));

/**
 * Returns the broad topic of a parameter. One input can replace another with the same topic. The
 * topic `altitude` also covers static pressure.
 */
export function topicOf(
  parameter: Parameter,
): 'altitude' | 'temperature' | 'speed' | 'moisture' | Key {
  const { group, role } = parameter;
  if (group === 'staticPressure' || group === 'geopotentialAltitude') return 'altitude';
  if (group === 'staticTemperature' || group === 'totalTemperature' || role === 'offset') {
    return 'temperature';
  }
  if (role === 'moisture') return role;
  return isSpeedParameter(parameter) ? 'speed' : group;
}
