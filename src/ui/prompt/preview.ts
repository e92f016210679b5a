import { requireSingleValue } from '../../calculator/parse/term.js';
import { formatNamedResult } from '../../calculator/present/case-text.js';
import { ignoreInputError } from '../../calculator/present/input-error.js';
import { packIntoRows } from '../../calculator/present/lines.js';
import { prepare } from '../../calculator/question/prepare.js';
import { readTerms } from '../../calculator/question/read-terms.js';
import { selectCommonResults } from '../../calculator/question/select-results.js';
import type { Session } from '../session/session.js';
import { findReadySetup } from '../session/typed-case.js';
import { parseCaseLine, readLine } from './typed-line.js';

/**
 * Returns one line with the main results for the inputs typed so far, or undefined if they have no
 * solution yet.
 */
export function previewResults(session: Session, line: string, width: number): string | undefined {
  return ignoreInputError(() => {
    const typed = parseCaseLine(session, readLine(line).words);
    const plainSetup = typed && findReadySetup(typed);
    if (!plainSetup) return undefined;
    const { units, format } = session.settings;
    const prepared = prepare(typed.terms ?? readTerms(typed.words, units, false), plainSetup);
    const { question, inputParameters, setup, notices, terms } = prepared;
    const outcome = prepared.solve(terms.map(requireSingleValue));
    const [solution, ...others] = outcome.solutions;
    if (!solution) return undefined;

    const hasCaution =
      notices.some(({ code }) => code) || prepared.collectCautions(outcome).length > 0;
    const singlePrefix = hasCaution ? 'with a caution:' : '=';
    const prefix = others.length > 0 ? `lowest of ${others.length + 1}:` : singlePrefix;
    const results = selectCommonResults(question, inputParameters, setup).map((one) =>
      formatNamedResult(solution, one, { units, format }),
    );
    const [fitting = []] = packIntoRows(
      results,
      ({ length }) => length + 2,
      width - prefix.length - 2,
    );
    return `  ${prefix} ${fitting.join(', ')}`;
  });
}
