import type { EnvelopeLimit, LimitSide } from '../../core/envelope/envelope.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, PARAMETERS, isSpeedParameter } from '../../core/quantities/parameters.js';
import { getDayAtmosphere } from '../../core/solver/assumptions.js';
import { createInputFault } from '../../core/solver/input-fault.js';
import { findValueFault } from '../../core/solver/value-fault.js';
import { findSeriesFault, toSequence } from '../../core/steps.js';
import { type Unit, fromUnit } from '../../core/units.js';
import { readAssignment, rejoinWords } from '../parse/read-assignment.js';
import { refuseSpelling, respell } from '../parse/respell.js';
import type { TypedTerm } from '../parse/term.js';
import { describeFault, throwIfFault } from '../present/fault-text.js';
import { refuseInput, withErrorLocation } from '../present/input-error.js';
import { formatNotice } from '../present/notice.js';
import { quoteText } from '../present/printable.js';
import { formatList } from '../present/prose.js';
import { describeReason } from '../present/reason-text.js';
import { type PreparedQuestion, prepare } from '../question/prepare.js';
import { readTerms } from '../question/read-terms.js';
import type { Setup } from '../setup/setup.js';

// This folder reads the arguments of `envelope`, and words its report. The geometry is in
// core/envelope, and the drawing is in chart/envelope.

/** The value of a line or a limit. An indicated airspeed is stored as a calibrated airspeed. */
export interface EnvelopeValue extends InputValue {
  /** The value as the user gave it, in SI, and the unit in which to quote it. */
  readonly typed: InputValue & { readonly unit: Unit };
}

export type TypedLimit = EnvelopeLimit & EnvelopeValue;

export interface EnvelopeRequest {
  /** The setup, with the day that `isadev` gives. */
  readonly setup: Setup;
  readonly lines: readonly EnvelopeValue[];
  readonly limits: readonly TypedLimit[];
  /** The arguments that say how to read the points, such as `hp=@Altitude` or `qnh=30.12`. */
  readonly pointWords: readonly string[];
  /** Notes and cautions about how the arguments were read. */
  readonly notices: readonly string[];
}

/** More lines than this would hide the chart. */
const MAX_LINES = 100;

const SPEEDS = [...PARAMETERS.filter(isSpeedParameter), PARAMETER.indicatedAirspeed];
const SPEED_NAMES = SPEEDS.map(({ name }) => name);

/** @throws InputError if an argument is not a valid line, limit or day. */
export function readEnvelopeRequest(
  operands: readonly string[],
  limitWords: Partial<Readonly<Record<LimitSide, readonly string[]>>>,
  given: Setup,
): EnvelopeRequest {
  // A limit that the shell has split, as in `--max 340 KCAS`, must be reported before its remainder.
  for (const word of [limitWords.max ?? [], limitWords.min ?? []].flat()) {
    readAssignment(word, '340KCAS, M.90, FL510 or qbar=400');
  }
  const respelling = respell(operands);
  if (respelling) refuseSpelling(respelling);
  const words = rejoinWords(operands);
  const references = words.filter((word) => word.includes('=@'));
  const terms = words
    .filter((word) => !references.includes(word))
    .map((word) => readWord(word, given));
  const offsets = terms.filter(({ parameter }) => parameter === PARAMETER.temperatureOffset);
  const accessories = terms.filter(({ parameter }) => parameter.role === 'accessory');
  const lineTerms = terms.filter((term) => ![...offsets, ...accessories].includes(term));

  const setup = applyOffset(offsets, given);
  const notices = offsets.flatMap(({ notes }) => notes.map(formatNotice));
  const lines = lineTerms.flatMap((term) => readLines(term, setup, notices));
  if (lines.length > MAX_LINES) refuseLineCount();
  const limits = (['max', 'min'] as const).flatMap((side) =>
    removeRepeats(
      (limitWords[side] ?? []).map((word) => readLimit(word, side, setup, notices)),
    ).map((limit) => ({ ...limit, side })),
  );
  return {
    setup,
    lines: removeRepeats(lines),
    limits,
    pointWords: [...references, ...accessories.flatMap((term) => term.words)],
    notices: [...new Set(notices)],
  };
}

/**
 * Prepares the question of a speed and a pressure altitude, in that order. An envelope is drawn
 * against the correct pressure altitude, so a static error does not apply. The calibration
 * applies only if `ias` is the speed or a named result.
 */
export function prepareAtAltitude(
  speed: Pick<TypedTerm, 'parameter' | 'unit'>,
  setup: Setup,
  named: readonly Parameter[] = [PARAMETER.mach],
): PreparedQuestion {
  const altitude = { parameter: PARAMETER.pressureAltitude, unit: setup.units.pressureAltitude };
  const calibration = setup.calibration && {
    ...setup.calibration,
    hasStaticError: false,
    isDefault: true,
  };
  return prepare([speed, altitude], { ...setup, calibration }, { named });
}

function readWord(word: string, { units }: Setup): TypedTerm {
  const [term, second] = readTerms([word], units, true);
  if (!term || second) refuseInput(`${quoteText(word)} must be one value, such as cas=340.`);
  if (term.uncertainty) {
    refuseInput(`An envelope shows no uncertainties. Remove the one in ${quoteText(word)}.`);
  }
  return term;
}

function applyOffset([term, second]: readonly TypedTerm[], setup: Setup): Setup {
  if (!term) return setup;
  if (second || typeof term.value !== 'number') {
    refuseInput('An envelope is for one day. Give a single value of isadev.');
  }
  if (setup.air.kind === 'day') {
    const cause = describeFault(createInputFault('day-with-offset', [term.parameter]));
    refuseInput(`${cause} Remove isadev, or use --day standard.`);
  }
  const { value: offset } = toEnvelopeValue(term, term.value, setup);
  return { ...setup, air: { kind: 'standard', offset } };
}

function readLines(term: TypedTerm, setup: Setup, notices: string[]): EnvelopeValue[] {
  const { parameter, value, words } = term;
  if (!SPEEDS.includes(parameter)) {
    const advice =
      parameter.role === 'altitude'
        ? 'For a ceiling or a floor, put --max or --min before it.'
        : `Use ${formatList(SPEED_NAMES, 'or')}. To set the day, use isadev or --day.`;
    refuseInput(`${quoteText(words.join(' '))} cannot be drawn as a line. ${advice}`);
  }
  const series = typeof value === 'number' ? { list: [value] } : value;
  withErrorLocation(words.join(' '), () => throwIfFault(findSeriesFault(series)));
  const values = toSequence(series);
  if (values.count > MAX_LINES) refuseLineCount();
  notices.push(...prepareAtAltitude(term, setup).notices.map(formatNotice));
  return Array.from({ length: values.count }, (_, index) =>
    toEnvelopeValue(term, values.at(index), setup),
  );
}

function refuseLineCount(): never {
  refuseInput(`An envelope can show at most ${MAX_LINES} lines. Use a larger step.`);
}

function readLimit(word: string, side: LimitSide, setup: Setup, notices: string[]): EnvelopeValue {
  const term = readWord(word, setup);
  const { parameter, value, sense, name } = term;
  return withErrorLocation(`--${side} ${word}`, () => {
    if (typeof value !== 'number') {
      refuseInput(`A limit is a single value. For several limits, repeat --${side}.`);
    }
    if (SPEEDS.includes(parameter)) {
      notices.push(...prepareAtAltitude(term, setup).notices.map(formatNotice));
      return toEnvelopeValue(term, value, setup);
    }
    if (parameter !== PARAMETER.pressureAltitude && !sense) {
      refuseInput(`${name} cannot be a limit. Use ${formatList(['hp', ...SPEED_NAMES], 'or')}.`);
    }
    notices.push(...term.notes.map(formatNotice));
    if (sense) notices.push(`As a limit, ${name} is read as pressure altitude (hp).`);
    return toEnvelopeValue({ ...term, parameter: PARAMETER.pressureAltitude }, value, setup);
  });
}

/** @throws InputError if the number is out of range, or is beyond the end of the calibration. */
function toEnvelopeValue(term: TypedTerm, number: number, setup: Setup): EnvelopeValue {
  const { parameter, unit } = term;
  const typed = { parameter, value: fromUnit(number, unit), unit };
  const units = { ...setup.units, [parameter.key]: unit };
  throwIfFault(findValueFault(typed, getDayAtmosphere(setup)), units);
  if (parameter !== PARAMETER.indicatedAirspeed) return { parameter, value: typed.value, typed };

  const { solutions, reason } = prepareAtAltitude(term, setup).solve([typed.value, 0]);
  if (reason) refuseInput(describeReason(reason, units));
  const value = solutions[0]?.calibratedAirspeed as number;
  return { parameter: PARAMETER.calibratedAirspeed, value, typed };
}

function removeRepeats(values: readonly EnvelopeValue[]): EnvelopeValue[] {
  return values.filter((value, index) => values.findIndex((one) => isSame(one, value)) === index);
}

function isSame({ typed: one }: EnvelopeValue, { typed: other }: EnvelopeValue): boolean {
  return one.parameter === other.parameter && one.value === other.value;
}
