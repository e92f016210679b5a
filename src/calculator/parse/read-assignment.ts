import type { Kind } from '../../core/units.js';
import { InputError, refuseInput } from '../present/input-error.js';
import { toPrintable, quoteText } from '../present/printable.js';
import { formatList } from '../present/prose.js';
import { ANY_AIRSPEED, findParameter, readParameter } from './read-parameter.js';
import { splitQuantity } from './read-quantity.js';
import { PLUS_MINUS, splitAtPlusMinus } from './read-uncertainty.js';
import { findUnitKind } from './read-unit.js';

// Turns the words of a command line into assignments. This includes shorthand such as `FL350` and
// `M.78`, and values that span two words, such as `alt=10 km`.

/** An input in the form `name=text`, with the word that was typed for it. */
interface Assignment {
  readonly word: string;
  readonly name: string;
  readonly text: string;
  /** The uncertainty that follows a `±`, if there is one. */
  readonly amount: string | undefined;
}

/** Each shorthand pattern, with the assignment that it expands to. */
const SHORTHAND: readonly (readonly [RegExp, string])[] = [
  [/^FL ?=?(\d.*)$/i, 'hp=FL$1'],
  [/^M(?:ach)? ?([.,]?\d[\d.,:]*)$/i, 'mach=$1'],
  [/^(SL|sea-?level)$/i, 'hp=0'],
  [/^ISA$/i, 'isadev=0'],
  [/^ISA ?([+\u2212\u2013-] ?[.\d].*)$/i, 'isadev=$1'],
  [/^([.\d][\d.,:]*) ?K([CITE]AS)$/i, '$2=$1kt'],
  [/^Q(?:NH)? ?(\d{3,4}(?:\.\d)?)$/i, 'qnh=$1hPa'],
  [/^A(\d\d)\.?(\d\d)$/i, 'qnh=$1.$2inHg'],
];

/** A METAR's temperature and dew point in °C, such as `18/14` or `M02/M05`. M means minus. */
const METAR_TEMPERATURES = /^(M?\d\d)\/(M?\d\d)$/i;

const STARTS_WITH_NUMBER = /^[+\u2212-]?[.,]?\d/;

const ENDS_IN_PLUS_MINUS = new RegExp(`(${PLUS_MINUS.source})$`);

function expandShorthand(word: string): string | undefined {
  const [pattern, meaning = ''] = SHORTHAND.find(([candidate]) => candidate.test(word)) ?? [];
  return pattern && word.replace(pattern, meaning).replace(/(?<==[+\u2212\u2013-]) /, '');
}

/** Whether a line starts with an input, rather than with a command or a menu number. */
export function startsWithInput(words: readonly string[]): boolean {
  const { value: first } = splitAtPlusMinus(rejoinWords(words)[0] ?? '');
  return (
    first.includes('=') || expandShorthand(first) !== undefined || suggestNames(first) !== undefined
  );
}

function explainMetarTemperatures(text: string): string | undefined {
  const [temperature, dewPoint] = (METAR_TEMPERATURES.exec(text)?.slice(1) ?? []).map((part) =>
    Number(part.replace(/M/i, '-')),
  );
  if (temperature === undefined) return undefined;
  return `For a METAR's temperature and dew point, write oat=${temperature}C dew=${dewPoint}C.`;
}

/** Suggests names for a value that has none, such as `35000ft` or `18/14`. */
function suggestNames(word: string, value = word): string | undefined {
  const { unit } = splitQuantity(value);
  const names: Partial<Record<Kind, string[]>> = {
    length: ['alt'],
    temperature: ['oat'],
    pressure: ['ps', 'qnh'],
    speed: ['tas', 'cas', 'ias'],
  };
  const fits = unit === undefined ? undefined : names[findUnitKind(unit) ?? 'none'];
  if (!fits) return explainMetarTemperatures(value);
  const examples = fits.map((name) => `${name}=${toPrintable(word).replaceAll(' ', '')}`);
  return `Give the value a name, as in ${formatList(examples, 'or')}.`;
}

/** Rejoins the words of an input that the shell has split at spaces. */
export function rejoinWords(typed: readonly string[]): string[] {
  const words = typed
    .flatMap((word) =>
      /=.*\s.*=/.test(word) && !word.includes('@') ? word.trim().split(/\s+/) : word,
    )
    .map((word) => word.replace(/(?<=[^,]),$/, ''));
  const joined: string[] = [];
  for (const [index, word] of words.entries()) {
    const last = joined.at(-1);
    const joiner = last === undefined ? undefined : findJoiner(last, word, words[index + 1] ?? '');
    if (joiner === undefined) joined.push(word);
    else joined[joined.length - 1] += joiner + word;
  }
  return joined;
}

/** Returns the text that joins `word` to `last`, or undefined if they are separate inputs. */
function findJoiner(last: string, word: string, next: string): string | undefined {
  if (word.startsWith('=') || (last.endsWith('=') && !word.includes('='))) return '';
  if (PLUS_MINUS.exec(word)?.index === 0 && !last.includes('=@')) return '';
  if (ENDS_IN_PLUS_MINUS.test(last) && STARTS_WITH_NUMBER.test(word)) return '';
  if (/^(ISA|FL)$/i.test(last) && /^[+\u2212-]$/.test(word)) return '';
  if (STARTS_WITH_NUMBER.test(word)) {
    if (/^(FL|ISA[+\u2212-])$/i.test(last)) return '';
    if (findParameter(last) || ANY_AIRSPEED.test(last)) return '=';
  }
  // In `alt=10000 M 0.8`, the M is a name and not a unit.
  const isName = findParameter(word) && (next.startsWith('=') || /^[+-]?[.\d]+$/.test(next));
  const isUnit = findUnitKind(word) !== undefined || /^(K[CITE]AS|deg(rees?)?|°)$/i.test(word);
  return isUnit && !isName && /(\d|deg(rees?)?|°)$/i.test(last) ? ' ' : undefined;
}

export function readAssignment(word: string, example = 'alt=30000'): Assignment {
  const { value, amount } = splitAtPlusMinus(word);
  const full = expandShorthand(value) ?? value;
  const equals = full.indexOf('=');
  if (equals < 1) {
    const advice = suggestNames(word, value);
    throw new InputError(
      'invalid-givens',
      `${quoteText(word)} is not of the form name=value. ${advice || `Write a name with its value, as in ${example}.`}`,
    );
  }
  const [name, text] = [full.slice(0, equals), full.slice(equals + 1)];
  const metarAdvice =
    findParameter(name)?.parameter.kind === 'temperature' && explainMetarTemperatures(text);
  if (metarAdvice) refuseInput(`${quoteText(word)} has two values. ${metarAdvice}`);
  return { word, name, text, amount };
}

/**
 * Expands shorthand that is used as a value, as in `cas=250KCAS`.
 *
 * @throws InputError if the name and the shorthand refer to different parameters.
 */
export function expandShorthandValue(assignment: Assignment): Assignment {
  const { word, name, text, amount } = assignment;
  const full = expandShorthand(text.trim());
  if (full === undefined) return assignment;
  const inner = { ...readAssignment(full), word, amount };
  const meant = readParameter(inner.name).parameter;
  if (ANY_AIRSPEED.test(name) && meant.role === 'speed') return inner;
  const { parameter } = readParameter(name);
  if (parameter.key === 'geopotentialAltitude' && meant.key === 'pressureAltitude') {
    return { ...assignment, text: inner.text };
  }
  if (parameter === meant || (parameter.key === 'staticTemperature' && meant.role === 'offset')) {
    return inner;
  }
  throw new InputError(
    'invalid-givens',
    `${quoteText(word)} contradicts itself: ${text.trim()} is ${meant.name}, not ${parameter.name}. Write ${text.trim().replaceAll(' ', '')} alone.`,
  );
}
