import type { Day } from '../atmosphere/day.js';
import type { ValueFault } from '../facts.js';
import type { Given } from '../quantities/definition.js';
import { type Assumptions, dayOf } from './assumptions.js';

/** Why no flight condition on this day can have a value, whatever the other givens are. */
export function valueFault(given: Given, day: Day): ValueFault | undefined {
  const breach = given.parameter.limits(given.value, day);
  if (!breach) return undefined;
  return Number.isFinite(given.value)
    ? { code: 'out-of-range', given, ...breach }
    : { code: 'invalid-value', given };
}

export function valuesFault(givens: readonly Given[], day: Day): ValueFault | undefined {
  for (const given of givens) {
    const fault = valueFault(given, day);
    if (fault) return fault;
  }
  return undefined;
}

/** The day of the offset among the givens. If that is out of range, the standard day shows as much. */
export function dayOfGivens(givens: readonly Given[], assumptions: Assumptions): Day {
  const offset = givens.find(({ parameter }) => parameter.role === 'offset');
  return dayOf(
    assumptions,
    offset && !valueFault(offset, assumptions.model.standardDay) ? offset.value : undefined,
  );
}
