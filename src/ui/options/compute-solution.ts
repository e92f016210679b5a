import { describeCautions } from '../../calculator/present/caution-text.js';
import { describeReason } from '../../calculator/present/reason-text.js';
import { formatNotice } from '../../calculator/present/notice.js';
import type { SolvedCase } from '../../calculator/question/solved-case.js';
import { hasRanges, areAllSpeedsZero } from '../../calculator/question/sweep.js';
import { chooseSecondUnits } from '../../calculator/question/typed-units.js';
import type { Solution } from '../../core/quantities/solution.js';
import { caseForDisplay, showCase } from '../case-screen.js';
import { askRange, askSolution, findSolutionInRange } from '../choose-branch.js';
import type { Context } from '../context.js';
import { formatSelectedPair, hasSelectedPair } from '../selected-pair.js';
import { listCautions } from '../session/case-record.js';
import type { CaseLine } from '../session/session.js';

/** Runs option 3, which solves the selected pair. */
export async function computeSolution(context: Context): Promise<void> {
  const { dialog, session } = context;
  const solved = session.solvePair();
  const last = session.caseAfterPair;
  if (last && !hasSelectedPair(last, session)) {
    await dialog.show(
      `The selected pair is ${formatSelectedPair(session)}. It differs from the inputs of case ${last.number}.`,
    );
  }
  await computeCase(context, solved);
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
  const shown = {
    ...caseForDisplay(context, record),
    ...(named && { parameters: named, cautions: listCautions(solved, solution, named) }),
  };
  const notes = [
    ...moreNotes,
    ...notices.flatMap(({ text, code }) => (code ? [] : [text])),
    ...prepared.collectNotes(solution),
  ];
  const typedTerms = prepared.terms.filter(({ name }) => name !== undefined);
  await showCase(context, record, shown, {
    notes,
    units: setup.units,
    typedUnits: chooseSecondUnits(typedTerms, setup.units),
  });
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
