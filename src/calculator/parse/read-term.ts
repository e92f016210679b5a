import type { Band } from '../../core/atmosphere/ranges.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
import type { Series } from '../../core/steps.js';
import { type Unit, fromUnit } from '../../core/units.js';
import { formatBrief, formatTenDigits } from '../present/format-number.js';
import { InputError, withErrorLocation, refuseInput } from '../present/input-error.js';
import type { Notice } from '../present/notice.js';
import { toPrintable, quoteText } from '../present/printable.js';
import { type PossibleList, findPossibleList } from './comma-list.js';
import { readAssignment, expandShorthandValue } from './read-assignment.js';
import { readNumber } from './read-number.js';
import { findParameter, readParameter, simplifyName } from './read-parameter.js';
import {
  isFlightLevel,
  quantityToSI,
  readValue,
  splitQuantity,
  quantityToUnit,
} from './read-quantity.js';
import { readUncertainty } from './read-uncertainty.js';
import { type Term, type TypedTerm, combineSenses } from './term.js';

// This folder turns text into values, and contains no physics. This file turns a word such as
// `alt=30000ft` or `FL350` into a Term by reading its name (`read-parameter.ts`), its number
// (`read-number.ts`) and its unit (`read-unit.ts`). Answers at the menu and cells of tables are
// read by the same three files.

/** Whether any flight can have this value. If none can, `200,250` is a list and not one number. */
type IsPossible = (given: InputValue) => boolean;

interface TypedValue extends Pick<TypedTerm, 'unit' | 'value' | 'notes' | 'possibleList'> {
  /** Whether no unit was written. */
  readonly lacksUnit: boolean;
}

/**
 * Reads `alt=30000`, `FL350` or `alt=0..12:0.5km`.
 *
 * @param isPossible Passed only for a sweep, where commas may separate values: `isadev=-20,0,20`.
 */
export function readTerm(word: string, units: Units, isPossible?: IsPossible): TypedTerm {
  const takesLists = isPossible !== undefined;
  const typed = readAssignment(word);
  const { name, text: written } = expandShorthandValue(typed);
  const text = takesLists ? restoreCommas(written) : written;
  const { parameter, impliedUnit, isTunnelName } = readParameter(name);
  const defaultUnit = impliedUnit ?? units[parameter.key];
  const read = withErrorLocation(word, (): TypedValue => {
    refuseLostZeros(written);
    if (text.includes('..') || text.includes(':')) return readRange(text, parameter, defaultUnit);
    const isList =
      takesLists && text.includes(',') && !isOneValue(text, parameter, defaultUnit, isPossible);
    if (isList) return readList(text.split(','), parameter, defaultUnit);
    if (
      !takesLists &&
      /^[^,]+,[^,]+,/.test(text) &&
      readNumber(splitQuantity(text).number) === undefined
    ) {
      throw new InputError('invalid-givens', 'That is a list. Use "aerofcn sweep" for a list.');
    }
    const { value, unit } = readValue(text, parameter);
    const possibleList = takesLists ? findPossibleList(name, text, typed.amount) : undefined;
    const notes = explainComma(text, value, takesLists, possibleList);
    return { unit: unit ?? defaultUnit, value, lacksUnit: !unit, notes, possibleList };
  });
  const notes = read.notes.map((note): Notice => ({
    ...note,
    text: `In ${quoteText(word)}, ${text === written ? note.text : note.text.replace('the comma', 'the space')}`,
  }));
  if (name !== typed.name && findParameter(typed.name)?.parameter !== parameter) {
    notes.push({ text: `${quoteText(word)} is read as ${name}=${toPrintable(text)}.` });
  }
  const { unit, value, lacksUnit, possibleList } = read;
  const { amount } = typed;
  return {
    parameter,
    unit,
    value,
    name,
    notes,
    possibleList,
    isTunnelName,
    words: [word],
    uncertainty:
      amount === undefined
        ? undefined
        : withErrorLocation(word, () => readUncertainty(amount, parameter, unit)),
    resolution: findResolution(text),
    sense: findAltitudeSense(parameter, name, text, value),
    numbersWithoutUnit: lacksUnit && !impliedUnit ? listNumbers(value) : [],
  };
}

/** Restores the commas of a list. PowerShell turns the commas of an unquoted word into spaces. */
function restoreCommas(text: string): string {
  return text.includes(',')
    ? text
    : text.replace(/(?<=\d(?:\S*[^\s.:])?) +(?=[+\u2212-]?(?:FL)?\.?\d)/gi, ',');
}

/** Rejects `30 0`, which is what PowerShell makes of an unquoted `30,000`. */
function refuseLostZeros(text: string): void {
  if (!/^[+\u2212-]?\d+(?:\.\d+)? +0$/.test(text.trim())) return;
  refuseInput(
    'That may be a number such as 30,000 that PowerShell has split at its comma. Put the word in double quotes, or leave the comma out.',
  );
}

/**
 * Returns the place value of the last digit that was typed. A comma counts as a decimal mark here,
 * which can only make the result smaller than it should be.
 */
function findResolution(text: string): number {
  const [, decimals = '', exponent = '0'] =
    /(?:[.,](\d*))?(?:[ed]([+-]?\d+))?$/i.exec(splitQuantity(text).number.trim()) ?? [];
  return 10 ** (Number(exponent) - decimals.length);
}

/**
 * Decides whether a name such as `alt` may mean another kind of altitude. Only the full key,
 * `geopotentialAltitude`, always means the true altitude.
 */
function findAltitudeSense(
  { key }: Parameter,
  name: string,
  text: string,
  value: number | Series,
): Term['sense'] {
  if (key !== 'geopotentialAltitude' || simplifyName(name) === simplifyName(key)) return undefined;
  // The step of a range is a difference, so only the two ends count.
  const [withoutStep = ''] = text.split(':');
  const texts =
    typeof value === 'number' ? [text] : withoutStep.split('list' in value ? ',' : '..');
  return combineSenses(
    texts
      .filter((one) => readNumber(splitQuantity(one).number) !== 0)
      .map((one) => (isFlightLevel(one) ? 'flight-level' : 'any-altitude')),
  );
}

function listNumbers(value: number | Series): readonly number[] {
  if (typeof value === 'number') return [value];
  return 'list' in value ? value.list : [value.min, value.max];
}

function explainComma(
  text: string,
  value: number,
  takesLists: boolean,
  list?: PossibleList,
): Notice[] {
  if (!text.includes(',')) return [];
  const isDecimal = readNumber(splitQuantity(text).number, '.') === undefined;
  if (!isDecimal && !takesLists) return [];
  const reading = `the comma is read as a ${isDecimal ? 'decimal' : 'thousands'} mark: ${formatTenDigits(value)}.`;
  if (list?.isLikely) {
    return [{ code: 'doubtful-list', text: `${reading} For a list, write ${list.words}.` }];
  }
  return [{ text: takesLists ? `${reading} For a list, repeat the name.` : reading }];
}

function isOneValue(
  text: string,
  parameter: Parameter,
  defaultUnit: Unit,
  isPossible: IsPossible,
): boolean {
  if (readNumber(splitQuantity(text).number) === undefined) return false;
  // A list with units is split first. Otherwise `200kt,250kt` would be read as 200 in the unit
  // `kt,250kt`, and `0,FL100` as 0 in the unit `FL100`.
  const { unit = '' } = splitQuantity(text);
  if (unit.includes(',') || isFlightLevel(unit)) return false;
  return isPossible({ parameter, value: quantityToSI(readValue(text, parameter), defaultUnit) });
}

/** Reads several values in one unit: the last unit that is written, or else the default unit. */
function readInCommonUnit(
  texts: readonly string[],
  parameter: Parameter,
  defaultUnit: Unit,
): Omit<TypedValue, 'value' | 'notes'> & { values: number[] } {
  const quantities = texts.map((text) => readValue(text, parameter));
  const written = quantities.findLast(({ unit }) => unit)?.unit;
  const unit = written ?? defaultUnit;
  return {
    unit,
    lacksUnit: !written,
    values: quantities.map((quantity) => quantityToUnit(quantity, unit)),
  };
}

function readList(texts: readonly string[], parameter: Parameter, defaultUnit: Unit): TypedValue {
  const { values, ...rest } = readInCommonUnit(texts, parameter, defaultUnit);
  return { ...rest, value: { list: values }, notes: [] };
}

function readRange(text: string, parameter: Parameter, defaultUnit: Unit): TypedValue {
  const texts = /^(.+?)\.\.(.+):(.+)$/.exec(text)?.slice(1);
  if (!texts) {
    throw new InputError('invalid-sweep', 'A range is FROM..TO:STEP, such as 0..45000:100.');
  }
  const { values, unit, lacksUnit } = readInCommonUnit(texts, parameter, defaultUnit);
  const [from, to, step] = values as [number, number, number];
  const isDescending = to < from;
  const value = {
    min: Math.min(from, to),
    max: Math.max(from, to),
    delta: isDescending ? Math.abs(step) : step,
    isDescending,
  };

  const notes = texts.flatMap((part) => explainComma(part, readValue(part, parameter).value, true));
  // Zero is the same in feet and in flight levels, so it needs no FL.
  if (texts.some(isFlightLevel) && texts.some((part) => (readNumber(part) ?? 0) !== 0)) {
    notes.push({
      text: `the range is read as ${formatBrief(from)} to ${formatBrief(to)} ft by ${formatBrief(value.delta)} ft. For flight levels, write FL before each number.`,
    });
  }
  return { unit, value, lacksUnit, notes };
}

/** Splits `LOW..HIGH` into the text of its two ends. */
export function splitRange(text: string, example: string): [string, string] {
  const [, low, high] = /^(.+?)\.\.(.+)$/.exec(text) ?? [];
  if (low !== undefined && high !== undefined) return [low, high];
  throw new InputError('invalid-value', `Write the range as LOW..HIGH, such as ${example}.`);
}

/** Reads a range of altitude, such as `0..60000ft`. */
export function readBand(text: string, defaultUnit: Unit): Band {
  const { values, unit } = readInCommonUnit(
    splitRange(text, '0..60000ft'),
    PARAMETER.pressureAltitude,
    defaultUnit,
  );
  const [from, to] = values.map((value) => fromUnit(value, unit)) as [number, number];
  if (from > to) refuseInput('The range is reversed. Write the lower altitude first.');
  return { from, to };
}
