import { listSpellings } from '../../calculator/parse/read-parameter.js';
import { constantName } from '../../calculator/present/constants-text.js';
import { capitalize } from '../../calculator/present/prose.js';
import { COMMANDS } from '../../commands/command-table.js';
import { BREAKPOINTS, type ConstantInfo, SCALARS } from '../../core/atmosphere/constants.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { ALL_PARAMETERS, PARAMETER, unitsOfSet } from '../../core/quantities/parameters.js';
import { UNIT_SETS, type UnitSet } from '../../core/units.js';
import { type MenuOption, OPTIONS } from '../options/option-table.js';
import { COMMAND_WORDS, PROMPT_WORDS } from './prompt-words.js';
import { describeUnits } from './settings.js';

// Everything that the finder lists.

/** A task, quantity, command or setting that the finder lists. */
export interface FinderTopic {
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

/** The tasks of docs/guide.md, and the crossover altitude, which has no name of its own. */
// prettier-ignore
const TASKS: readonly Omit<FinderTopic, 'words'>[] = [
  { name: 'A first case', example: PARAMETER.geopotentialAltitude.example,
    explanation: 'Any two parameters, such as an altitude and a Mach number, give all the others.' },
  { name: 'Density altitude at a field', example: PARAMETER.densityAltitude.example,
    explanation: "Enter the field's elevation, the altimeter setting and the temperature. A hot day raises the result." },
  { name: 'A test point', example: `${PARAMETER.staticTemperature.example} # point 1`,
    explanation: 'Enter an altitude, an airspeed and a temperature, with a label. Several points make a test card.' },
  { name: 'Crossover altitude', example: '280KCAS M.78',
    explanation: 'Enter a calibrated airspeed and a Mach number, to find the altitude at which they are the same speed.' },
  { name: 'The uncertainty of a result', example: 'ps=465.6±0.3hPa qc=120.4±0.2hPa tt=270±0.5K --show hp,tas --budget',
    explanation: "Put ± or +- and a sensor's tolerance or error after its value. --budget shows which input matters most." },
  { name: 'A table', example: commandExample('sweep'),
    explanation: 'Write one input as FROM..TO:STEP. Add -o FILE to save the table as CSV.' },
  { name: 'A chart', example: commandExample('sweep', 4),
    explanation: 'Add --plot to a sweep, and -o FILE.svg to save the graph.' },
  { name: 'A flight log', example: commandExample('batch'),
    explanation: "Solve each row of a recorder's file, and compare the results with the recorded values." },
  { name: 'The statistics of a flight log', example: 'batch flight.csv --summary --show hp,tas,qbar',
    explanation: 'Get a summary: the average (mean), minimum and maximum. --between 09:30..09:33 selects a segment.' },
  { name: 'A table for a report', example: 'sweep hp=0..40000:5000 cas=250 --show mach,tas -o table.md',
    explanation: 'Use a file name that ends in .md to save a readable Markdown table. --format table writes aligned text.' },
  { name: 'A flight envelope', example: commandExample('envelope'),
    explanation: 'Draw the altitude-Mach chart with placard limits such as VMO, MMO and a ceiling. Your cases appear as test points.' },
  { name: 'The limits of an envelope as a table', example: commandExample('envelope', 2),
    explanation: 'List the speed schedule: the maximum speed at each altitude, and at each crossover.' },
  { name: 'An airspeed calibration', example: commandExample('calibrate', 1),
    explanation: 'Enter the GPS ground speed and track of three legs, or name a test card file that lists the legs.' },
];

export function parameterTopic(parameter: Parameter): FinderTopic {
  const { name, label, explanation, example } = parameter;
  const shorthands = parameter === PARAMETER.pressureAltitude ? ['FL', 'flight level'] : [];
  const words = [...listSpellings(parameter), ...shorthands];
  return { name: `${label} (${name})`, explanation, example, words };
}

function wordTopic(word: string, summary: string, example: string): FinderTopic {
  return {
    name: `${word}: ${summary}`,
    explanation: `${capitalize(summary)}.`,
    example,
    words: [word],
  };
}

function optionTopic({ label, explanation, words }: MenuOption, index: number): FinderTopic {
  return { name: `Option ${index + 1}: ${label}`, explanation, example: `${index + 1}`, words };
}

function constantTopic(constant: ConstantInfo, ...otherNames: string[]): FinderTopic {
  return {
    name: constantName(constant),
    explanation: `This is a constant. To change it, choose option 7 and then type ${constant.symbol}.`,
    example: '7',
    words: [constant.symbol, ...otherNames],
  };
}

function unitSetTopic(set: UnitSet): FinderTopic {
  return {
    name: `${capitalize(set)} units: ${describeUnits(unitsOfSet(set))}`,
    explanation: 'Show results in these units, and use them for any number typed without a unit.',
    example: `units ${set}`,
    words: set === 'metric' ? [set, 'si'] : [set],
  };
}

const RESUME: FinderTopic = {
  name: 'resume: continue from a saved log, or from unsaved cases',
  explanation: 'End this run with option 9, then run "aerofcn resume" in your shell.',
  example: '9',
  words: ['resume'],
};

export const TOPICS: readonly FinderTopic[] = [
  ...TASKS.map((task) => ({ ...task, words: [] })),
  ...ALL_PARAMETERS.map(parameterTopic),
  ...Object.entries(PROMPT_WORDS).map(([word, { summary, example }]) =>
    wordTopic(word, summary, example),
  ),
  ...COMMAND_WORDS.map((word) =>
    wordTopic(word, COMMANDS[word]?.summary ?? '', commandExample(word)),
  ),
  wordTopic('help', 'show what you can type at this prompt', 'help'),
  RESUME,
  ...OPTIONS.map(optionTopic),
  ...UNIT_SETS.map(unitSetTopic),
  ...Object.entries(SCALARS).map(([key, constant]) => constantTopic(constant, key)),
  constantTopic({ label: 'Number of atmospheric layers', symbol: 'nal', kind: 'none' }),
  ...Object.values(BREAKPOINTS).map((constant) => constantTopic(constant)),
];
