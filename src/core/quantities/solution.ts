import type { FlightCondition } from './flight-condition.js';
import type { ResultKey } from './results.js';

/** One flight condition and its instrument readings, in SI units. */
export interface Solution extends FlightCondition {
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
  /** The true geopotential altitude minus the field elevation, in m. */
  heightAboveField?: number;
}

/**
 * Inside the program, a solution also has the result-only quantities that were requested by name.
 * The library's solutions never have them, so the published types omit this declaration.
 *
 * @internal
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Solution extends Partial<Record<ResultKey, number>> {}

/** The name of a quantity in the library and in JSON. */
export type Key = keyof Solution;
