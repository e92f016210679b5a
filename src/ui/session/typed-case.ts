import { rejoinWords, startsWithInput } from '../../calculator/parse/read-assignment.js';
import { respell } from '../../calculator/parse/respell.js';
import { TUNNEL_OPTION } from '../../calculator/parse/term.js';
import { prepareTerms, prepareWords } from '../../calculator/question/advice.js';
import { type FrontEnd, dryRunSingleCase } from '../../calculator/question/front-end.js';
import { hasSeveralValues, readTerms } from '../../calculator/question/read-terms.js';
import { type SolvedCase, solveTypedCase } from '../../calculator/question/solved-case.js';
import type { Setup } from '../../calculator/setup/setup.js';
import { PARAMETER, isSpeedParameter, parametersOf } from '../../core/quantities/parameters.js';
import { TUNNEL } from '../../core/solver/assumptions.js';
import type { TypedCase } from './case-request.js';
import { changeLastCase } from './change-case.js';
import type { Session } from './session.js';

/**
 * Reads a line that has only inputs, and perhaps `--tunnel`. Returns undefined for any other line.
 *
 * @throws InputError if the line starts with an input but cannot be read.
 */
export function readTypedCase(session: Session, line: readonly string[]): TypedCase | undefined {
  const { units, setup } = session;
  const isSolve = line[0]?.toLowerCase() === 'solve';
  const words = line.slice(isSolve ? 1 : 0).filter((word) => word !== '--tunnel');
  if (words.some((word) => /^--?[a-z]/i.test(word)) || !startsWithInput(words)) return undefined;
  const options = line.includes('--tunnel') ? [TUNNEL_OPTION] : [];
  const asTyped = { words, setup, toRead: options, options, notes: [] };
  if (respell(words)) return asTyped;
  // Each word is checked separately, because a repeated name is a mistake here and not a list.
  if (rejoinWords(words).some((word) => hasSeveralValues([word], units))) return undefined;
  const given = parametersOf(readTerms(words, units, false));
  // An altimeter setting alone is not a case. The `solve` command converts it to other units.
  if (given.length === 1 && given[0] === PARAMETER.altimeterSetting) return undefined;
  const isLoneSpeed =
    given.length === 1 && given.every(isSpeedParameter) && options.length === 0 && !isSolve;
  return isLoneSpeed && session.cases.last ? changeLastCase(session, words, []) : asTyped;
}

/**
 * Returns the case's complete setup, or undefined if the `solve` command must first read its
 * options. Only `--tunnel` needs no reading.
 */
export function findReadySetup({ setup, toRead }: TypedCase): Setup | undefined {
  if (toRead.some(({ name }) => name !== 'tunnel')) return undefined;
  return toRead.length > 0 ? { ...setup, air: TUNNEL } : setup;
}

/** @throws InputError if the inputs do not form a valid question. */
export function solveTyped(typed: Omit<TypedCase, 'toRead' | 'notes'>): SolvedCase {
  const { words, terms, setup, options } = typed;
  const frontEnd: FrontEnd = {
    setup,
    output: {},
    options,
    hasSettings: true,
    takesLists: false,
    dryRun: dryRunSingleCase,
    formatLine: (suggested) => suggested.join(' '),
  };
  const prepared = terms ? prepareTerms(terms, frontEnd) : prepareWords(words, frontEnd);
  return solveTypedCase(prepared, frontEnd);
}
