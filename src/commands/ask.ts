import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import { readParameters } from '../parse/read-parameter.js';
import type { TypedTerm } from '../parse/term.js';
import { shellWord } from '../present/printable.js';
import { remarkLine } from '../present/remark.js';
import { prepareTyped } from '../question/advice.js';
import type { PreparedQuestion, Setup } from '../question/prepare.js';
import { readTerms } from '../question/read-terms.js';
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
  { operands, flags, flagWords }: Invocation,
  setup: Setup,
): PreparedQuestion<TypedTerm> {
  const terms = readTerms(operands, setup.units, command === 'sweep');
  const typed = prepareTyped(terms, setup, { named: namedResults(flags) }, (words) =>
    ['aerofcn', command, ...words, ...flagWords].map(shellWord).join(' '),
  );
  tell(...typed.remarks.map(remarkLine));
  return typed;
}

/** The results that `--show` or `--plot` names. */
export function namedResults({ show, plot }: Flags): Parameter[] | undefined {
  const list = plot ?? show;
  return list === undefined ? undefined : readParameters(list);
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
