import { formatTenDigits } from '../present/format-number.js';
import { InputError } from '../present/input-error.js';
import { quoteForShell } from '../present/printable.js';
import { findParameter } from './read-parameter.js';

// Rewrites inputs that were typed in the syntax of other programs, such as `--alt 30000`.

interface Respelling {
  readonly words: readonly string[];
  /** The rule that the typed words broke. */
  readonly cause: string;
}

const NAME_AND_VALUE = 'Each value is written as name=value, with spaces between them.';

const RULES: readonly { cause: string; rewrite: (words: readonly string[]) => string[] }[] = [
  { cause: NAME_AND_VALUE, rewrite: rewriteOptionsAsInputs },
  { cause: NAME_AND_VALUE, rewrite: (words) => words.flatMap(splitAtCommas) },
  {
    cause: 'The suffix k is not accepted for thousands. Write the number in full.',
    rewrite: (words) => words.map(expandThousands),
  },
];

/** Rewrites the words in this program's syntax. Returns undefined if they need no change. */
export function respell(typed: readonly string[]): Respelling | undefined {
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
    `${cause} Write ${words.map((word) => quoteForShell(word)).join(' ')}`,
  );
}

/** Rewrites `--alt 30000` and `--alt=30000` as `alt=30000`. */
function rewriteOptionsAsInputs(words: readonly string[]): string[] {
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

/** Splits a word such as `alt=30000,mach=0.8` into its inputs. */
function splitAtCommas(word: string): string[] {
  return word.includes('@') ? [word] : word.split(/(?<==.+)[,;](?=\p{L}\w*=)/u);
}

/**
 * Expands the k in `alt=30k` and `re=500k` to thousands. Other kinds are left alone, because a k
 * means kelvin after a temperature and may mean knots after a speed.
 */
function expandThousands(word: string): string {
  const kind = findParameter(word.split('=')[0] ?? '')?.parameter.kind;
  if ((kind !== 'length' && kind !== 'none') || word.includes('@')) return word;
  return word.replace(/(\d+(?:\.\d+)?)[kK](?![\p{L}/])/gu, (_, number: string) =>
    formatTenDigits(1000 * Number(number)),
  );
}

/**
 * Returns the words in this program's syntax. Use the result only to detect what kind of line was
 * typed: the code that reads the line needs the original words to explain the mistake.
 */
export function normalizeSpelling(words: readonly string[]): readonly string[] {
  return respell(words)?.words ?? words;
}
