import {
  type Caution,
  type Warning,
  type NotInAtmosphere,
  type Reason,
  type TotalBelowStatic,
  isFault,
} from '../../core/diagnostics.js';
import type { InputValue } from '../../core/quantities/definition.js';
import { MAX_MACH, MAX_OFFSET, ALTIMETER_SETTING_RANGE } from '../../core/quantities/limits.js';
import type { Units } from '../../core/quantities/parameters.js';
import { describeCautions } from './caution-text.js';
import { describeFault } from './fault-text.js';
import {
  formatAltitude,
  formatQuantity,
  formatBand,
  formatInterval,
  describeInput,
  labelInSentence,
} from './phrases.js';
import { capitalize, formatList } from './prose.js';

// The messages that explain why a case has no solution, in the user's units.

export function describeReason(reason: Reason, units: Units): string {
  if (isFault(reason)) return describeFault(reason, units);
  switch (reason.code) {
    case 'only-bands':
      return 'These values do not determine a single altitude. Give an altitude or a pressure.';
    case 'no-setting':
      return `No altimeter setting from ${formatInterval(ALTIMETER_SETTING_RANGE.least, ALTIMETER_SETTING_RANGE.most, units.altimeterSetting)} gives that reading at that pressure.`;
    case 'above-calibration':
      return `${startWithInputs([reason.input], units)} is above the calibration, which ends at ${formatQuantity(reason.span.to, units.indicatedAirspeed)}.`;
    case 'supersaturated':
      return `${startWithInputs([reason.input], units)} is above the temperature, ${formatQuantity(reason.temperature, units.staticTemperature)}. Air cannot hold that much water.`;
    case 'too-much-vapour':
      return `${startWithInputs([reason.input], units)} would make the vapour pressure more than half of the static pressure, ${formatQuantity(reason.pressure, units.staticPressure)}.`;
    case 'no-condition':
      return `No flight condition up to Mach ${MAX_MACH} has ${describeInputs(reason.inputs, units)}.`;
    case 'open-at-rest':
      return `At zero speed, ${describeInputs(reason.inputs, units)} do not determine both the pressure and the temperature.`;
    case 'none-within':
      return `Every solution lies outside the range from ${formatBand(reason.band, units)}.`;
    case 'off-branch':
      return `No solution lies in the range being followed, ${formatBand(reason.band, units)}.`;
    case 'moving-at-rest':
      return `${startWithInputs(reason.inputs, units)} contradict each other: only one of them means zero speed.`;
    case 'below-absolute-zero':
      return `${startWithInputs(reason.inputs, units)} would put the air below absolute zero.`;
    case 'no-altitude':
      return `No altitude from ${formatBand(reason.band, units)} has both ${describeInputs(reason.inputs, units)}.`;
    case 'not-in-atmosphere':
      return describeNotInAtmosphere(reason, units);
    case 'too-fast': {
      const atAltitude =
        reason.altitude === undefined ? '' : `at ${formatAltitude(reason.altitude, units)} `;
      return capitalize(`${atAltitude}these values need more than Mach ${MAX_MACH}, the limit.`);
    }
    case 'total-below-static':
      return describeTotalBelowStatic(reason, units);
    case 'offset-too-large': {
      const { offset } = reason;
      const unit = units.temperatureOffset;
      return (
        `The air would be ${formatQuantity(Math.abs(offset), unit)} ${offset > 0 ? 'warmer' : 'colder'} than standard, ` +
        `and the limit is ${formatQuantity(MAX_OFFSET, unit)}.`
      );
    }
  }
}

/** Returns the message for the reason, if there is a reason, followed by those for the cautions. */
export function describeReasonAndCautions(
  reason: Reason | undefined,
  cautions: readonly (Caution | Warning)[],
  units: Units,
): string[] {
  const texts = describeCautions(cautions, units);
  return reason ? [describeReason(reason, units), ...texts] : texts;
}

function describeInputs(inputs: readonly InputValue[], units: Units): string {
  return formatList(inputs.map((input) => describeInput(input, units)));
}

function startWithInputs(inputs: readonly InputValue[], units: Units): string {
  return capitalize(describeInputs(inputs, units));
}

function describeNotInAtmosphere(
  { inputs, needed, least, most }: NotInAtmosphere,
  units: Units,
): string {
  const { parameter, value } = needed;
  const unit = units[parameter.key];
  if (value <= 0 && parameter.role === 'air') {
    return `${startWithInputs(inputs, units)} would need a ${labelInSentence(parameter)} of ${formatQuantity(0, unit)} or less.`;
  }
  const has =
    value > least && value < most
      ? 'skips that value at the boundary between two layers'
      : `has only ${formatInterval(least, most, unit)}`;
  const need = Number.isFinite(value)
    ? describeInput(needed, units)
    : `a greater ${labelInSentence(parameter)}`;
  return inputs.some((input) => input.parameter === parameter)
    ? `${capitalize(need)} is not in this atmosphere, which ${has}.`
    : `${startWithInputs(inputs, units)} would need ${need}, and this atmosphere ${has}.`;
}

function describeTotalBelowStatic(reason: TotalBelowStatic, units: Units): string {
  const { key, kind } = reason.total.parameter;
  const staticKey =
    kind === 'length' ? key : kind === 'pressure' ? 'staticPressure' : 'staticTemperature';
  const [total, atRest] = [
    startWithInputs([reason.total], units),
    formatQuantity(reason.atRest, units[staticKey]),
  ];
  if (kind === 'length') return `${total} is below the altitude, ${atRest}.`;
  const atAltitude =
    reason.altitude === undefined ? '' : ` at ${formatAltitude(reason.altitude, units)}`;
  return `${total} is below the static ${kind}, ${atRest}${atAltitude}.`;
}
