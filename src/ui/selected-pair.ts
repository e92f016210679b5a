import type { InputValue } from '../core/quantities/definition.js';
import { topicOf } from '../core/quantities/parameters.js';
import type { CaseRecord } from './session/case-record.js';
import { formatCaseInput } from './session/case-request.js';
import { termsOfPair } from './session/pair.js';
import type { Session } from './session/session.js';

/** Returns the pair that options 2 and 3 work on, such as `alt 30000 ft, mach 0.8`. */
export function formatSelectedPair({ pair, settings }: Session): string {
  return termsOfPair(pair, settings).map(formatCaseInput).join(', ');
}

/** Returns whether a case's inputs are the selected pair, with the same values. */
export function hasSelectedPair({ inputs, solution }: CaseRecord, session: Session): boolean {
  const pair = termsOfPair(session.pair, session.settings);
  const isInput = ({ parameter, value }: InputValue): boolean =>
    solution[parameter.key] === value &&
    inputs.some((input) => topicOf(input.parameter) === topicOf(parameter));
  return inputs.length === pair.length && pair.every(isInput);
}
