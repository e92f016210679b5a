import type { Key } from '../core/parameters.js';

/** What each parameter of the menu is, for whoever asks with `?`. */
export const EXPLANATIONS: Readonly<Partial<Record<Key, string>>> = {
  geopotentialAltitude:
    'The altitude of the standard tables; on a standard day, also the flight level.',
  mach: 'True velocity over the speed of sound, from 0 to 100.',
  trueAirspeed: 'The speed through the air.',
  dynamicPressure: 'Half the density times the square of the true velocity.',
  calibratedAirspeed: 'What a perfect airspeed indicator reads.',
  equivalentAirspeed: 'The speed that would give the same dynamic pressure at sea level.',
  impactPressure: 'Total less static pressure.',
  totalPressure: 'What a pitot tube reads; above Mach 1, behind its shock.',
  totalTemperature: 'The temperature of the air once it is brought to rest.',
  reynoldsNumber: 'For the length in entry 4 of option 7, which starts at one foot.',
  speedOfSound: 'It depends on the temperature alone.',
  staticDensity: 'The density of the undisturbed air.',
  staticPressure: 'The pressure of the undisturbed air.',
  staticTemperature: 'The outside air temperature.',
  dynamicViscosity: 'It depends on the temperature alone.',
  kinematicViscosity: 'The coefficient of viscosity over the density.',
  geometricAltitude: 'The height above sea level, as a tape or GPS would measure it.',
  specificEnergy: 'The altitude, plus the climb that the speed could be traded for.',
  pressureAltitude: 'What an altimeter reads when set to 29.92 inHg or 1013.25 hPa.',
  temperatureOffset:
    'How much warmer than standard the day is, as in ISA+20; up to 100 K either way.',
};
