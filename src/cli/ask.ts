import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import { PARAMETER, type Parameter } from '../core/parameters.js';
import { remarkLine } from '../text/as-meant.js';
import { InputError } from '../text/input-error.js';
import { mendedWords, shellWord } from '../text/mend-question.js';
import { type TypedQuestion, interpreted, readTerms } from '../text/read-question.js';
import { faultText } from '../text/refusals.js';
import type { Setup } from '../text/setup.js';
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
  const typed = interpreted(terms, setup);
  const { fault } = typed.question;
  if (!fault) {
    tell(...typed.remarks.map(remarkLine));
    return typed;
  }
  const words = mendedWords(terms, setup);
  const line = words && ['aerofcn', command, ...words, ...flagWords].map(shellWord).join(' ');
  const sweepHint =
    fault.why === 'repeated' && command === 'solve' ? ' "aerofcn sweep" takes a list.' : '';
  throw new InputError(
    fault.code,
    faultText(fault) + sweepHint + (line ? ` This would work: ${line}` : ''),
  );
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
