import { MIN_TEMPERATURE } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import { unitNamed } from '../units.js';
import type { Definition } from './definition.js';
import {
  MAX_MACH,
  MAX_OFFSET,
  checkPositive,
  checkMagnitude,
  checkInAtmosphere,
  checkRange,
  checkNonNegative,
} from './limits.js';
import type { Key } from './solution.js';

// The parameters that every solution has: the manual's 18, and three that describe the day. Their
// formulas are in `solutionAt`, in solver/solution.ts.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** 330 °R, in K. The standard atmosphere is never this cold. */
export const MIN_PLAUSIBLE_TEMPERATURE = (330 * 5) / 9;

/** The pressure at 90,000 ft, in Pa. */
export const MIN_PLAUSIBLE_PRESSURE = 1700;

/** The manual's 18 parameters come first, in the order of their menu numbers. */
// prettier-ignore
export const FLIGHT_DEFINITIONS = {
  geopotentialAltitude: {
    name: 'alt', label: 'Geopotential altitude', aliases: ['altitude'], symbols: ['h'],
    explanation: 'Geopotential altitude is the altitude used in the standard tables. On a standard day it equals pressure altitude.',
    example: 'alt=30000 mach=0.8',
    kind: 'length', category: 'manual', role: 'altitude', decimals: 1,
    limits: (value, day) => checkRange(value, day.endOfRange(false), day.endOfRange(true)),
  },
  mach: {
    name: 'mach', label: 'Mach number', aliases: ['machno'], symbols: ['M', 'Ma'],
    explanation: 'Mach number is true velocity divided by the speed of sound. It can be from 0 to 100.',
    example: 'FL350 mach=0.78',
    kind: 'none', category: 'manual', role: 'speed', decimals: 3,
    limits: (value) => checkRange(value, 0, MAX_MACH) ?? checkNonNegative(value),
  },
  trueAirspeed: {
    name: 'tas', label: 'True velocity', aliases: ['ktas'], symbols: ['vt'],
    explanation: 'True velocity (true airspeed) is the speed relative to the air.',
    example: 'FL100 tas=300',
    kind: 'speed', category: 'manual', role: 'speed', decimals: 1, limits: checkNonNegative,
  },
  dynamicPressure: {
    name: 'qbar', label: 'Dynamic pressure', symbols: ['q'],
    explanation: 'Dynamic pressure is half the density times the square of the true velocity.',
    example: 'FL300 qbar=300psf',
    kind: 'pressure', category: 'manual', role: 'speed', decimals: 1, limits: checkNonNegative,
  },
  calibratedAirspeed: {
    name: 'cas', label: 'Calibrated airspeed', aliases: ['kcas'], symbols: ['vc'],
    explanation: 'Calibrated airspeed is what an error-free airspeed indicator reads.',
    example: 'FL100 cas=250',
    kind: 'speed', category: 'manual', role: 'speed', decimals: 1, limits: checkNonNegative,
    restates: { key: 'impactPressure', convert: (cas, model) => model.atmosphere.impactPressure(cas) },
  },
  equivalentAirspeed: {
    name: 'eas', label: 'Equivalent airspeed', aliases: ['keas'], symbols: ['ve'],
    explanation: 'Equivalent airspeed is the speed that gives the same dynamic pressure at sea level.',
    example: 'FL300 eas=300',
    kind: 'speed', category: 'manual', role: 'speed', decimals: 1, limits: checkNonNegative,
    // q = ρ0 Ve²/2, from equations 15 and 19.
    restates: { key: 'dynamicPressure', convert: (eas, model) => 0.5 * model.atmosphere.seaLevelDensity * eas * eas },
  },
  impactPressure: {
    name: 'qc', label: 'Impact pressure',
    explanation: 'Impact pressure is total pressure minus static pressure.',
    example: 'ps=700hPa qc=100hPa',
    kind: 'pressure', category: 'manual', role: 'speed', decimals: 1, limits: checkNonNegative,
  },
  totalPressure: {
    name: 'pt', label: 'Total pressure', aliases: ['pitotPressure'],
    explanation: 'Total pressure is what a pitot tube reads. Above Mach 1 it is the pressure behind the normal shock.',
    example: 'ps=700hPa pt=800hPa',
    kind: 'pressure', category: 'manual', role: 'total', decimals: 1, limits: checkPositive,
    plausible: { least: MIN_PLAUSIBLE_PRESSURE, most: Infinity },
  },
  totalTemperature: {
    name: 'tt', label: 'Total temperature', aliases: ['tat', 'totalAirTemperature'], tunnelNames: ['t0'],
    explanation: 'Total temperature is the temperature of the air after it is brought to rest.',
    example: 'FL350 mach=0.8 tt=-25C',
    kind: 'temperature', category: 'manual', role: 'total', decimals: 1, limits: checkPositive,
    plausible: { least: MIN_PLAUSIBLE_TEMPERATURE, most: Infinity },
  },
  reynoldsNumber: {
    name: 're', label: 'Reynolds number', aliases: ['reynolds'],
    explanation: 'Reynolds number uses the length in entry 4 of option 7, which is one foot by default.',
    example: 'FL300 re=2e6 --length 1ft',
    kind: 'none', category: 'manual', role: 'speed', decimals: 'E', limits: checkNonNegative, usesLength: true,
  },
  speedOfSound: {
    name: 'a', label: 'Speed of sound',
    explanation: 'The speed of sound depends only on the temperature.',
    example: 'FL100 --show a',
    kind: 'speed', category: 'manual', role: 'air', decimals: 1, limits: checkPositive,
    restates: { key: 'staticTemperature', convert: (a, model) => model.atmosphere.temperatureOfSpeedOfSound(a) },
  },
  staticDensity: {
    name: 'rho', label: 'Static density', aliases: ['density'], symbols: ['ρ'],
    explanation: 'Static density is the density of the undisturbed air.',
    example: 'rho=0.9kg/m3 tas=200',
    kind: 'density', category: 'manual', role: 'air', decimals: 'E', limits: checkPositive,
  },
  staticPressure: {
    name: 'ps', label: 'Static pressure', symbols: ['p', 'pressure'],
    explanation: 'Static pressure is the pressure of the undisturbed air.',
    example: 'ps=700hPa cas=250',
    kind: 'pressure', category: 'manual', role: 'air', decimals: 1, limits: checkPositive,
    plausible: { least: MIN_PLAUSIBLE_PRESSURE, most: 180_000 },
  },
  staticTemperature: {
    name: 'ts', label: 'Static temperature',
    aliases: ['oat', 'sat', 'outsideAirTemperature', 'staticAirTemperature'], symbols: ['T', 'temp', 'temperature'],
    explanation: 'Static temperature is the outside air temperature.',
    example: 'FL200 300KCAS oat=-20C',
    kind: 'temperature', category: 'manual', role: 'air', decimals: 1, limits: checkPositive,
    plausible: { least: MIN_PLAUSIBLE_TEMPERATURE, most: 350 },
  },
  dynamicViscosity: {
    name: 'mu', label: 'Coefficient of viscosity', symbols: ['μ'],
    explanation: 'The coefficient of viscosity (dynamic viscosity) depends only on the temperature.',
    example: 'FL100 --show mu',
    kind: 'viscosity', category: 'manual', role: 'air', decimals: 'E', limits: checkPositive,
    restates: { key: 'staticTemperature', convert: (mu, model) => model.atmosphere.temperatureOfViscosity(mu) },
  },
  kinematicViscosity: {
    name: 'nu', label: 'Kinematic viscosity', symbols: ['ν'],
    explanation: 'Kinematic viscosity is the coefficient of viscosity divided by the density.',
    example: 'FL100 --show nu',
    kind: 'areaPerTime', category: 'manual', role: 'air', decimals: 'E', limits: checkPositive,
  },
  geometricAltitude: {
    name: 'z', label: 'Geometric altitude', symbols: ['true', 'truealt', 'gps', 'trueAltitude'],
    explanation: 'Geometric altitude is the true altitude: the height above sea level that a tape measure or GPS would give.',
    example: 'z=10000 cas=250',
    kind: 'length', category: 'manual', role: 'altitude', decimals: 1,
    limits: (value, day) => checkRange(value, geometricEnd(day, false), geometricEnd(day, true)),
    restates: { key: 'geopotentialAltitude', convert: (z, model) => model.atmosphere.geopotentialAltitude(z) },
  },
  specificEnergy: {
    name: 'es', label: 'Specific energy', aliases: ['energyHeight'],
    explanation: 'Specific energy is the altitude plus the height that could be gained by trading all the speed for a climb.',
    example: 'es=40000 mach=0.8',
    kind: 'length', category: 'manual', role: 'total', decimals: 1, limits: checkMagnitude,
  },

  pressureAltitude: {
    name: 'hp', label: 'Pressure altitude', aliases: ['palt', 'pressAlt', 'pressureAlt'], symbols: ['pa'],
    explanation: 'Pressure altitude is what an altimeter reads when it is set to 29.92 inHg or 1013.25 hPa.',
    example: 'hp=10000 cas=250',
    kind: 'length', category: 'day', role: 'altitude', decimals: 1, limits: checkInAtmosphere,
    restates: { key: 'staticPressure', convert: (hp, model) => model.atmosphere.pressureAt(hp) },
  },
  densityAltitude: {
    name: 'hd', label: 'Density altitude', aliases: ['dalt', 'densityAlt'], symbols: ['da'],
    explanation: 'Density altitude is the altitude at which the standard day has the same density.',
    example: 'elev=5434 qnh=30.12 oat=32C',
    kind: 'length', category: 'day', role: 'altitude', decimals: 1, limits: checkInAtmosphere,
    restates: { key: 'staticDensity', convert: (hd, model) => model.atmosphere.density(model.standardDay.airAt(hd)) },
  },
  temperatureOffset: {
    name: 'isadev', label: 'Temperature offset', aliases: ['isaDeviation', 'deltaIsa'], symbols: ['isa'],
    explanation: 'The temperature offset is how much warmer than standard the day is, as in ISA+20. It can be from -100 to +100 K.',
    example: 'FL350 M.78 isadev=10',
    kind: 'temperatureDifference', category: 'day', role: 'offset', decimals: 1,
    limits: (value, { atmosphere }) =>
      checkRange(value, -MAX_OFFSET, MAX_OFFSET) ??
      (atmosphere.warmest + value >= MIN_TEMPERATURE ? undefined : { why: 'no-air' }),
    // By convention "ISA+20" is in kelvin, so the offset uses K in every unit set.
    unitInSet: () => unitNamed('temperatureDifference', 'K'),
  },
} satisfies Partial<Record<Key, Definition>>;

function geometricEnd(day: DayAtmosphere, isTop: boolean): number {
  return day.atmosphere.geometricAltitude(day.endOfRange(isTop));
}
