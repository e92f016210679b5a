import type { Solution } from '../../core/quantities/solution.js';
import { cautionTexts } from '../../present/caution-text.js';
import { reasonText } from '../../present/reason-text.js';
import { remarkLine } from '../../present/remark.js';
import { rowsOfCase } from '../../question/shown.js';
import type { SolvedCase } from '../../question/solved-case.js';
import { hasRanges, saysOnlyAtRest } from '../../question/sweep.js';
import { isPair } from '../../session/typed-case.js';
import { presentCase } from '../case-screen.js';
import { askRange, askSolution, showRanges, solutionIn } from '../choose-branch.js';
import type { Context } from '../context.js';

/** Option 3. */
export function computeSolution(context: Context): Promise<void> {
  return computeCase(context, context.session.solve());
}

/** Has a solution chosen, and logs and shows it. */
export async function computeCase(context: Context, solved: SolvedCase): Promise<void> {
  const { dialog, session } = context;
  const { prepared, outcome } = solved;
  const { question, given, remarks, units } = prepared;
  if (outcome.reason) await dialog.show(...remarks.map(remarkLine));
  const solution = await pickSolution(context, solved);
  if (!solution) return;

  const notes = remarks.flatMap(({ text, code }) => (code ? [] : [text]));
  const cautions = [
    ...remarks.flatMap(({ text, code }) => (code ? [text] : [])),
    ...cautionTexts(prepared.cautionsOf(outcome, [solution]), units),
  ];
  const title = `Case ${session.accept(solved, solution)}`;
  const parameters = rowsOfCase(question, given, [solution]);
  await presentCase(context, { title, solution, given, parameters, cautions }, notes);
}

/** Undefined, after the reason, if there is none. */
async function pickSolution(
  context: Context,
  { prepared, values, outcome }: SolvedCase,
): Promise<Solution | undefined> {
  const { dialog } = context;
  const { question, units } = prepared;
  const { solutions, cautions, reason } = outcome;
  const isByRange =
    isPair(question) && hasRanges(question) && !saysOnlyAtRest(prepared.givensOf(values));
  if (isByRange) await showRanges(context, solutions);
  // A caution about a band bears on the choice, and may be all that there is to show.
  if (isByRange || reason) {
    for (const caution of cautionTexts(cautions, units)) await dialog.caution(caution);
  }
  if (reason) await dialog.refuse(`No solution. ${reasonText(reason, units)}`);
  const range = isByRange ? await askRange(context, solutions) : undefined;
  return range ? solutionIn(range, solutions) : askSolution(context, solutions);
}
