import type { Band } from '../core/atmosphere/ranges.js';
import { type Given, PARAMETER, type Parameter, type Units } from '../core/parameters.js';
import type { Term } from '../core/sweep.js';
import { type Unit, converted, fromUnit } from '../core/units.js';
import { InputError } from './input-error.js';
import { type Named, readParameter } from './names.js';
import { type Quantity, inSI, readValue } from './read-quantity.js';
import { quoted } from './wording.js';

/** Reads `name=text`, leaving the text for the caller. */
export function readAssignment(text: string, example = 'alt=30000'): Named & { text: string } {
  const equals = text.indexOf('=');
  if (equals < 1) {
    throw new InputError(
      'invalid-givens',
      `${quoted(text)} is not of the form name=value, such as ${example}.`,
    );
  }
  return { ...readParameter(text.slice(0, equals)), text: text.slice(equals + 1) };
}

/** Reads `alt=30000`, `cas=250kt` or `alt=0..12:0.5km`. */
export function readTerm(argument: string, units: Units): Term {
  const { parameter, impliedUnit, text } = readAssignment(argument);
  const bareUnit = impliedUnit ?? units[parameter.key];
  return naming(argument, () => {
    if (!text.includes('..')) {
      const { value, unit = bareUnit } = readValue(text, parameter);
      return { parameter, unit, value };
    }
    const parts = /^(.+?)\.\.(.+):(.+)$/.exec(text)?.slice(1);
    if (!parts) {
      throw new InputError('invalid-sweep', 'A range is MIN..MAX:DELTA, such as 0..45000:100.');
    }
    const [min, max, delta] = parts.map((part) => readValue(part, parameter)) as [
      Quantity,
      Quantity,
      Quantity,
    ];
    const unit = delta.unit ?? max.unit ?? min.unit ?? bareUnit;
    return {
      parameter,
      unit,
      value: { min: valueIn(min, unit), max: valueIn(max, unit), delta: delta.value },
    };
  });
}

/** Reads a term that must be a single value. */
export function readGiven(argument: string, units: Units): Given {
  const { parameter, unit, value } = readTerm(argument, units);
  if (typeof value === 'number') return { parameter, value: fromUnit(value, unit) };
  throw new InputError(
    'invalid-givens',
    `${quoted(argument)} is a range; "aerofcn sweep" takes those.`,
  );
}

/** Reads a span of altitude, `0..60000ft`. */
export function readBand(text: string, bareUnit: Unit): Band {
  const parts = /^(.+?)\.\.(.+)$/.exec(text)?.slice(1);
  if (!parts) throw new InputError('invalid-value', 'A span is LOW..HIGH, such as 0..60000ft.');
  const altitude: Parameter = PARAMETER.pressureAltitude;
  const [low, high] = parts.map((part) => readValue(part, altitude)) as [Quantity, Quantity];
  const unit = high.unit ?? low.unit ?? bareUnit;
  const band = { from: inSI(low, unit), to: inSI(high, unit) };
  if (band.from > band.to) throw new InputError('invalid-value', 'The lower altitude comes first.');
  return band;
}

/** The number in this unit, untouched if it was written in it. */
export function valueIn(quantity: Quantity, unit: Unit): number {
  return converted(quantity.value, quantity.unit ?? unit, unit);
}

/** Runs a reader, and puts the place that it read in front of its complaint. */
export function naming<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, `In ${quoted(place)}: ${error.message}`);
  }
}
