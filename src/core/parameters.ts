import { type Kind, type Unit, type UnitSet, unitInSet, unitNamed } from './units.js';

// The one table of everything that can be given or shown.

/**
 * What a parameter says about a flight condition.
 * - `altitude` and `air` depend on the altitude alone.
 * - `speed` is zero at rest; `total` equals its static counterpart at rest.
 * - `offset` describes the day.
 * - `accessory` says only how to take a reading.
 */
export type Role = 'altitude' | 'air' | 'speed' | 'total' | 'offset' | 'accessory';

/** Decimals in the standard format, or always scientific. */
type Decimals = 1 | 2 | 3 | 4 | 'E';

/** The last cell has familiar names, and after a bar the symbols that serve only for typing. */
type Row = readonly [key: string, name: string, label: string, Kind, Role, Decimals, string];

// prettier-ignore
const TABLE = [
  // Library key           Short       Menu label                  Kind           Role         Decimals, other names
  ['geopotentialAltitude', 'alt',      'Geopotential altitude',    'length',      'altitude',  1,   'altitude | h'],
  ['mach',                 'mach',     'Mach number',              'none',        'speed',     3,   'machno | M Ma'],
  ['trueAirspeed',         'tas',      'True velocity',            'speed',       'speed',     1,   'ktas | vt'],
  ['dynamicPressure',      'qbar',     'Dynamic pressure',         'pressure',    'speed',     1,   '| q'],
  ['calibratedAirspeed',   'cas',      'Calibrated airspeed',      'speed',       'speed',     1,   'kcas | vc'],
  ['equivalentAirspeed',   'eas',      'Equivalent airspeed',      'speed',       'speed',     1,   'keas | ve'],
  ['impactPressure',       'qc',       'Impact pressure',          'pressure',    'speed',     1,   ''],
  ['totalPressure',        'pt',       'Total pressure',           'pressure',    'total',     1,   'pitotPressure'],
  ['totalTemperature',     'tt',       'Total temperature',        'temperature', 'total',     1,   'tat totalAirTemperature'],
  ['reynoldsNumber',       're',       'Reynolds number',          'none',        'speed',     'E', 'reynolds'],
  ['speedOfSound',         'a',        'Speed of sound',           'speed',       'air',       1,   ''],
  ['staticDensity',        'rho',      'Static density',           'density',     'air',       'E', 'density | ρ'],
  ['staticPressure',       'ps',       'Static pressure',          'pressure',    'air',       1,   '| p pressure'],
  ['staticTemperature',    'ts',       'Static temperature',       'temperature', 'air',       1,   'oat sat outsideAirTemperature staticAirTemperature | T temp temperature'],
  ['dynamicViscosity',     'mu',       'Coefficient of viscosity', 'viscosity',   'air',       'E', '| μ'],
  ['kinematicViscosity',   'nu',       'Kinematic viscosity',      'areaPerTime', 'air',       'E', '| ν'],
  ['geometricAltitude',    'z',        'Geometric altitude',       'length',      'altitude',  1,   ''],
  ['specificEnergy',       'es',       'Specific energy',          'length',      'total',     1,   'energyHeight'],
  ['pressureAltitude',     'hp',       'Pressure altitude',        'length',      'altitude',  1,   'palt pressAlt pressureAlt | pa'],
  ['densityAltitude',      'hd',       'Density altitude',         'length',      'altitude',  1,   'dalt densityAlt | da'],
  ['temperatureOffset',    'isadev',   'Temperature offset',       'temperatureDifference', 'offset', 1, 'isaDeviation deltaIsa | isa'],
  ['pressureRatio',        'delta',    'Pressure ratio',           'none',        'air',       4,   '| δ'],
  ['temperatureRatio',     'theta',    'Temperature ratio',        'none',        'air',       4,   '| θ'],
  ['densityRatio',         'sigma',    'Density ratio',            'none',        'air',       4,   '| σ'],
  ['indicatedAltitude',    'hi',       'Indicated altitude',       'length',      'altitude',  1,   'indicated'],
  ['altimeterSetting',     'qnh',      'Altimeter setting',        'pressure',    'accessory', 2,   'baro altimeter'],
  ['fieldElevation',       'elev',     'Field elevation',          'length',      'accessory', 1,   '| elevation'],
  ['indicatedAirspeed',    'ias',      'Indicated airspeed',       'speed',       'speed',     1,   'kias vi'],
  ['probeTemperature',     'probe',    'Probe temperature',        'temperature', 'total',     1,   ''],
  ['recoveryFactor',       'recovery', 'Recovery factor',          'none',        'accessory', 3,   ''],
] as const satisfies readonly Row[];

/** The name of a parameter, a ratio or a reading in the library and in JSON. */
export type Key = (typeof TABLE)[number][0];

type KeyWith<Cell, Place extends number> = Extract<(typeof TABLE)[number], Record<Place, Cell>>[0];

/** The name of one of the 21 parameters, which every solution has. */
export type ParameterKey = Exclude<
  Key,
  `${string}Ratio` | `indicated${string}` | 'probeTemperature' | KeyWith<'accessory', 4>
>;

export type SpeedLikeKey = KeyWith<'speed' | 'total', 4>;

export type KindOf<K extends Key> = Extract<(typeof TABLE)[number], readonly [K, ...unknown[]]>[3];

/** The parameter that a ratio or a reading stands in for. src/core/solver/readings.ts has how. */
const STANDS_FOR: Partial<Record<Key, Key>> = {
  pressureRatio: 'staticPressure',
  temperatureRatio: 'staticTemperature',
  densityRatio: 'staticDensity',
  indicatedAltitude: 'pressureAltitude',
  indicatedAirspeed: 'calibratedAirspeed',
  probeTemperature: 'totalTemperature',
};

export interface Parameter {
  /** Its row in the table. */
  readonly index: number;
  readonly key: Key;
  readonly name: string;
  readonly label: string;
  readonly kind: Kind;
  readonly role: Role;
  readonly decimals: Decimals;
  readonly aliases: readonly string[];
  readonly symbols: readonly string[];
  /** Its own key, unless it is a ratio or a reading. */
  readonly standsFor: Key;
}

export const ALL_PARAMETERS: readonly Parameter[] = TABLE.map(
  ([key, name, label, kind, role, decimals, names], index) => {
    const [aliases = [], symbols = []] = names.split('|').map((part) => part.match(/\S+/g) ?? []);
    const standsFor = STANDS_FOR[key] ?? key;
    return { index, key, name, label, kind, role, decimals, aliases, symbols, standsFor };
  },
);

/** The manual's eighteen, in the order of their menu numbers. */
export const MANUAL_PARAMETERS = ALL_PARAMETERS.slice(0, 18);

/** With the three that describe a day. */
export const PARAMETERS = ALL_PARAMETERS.slice(0, 21);
export const RATIOS = ALL_PARAMETERS.slice(21, 24);
export const READINGS = ALL_PARAMETERS.slice(24);

function mapParameters<T>(make: (parameter: Parameter) => T): Record<Key, T> {
  const entries = ALL_PARAMETERS.map((parameter) => [parameter.key, make(parameter)]);
  return Object.fromEntries(entries) as Record<Key, T>;
}

export const PARAMETER = mapParameters((parameter) => parameter);

export function isOfAir({ role }: Parameter): boolean {
  return role === 'altitude' || role === 'air';
}

export function isOfSpeed({ role }: Parameter): boolean {
  return role === 'speed' || role === 'total';
}

/** A parameter with its value in SI. */
export interface Given {
  readonly parameter: Parameter;
  readonly value: number;
}

export function parametersOf(givens: readonly { parameter: Parameter }[]): Parameter[] {
  return givens.map(({ parameter }) => parameter);
}

export function givenValue(givens: readonly Given[], key: Key): number | undefined {
  for (const { parameter, value } of givens) if (parameter.key === key) return value;
  return undefined;
}

/** The unit in which each parameter is read and shown. */
export type Units = Readonly<Record<Key, Unit>>;

export function unitsOfSet(set: UnitSet): Units {
  const units = mapParameters(({ kind }) => unitInSet(kind, set));
  // "ISA+20" means kelvin everywhere, and no altimeter is set in lbf/ft².
  units.temperatureOffset = unitNamed('temperatureDifference', 'K');
  if (units.altimeterSetting.name === 'psf') units.altimeterSetting = unitNamed('pressure', 'inHg');
  return units;
}

export const SI_UNITS = unitsOfSet('metric');
