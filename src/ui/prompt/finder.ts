import { simplifyName } from '../../calculator/parse/read-parameter.js';
import type { TypedTerm } from '../../calculator/parse/term.js';
import { refuseInput, ignoreInputError } from '../../calculator/present/input-error.js';
import { labelInSentence } from '../../calculator/present/phrases.js';
import { quoteText } from '../../calculator/present/printable.js';
import { capitalize, formatList } from '../../calculator/present/prose.js';
import { readTerms } from '../../calculator/question/read-terms.js';
import { COMMANDS } from '../../commands/command-table.js';
import type { Parameter } from '../../core/quantities/definition.js';
import {
  ALL_PARAMETERS,
  PARAMETER,
  type Units,
  unitsOfSet,
} from '../../core/quantities/parameters.js';
import type { Context, Prefill } from '../context.js';
import { COMMAND_WORDS, PROMPT_WORDS } from './prompt-words.js';

// The finder opens when the user types `/` at the main prompt. It searches for a word and suggests
// an example line.

/** A task, quantity or command that the finder lists. */
interface FinderTopic {
  readonly name: string;
  readonly explanation: string;
  /** An example line for the main prompt. Numbers without a unit are in flight-test units. */
  readonly example: string;
  /** Other search words that match this topic. */
  readonly words: readonly string[];
}

function commandExample(command: string, index = 0): string {
  return (COMMANDS[command]?.examples[index] as string).replace(/^aerofcn /, '');
}

/** The tasks of docs/guide.md. */
// prettier-ignore
const TASKS: readonly Omit<FinderTopic, 'words'>[] = [
  { name: 'A first case', example: PARAMETER.geopotentialAltitude.example,
    explanation: 'Any two parameters, such as an altitude and a Mach number, give all the others.' },
  { name: 'Density altitude at a field', example: PARAMETER.densityAltitude.example,
    explanation: "Enter the field's elevation, the altimeter setting and the temperature. A hot day raises the result." },
  { name: 'A test point', example: `${PARAMETER.staticTemperature.example} # point 1`,
    explanation: 'Enter an altitude, an airspeed and a temperature, with a label. Several points make a test card.' },
  { name: 'The uncertainty of a result', example: 'ps=465.6±0.3hPa qc=120.4±0.2hPa tt=270±0.5K --show hp,tas --budget',
    explanation: "Put ± or +- and a sensor's tolerance or error after its value. --budget shows which matters most." },
  { name: 'A table', example: commandExample('sweep'),
    explanation: 'Write one input as FROM..TO:STEP. Add -o FILE to save the table as CSV.' },
  { name: 'A chart', example: commandExample('sweep', 4),
    explanation: 'Add --plot to a table, and -o FILE.svg to save the graph.' },
  { name: 'A flight log', example: commandExample('batch'),
    explanation: "Solve each row of a recorder's file, and compare the results with the recorded values." },
  { name: 'An airspeed calibration', example: commandExample('calibrate', 1),
    explanation: 'Enter the GPS ground speed and track of three legs, or name a test card file that lists the legs.' },
];

function parameterTopic({
  name,
  label,
  explanation,
  example,
  aliases = [],
  symbols = [],
}: Parameter): FinderTopic {
  return {
    name: `${label} (${name})`,
    explanation,
    example,
    words: [name, label, ...aliases, ...symbols],
  };
}

function wordTopic(word: string, summary: string, example: string): FinderTopic {
  return {
    name: `${word}: ${summary}`,
    explanation: `${capitalize(summary)}.`,
    example,
    words: [word],
  };
}

export const TOPICS: readonly FinderTopic[] = [
  ...TASKS.map((task) => ({ ...task, words: [] })),
  ...ALL_PARAMETERS.map(parameterTopic),
  ...Object.entries(PROMPT_WORDS).map(([word, { summary, example }]) =>
    wordTopic(word, summary, example),
  ),
  ...COMMAND_WORDS.map((word) =>
    wordTopic(word, COMMANDS[word]?.summary ?? '', commandExample(word)),
  ),
];

/**
 * Returns the topics that contain every word of the search. Exact matches come first, then matches
 * in the name, then matches in the explanation.
 */
export function searchTopics(term: string): FinderTopic[] {
  const parts = term.toLowerCase().split(/\s+/);
  const containsSearch = (...texts: string[]): boolean =>
    parts.every((part) => texts.join(' ').toLowerCase().includes(part));
  const tests: ((topic: FinderTopic) => boolean)[] = [
    ({ name, words }) => [name, ...words].some((word) => simplifyName(word) === simplifyName(term)),
    ({ name }) => containsSearch(name),
    ({ name, words, explanation }) => containsSearch(name, explanation, ...words),
  ];
  return [...new Set(tests.flatMap((test) => TOPICS.filter(test)))];
}

/**
 * Asks the user to choose a topic, and returns its example. Without a live terminal, it prints the
 * matching topics instead.
 */
export async function find({ dialog, session }: Context, typed: string): Promise<Prefill | void> {
  const exampleLine = ({ example }: FinderTopic): string => addMissingUnits(example, session.units);
  const widget = {
    kind: 'search',
    heading: 'Tasks, quantities and commands. Enter puts an example on the prompt.',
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
    await dialog.show(best.explanation, ...explainNames(best.example), {
      text: 'Change the example to your own values, and press Enter.',
      ink: dialog.style.hint,
    });
    return { line: exampleLine(best) };
  }
  await dialog.list(topics.map((topic) => [topic.name, `  ${exampleLine(topic)}`]));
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
