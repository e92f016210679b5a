import { singleValueOf } from '../../calculator/parse/term.js';
import { valueText } from '../../calculator/present/case-text.js';
import { unlessRefused } from '../../calculator/present/input-error.js';
import { inRows } from '../../calculator/present/lines.js';
import { readTerms } from '../../calculator/question/read-terms.js';
import { mostUsed } from '../../calculator/question/shown.js';
import type { Session } from '../session/session.js';
import { plainSetupOf } from '../session/typed-case.js';
import { parseCaseLine, readLine } from './typed-line.js';

/**
 * Returns one line with the main results for the inputs typed so far, or undefined if they have no
 * solution yet.
 */
export function previewResults(session: Session, line: string, width: number): string | undefined {
  return unlessRefused(() => {
    const typed = parseCaseLine(session, readLine(line).words);
    const plainSetup = typed && plainSetupOf(typed);
    if (!plainSetup) return undefined;
    const { units, format } = session.settings;
    const prepared = session.prepare(readTerms(typed.words, units, false), plainSetup);
    const { question, given, setup, remarks, terms } = prepared;
    const outcome = prepared.solve(terms.map(singleValueOf));
    const [solution, ...others] = outcome.solutions;
    if (!solution) return undefined;

    const hasCaution = remarks.some(({ code }) => code) || prepared.cautionsOf(outcome).length > 0;
    const singlePrefix = hasCaution ? 'with a caution:' : '=';
    const prefix = others.length > 0 ? `lowest of ${others.length + 1}:` : singlePrefix;
    const results = mostUsed(question, given, setup).map((one) =>
      `${one.name} ${valueText(solution, one, { units, format })} ${units[one.key].name}`.trim(),
    );
    const [fitting = []] = inRows(results, ({ length }) => length + 2, width - prefix.length - 2);
    return `  ${prefix} ${fitting.join(', ')}`;
  });
}
