import { type Units, mapParameters, unitsOfSet } from '../../core/quantities/parameters.js';
import type { Term } from '../parse/term.js';

// The units in which a question was typed, in which its answer is shown too.

/** Each parameter in the unit of its term, or else in one that was written for another of its kind. */
export function withUnitsOf(terms: readonly Term[], units: Units): Units {
  const written = terms.filter(({ bareNumbers }) => !bareNumbers?.length);
  return mapParameters(({ key, kind }) => {
    const term =
      terms.find(({ parameter }) => parameter.key === key) ??
      written.find(({ parameter }) => parameter.kind === kind);
    return term?.unit ?? units[key];
  });
}

/** The units of a case's second column: those that were typed, and metric ones for the rest if those all are. */
export function secondUnits(terms: readonly Term[], units: Units): Units {
  const written = terms.filter(
    ({ bareNumbers, parameter }) => !bareNumbers?.length && parameter.kind !== 'none',
  );
  const isMetric = written.length > 0 && written.every(({ unit }) => unit.isMetric);
  return withUnitsOf(written, isMetric ? unitsOfSet('metric') : units);
}
