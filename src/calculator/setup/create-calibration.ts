import { Calibration, type CalibrationRow } from '../../core/calibration.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { InputError } from '../present/input-error.js';
import { noun } from '../present/mention.js';

/**
 * Makes an airspeed calibration from the rows of a handbook's table, in m/s.
 *
 * @throws InputError with the code `invalid-calibration` unless there are two rows or more, rising
 * in both speeds.
 */
export function createCalibration(rows: readonly CalibrationRow[]): Calibration {
  return checkedCalibration(rows, (index) => `row ${index + 1}`);
}

/** @internal `placeOf` names a row in a complaint. */
export function checkedCalibration(
  rows: readonly CalibrationRow[],
  placeOf: (index: number) => string,
): Calibration {
  const refuse = (message: string): never => {
    throw new InputError('invalid-calibration', message);
  };
  if (!(rows?.length >= 2)) refuse('A calibration needs at least two rows.');
  const copies = Array.from(rows, (row, index) => {
    for (const key of ['indicatedAirspeed', 'calibratedAirspeed'] as const) {
      const speed = `The ${noun(PARAMETER[key])} in ${placeOf(index)}`;
      if (!(Number.isFinite(row?.[key]) && row[key] >= 0)) {
        refuse(`${speed} must be a number, zero or more.`);
      }
      if (row[key] <= (rows[index - 1]?.[key] ?? -1)) {
        refuse(`${speed} is not above the one before. Both speeds of a calibration must rise.`);
      }
    }
    return Object.freeze({
      indicatedAirspeed: row.indicatedAirspeed,
      calibratedAirspeed: row.calibratedAirspeed,
    });
  });
  return new Calibration(Object.freeze(copies));
}
