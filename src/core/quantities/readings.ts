import { snapToZero } from '../atmosphere/atmosphere.js';
import { dewPointOf, saturationPressure } from '../atmosphere/vapour.js';
import { type Unit, type UnitSet, unitInSet, unitNamed } from '../units.js';
import { type Definition, type Instruments, findInputValue } from './definition.js';
import { MIN_PLAUSIBLE_TEMPERATURE, MIN_PLAUSIBLE_PRESSURE } from './flight.js';
import {
  ALTIMETER_SETTING_RANGE,
  checkPositive,
  checkInAtmosphere,
  checkRange,
  checkNonNegative,
} from './limits.js';
import type { Key } from './solution.js';

// The ratios and the instrument readings, with their conversions to and from the parameters.

/** A heated probe reads a little above the total temperature. */
const MAX_RECOVERY_FACTOR = 1.05;

// prettier-ignore
export const READING_DEFINITIONS = {
  pressureRatio: {
    name: 'delta', label: 'Pressure ratio', symbols: ['δ'],
    explanation: 'The pressure ratio is static pressure divided by standard sea-level pressure.',
    example: 'FL100 --show delta',
    kind: 'none', category: 'ratio', role: 'air', decimals: 4, limits: checkPositive,
    substitutesFor: { key: 'staticPressure', convert: (delta, { model }) => delta * model.atmosphere.seaLevelPressure },
  },
  temperatureRatio: {
    name: 'theta', label: 'Temperature ratio', symbols: ['θ'],
    explanation: 'The temperature ratio is static temperature divided by standard sea-level temperature.',
    example: 'FL100 --show theta',
    kind: 'none', category: 'ratio', role: 'air', decimals: 4, limits: checkPositive,
    substitutesFor: { key: 'staticTemperature', convert: (theta, { model }) => theta * model.atmosphere.seaLevelTemperature },
  },
  densityRatio: {
    name: 'sigma', label: 'Density ratio', symbols: ['σ'],
    explanation: 'The density ratio is density divided by standard sea-level density.',
    example: 'FL100 --show sigma',
    kind: 'none', category: 'ratio', role: 'air', decimals: 4, limits: checkPositive,
    substitutesFor: { key: 'staticDensity', convert: (sigma, { model }) => sigma * model.atmosphere.seaLevelDensity },
  },

  indicatedAltitude: {
    name: 'hi', label: 'Indicated altitude', aliases: ['indicated'],
    explanation: 'Indicated altitude is what an altimeter reads at its current setting.',
    example: 'hi=6500 qnh=30.12 cas=120',
    kind: 'length', category: 'reading', role: 'altitude', decimals: 1,
    limits: (value, { atmosphere }, settingAltitude) =>
      checkRange(value, atmosphere.bottom - settingAltitude, atmosphere.top - settingAltitude),
    needs: ['altimeterSetting'],
    substitutesFor: { key: 'pressureAltitude', isUncorrected: true, convert: (hi, { settingAltitude }) => hi + settingAltitude },
    derived: {
      from: ['altimeterSetting'],
      valueIn: ({ pressureAltitude }, { sensedAltitude = pressureAltitude, settingAltitude }) =>
        snapToZero(sensedAltitude - settingAltitude),
    },
  },
  altimeterSetting: {
    name: 'qnh', label: 'Altimeter setting', aliases: ['baro', 'altimeter'],
    explanation: 'The altimeter setting is the pressure at which the altimeter reads zero.',
    example: 'hi=6500 qnh=1005hPa oat=5C',
    kind: 'pressure', category: 'reading', role: 'accessory', decimals: 2,
    limits: (value) => checkRange(value, ALTIMETER_SETTING_RANGE.least, ALTIMETER_SETTING_RANGE.most),
    unitInSet: altimeterUnit, inferUnit: inferSettingUnit,
    derived: { from: ['indicatedAltitude', 'fieldElevation'], valueIn: (_, { setting }) => setting },
  },
  fieldElevation: {
    name: 'elev', label: 'Field elevation', symbols: ['elevation'],
    explanation: 'Field elevation is the elevation of the station that reported the altimeter setting.',
    example: 'elev=5434 qnh=30.12',
    kind: 'length', category: 'reading', role: 'accessory', decimals: 1, limits: checkInAtmosphere,
    needs: ['altimeterSetting'],
  },
  indicatedAirspeed: {
    name: 'ias', label: 'Indicated airspeed', aliases: ['kias', 'vi'],
    explanation: 'Indicated airspeed is what the airspeed indicator reads, before a calibration is applied.',
    example: 'hp=5000 ias=120 oat=10C',
    kind: 'speed', category: 'reading', role: 'speed', decimals: 1, limits: checkNonNegative,
    substitutesFor: {
      key: 'calibratedAirspeed', isUncorrected: true,
      convert: (ias, { calibration }) =>
        calibration ? (calibration.calibrated(ias) ?? { code: 'above-calibration', span: calibration.span }) : ias,
    },
    derived: {
      from: ['calibration'], isAlwaysKnown: true,
      valueIn: ({ calibratedAirspeed: cas }, { calibration }) => (calibration ? calibration.indicated(cas) : cas),
    },
  },
  probeTemperature: {
    name: 'probe', label: 'Probe temperature', symbols: ['ioat', 'rat'],
    explanation: 'Probe temperature is the reading of a probe that recovers only part of the rise from static to total temperature.',
    example: 'FL250 M.6 probe=-15C recovery=0.98',
    kind: 'temperature', category: 'reading', role: 'total', decimals: 1, limits: checkPositive,
    plausible: { least: MIN_PLAUSIBLE_TEMPERATURE, most: Infinity },
    // Converting to total temperature needs the Mach number, so the solver does the conversion.
    substitutesFor: { key: 'totalTemperature', isUncorrected: true },
    derived: {
      from: ['recoveryFactor'], uses: ['staticTemperature', 'mach'],
      valueIn: ({ staticTemperature, mach }, { model, inputs }) =>
        staticTemperature * model.atmosphere.totalTemperatureRatio((findInputValue(inputs, 'recoveryFactor') ?? 1) * mach ** 2),
    },
  },
  recoveryFactor: {
    name: 'recovery', label: 'Recovery factor',
    explanation: 'The recovery factor is the fraction of the rise from static to total temperature that the probe reads.',
    example: 'FL250 M.6 probe=-15C recovery=0.98',
    kind: 'none', category: 'reading', role: 'accessory', decimals: 3,
    limits: (value) => (value > 1 ? checkRange(value, 0, MAX_RECOVERY_FACTOR) : checkPositive(value)),
  },
  dewPoint: {
    name: 'dew', label: 'Dew point', aliases: ['dewpoint'], symbols: ['td'],
    explanation: 'The dew point is the temperature at which the air would be saturated over water.',
    example: 'elev=5434 qnh=30.12 oat=32C dew=12C',
    kind: 'temperature', category: 'reading', role: 'moisture', decimals: 1, limits: checkPositive,
    plausible: { least: MIN_PLAUSIBLE_TEMPERATURE, most: 350 },
    vapourPressure: saturationPressure,
    derived: {
      from: ['relativeHumidity'], uses: ['relativeHumidity', 'staticTemperature'],
      valueIn: ({ staticTemperature }, { inputs }) =>
        dewPointOf((findInputValue(inputs, 'relativeHumidity') ?? 0) * saturationPressure(staticTemperature)),
    },
  },
  relativeHumidity: {
    name: 'rh', label: 'Relative humidity', aliases: ['humidity'],
    explanation: 'Relative humidity is the vapour pressure as a percentage of the saturation vapour pressure.',
    example: 'elev=5434 qnh=30.12 oat=32C rh=40%',
    kind: 'percentage', category: 'reading', role: 'moisture', decimals: 1,
    limits: (value) => checkRange(value, 0, 1),
    unitInSet: () => unitNamed('percentage', '%'),
    vapourPressure: (fraction, temperature) => fraction * saturationPressure(temperature),
    derived: {
      from: ['dewPoint'], uses: ['dewPoint', 'staticTemperature'],
      valueIn: ({ staticTemperature }, { inputs }) =>
        Math.min(1, saturationPressure(findInputValue(inputs, 'dewPoint') ?? 0) / saturationPressure(staticTemperature)),
    },
  },
  fieldTemperature: {
    name: 'tfield', label: 'Field temperature', aliases: ['fieldTemp'],
    explanation: 'Field temperature is the temperature that the aerodrome reports. It sets the temperature offset at every altitude.',
    example: 'z=4000 elev=3000 qnh=1013 tfield=-30C --show hi,tfield',
    kind: 'temperature', category: 'reading', role: 'offset', decimals: 1, limits: checkPositive,
    plausible: { least: MIN_PLAUSIBLE_TEMPERATURE, most: 350 },
    needs: ['fieldElevation', 'altimeterSetting'],
    substitutesFor: {
      key: 'temperatureOffset',
      convert: (temperature, { model, elevation, settingAltitude }) =>
        temperature - model.standardDay.airAt(elevation + settingAltitude).temperature,
    },
  },
  stagnationPressure: {
    name: 'p0', label: 'Stagnation pressure', aliases: ['reservoir'],
    explanation: "Stagnation pressure is the pressure of air brought to rest without a shock, as in a wind tunnel's reservoir.",
    example: 'p0=10atm t0=300K M3 --tunnel',
    kind: 'pressure', category: 'reading', role: 'total', decimals: 1, limits: checkPositive,
    plausible: { least: MIN_PLAUSIBLE_PRESSURE, most: Infinity },
    needs: ['tunnel'], needsOneOf: ['mach', 'staticPressure'],
    substitutesFor: { key: 'totalPressure', convert: pitotPressureOf },
    derived: {
      from: ['tunnel'], uses: ['staticPressure', 'mach'], isAlwaysKnown: true,
      valueIn: ({ staticPressure, mach }, { model }) => staticPressure * model.atmosphere.pitot.isentropicRatio(mach * mach),
    },
  },
  heightAboveField: {
    name: 'agl', label: 'Height above field',
    explanation: 'Height above the field is the true altitude minus the field elevation. It ignores the terrain around the field.',
    example: 'elev=3848 qnh=29.92 tfield=90F hi=9848 --show agl',
    kind: 'length', category: 'reading', role: 'altitude', decimals: 1, isOnlyOnRequest: true,
    limits: (value, day, _, elevation) =>
      checkRange(value, day.endOfRange(false) - elevation, day.endOfRange(true) - elevation),
    needs: ['fieldElevation', 'altimeterSetting'],
    substitutesFor: { key: 'geopotentialAltitude', convert: (agl, { elevation }) => agl + elevation },
    derived: {
      from: [],
      valueIn: ({ geopotentialAltitude }, { elevation }) => snapToZero(geopotentialAltitude - elevation),
    },
  },
} satisfies Partial<Record<Key, Definition>>;

/**
 * Returns the pitot pressure for a stagnation pressure p0, both in Pa. Up to Mach 1 they are equal.
 * Above Mach 1, p0 is multiplied by the total pressure ratio across a normal shock.
 */
function pitotPressureOf(stagnation: number, { model, inputs }: Instruments): number {
  const { pitot } = model.atmosphere;
  const mach = findInputValue(inputs, 'mach');
  const machSquared =
    mach === undefined
      ? pitot.isentropicMachSquared(
          stagnation / (findInputValue(inputs, 'staticPressure') as number) - 1,
        )
      : mach * mach;
  if (machSquared <= 1) return stagnation;
  return (stagnation * (1 + pitot.impactRatio(machSquared))) / pitot.isentropicRatio(machSquared);
}

/** Returns the set's pressure unit, but inHg in place of lbf/ft², which no altimeter uses. */
function altimeterUnit(set: UnitSet): Unit {
  const unit = unitInSet('pressure', set);
  return unit.name === 'psf' ? unitNamed('pressure', 'inHg') : unit;
}

/** Infers inHg or hPa from the size of an altimeter setting. The two ranges do not overlap. */
function inferSettingUnit(value: number): Unit | undefined {
  if (value >= 25 && value <= 33) return unitNamed('pressure', 'inHg');
  return value >= 850 && value <= 1100 ? unitNamed('pressure', 'hPa') : undefined;
}
