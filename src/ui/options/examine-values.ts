import { selectCaseRows } from '../../calculator/question/select-results.js';
import { applyTypedUnits } from '../../calculator/question/typed-units.js';
import { MANUAL_PARAMETERS, PARAMETER } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { caseForDisplay, layOutCase, showCase } from '../case-screen.js';
import type { Context } from '../context.js';
import type { CaseRecord } from '../session/case-record.js';
import { isOutdated } from '../session/pair.js';

const HELD_VALUES = 'Values for the selected pair';

/** `undo` solves a case's condition again, which can change its values by this fraction. */
const ROUNDING = 1e-9;

const OUTDATED_CAUTION =
  'The inputs, constants or day have changed since these values were computed. Option 3 brings them up to date.';

/**
 * Runs option 4. It shows the last case, or the selected pair if option 1 or 2 was used after that
 * case. If the pair still has the values of a case, they are shown as that case.
 */
export function examineValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { pair, settings, caseAfterPair } = session;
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
  const { question, inputParameters } = session.preparePair();
  const record = session.cases.records.findLast((one) => hasValues(one, pair.values));
  const solution = { ...pair.values, ...record?.solution };
  return dialog.show(
    ...layOutCase(context, {
      title: `${title}  ${record ? caseForDisplay(context, record).title : HELD_VALUES}`,
      uncertainties: isCurrent ? record?.uncertainties : undefined,
      solution,
      inputParameters,
      parameters: selectCaseRows(question, inputParameters, [solution]),
      cautions: [...(record?.cautions ?? []), ...(isCurrent ? [] : [OUTDATED_CAUTION])],
    }),
  );
}

/** Whether a case has these values. The offset is ignored, because it changes with the session's day. */
function hasValues({ solution }: CaseRecord, values: Solution): boolean {
  return [...MANUAL_PARAMETERS, PARAMETER.pressureAltitude].every(({ key }) => {
    const [before, now] = [solution[key] ?? NaN, values[key] ?? NaN];
    return Math.abs(now - before) <= ROUNDING * Math.abs(before);
  });
}
