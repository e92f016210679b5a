import { readParameters } from '../calculator/parse/read-parameter.js';
import { readPlottedResults } from '../calculator/parse/read-plotted.js';
import { readNamedUncertainty } from '../calculator/parse/read-uncertainty.js';
import type { FrontEnd } from '../calculator/question/front-end.js';
import type { PreparedQuestion } from '../calculator/question/prepare.js';
import type { Setup } from '../calculator/setup/setup.js';
import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER, parametersOf } from '../core/quantities/parameters.js';
import type { Flags } from './flags.js';
import { type Invocation, formatCommandLine } from './host.js';
import { readUnitSet } from './read-options.js';

// The steps that `solve` and `sweep` share.

/** Describes how a command reads its inputs, and how it tests a command before suggesting it. */
export function createFrontEnd(
  command: 'solve' | 'sweep',
  { flags, options, host }: Invocation,
  setup: Setup,
  dryRun: FrontEnd['dryRun'],
): FrontEnd {
  return {
    setup,
    output: {
      named: readNamedResults(flags),
      writesAllResults: flags.json,
      uncertain: flags.uncertainty?.map(readNamedUncertainty),
    },
    takesLists: command === 'sweep',
    options,
    hasSettings: host.menu !== undefined,
    dryRun,
    formatLine: (words) => formatCommandLine([command, ...words], host),
  };
}

function readNamedResults({ plot, show }: Flags): Parameter[] | undefined {
  if (plot !== undefined) return [...new Set(parametersOf(readPlottedResults(plot)))];
  return show === undefined ? undefined : readParameters(show);
}

/**
 * Tells the user that the Reynolds number is per foot, as in the manual. This is likely to surprise
 * a user who gives a Reynolds number as an input, or who works in metres. The Knudsen number has
 * no such convention, so it always gets the note.
 */
export function noteReynoldsLength(
  { inputParameters, setup }: PreparedQuestion,
  shown: readonly Parameter[],
  { flags, host }: Invocation,
): void {
  const { reynoldsNumber } = PARAMETER;
  const isUnset =
    flags.length === undefined &&
    setup.model.constants.reynoldsLength === DEFAULT_MODEL.constants.reynoldsLength;
  const isExpected = (one: Parameter): boolean =>
    one === reynoldsNumber && !inputParameters.includes(one) && readUnitSet(flags) !== 'metric';
  const surprising = [...inputParameters, ...shown].find(
    (one) => one.usesLength && !isExpected(one),
  );
  if (isUnset && surprising) {
    host.tell(
      `The ${surprising.label} is for a length of one foot. To change the length, add an option such as --length 1m.`,
    );
  }
}
