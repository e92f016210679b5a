import { tenDigits } from '../present/format-number.js';
import { InputError } from '../present/input-error.js';
import { shellWord } from '../present/printable.js';
import { findParameter } from './read-parameter.js';

// Givens in the spellings of other programs, written again in ours.

export interface Respelling {
  readonly words: readonly string[];
  /** The rule that the typed words broke. */
  readonly cause: string;
}

const NAME_AND_VALUE = 'Each value is written as name=value, with spaces between them.';

const RULES: readonly { cause: string; mend: (words: readonly string[]) => string[] }[] = [
  { cause: NAME_AND_VALUE, mend: withoutHyphens },
  { cause: NAME_AND_VALUE, mend: (words) => words.flatMap(partedAtCommas) },
  { cause: 'A k after a number is not read as thousands.', mend: (words) => words.map(inFull) },
];

/** Undefined if there is nothing to mend. */
export function respelled(typed: readonly string[]): Respelling | undefined {
  let words = typed;
  let cause: string | undefined;
  for (const rule of RULES) {
    const mended = rule.mend(words);
    if (mended.join('\0') !== words.join('\0')) cause ??= rule.cause;
    words = mended;
  }
  return cause === undefined ? undefined : { words, cause };
}

export function refuseSpelling({ words, cause }: Respelling): never {
  throw new InputError('invalid-givens', `${cause} Write ${words.map(shellWord).join(' ')}`);
}

/** `--alt 30000` and `--alt=30000`. */
function withoutHyphens(words: readonly string[]): string[] {
  const mended: string[] = [];
  let name = '';
  for (const word of words) {
    const [, option = '', value] = /^--([^=]+)(=.*)?$/.exec(word) ?? [];
    const isName = findParameter(option) !== undefined;
    if (name !== '') mended.push(`${name}=${word}`);
    else if (!isName) mended.push(word);
    else if (value) mended.push(option + value);
    name = isName && !value && name === '' ? option : '';
  }
  return name === '' ? mended : [...mended, `${name}=`];
}

/** `alt=30000,mach=0.8`. */
function partedAtCommas(word: string): string[] {
  return word.includes('@') ? [word] : word.split(/(?<==.+)[,;](?=\p{L}\w*=)/u);
}

/** `alt=30k` and `re=500k`. After a temperature a k is kelvin, and after a speed it may be knots. */
function inFull(word: string): string {
  const kind = findParameter(word.split('=')[0] ?? '')?.parameter.kind;
  if ((kind !== 'length' && kind !== 'none') || word.includes('@')) return word;
  return word.replace(/(\d+(?:\.\d+)?)[kK](?![\p{L}/])/gu, (_, number: string) =>
    tenDigits(1000 * Number(number)),
  );
}

/** For telling what a line is meant to be. Whatever then reads it has its own advice on the spelling. */
export function inOurSpelling(words: readonly string[]): readonly string[] {
  return respelled(words)?.words ?? words;
}
