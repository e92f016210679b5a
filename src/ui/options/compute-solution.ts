import { describeCautions } from '../../calculator/present/caution-text.js';
import { describeReason } from '../../calculator/present/reason-text.js';
import { formatNotice } from '../../calculator/present/notice.js';
import type { SolvedCase } from '../../calculator/question/solved-case.js';
import { hasRanges, areAllSpeedsZero } from '../../calculator/question/sweep.js';
import { chooseSecondUnits } from '../../calculator/question/typed-units.js';
import type { InputValue } from '../../core/quantities/definition.js';
import { topicOf } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { layOutCase, caseForDisplay } from '../case-screen.js';
import { askRange, askSolution, findSolutionInRange } from '../choose-branch.js';
import type { Context } from '../context.js';
import type { CaseRecord } from '../session/case-record.js';
import { formatCaseInput } from '../session/case-request.js';
import { termsOfPair } from '../session/pair.js';
import type { CaseLine } from '../session/session.js';

/** Runs option 3, which solves the selected pair. */
export async function computeSolution(context: Context): Promise<void> {
  const { dialog, session } = context;
  const solved = session.solvePair();
  const [last, pair] = [session.caseAfterPair, termsOfPair(session.pair, session.settings)];
  if (last && !hasInputs(last, pair)) {
    await dialog.show(
      `The selected pair is ${pair.map(formatCaseInput).join(', ')}. It differs from the inputs of case ${last.number}.`,
    );
  }
  await computeCase(context, solved);
}

function hasInputs({ inputs, solution }: CaseRecord, pair: readonly InputValue[]): boolean {
  const isInput = ({ parameter, value }: InputValue): boolean =>
    solution[parameter.key] === value &&
    inputs.some((given) => topicOf(given.parameter) === topicOf(parameter));
  return inputs.length === pair.length && pair.every(isInput);
}

/**
 * Asks the user to choose a solution if there are several. Logs, shows and returns that solution.
 */
export async function computeCase(
  context: Context,
  solved: SolvedCase,
  line?: CaseLine,
  moreNotes: readonly string[] = [],
): Promise<Solution | undefined> {
  const { dialog, session, recorder } = context;
  const { prepared, outcome } = solved;
  const { notices, named, setup } = prepared;
  if (outcome.reason) await dialog.show(...moreNotes, ...notices.map(formatNotice));
  const solution = await pickSolution(context, solved);
  if (!solution) return undefined;

  const record = session.accept(solved, solution, line);
  await recorder.recordCase(record, setup);
  const shown = { ...caseForDisplay(context, record), parameters: named ?? record.parameters };
  const notes = [
    ...moreNotes,
    ...notices.flatMap(({ text, code }) => (code ? [] : [text])),
    ...prepared.collectNotes(solution),
  ];
  await dialog.show(
    ...layOutCase(
      context,
      shown,
      notes,
      setup.units,
      chooseSecondUnits(
        prepared.terms.filter(({ name }) => name !== undefined),
        setup.units,
      ),
    ),
  );
  return solution;
}

/**
 * Returns the solution that the user chooses. If there is no solution, it shows the reason and
 * returns undefined.
 */
async function pickSolution(
  context: Context,
  { prepared, values, outcome, advice }: SolvedCase,
): Promise<Solution | undefined> {
  const { dialog, session } = context;
  const { question, units } = prepared;
  const { solutions, reason } = outcome;
  // A caution about an altitude band affects the choice, and may be the only result, so it is shown
  // first.
  const cautions = describeCautions(outcome.cautions, units).map((text) => dialog.asCaution(text));
  const isByRange =
    session.isPair(prepared) &&
    hasRanges(question) &&
    !areAllSpeedsZero(prepared.toInputValues(values));
  const range = isByRange ? await askRange(context, solutions, cautions) : undefined;
  if (reason) {
    if (!isByRange) await dialog.show(...cautions);
    await dialog.refuse(`No solution. ${describeReason(reason, units)}${advice}`);
  }
  return range ? findSolutionInRange(range, solutions) : askSolution(context, solutions, question);
}
