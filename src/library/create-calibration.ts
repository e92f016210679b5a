import { buildCalibration } from '../calculator/setup/check-calibration.js';
import type { Calibration, CalibrationRow } from '../core/calibration.js';

/**
 * Creates an airspeed calibration for the `calibration` option, from a table such as the one in an
 * aircraft's handbook. Both speeds are in m/s.
 *
 * @example
 * const calibration = createCalibration([
 *   { indicatedAirspeed: 30, calibratedAirspeed: 32 },
 *   { indicatedAirspeed: 70, calibratedAirspeed: 69 },
 * ]);
 * solve({ pressureAltitude: 1000, indicatedAirspeed: 50 }, { calibration });
 *
 * @throws InputError with the code `invalid-calibration` if there are fewer than two rows, or if
 * the two speeds do not both increase.
 */
export function createCalibration(rows: readonly CalibrationRow[]): Calibration {
  return buildCalibration(rows);
}
