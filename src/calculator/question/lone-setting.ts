import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
import { findValueFault } from '../../core/solver/value-fault.js';
import { unitNamed } from '../../core/units.js';
import { singleValueOf } from '../parse/term.js';
import { type CaseRows, type View, inTwoUnits } from '../present/case-text.js';
import { refuseIf } from '../present/fault-text.js';
import { unlessRefused } from '../present/input-error.js';
import type { Setup } from '../setup/setup.js';
import { readTerms } from './read-terms.js';
import { withUnitsOf } from './typed-units.js';

/**
 * If the only input is an altimeter setting, returns a line that shows it in inHg and in hPa.
 *
 * @throws InputError if the setting is out of range.
 */
export function convertedSetting(
  words: readonly string[],
  { model, units }: Setup,
  view: Omit<View, 'units'>,
): string[] | undefined {
  const [term, other] = unlessRefused(() => readTerms(words, units, false)) ?? [];
  if (term?.parameter !== PARAMETER.altimeterSetting || other || term.uncertainty) return undefined;
  const { parameter } = term;
  const value = singleValueOf(term);
  refuseIf(findValueFault({ parameter, value }, model.standardDay), withUnitsOf([term], units));
  const inUnit = (name: 'inHg' | 'hPa'): Units => ({
    ...units,
    altimeterSetting: unitNamed('pressure', name),
  });
  const rows: CaseRows = { parameters: [parameter], given: [parameter] };
  return inTwoUnits(
    { altimeterSetting: value },
    rows,
    { ...view, units: inUnit('inHg') },
    inUnit('hPa'),
    Infinity,
  );
}
