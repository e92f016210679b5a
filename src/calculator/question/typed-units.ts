import { type Units, mapParameters, unitsOfSet } from '../../core/quantities/parameters.js';
import type { Term } from '../parse/term.js';

// An answer is shown in the units in which the question was typed.

/**
 * Returns the units with the typed units applied. An input keeps the unit of its term. Any other
 * parameter takes a unit that was written for an input of the same kind, if there is one. A
 * result-only quantity does not: an altitude in km is no reason to show a mean free path in km.
 */
export function applyTypedUnits(terms: readonly Term[], units: Units): Units {
  const written = terms.filter(({ numbersWithoutUnit }) => !numbersWithoutUnit?.length);
  return mapParameters(({ key, kind, category }) => {
    if (category === 'result') return units[key];
    const term =
      terms.find(({ parameter }) => parameter.key === key) ??
      written.find(({ parameter }) => parameter.kind === kind);
    return term?.unit ?? units[key];
  });
}

/**
 * Returns the units for the second column of a case. The typed units are used where they apply. If
 * every typed unit is metric, the remaining parameters are metric too.
 */
export function chooseSecondUnits(terms: readonly Term[], units: Units): Units {
  const written = terms.filter(
    ({ numbersWithoutUnit, parameter }) => !numbersWithoutUnit?.length && parameter.kind !== 'none',
  );
  const isMetric = written.length > 0 && written.every(({ unit }) => unit.isMetric);
  return applyTypedUnits(written, isMetric ? unitsOfSet('metric') : units);
}
