import { checkedCalibration } from '../calculator/setup/check-calibration.js';
import type { Calibration, CalibrationRow } from '../core/calibration.js';

/**
 * Makes an airspeed calibration from the rows of a handbook's table, in m/s.
 *
 * @throws InputError with the code `invalid-calibration` unless there are two rows or more, rising
 * in both speeds.
 */
export function createCalibration(rows: readonly CalibrationRow[]): Calibration {
  return checkedCalibration(rows);
}
