import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import type { Assumptions } from '../../core/solver/assumptions.js';
import { questionOf } from '../../core/solver/question.js';
import type { Term } from '../parse/term.js';
import { noun } from '../present/mention.js';
import type { Remark } from '../present/remark.js';

// People write `alt` for any kind of altitude, and `tat` for whatever their probe reads. This file
// decides which parameter they mean.

export interface Meant<T> {
  readonly terms: readonly T[];
  readonly remarks: readonly Remark[];
}

/** Decides each term's parameter from the other terms, and adds a notice for each change. */
export function asMeant<T extends Term>(typed: readonly T[], assumptions: Assumptions): Meant<T> {
  const { pressureAltitude, indicatedAltitude, probeTemperature } = PARAMETER;
  const has = (key: Key): boolean => typed.some(({ parameter }) => parameter.key === key);
  const remarks: Remark[] = [];
  const readAs = (term: T, parameter: Parameter, why: string, code?: Remark['code']): T => {
    const advice =
      parameter === indicatedAltitude && !term.isColumn ? ' For a true altitude, write z.' : '';
    remarks.push({
      text: `${why}, ${term.name} is read as ${noun(parameter)} (${parameter.name}).${advice}`,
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
    questionOf(withCompanions, assumptions).findsDay &&
    !withCompanions.some(({ parameter }) => parameter.group === 'staticPressure');
  const terms = withCompanions.map((term) =>
    needsPressure && term.sense
      ? readAs(
          term,
          pressureAltitude,
          'Because the temperature offset is computed from the inputs',
          'read-as-pressure-altitude',
        )
      : term,
  );
  const loose = typed.find(
    (term, place) => term.sense && !term.isColumn && terms[place]?.parameter === pressureAltitude,
  );
  if (loose && questionOf(terms, assumptions).isOnField) {
    remarks.push({
      text: `The aircraft is assumed to be on the field, and the altimeter setting is computed from ${loose.name}. For the air above the field, write z, tfield and qnh.`,
    });
  }
  return { terms, remarks };
}
