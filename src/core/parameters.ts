import { type Kind, type Unit, type UnitSet, unitInSet } from './units.js';

/**
 * What a parameter says about a flight condition.
 * - `altitude` and `air` depend on the altitude alone.
 * - `speed` is zero at rest; `total` equals its static counterpart at rest.
 * - `offset` describes the day.
 */
export type Role = 'altitude' | 'air' | 'speed' | 'total' | 'offset';

/** Decimals in the standard format, or always scientific. */
type Decimals = 1 | 3 | 'E';

type Row = readonly [key: string, name: string, label: string, Kind, Role, Decimals, string?];

// prettier-ignore
const TABLE = [
  // Library key           Short     Menu label                  Kind           Role        Decimals, familiar names
  ['geopotentialAltitude', 'alt',    'Geopotential altitude',    'length',      'altitude', 1, 'altitude'],
  ['mach',                 'mach',   'Mach number',              'none',        'speed',    3, 'machno'],
  ['trueAirspeed',         'tas',    'True velocity',            'speed',       'speed',    1, 'ktas'],
  ['dynamicPressure',      'qbar',   'Dynamic pressure',         'pressure',    'speed',    1],
  ['calibratedAirspeed',   'cas',    'Calibrated airspeed',      'speed',       'speed',    1, 'kcas'],
  ['equivalentAirspeed',   'eas',    'Equivalent airspeed',      'speed',       'speed',    1, 'keas'],
  ['impactPressure',       'qc',     'Impact pressure',          'pressure',    'speed',    1],
  ['totalPressure',        'pt',     'Total pressure',           'pressure',    'total',    1, 'pitotPressure'],
  ['totalTemperature',     'tt',     'Total temperature',        'temperature', 'total',    1, 'tat totalAirTemperature'],
  ['reynoldsNumber',       're',     'Reynolds number',          'none',        'speed',    'E', 'reynolds'],
  ['speedOfSound',         'a',      'Speed of sound',           'speed',       'air',      1],
  ['staticDensity',        'rho',    'Static density',           'density',     'air',      'E', 'density'],
  ['staticPressure',       'ps',     'Static pressure',          'pressure',    'air',      1],
  ['staticTemperature',    'ts',     'Static temperature',       'temperature', 'air',      1, 'oat sat outsideAirTemperature staticAirTemperature'],
  ['dynamicViscosity',     'mu',     'Coefficient of viscosity', 'viscosity',   'air',      'E'],
  ['kinematicViscosity',   'nu',     'Kinematic viscosity',      'areaPerTime', 'air',      'E'],
  ['geometricAltitude',    'z',      'Geometric altitude',       'length',      'altitude', 1],
  ['specificEnergy',       'es',     'Specific energy',          'length',      'total',    1, 'energyHeight'],
  ['pressureAltitude',     'hp',     'Pressure altitude',        'length',      'altitude', 1, 'palt pressAlt pressureAlt'],
  ['densityAltitude',      'hd',     'Density altitude',         'length',      'altitude', 1, 'dalt densityAlt'],
  ['temperatureOffset',    'isadev', 'Temperature offset',       'temperatureDifference', 'offset', 1, 'isaDeviation deltaIsa'],
] as const satisfies readonly Row[];

/** The name of a parameter in the library and in JSON. */
export type ParameterKey = (typeof TABLE)[number][0];

export type KindOf<Key extends ParameterKey> = Extract<
  (typeof TABLE)[number],
  readonly [Key, ...unknown[]]
>[3];

export interface Parameter {
  readonly key: ParameterKey;
  readonly name: string;
  readonly label: string;
  readonly kind: Kind;
  readonly role: Role;
  readonly decimals: Decimals;
  readonly aliases: readonly string[];
}

export const PARAMETERS: readonly Parameter[] = TABLE.map(
  ([key, name, label, kind, role, decimals, aliases]) => {
    return { key, name, label, kind, role, decimals, aliases: aliases?.split(' ') ?? [] };
  },
);

/** The manual's eighteen, in the order of their menu numbers. */
export const MANUAL_PARAMETERS: readonly Parameter[] = PARAMETERS.slice(0, 18);

export function mapParameters<T>(make: (parameter: Parameter) => T): Record<ParameterKey, T> {
  const entries = PARAMETERS.map((parameter) => [parameter.key, make(parameter)]);
  return Object.fromEntries(entries) as Record<ParameterKey, T>;
}

export const PARAMETER = mapParameters((parameter) => parameter);

/** A parameter with its value in SI. */
export interface Given {
  readonly parameter: Parameter;
  readonly value: number;
}

/** The unit in which each parameter is read and shown. */
export type Units = Readonly<Record<ParameterKey, Unit>>;

/** The offset is in kelvin in every set, because that is what "ISA+20" means. */
export function unitsOfSet(set: UnitSet): Units {
  return mapParameters(({ kind, role }) => unitInSet(kind, role === 'offset' ? 'metric' : set));
}

export const SI_UNITS = unitsOfSet('metric');
