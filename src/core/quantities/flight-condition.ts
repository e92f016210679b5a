/** The values that every solution has, in SI units. */
export interface FlightCondition {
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
}
