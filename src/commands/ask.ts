import { readParameters } from '../calculator/parse/read-parameter.js';
import { readNamedUncertainty } from '../calculator/parse/read-uncertainty.js';
import type { FrontEnd } from '../calculator/question/front-end.js';
import { type PreparedQuestion, prepare } from '../calculator/question/prepare.js';
import type { Setup } from '../calculator/setup/setup.js';
import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import { type Invocation, lineOf } from './host.js';
import { unitSetOf } from './read-options.js';

// What `solve` and `sweep` do with their words before they answer.

/** How a command reads its givens, and rehearses any that it offers in their place. */
export function frontEndOf(
  command: 'solve' | 'sweep',
  { flags, options, host }: Invocation,
  setup: Setup,
  rehearse: FrontEnd['rehearse'],
): FrontEnd {
  const list = flags.plot ?? flags.show;
  return {
    setup,
    output: {
      named: list === undefined ? undefined : readParameters(list),
      isWhole: flags.json,
      uncertain: flags.uncertainty?.map(readNamedUncertainty),
    },
    takesLists: command === 'sweep',
    options,
    hasSettings: host.menu !== undefined,
    prepare: host.menu?.prepare ?? prepare,
    rehearse,
    asLine: (words) => lineOf([command, ...words], host),
  };
}

/** The manual's Reynolds number is per foot, which surprises whoever gives one, or works in metres. */
export function noteReynoldsLength(
  { given, setup }: PreparedQuestion,
  shown: readonly Parameter[],
  { flags, host }: Invocation,
): void {
  const { reynoldsNumber } = PARAMETER;
  const isUnset =
    flags.length === undefined &&
    setup.model.constants.reynoldsLength === DEFAULT_MODEL.constants.reynoldsLength;
  const isSurprising =
    given.includes(reynoldsNumber) ||
    (unitSetOf(flags) === 'metric' && shown.includes(reynoldsNumber));
  if (isUnset && isSurprising) {
    host.tell(
      'The Reynolds number is for a length of one foot. To change the length, add an option such as --length 1m.',
    );
  }
}
