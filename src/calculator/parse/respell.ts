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

const RULES: readonly { cause: string; rewrite: (words: readonly string[]) => string[] }[] = [
  { cause: NAME_AND_VALUE, rewrite: withoutHyphens },
  { cause: NAME_AND_VALUE, rewrite: (words) => words.flatMap(partedAtCommas) },
  { cause: 'A k after a number is not read as thousands.', rewrite: (words) => words.map(inFull) },
];

/** The words in our spelling, or undefined if they are in it already. */
export function respelled(typed: readonly string[]): Respelling | undefined {
  let words = typed;
  let cause: string | undefined;
  for (const rule of RULES) {
    const rewritten = rule.rewrite(words);
    if (rewritten.join('\0') !== words.join('\0')) cause ??= rule.cause;
    words = rewritten;
  }
  return cause === undefined ? undefined : { words, cause };
}

export function refuseSpelling({ words, cause }: Respelling): never {
  throw new InputError(
    'invalid-givens',
    `${cause} Write ${words.map((word) => shellWord(word)).join(' ')}`,
  );
}

/** `--alt 30000` and `--alt=30000`. */
function withoutHyphens(words: readonly string[]): string[] {
  const rewritten: string[] = [];
  let name = '';
  for (const word of words) {
    const [, option = '', value] = /^--([^=]+)(=.*)?$/.exec(word) ?? [];
    const isName = findParameter(option) !== undefined;
    if (name !== '') rewritten.push(`${name}=${word}`);
    else if (!isName) rewritten.push(word);
    else if (value) rewritten.push(option + value);
    name = isName && !value && name === '' ? option : '';
  }
  return name === '' ? rewritten : [...rewritten, `${name}=`];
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

/**
 * The words in our spelling, only for telling what a line is meant to be. Whatever then reads it
 * has its own advice on the spelling.
 */
export function inOurSpelling(words: readonly string[]): readonly string[] {
  return respelled(words)?.words ?? words;
}
