import { simplifyName } from '../../calculator/parse/read-parameter.js';
import type { TypedTerm } from '../../calculator/parse/term.js';
import { refuseInput, ignoreInputError } from '../../calculator/present/input-error.js';
import { labelInSentence } from '../../calculator/present/phrases.js';
import { quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { readTerms } from '../../calculator/question/read-terms.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { type Units, unitsOfSet } from '../../core/quantities/parameters.js';
import type { Context, Prefill } from '../context.js';
import { type FinderTopic, TOPICS, parameterTopic } from './finder-topics.js';

// The finder opens when the user types `/` at the main prompt. It searches for a word and suggests
// an example line.

/**
 * Returns the topics that have a word starting with each word of the search. Exact matches come
 * first, then matches in the name, then in the other names, and last in the explanation.
 */
export function searchTopics(term: string): FinderTopic[] {
  const parts = term.toLowerCase().split(/\s+/);
  const simpleTerm = simplifyName(term) || term;
  const matches = (...texts: string[]): boolean =>
    parts.every((part) => texts.some((text) => hasWordStartingWith(text, part)));
  const tests: ((topic: FinderTopic) => boolean)[] = [
    ({ name, words }) => [name, ...words].some((word) => simplifyName(word) === simpleTerm),
    ({ name }) => matches(name),
    ({ name, words }) => matches(name, ...words),
    // The prompt ignores the spaces and punctuation in a name, so `true_air` is a start too.
    ({ words }) => words.some((word) => simplifyName(word).startsWith(simpleTerm)),
    ({ name, words, explanation }) => matches(name, explanation, ...words),
  ];
  return [...new Set(tests.flatMap((test) => TOPICS.filter(test)))];
}

/**
 * A word starts after anything but a letter or a digit, and at a capital inside a name such as
 * `trueAirspeed`. The "speed" of "airspeed" counts as a word too.
 */
const WORD_START = /(?<![\p{L}\d])|(?<=\p{Ll})(?=\p{Lu}\p{Ll}{2})|(?<=[Aa]ir)(?=speed)/gu;

function hasWordStartingWith(text: string, start: string): boolean {
  return [...text.matchAll(WORD_START)].some(({ index }) =>
    text.slice(index).toLowerCase().startsWith(start),
  );
}

/**
 * Asks the user to choose a topic, and returns its example. Without a live terminal, it prints the
 * matching topics instead.
 */
export async function find({ dialog, session }: Context, typed: string): Promise<Prefill | void> {
  const exampleLine = ({ example }: FinderTopic): string => addMissingUnits(example, session.units);
  const widget = {
    kind: 'search',
    heading: 'Tasks, quantities, commands and settings. Enter gives you an example.',
    find: (term: string) =>
      searchTopics(term).map(({ name, explanation }) => ({
        value: name,
        name,
        description: explanation,
      })),
  } as const;
  const term = dialog.isLive
    ? await dialog.ask({ prompt: 'Find:', topic: 'find', widget }, (answer) => answer)
    : typed;
  const topics = searchTopics(term);
  const [best] = topics;
  if (!best) refuseInput(`Nothing is found for ${quoteText(term)}. Try another word.`);
  if (dialog.isLive) {
    const text = opensOption(best)
      ? `Press Enter to go to option ${best.example}.`
      : 'Change the example to your own values, and press Enter.';
    await dialog.show(best.explanation, ...explainNames(best.example), {
      text,
      ink: dialog.style.hint,
    });
    return { line: exampleLine(best) };
  }
  const howToUse = (topic: FinderTopic): string =>
    opensOption(topic) ? topic.explanation : exampleLine(topic);
  await dialog.list(topics.map((topic) => [topic.name, `  ${howToUse(topic)}`]));
}

function opensOption({ example }: FinderTopic): boolean {
  return /^\d$/.test(example);
}

/** Explains a parameter whose name was typed alone. */
export function explainParameter(
  { dialog, session }: Context,
  parameter: Parameter,
): Promise<void> {
  const { name, explanation, example } = parameterTopic(parameter);
  return dialog.show(
    `${name}: ${explanation}`,
    `For example: ${addMissingUnits(example, session.units)}`,
    ...explainNames(example),
  );
}

function parseTerm(word: string): TypedTerm | undefined {
  return word.includes('=')
    ? ignoreInputError(() => readTerms([word], unitsOfSet('flight-test'), true)[0])
    : undefined;
}

/**
 * Returns a sentence that explains the names in an example, and gives the unit of each number that
 * has none.
 */
function explainNames(example: string): string[] {
  const parts = example.split(' ').flatMap((word) => {
    const term = parseTerm(word);
    if (!term || term.name === 'mach') return [];
    const unit = term.numbersWithoutUnit?.length && term.unit.name ? ` in ${term.unit.name}` : '';
    return `${term.name} is the ${labelInSentence(term.parameter)}${unit}`;
  });
  return parts.length > 0 ? [`Here ${formatList(parts)}.`] : [];
}

/**
 * Returns the example with a unit added to each number that the session would otherwise read in the
 * wrong unit.
 */
export function addMissingUnits(example: string, units: Units): string {
  const words = example.split(' ').map((word) => {
    const term = parseTerm(word);
    const isMisread =
      term?.numbersWithoutUnit?.length && term.unit.name !== units[term.parameter.key].name;
    return isMisread ? word + term.unit.name : word;
  });
  return words.join(' ');
}
