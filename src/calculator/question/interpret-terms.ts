import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import { type Assumptions, STANDARD_AIR, isSameAir } from '../../core/solver/assumptions.js';
import { analyseQuestion } from '../../core/solver/question.js';
import type { Term } from '../parse/term.js';
import { labelInSentence } from '../present/phrases.js';
import type { Notice } from '../present/notice.js';

// People write `alt` for any kind of altitude, and `tat` for whatever their probe reads. This file
// decides which parameter they mean.

export interface InterpretedTerms<T> {
  readonly terms: readonly T[];
  readonly notices: readonly Notice[];
}

/** Decides each term's parameter from the other terms, and adds a notice for each change. */
export function interpretTerms<T extends Term>(
  typed: readonly T[],
  assumptions: Assumptions,
): InterpretedTerms<T> {
  const { pressureAltitude, indicatedAltitude, probeTemperature } = PARAMETER;
  const has = (key: Key): boolean => typed.some(({ parameter }) => parameter.key === key);
  const notices: Notice[] = [];
  const readAs = (term: T, parameter: Parameter, why: string, code?: Notice['code']): T => {
    const advice =
      parameter === indicatedAltitude && !term.isColumn ? ' For a true altitude, write z.' : '';
    notices.push({
      text: `${why}, ${term.name} is read as ${labelInSentence(parameter)} (${parameter.name}).${advice}`,
      code,
    });
    return { ...term, parameter, sense: undefined };
  };

  const withCompanions = typed.map((term) => {
    const { parameter, name, sense } = term;
    if (
      parameter.key === 'totalTemperature' &&
      name &&
      has('recoveryFactor') &&
      !has('probeTemperature')
    ) {
      return readAs(term, probeTemperature, 'With a recovery factor');
    }
    if (parameter.key !== 'geopotentialAltitude' || !sense || !has('altimeterSetting')) return term;
    if (sense === 'flight-level') return readAs(term, pressureAltitude, 'As a flight level');
    return has('indicatedAltitude')
      ? term
      : readAs(term, indicatedAltitude, 'With an altimeter setting');
  });

  // A true altitude depends on the temperature offset, so it cannot be used to compute the offset.
  const needsPressure =
    analyseQuestion(withCompanions, assumptions).findsDay &&
    !withCompanions.some(({ parameter }) => parameter.group === 'staticPressure');
  const terms = withCompanions.map((term) =>
    needsPressure && term.sense
      ? readAs(
          term,
          pressureAltitude,
          'Because the temperature offset cannot be computed from a true altitude',
          'read-as-pressure-altitude',
        )
      : term,
  );
  const ambiguousAltitude = typed.find(
    (term, index) => term.sense && !term.isColumn && terms[index]?.parameter === pressureAltitude,
  );
  if (ambiguousAltitude && analyseQuestion(terms, assumptions).isOnField) {
    notices.push({
      text: `The aircraft is assumed to be on the field, and the altimeter setting is computed from ${ambiguousAltitude.name}. For the air above the field, write z, tfield and qnh.`,
    });
  }

  const withLevels = terms.map((term) => {
    const { sense, name } = term;
    if (!sense || sense === 'any-altitude' || isStandardDay(terms, assumptions)) return term;
    // The sense is kept, so that the menu knows that the flight level was entered as `alt`.
    if (sense === 'flight-level') {
      return { ...readAs(term, pressureAltitude, 'As a flight level'), sense };
    }
    notices.push({
      text: `Only some values of ${name} are flight levels, so all are read as true altitudes. For pressure altitudes, write hp.`,
    });
    return term;
  });
  return { terms: withLevels, notices };
}

/** Whether the day is known to be standard, so that true altitude equals pressure altitude. */
function isStandardDay(terms: readonly Term[], assumptions: Assumptions): boolean {
  const offset = terms.find(({ parameter }) => parameter.role === 'offset');
  if (offset) return 'value' in offset && offset.value === 0 && !offset.uncertainty;
  return isSameAir(assumptions.air, STANDARD_AIR) && !analyseQuestion(terms, assumptions).findsDay;
}
