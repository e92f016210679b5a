import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import { shellWord } from '../present/printable.js';
import { soundQuestion } from '../question/advice.js';
import { remarkLine } from '../question/as-meant.js';
import { type TypedQuestion, readTerms } from '../question/read-question.js';
import type { Setup } from '../question/setup.js';
import type { Flags, Invocation } from './flags.js';
import { tell } from './messages.js';
import { unitSetOf } from './read-options.js';

// What `solve` and `sweep` do with their words before they answer.

/**
 * Reads the givens, and says how.
 *
 * @throws InputError, with a command that would work, if they ask nothing that can be answered.
 */
export function ask(
  command: 'solve' | 'sweep',
  { operands, flagWords }: Invocation,
  setup: Setup,
): TypedQuestion {
  const terms = readTerms(operands, setup.units, command === 'sweep');
  const typed = soundQuestion(terms, setup, (words) =>
    ['aerofcn', command, ...words, ...flagWords].map(shellWord).join(' '),
  );
  tell(...typed.remarks.map(remarkLine));
  return typed;
}

/** Whoever works in metres does not expect a Reynolds number per foot. */
export function noteReynoldsLength(
  shown: readonly Parameter[],
  { model }: Setup,
  flags: Flags,
): void {
  const isUnchanged =
    flags.length === undefined &&
    model.constants.reynoldsLength === DEFAULT_MODEL.constants.reynoldsLength;
  if (isUnchanged && unitSetOf(flags) === 'metric' && shown.includes(PARAMETER.reynoldsNumber)) {
    tell('The Reynolds number is for a length of one foot; --length 1m changes that.');
  }
}
