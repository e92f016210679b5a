import type { Term } from '../../calculator/parse/term.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, topicOf } from '../../core/quantities/parameters.js';
import { ColumnMissing } from '../../files/table/columns/references.js';
import { AIRSPEEDS } from './card-columns.js';

// This file defines which readings a calibration accepts, and which instrument each comes from.

/** Treats `cas` as `ias`, because the airspeed under test has not been calibrated yet. */
export function asIndicated(term: Term): Term {
  return term.parameter === PARAMETER.calibratedAirspeed
    ? { ...term, parameter: PARAMETER.indicatedAirspeed }
    : term;
}

export function isOfPitot({ key }: Parameter): boolean {
  return AIRSPEEDS.includes(key);
}

export function isOfThermometer(parameter: Parameter): boolean {
  return topicOf(parameter) === 'temperature' || parameter === PARAMETER.recoveryFactor;
}

/** @throws InputError if a reading is not usable in a calibration, is repeated or is missing. */
export function checkInstruments(given: readonly Parameter[], needsAirspeed: boolean): void {
  const isOfAltimeter = (one: Parameter): boolean =>
    (topicOf(one) === 'place' && one !== PARAMETER.geometricAltitude) ||
    one === PARAMETER.altimeterSetting;
  const other = given.find(
    (one) => !isOfPitot(one) && !isOfThermometer(one) && !isOfAltimeter(one),
  );
  if (other) {
    refuseInput(
      `A calibration does not use ${other.name}. Give an altitude (hp, ps, or hi with qnh), an airspeed (ias, qc or pt) and a temperature (oat, tt or probe).`,
    );
  }
  if (given.filter(isOfPitot).length > 1) {
    refuseInput('Give the indicated airspeed once: as ias, qc or pt.');
  }
  if (needsAirspeed && !given.some(isOfPitot)) {
    throw new ColumnMissing(
      'There is no indicated airspeed to correct.',
      'Add ias, qc or pt, or name its column, as in ias=@COLUMN:kt.',
    );
  }
  if (given.some(isOfPitot) && !given.some((one) => topicOf(one) === 'place')) {
    throw new ColumnMissing(
      'The correction needs the altitude too.',
      'Add it, as in hp=3500, or name its column, as in hp=@COLUMN:ft.',
    );
  }
}
