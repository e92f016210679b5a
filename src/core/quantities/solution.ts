/** One flight condition, in SI units. */
export interface Solution {
  /** In m. With a temperature offset this is the true altitude, not the flight level. */
  geopotentialAltitude: number;
  mach: number;
  /** In m/s. */
  trueAirspeed: number;
  /** In Pa. */
  dynamicPressure: number;
  /** In m/s. */
  calibratedAirspeed: number;
  /** In m/s. */
  equivalentAirspeed: number;
  /** In Pa. */
  impactPressure: number;
  /** In Pa. Above Mach 1 this is the pressure behind a normal shock. */
  totalPressure: number;
  /** In K. */
  totalTemperature: number;
  /** Based on the model's `reynoldsLength`, which is one foot by default. */
  reynoldsNumber: number;
  /** In m/s. */
  speedOfSound: number;
  /** In kg/m³. */
  staticDensity: number;
  /** In Pa. */
  staticPressure: number;
  /** In K. */
  staticTemperature: number;
  /** In kg/(m·s). */
  dynamicViscosity: number;
  /** In m²/s. */
  kinematicViscosity: number;
  /** In m. */
  geometricAltitude: number;
  /** In m. */
  specificEnergy: number;
  /** In m. */
  pressureAltitude: number;
  /** In m. It is null if the standard day has this density at no altitude. */
  densityAltitude: number | null;
  /** The difference from the standard temperature, in K. */
  temperatureOffset: number;
  /** δ, the static pressure divided by the standard sea-level pressure. */
  pressureRatio: number;
  /** θ, the static temperature divided by the standard sea-level temperature. */
  temperatureRatio: number;
  /** σ, the density divided by the standard sea-level density. */
  densityRatio: number;

  // A reading is present only if it was an input or can be computed from an input.

  /** In m. */
  indicatedAltitude?: number;
  /** In Pa. */
  altimeterSetting?: number;
  /** In m. */
  fieldElevation?: number;
  /** In m/s. It is null above the last row of the calibration. */
  indicatedAirspeed?: number | null;
  /** In K. */
  probeTemperature?: number;
  recoveryFactor?: number;
  /** In K. It is null in dry air. */
  dewPoint?: number | null;
  /** A fraction from 0 to 1, relative to saturation over water. */
  relativeHumidity?: number;
  /** The air temperature at the field, in K. */
  fieldTemperature?: number;
  /** The pressure of the flow when it is brought to rest without a shock, in Pa. */
  stagnationPressure?: number;
}

/** The name of a parameter, a ratio or a reading in the library and in JSON. */
export type Key = keyof Solution;
