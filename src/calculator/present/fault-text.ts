import type { Fault, InputFault, SweepFault, ValueFault } from '../../core/diagnostics.js';
import type { Companion } from '../../core/quantities/definition.js';
import {
  PARAMETER,
  SI_UNITS,
  type Units,
  isTrueAltitude,
} from '../../core/quantities/parameters.js';
import { formatBrief, formatThousands } from './format-number.js';
import { InputError } from './input-error.js';
import { ADD_ALTITUDE, adviseAdding } from './missing-input.js';
import { formatQuantity, formatInterval, describeInput, labelInSentence } from './phrases.js';
import { capitalize, formatList } from './prose.js';

// The messages for faults that the solver finds in its input.

/** @throws InputError that describes the fault, if there is a fault. */
export function throwIfFault(fault: Fault | undefined, units: Units = SI_UNITS): void {
  if (fault) throw new InputError(fault.code, describeFault(fault, units));
}

export function describeFault(fault: Fault, units: Units = SI_UNITS): string {
  switch (fault.code) {
    case 'invalid-givens':
      return describeInputFault(fault);
    case 'invalid-sweep':
      return describeSweepFault(fault);
    case 'invalid-value':
      return `${fault.input.parameter.label} must be a finite number.`;
    case 'out-of-range':
      return `${capitalize(describeInput(fault.input, units))} is out of range: ${describeRangeFault(fault, units)}.`;
  }
}

function describeInputFault({ why, parameters, missing = [] }: InputFault): string {
  const names = formatList(parameters.map(({ name }) => name));
  const nouns = capitalize(formatList(parameters.map(labelInSentence)));
  switch (why) {
    case 'result-only':
      return `${nouns} (${names}) is only a result, so it cannot be an input. To see it, add --show ${names}.`;
    case 'repeated':
      return `${nouns} (${names}) is given twice.`;
    case 'too-few':
      return names
        ? `Too few inputs: ${names} needs an altitude, a pressure or another speed as well. ${ADD_ALTITUDE}`
        : `Too few inputs: give an altitude or a pressure, and usually a speed. ${ADD_ALTITUDE}`;
    case 'too-many':
      return `Too many inputs (${names}): give at most three. Two define a flight condition, and a third determines the temperature offset.`;
    case 'no-speed':
      return `${nouns} ${parameters.length > 1 ? 'do' : 'does'} not define a unique flight condition: no speed is given.`;
    case 'restated':
      return `${nouns} do not define a unique flight condition: they are different forms of the same quantity.`;
    case 'two-altitudes':
      return `${nouns} ${parameters.length > 2 ? 'all' : 'both'} specify the altitude, so only one of ${names} can be given.`;
    case 'dependent':
      return `Too many inputs: any two of ${names} determine the third, so one of them is redundant. Leave one out.`;
    case 'true-altitude':
      return `${nouns} is a true altitude, which depends on the temperature offset. To compute the offset from these inputs, give a pressure altitude (hp) or a pressure instead.`;
    case 'offset-found': {
      const others = formatList(parameters.slice(0, -1).map(({ name }) => name));
      return `Too many inputs: ${others} already determine the temperature offset, so ${parameters.at(-1)?.name} cannot be given as well.`;
    }
    case 'day-found':
      return `Too many inputs: ${names} determine the temperature, but the day that you chose already sets it.`;
    case 'day-with-offset':
      return `The day that you chose sets the temperatures, so the ${formatList(parameters.map(labelInSentence))} (${names}) cannot be given as well.`;
    case 'no-companion': {
      const needs = formatList(missing.map(describeCompanion));
      const isSetting = missing.at(-1) === 'altimeterSetting' && missing.length === 1;
      // A true altitude cannot be combined with the pressure that the alternative needs.
      const alternative =
        isSetting && !parameters.some(isTrueAltitude)
          ? ' If you want to compute qnh, give ps or hp together with elev or hi.'
          : '';
      return `${nouns} (${names}) needs ${needs}, which ${missing.length > 1 ? 'are' : 'is'} missing. ${adviseAdding(missing, 'and')}${alternative}`;
    }
    case 'none-of-companions':
      return `${nouns} (${names}) needs ${formatList(missing.map(describeCompanion), 'or')} as well. ${adviseAdding(missing, 'or')}`;
    case 'only-in-tunnel':
      return parameters[0]?.kind === 'pressure'
        ? "p0 has several meanings. Write qnh for the pressure at sea level, or pt for the pitot pressure in flight. A wind tunnel's reservoir pressure can be given only with --tunnel."
        : "t0 has several meanings. In flight, write tt for the total temperature, or ts for the static temperature. A wind tunnel's reservoir temperature can be given only with --tunnel.";
    case 'not-in-tunnel':
      return `The air in a tunnel is dry, and has no altitude and no day, so ${names || 'a day or a range of altitude'} cannot be given.`;
    case 'air-unknown':
      return `${nouns} (${names}) needs the pressure and the temperature to be known from the other inputs. Give an altitude or ps, and the temperature if it differs from the day's, for example hp=5000 oat=20C. You may add one speed, but not specific energy (es).`;
    case 'static-error':
      return 'Correcting the static error needs a calibration table, an indicated airspeed (ias), and an altitude or pressure (hi, hp or ps).';
  }
}

function describeCompanion(companion: Companion): string {
  if (companion === 'calibration' || companion === 'tunnel') return `--${companion}`;
  return `the ${labelInSentence(PARAMETER[companion])} (${PARAMETER[companion].name})`;
}

function describeRangeFault(fault: ValueFault & { code: 'out-of-range' }, units: Units): string {
  const unit = units[fault.input.parameter.key];
  switch (fault.why) {
    case 'outside':
      return `it must be from ${formatInterval(fault.least, fault.most, unit)}`;
    case 'too-small':
      return 'it is too small to compute with';
    case 'too-large':
      return 'it is too large to compute with';
    case 'negative':
      return 'it must be zero or more';
    case 'not-positive':
      return `it must be above ${formatQuantity(0, unit)}`;
    case 'no-air':
      return 'it would put the whole atmosphere below absolute zero';
  }
}

function describeSweepFault(fault: SweepFault): string {
  switch (fault.why) {
    case 'ranges':
      return 'A sweep needs one range or two, such as alt=0..45000:100.';
    case 'not-finite':
      return 'A range needs a min, a max and a delta, each a finite number.';
    case 'list':
      return 'A list needs at least one value, and each must be a finite number.';
    case 'step':
      return 'The step (delta) must be greater than zero.';
    case 'order':
      return `The max, ${formatBrief(fault.max)}, must not be below the min, ${formatBrief(fault.min)}.`;
    case 'count': {
      const asked = fault.count < 1e15 ? formatThousands(fault.count) : 'too many';
      return `That makes ${asked} cases, and the limit is ${formatThousands(fault.most)}. Use a larger step.`;
    }
  }
}
