// Valid questions, drawn from flight conditions that the reference formulas work out.
import fc from 'fast-check';
import { createModel } from '../../src/index.js';
import { PAIRS, between, conditionAt, standardAir } from './reference.js';

const { constants } = createModel();
const SEA = conditionAt(constants, 0, 0);

export const CALIBRATION_ROWS = [
  [40, 42],
  [150, 149],
  [900, 905],
].map(([indicatedAirspeed, calibratedAirspeed]) => ({ indicatedAirspeed, calibratedAirspeed }));

const PLACES = [
  ['pressureAltitude'],
  ['staticPressure'],
  ['pressureRatio'],
  ['indicatedAltitude', 'altimeterSetting'],
  ['indicatedAltitude', 'altimeterSetting', 'fieldElevation'],
  ['pressureAltitude', 'altimeterSetting'],
];
const TRUE_PLACES = [
  ['geopotentialAltitude'],
  ['geometricAltitude'],
  ['geometricAltitude', 'altimeterSetting'],
];
const SPEEDS = [
  [],
  ['mach'],
  ['calibratedAirspeed'],
  ['indicatedAirspeed'],
  ['trueAirspeed'],
  ['totalPressure'],
  ['reynoldsNumber'],
];
const TEMPERATURES = [
  ['staticTemperature'],
  ['temperatureRatio'],
  ['totalTemperature'],
  ['probeTemperature', 'recoveryFactor'],
];

const oneOf = (choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts.map(oneOf)).map((keys) => keys.flat());
const days = oneOf([undefined, undefined, 'hot', 'polar']);

/** The keys of a question, with the day that it may be asked on. */
const shapes = fc.oneof(
  fc.record({ keys: oneOf(PAIRS), day: days }),
  fc.record({ keys: joined([...PLACES, ...TRUE_PLACES], SPEEDS), day: days }),
  fc.record({ keys: joined([...PLACES, ...TRUE_PLACES], SPEEDS, [['temperatureOffset']]) }),
  fc.record({ keys: joined(PLACES, SPEEDS.slice(1), TEMPERATURES) }),
  fc.record({
    keys: joined(PLACES, SPEEDS, [[], ['staticTemperature']], [['dewPoint'], ['relativeHumidity']]),
  }),
  fc.record({
    keys: joined([['indicatedAltitude'], ['geometricAltitude']], SPEEDS, [
      ['fieldElevation', 'altimeterSetting', 'fieldTemperature'],
    ]),
  }),
  fc.record({
    keys: joined(
      [
        ['stagnationPressure', 'mach'],
        ['stagnationPressure', 'staticPressure'],
        ['totalPressure', 'trueAirspeed'],
      ],
      TEMPERATURES,
    ),
    isTunnel: fc.constant(true),
  }),
);

/** Every quantity of one flight condition that a question may give. */
export const conditions = fc
  .record({
    altitude: fc.oneof(between(0, 12000), between(-1000, 40000)),
    mach: fc.oneof(between(0.05, 0.95), between(0.05, 4)),
    offset: between(-25, 25),
    settingAltitude: between(-300, 300),
    fieldElevation: between(0, 2000),
    recoveryFactor: between(0.7, 1),
    relativeHumidity: between(0.02, 1),
  })
  .map(({ altitude, mach, offset, settingAltitude, ...accessories }) => {
    const condition = conditionAt(constants, altitude, mach, offset);
    const { staticPressure, staticTemperature, totalTemperature } = condition;
    return {
      ...condition,
      ...accessories,
      pressureAltitude: altitude,
      dewPoint: staticTemperature - 5,
      fieldTemperature:
        standardAir(constants, accessories.fieldElevation + settingAltitude).T + offset,
      stagnationPressure: staticPressure * (1 + 0.2 * mach ** 2) ** 3.5,
      temperatureOffset: offset,
      pressureRatio: staticPressure / SEA.staticPressure,
      temperatureRatio: staticTemperature / SEA.staticTemperature,
      indicatedAltitude: altitude - settingAltitude,
      altimeterSetting: standardAir(constants, settingAltitude).P,
      indicatedAirspeed: condition.calibratedAirspeed,
      probeTemperature:
        staticTemperature + accessories.recoveryFactor * (totalTemperature - staticTemperature),
    };
  });

/** Inputs in SI, with the name of a day and the use of a calibration where there is one. */
export const questions = fc
  .tuple(shapes, conditions, oneOf([undefined, 'table', 'static-error']))
  .map(([{ keys, day, isTunnel }, condition, wanted]) => {
    const canCorrect =
      keys.includes('indicatedAirspeed') && !keys.some((key) => key.startsWith('geo'));
    const calibration = wanted === 'static-error' && !canCorrect ? undefined : wanted;
    return {
      given: Object.fromEntries(keys.map((key) => [key, condition[key]])),
      day,
      calibration,
      isTunnel,
    };
  });
