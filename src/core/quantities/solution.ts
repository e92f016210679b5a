/** One flight condition, in SI. */
export interface Solution {
  /** m. With a temperature offset this is the true altitude, not the flight level. */
  geopotentialAltitude: number;
  mach: number;
  /** m/s. */
  trueAirspeed: number;
  /** Pa. */
  dynamicPressure: number;
  /** m/s. */
  calibratedAirspeed: number;
  /** m/s. */
  equivalentAirspeed: number;
  /** Pa. */
  impactPressure: number;
  /** Pa. Above Mach 1, behind a normal shock. */
  totalPressure: number;
  /** K. */
  totalTemperature: number;
  /** For the model's `reynoldsLength`, which is one foot unless changed. */
  reynoldsNumber: number;
  /** m/s. */
  speedOfSound: number;
  /** kg/m³. */
  staticDensity: number;
  /** Pa. */
  staticPressure: number;
  /** K. */
  staticTemperature: number;
  /** kg/(m·s). */
  dynamicViscosity: number;
  /** m²/s. */
  kinematicViscosity: number;
  /** m. */
  geometricAltitude: number;
  /** m. */
  specificEnergy: number;
  /** m. */
  pressureAltitude: number;
  /** m, or null where the standard day has no such density. */
  densityAltitude: number | null;
  /** K above standard. */
  temperatureOffset: number;
  /** δ, the static pressure over that of the standard at sea level. */
  pressureRatio: number;
  /** θ, likewise. */
  temperatureRatio: number;
  /** σ, likewise. */
  densityRatio: number;

  // A reading is present if it was given, or can be worked out from one that was.

  /** m. */
  indicatedAltitude?: number;
  /** Pa. */
  altimeterSetting?: number;
  /** m. */
  fieldElevation?: number;
  /** m/s, or null above the calibration. */
  indicatedAirspeed?: number | null;
  /** K. */
  probeTemperature?: number;
  recoveryFactor?: number;
  /** K, or null in dry air. */
  dewPoint?: number | null;
  /** A fraction, over water. */
  relativeHumidity?: number;
  /** K, at the field. */
  fieldTemperature?: number;
  /** Pa, where the flow is brought to rest with no shock. */
  stagnationPressure?: number;
}

/** The name of a parameter, a ratio or a reading in the library and in JSON. */
export type Key = keyof Solution;
