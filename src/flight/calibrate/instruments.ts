import type { Term } from '../../calculator/parse/term.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, topicOf } from '../../core/quantities/parameters.js';
import { CARD_PREFERENCE } from '../../files/table/columns/preference.js';
import { MissingColumnError } from '../../files/table/columns/references.js';

// This file defines which readings a calibration accepts, and which instrument each comes from.

/** Treats `cas` as `ias`, because the airspeed under test has not been calibrated yet. */
export function asIndicated(term: Term): Term {
  return term.parameter === PARAMETER.calibratedAirspeed
    ? { ...term, parameter: PARAMETER.indicatedAirspeed }
    : term;
}

export function isPitotReading({ key }: Parameter): boolean {
  return CARD_PREFERENCE.speed.includes(key);
}

export function isThermometerReading(parameter: Parameter): boolean {
  return topicOf(parameter) === 'temperature' || parameter === PARAMETER.recoveryFactor;
}

/** @throws InputError if a reading is not usable in a calibration, is repeated or is missing. */
export function checkInstruments(inputs: readonly Parameter[], needsAirspeed: boolean): void {
  const isAltimeterReading = (input: Parameter): boolean =>
    (topicOf(input) === 'altitude' && input !== PARAMETER.geometricAltitude) ||
    input === PARAMETER.altimeterSetting;
  const unusable = inputs.find(
    (input) => !isPitotReading(input) && !isThermometerReading(input) && !isAltimeterReading(input),
  );
  if (unusable) {
    refuseInput(
      `A calibration does not use ${unusable.name}. Give an altitude (hp, ps, or hi with qnh), an airspeed (ias, qc or pt) and a temperature (oat, tt or probe).`,
    );
  }
  if (inputs.filter(isPitotReading).length > 1) {
    refuseInput('Give the indicated airspeed once: as ias, qc or pt.');
  }
  if (needsAirspeed && !inputs.some(isPitotReading)) {
    throw new MissingColumnError(
      'There is no indicated airspeed to correct.',
      'Add ias, qc or pt, or name its column, as in ias=@COLUMN:kt.',
    );
  }
  if (inputs.some(isPitotReading) && !inputs.some((input) => topicOf(input) === 'altitude')) {
    throw new MissingColumnError(
      'The correction needs the altitude too.',
      'Add it, as in hp=3500, or name its column, as in hp=@COLUMN:ft.',
    );
  }
}
