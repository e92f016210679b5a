import { selectCaseRows } from '../../calculator/question/select-results.js';
import { applyTypedUnits } from '../../calculator/question/typed-units.js';
import { MANUAL_PARAMETERS } from '../../core/quantities/parameters.js';
import { caseForDisplay, layOutCase, showCase } from '../case-screen.js';
import type { Context } from '../context.js';
import { isOutdated } from '../session/pair.js';

const OUTDATED_CAUTION =
  'Inputs or constants have changed since the last computation; option 3 brings these values up to date.';

/**
 * Runs option 4. It shows the last case, or the selected pair if option 1 or 2 was used after that
 * case.
 */
export function examineValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { pair, settings, selected, caseAfterPair } = session;
  const title = '* * * Examine Parameter Values * * *';
  if (caseAfterPair) {
    const shown = caseForDisplay(context, caseAfterPair);
    return showCase(
      context,
      caseAfterPair,
      { ...shown, title: `${title}  ${shown.title}` },
      { typedUnits: applyTypedUnits(caseAfterPair.inputs, session.units) },
    );
  }
  const isCurrent = !isOutdated(pair, settings);
  const { solution, uncertainties } =
    session.cases.records.find(({ number }) => number === pair.lastCaseNumber) ?? {};
  const matchesLastCase =
    isCurrent && MANUAL_PARAMETERS.every(({ key }) => solution?.[key] === pair.values[key]);
  return dialog.show(
    ...layOutCase(context, {
      title,
      uncertainties: matchesLastCase ? uncertainties : undefined,
      solution: pair.values,
      inputParameters: selected,
      parameters: selectCaseRows(session.preparePair().question, selected, [pair.values]),
      cautions: isCurrent ? [] : [OUTDATED_CAUTION],
    }),
  );
}
