import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { ValueFault } from '../diagnostics.js';
import type { InputValue } from '../quantities/definition.js';
import { PARAMETER, isTrueAltitude } from '../quantities/parameters.js';
import { type Assumptions, getDayAtmosphere } from './assumptions.js';
import type { Question } from './question.js';

/** Returns a fault if no flight condition on this day can have the value. */
export function findValueFault(
  input: InputValue,
  day: DayAtmosphere,
  settingAltitude = 0,
  elevation = 0,
): ValueFault | undefined {
  const violation = input.parameter.limits(input.value, day, settingAltitude, elevation);
  if (!violation) return undefined;
  return Number.isFinite(input.value)
    ? { code: 'out-of-range', input, ...violation }
    : { code: 'invalid-value', input };
}

export function findFirstValueFault(
  inputs: readonly InputValue[],
  day: DayAtmosphere,
  settingAltitude = 0,
  elevation = 0,
): ValueFault | undefined {
  for (const input of inputs) {
    const fault = findValueFault(input, day, settingAltitude, elevation);
    if (fault) return fault;
  }
  return undefined;
}

/**
 * Checks the values that can be checked before the altimeter setting is applied. Indicated and true
 * altitudes are skipped if there is a setting, because the setting shifts their range.
 */
export function findFaultBeforeSetting(
  inputs: readonly InputValue[],
  { readings }: Question,
  assumptions: Assumptions,
): ValueFault | undefined {
  const isSet = readings.includes(PARAMETER.altimeterSetting);
  const dependsOnSetting = ({ parameter, value }: InputValue): boolean =>
    isSet &&
    Number.isFinite(value) &&
    (parameter.key === 'indicatedAltitude' || isTrueAltitude(parameter));
  return findFirstValueFault(
    inputs.filter((input) => !dependsOnSetting(input)),
    getDayForInputs(inputs, assumptions),
  );
}

/**
 * Returns the day that the inputs' temperature offset describes. An offset that is out of range is
 * ignored here, and is reported later by its own check.
 */
export function getDayForInputs(
  inputs: readonly InputValue[],
  assumptions: Assumptions,
): DayAtmosphere {
  const offset = inputs.find(({ parameter }) => parameter.key === 'temperatureOffset');
  return getDayAtmosphere(
    assumptions,
    offset && !findValueFault(offset, assumptions.model.standardDay) ? offset.value : undefined,
  );
}
