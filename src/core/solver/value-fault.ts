import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { ValueFault } from '../facts.js';
import type { Given } from '../quantities/definition.js';
import { PARAMETER, isTrueAltitude } from '../quantities/parameters.js';
import { type Assumptions, dayOf } from './assumptions.js';
import type { Question } from './question.js';

/** Why no flight condition on this day can have a value, whatever the other givens are. */
export function valueFault(
  given: Given,
  day: DayAtmosphere,
  settingAltitude = 0,
): ValueFault | undefined {
  const breach = given.parameter.limits(given.value, day, settingAltitude);
  if (!breach) return undefined;
  return Number.isFinite(given.value)
    ? { code: 'out-of-range', given, ...breach }
    : { code: 'invalid-value', given };
}

export function valuesFault(
  givens: readonly Given[],
  day: DayAtmosphere,
  settingAltitude = 0,
): ValueFault | undefined {
  for (const given of givens) {
    const fault = valueFault(given, day, settingAltitude);
    if (fault) return fault;
  }
  return undefined;
}

/**
 * Finds a fault among the values that are known before the altimeter is set, which moves the range
 * of the others.
 */
export function earlyFault(
  givens: readonly Given[],
  { readings }: Question,
  assumptions: Assumptions,
): ValueFault | undefined {
  const isSet = readings.includes(PARAMETER.altimeterSetting);
  const isMoved = ({ parameter, value }: Given): boolean =>
    isSet &&
    Number.isFinite(value) &&
    (parameter.key === 'indicatedAltitude' || isTrueAltitude(parameter));
  return valuesFault(
    givens.filter((given) => !isMoved(given)),
    dayOfGivens(givens, assumptions),
  );
}

/**
 * The day that the givens' offset describes. If the offset is out of range this is the standard
 * day, and the offset's own check then refuses it.
 */
export function dayOfGivens(givens: readonly Given[], assumptions: Assumptions): DayAtmosphere {
  const offset = givens.find(({ parameter }) => parameter.key === 'temperatureOffset');
  return dayOf(
    assumptions,
    offset && !valueFault(offset, assumptions.model.standardDay) ? offset.value : undefined,
  );
}
