import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
import { findValueFault } from '../../core/solver/value-fault.js';
import { unitNamed } from '../../core/units.js';
import { requireSingleValue } from '../parse/term.js';
import { type CaseRows, type View, formatRowsInTwoUnits } from '../present/case-text.js';
import { throwIfFault } from '../present/fault-text.js';
import { ignoreInputError } from '../present/input-error.js';
import type { Setup } from '../setup/setup.js';
import { readTerms } from './read-terms.js';
import { applyTypedUnits } from './typed-units.js';

/**
 * If the only input is an altimeter setting, returns a line that shows it in inHg and in hPa.
 *
 * @throws InputError if the setting is out of range.
 */
export function convertAltimeterSetting(
  words: readonly string[],
  { model, units }: Setup,
  view: Omit<View, 'units'>,
): string[] | undefined {
  const [term, other] = ignoreInputError(() => readTerms(words, units, false)) ?? [];
  if (term?.parameter !== PARAMETER.altimeterSetting || other || term.uncertainty) return undefined;
  const { parameter } = term;
  const value = requireSingleValue(term);
  throwIfFault(
    findValueFault({ parameter, value }, model.standardDay),
    applyTypedUnits([term], units),
  );
  const inUnit = (name: 'inHg' | 'hPa'): Units => ({
    ...units,
    altimeterSetting: unitNamed('pressure', name),
  });
  const rows: CaseRows = { parameters: [parameter], inputParameters: [parameter] };
  return formatRowsInTwoUnits(
    { altimeterSetting: value },
    rows,
    { ...view, units: inUnit('inHg') },
    inUnit('hPa'),
    Infinity,
  );
}
