import { COLDEST } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import { unitNamed } from '../units.js';
import type { Definition } from './definition.js';
import {
  HIGHEST_MACH,
  LARGEST_OFFSET,
  aboveZero,
  eitherSign,
  inAtmosphere,
  outside,
  zeroOrMore,
} from './limits.js';
import type { Key } from './solution.js';

// The 21 parameters of every solution. Their formulas are in solutionAt.

/** 330 °R, in K. The standard atmosphere has nothing colder. */
export const COLDEST_LIKELY = (330 * 5) / 9;

/** The pressure at 90,000 ft, in Pa. */
export const THINNEST_LIKELY = 1700;

/** The manual's eighteen come first, in the order of their menu numbers. */
// prettier-ignore
export const FLIGHT_DEFINITIONS = {
  geopotentialAltitude: {
    name: 'alt', label: 'Geopotential altitude', aliases: ['altitude'], symbols: ['h'],
    explanation: 'The altitude of the standard tables; on a standard day, also the flight level.',
    example: 'alt=30000 mach=0.8',
    kind: 'length', category: 'manual', role: 'altitude', decimals: 1,
    limits: (value, day) => outside(value, day.endOfRange(false), day.endOfRange(true)),
  },
  mach: {
    name: 'mach', label: 'Mach number', aliases: ['machno'], symbols: ['M', 'Ma'],
    explanation: 'True velocity over the speed of sound, from 0 to 100.',
    example: 'FL350 mach=0.78',
    kind: 'none', category: 'manual', role: 'speed', decimals: 3,
    limits: (value) => outside(value, 0, HIGHEST_MACH) ?? zeroOrMore(value),
  },
  trueAirspeed: {
    name: 'tas', label: 'True velocity', aliases: ['ktas'], symbols: ['vt'],
    explanation: 'The speed through the air.',
    example: 'FL100 tas=300',
    kind: 'speed', category: 'manual', role: 'speed', decimals: 1, limits: zeroOrMore,
  },
  dynamicPressure: {
    name: 'qbar', label: 'Dynamic pressure', symbols: ['q'],
    explanation: 'Half the density times the square of the true velocity.',
    example: 'FL300 qbar=300psf',
    kind: 'pressure', category: 'manual', role: 'speed', decimals: 1, limits: zeroOrMore,
  },
  calibratedAirspeed: {
    name: 'cas', label: 'Calibrated airspeed', aliases: ['kcas'], symbols: ['vc'],
    explanation: 'What a perfect airspeed indicator reads.',
    example: 'FL100 cas=250',
    kind: 'speed', category: 'manual', role: 'speed', decimals: 1, limits: zeroOrMore,
    restates: { key: 'impactPressure', convert: (cas, model) => model.atmosphere.impactPressure(cas) },
  },
  equivalentAirspeed: {
    name: 'eas', label: 'Equivalent airspeed', aliases: ['keas'], symbols: ['ve'],
    explanation: 'The speed that would give the same dynamic pressure at sea level.',
    example: 'FL300 eas=300',
    kind: 'speed', category: 'manual', role: 'speed', decimals: 1, limits: zeroOrMore,
    // q = ρ0 Ve²/2, from equations 15 and 19.
    restates: { key: 'dynamicPressure', convert: (eas, model) => 0.5 * model.atmosphere.seaLevelDensity * eas * eas },
  },
  impactPressure: {
    name: 'qc', label: 'Impact pressure',
    explanation: 'Total less static pressure.',
    example: 'ps=700hPa qc=100hPa',
    kind: 'pressure', category: 'manual', role: 'speed', decimals: 1, limits: zeroOrMore,
  },
  totalPressure: {
    name: 'pt', label: 'Total pressure', aliases: ['pitotPressure'],
    explanation: 'What a pitot tube reads; above Mach 1, behind its shock.',
    example: 'ps=700hPa pt=800hPa',
    kind: 'pressure', category: 'manual', role: 'total', decimals: 1, limits: aboveZero,
    plausible: { least: THINNEST_LIKELY, most: Infinity },
  },
  totalTemperature: {
    name: 'tt', label: 'Total temperature', aliases: ['tat', 'totalAirTemperature'], tunnelNames: ['t0'],
    explanation: 'The temperature of the air once it is brought to rest.',
    example: 'FL350 mach=0.8 tt=-25C',
    kind: 'temperature', category: 'manual', role: 'total', decimals: 1, limits: aboveZero,
    plausible: { least: COLDEST_LIKELY, most: Infinity },
  },
  reynoldsNumber: {
    name: 're', label: 'Reynolds number', aliases: ['reynolds'],
    explanation: 'For the length in entry 4 of option 7, which starts at one foot.',
    example: 'FL300 re=2e6 --length 1ft',
    kind: 'none', category: 'manual', role: 'speed', decimals: 'E', limits: zeroOrMore,
  },
  speedOfSound: {
    name: 'a', label: 'Speed of sound',
    explanation: 'It depends on the temperature alone.',
    example: 'FL100 --show a',
    kind: 'speed', category: 'manual', role: 'air', decimals: 1, limits: aboveZero,
    restates: { key: 'staticTemperature', convert: (a, model) => model.atmosphere.temperatureOfSpeedOfSound(a) },
  },
  staticDensity: {
    name: 'rho', label: 'Static density', aliases: ['density'], symbols: ['ρ'],
    explanation: 'The density of the undisturbed air.',
    example: 'rho=0.9kg/m3 tas=200',
    kind: 'density', category: 'manual', role: 'air', decimals: 'E', limits: aboveZero,
  },
  staticPressure: {
    name: 'ps', label: 'Static pressure', symbols: ['p', 'pressure'],
    explanation: 'The pressure of the undisturbed air.',
    example: 'ps=700hPa cas=250',
    kind: 'pressure', category: 'manual', role: 'air', decimals: 1, limits: aboveZero,
    plausible: { least: THINNEST_LIKELY, most: 180_000 },
  },
  staticTemperature: {
    name: 'ts', label: 'Static temperature',
    aliases: ['oat', 'sat', 'outsideAirTemperature', 'staticAirTemperature'], symbols: ['T', 'temp', 'temperature'],
    explanation: 'The outside air temperature.',
    example: 'FL200 300KCAS oat=-20C',
    kind: 'temperature', category: 'manual', role: 'air', decimals: 1, limits: aboveZero,
    plausible: { least: COLDEST_LIKELY, most: 350 },
  },
  dynamicViscosity: {
    name: 'mu', label: 'Coefficient of viscosity', symbols: ['μ'],
    explanation: 'It depends on the temperature alone.',
    example: 'FL100 --show mu',
    kind: 'viscosity', category: 'manual', role: 'air', decimals: 'E', limits: aboveZero,
    restates: { key: 'staticTemperature', convert: (mu, model) => model.atmosphere.temperatureOfViscosity(mu) },
  },
  kinematicViscosity: {
    name: 'nu', label: 'Kinematic viscosity', symbols: ['ν'],
    explanation: 'The coefficient of viscosity over the density.',
    example: 'FL100 --show nu',
    kind: 'areaPerTime', category: 'manual', role: 'air', decimals: 'E', limits: aboveZero,
  },
  geometricAltitude: {
    name: 'z', label: 'Geometric altitude', symbols: ['true', 'truealt', 'gps', 'trueAltitude'],
    explanation: 'The true altitude: the height above sea level, as a tape or GPS would measure it.',
    example: 'z=10000 cas=250',
    kind: 'length', category: 'manual', role: 'altitude', decimals: 1,
    limits: (value, day) => outside(value, geometricEnd(day, false), geometricEnd(day, true)),
    restates: { key: 'geopotentialAltitude', convert: (z, model) => model.atmosphere.geopotentialAltitude(z) },
  },
  specificEnergy: {
    name: 'es', label: 'Specific energy', aliases: ['energyHeight'],
    explanation: 'The altitude, plus the climb that the speed could be traded for.',
    example: 'es=40000 mach=0.8',
    kind: 'length', category: 'manual', role: 'total', decimals: 1, limits: eitherSign,
  },

  pressureAltitude: {
    name: 'hp', label: 'Pressure altitude', aliases: ['palt', 'pressAlt', 'pressureAlt'], symbols: ['pa'],
    explanation: 'What an altimeter reads when set to 29.92 inHg or 1013.25 hPa.',
    example: 'hp=10000 cas=250',
    kind: 'length', category: 'day', role: 'altitude', decimals: 1, limits: inAtmosphere,
    restates: { key: 'staticPressure', convert: (hp, model) => model.atmosphere.pressureAt(hp) },
  },
  densityAltitude: {
    name: 'hd', label: 'Density altitude', aliases: ['dalt', 'densityAlt'], symbols: ['da'],
    explanation: 'The altitude at which the standard day has this density.',
    example: 'elev=5434 qnh=30.12 oat=32C',
    kind: 'length', category: 'day', role: 'altitude', decimals: 1, limits: inAtmosphere,
    restates: { key: 'staticDensity', convert: (hd, model) => model.atmosphere.density(model.standardDay.airAt(hd)) },
  },
  temperatureOffset: {
    name: 'isadev', label: 'Temperature offset', aliases: ['isaDeviation', 'deltaIsa'], symbols: ['isa'],
    explanation: 'How much warmer than standard the day is, as in ISA+20; up to 100 K either way.',
    example: 'FL350 M.78 isadev=10',
    kind: 'temperatureDifference', category: 'day', role: 'offset', decimals: 1,
    limits: (value, { atmosphere }) =>
      outside(value, -LARGEST_OFFSET, LARGEST_OFFSET) ??
      (atmosphere.warmest + value >= COLDEST ? undefined : { why: 'no-air' }),
    // "ISA+20" means kelvin everywhere.
    unitInSet: () => unitNamed('temperatureDifference', 'K'),
  },
} satisfies Partial<Record<Key, Definition>>;

function geometricEnd(day: DayAtmosphere, isTop: boolean): number {
  return day.atmosphere.geometricAltitude(day.endOfRange(isTop));
}
