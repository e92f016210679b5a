import { readdirSync } from 'node:fs';
import { findParameter } from '../calculator/parse/read-parameter.js';
import { unquoteFileName } from '../calculator/parse/split-line.js';
import { toPrintable } from '../calculator/present/printable.js';
import { COMMANDS } from '../commands/command-table.js';
import { DAY_NAMES } from '../core/atmosphere/standard-days.js';
import { ALL_PARAMETERS } from '../core/quantities/parameters.js';
import { type Kind, UNITS, UNIT_SETS } from '../core/units.js';
import { expandHome } from '../io/paths.js';
import { type Completion, findCompletions } from '../terminal/completion.js';
import { PLATFORM_SHELL, readLine } from './prompt/typed-line.js';

// These functions find the completions for the Tab key.

const DAYS = ['standard', ...DAY_NAMES];
const NAMES = ALL_PARAMETERS.flatMap(({ name, aliases = [] }) => [
  name,
  ...aliases.filter(({ length }) => length === 3),
]);

/** Completes the name of a file or folder. A name that contains a space or `#` is quoted. */
export function completeFile(word: string): Completion {
  const plainWord = /^["']/.test(word) ? word : unquoteFileName(word, PLATFORM_SHELL);
  const [, quote = '', folder = '', start = ''] = /^(["']?)(.*[/\\])?(.*)$/s.exec(plainWord) ?? [];
  try {
    const candidates = readdirSync(expandHome(folder || '.'), { withFileTypes: true })
      .filter(
        ({ name }) =>
          name.startsWith(start) &&
          name === toPrintable(name) &&
          (start !== '' || !name.startsWith('.')),
      )
      .map((entry) => {
        const path = folder + entry.name;
        const closingQuote = quote || (/[\s#]/.test(path) ? '"' : '');
        return entry.isDirectory() ? `${closingQuote}${path}/` : closingQuote + path + closingQuote;
      });
    return { word, candidates };
  } catch {
    return { word, candidates: [] };
  }
}

export function completeDay(word: string): Completion {
  return {
    word,
    candidates: [
      ...findCompletions(word, DAYS).candidates,
      ...(word === '' ? [] : completeFile(word).candidates),
    ],
  };
}

/** Completes the unit after a number. */
export function completeUnit(text: string, kind: Kind): Completion {
  const [, unit] = /\d\.? ?(\D\S*|)$/.exec(text) ?? [];
  return findCompletions(unit ?? '', unit === undefined ? [] : UNITS[kind].map(({ name }) => name));
}

/** Completes the last name in a list such as `cas,tas`. */
export function completeNames(word: string): Completion {
  return findCompletions(word.slice(word.lastIndexOf(',') + 1), NAMES);
}

function completeInput(word: string): Completion {
  const [name = '', value] = word.split('=');
  if (value === undefined) {
    return findCompletions(
      word,
      NAMES.map((one) => `${one}=`),
    );
  }
  return completeUnit(value, findParameter(name)?.parameter.kind ?? 'none');
}

/**
 * The completion for a value, keyed by the word before it: a prompt word, or a flag without its
 * hyphens.
 */
const VALUE_COMPLETERS: Readonly<Record<string, (word: string) => Completion>> = {
  day: completeDay,
  units: (word) => findCompletions(word, UNIT_SETS),
  cases: completeNames,
  show: completeNames,
  plot: completeNames,
  given: completeNames,
  format: (word) => findCompletions(word, ['csv', 'table', 'md', 'lis1', 'cmp3']),
  save: completeFile,
  calibration: completeFile,
  points: completeFile,
  model: completeFile,
  output: completeFile,
  o: completeFile,
};

/**
 * Completes the last word of a line at the main prompt.
 *
 * @param firstWords The words that can start a line, other than the names of parameters.
 */
export function completeLine(line: string, firstWords: readonly string[]): Completion {
  const word = /(?<=^|\s)(?:"[^"]*|'[^']*|(?:\\ |\S)*)$/.exec(line)?.[0] ?? '';
  const before = readLine(line.slice(0, line.length - word.length)).words;
  const [first, previous = ''] = [before[0], before.at(-1)];
  if (first === undefined && !word.includes('=')) {
    return findCompletions(word, [
      ...firstWords.map((one) => `${one} `),
      ...completeInput(word).candidates,
    ]);
  }
  const command =
    first !== undefined && Object.hasOwn(COMMANDS, first) ? COMMANDS[first] : undefined;
  if (word.startsWith('-')) {
    return findCompletions(
      word,
      (command ?? COMMANDS.solve)?.flags.map((flag) => `--${flag} `) ?? [],
    );
  }
  if (before.length === 1 && command?.usage.includes('FILE')) return completeFile(word);
  const keyword = previous.replace(/^--?/, '');
  const takesValue =
    (before.length === 1 || previous.startsWith('-')) && Object.hasOwn(VALUE_COMPLETERS, keyword);
  return (takesValue ? VALUE_COMPLETERS[keyword]?.(word) : undefined) ?? completeInput(word);
}
