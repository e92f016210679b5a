import { Calibration, type CalibrationRow } from '../../core/calibration.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { InputError } from '../present/input-error.js';
import { labelInSentence } from '../present/phrases.js';

/**
 * Validates the rows and builds a calibration from them.
 *
 * @param describeRow Names a row in an error message.
 */
export function buildCalibration(
  rows: readonly CalibrationRow[],
  describeRow = (index: number): string => `row ${index + 1}`,
): Calibration {
  const refuse = (message: string): never => {
    throw new InputError('invalid-calibration', message);
  };
  if (!(rows?.length >= 2)) refuse('A calibration needs at least two rows.');
  const copies = Array.from(rows, (row, index) => {
    for (const key of ['indicatedAirspeed', 'calibratedAirspeed'] as const) {
      const speed = `The ${labelInSentence(PARAMETER[key])} in ${describeRow(index)}`;
      if (!(Number.isFinite(row?.[key]) && row[key] >= 0)) {
        refuse(`${speed} must be a number, zero or more.`);
      }
      if (row[key] <= (rows[index - 1]?.[key] ?? -1)) {
        refuse(`${speed} is not above the one before. Both speeds must rise from row to row.`);
      }
    }
    return Object.freeze({
      indicatedAirspeed: row.indicatedAirspeed,
      calibratedAirspeed: row.calibratedAirspeed,
    });
  });
  return new Calibration(Object.freeze(copies));
}
