import type { Given } from '../../core/quantities/definition.js';
import type { Solution } from '../../core/quantities/solution.js';
import type { Question } from '../../core/solver/question.js';
import type { Outcome } from '../../core/solver/solution.js';
import { cautionTexts } from '../../present/caution-text.js';
import { reasonText } from '../../present/reason-text.js';
import { remarkLine } from '../../question/as-meant.js';
import { solutionDoubts } from '../../question/doubts.js';
import { rowsOfCase } from '../../question/shown.js';
import { hasRanges, saysOnlyAtRest } from '../../question/sweep.js';
import type { TypedCase } from '../../session/typed-case.js';
import { presentCase } from '../case-screen.js';
import { askRange, askSolution, showRanges, solutionIn } from '../choose-branch.js';
import type { Context } from '../context.js';

/** Option 3. */
export async function computeSolution(context: Context): Promise<void> {
  const { session } = context;
  const outcome = session.solve();
  const solution = await pickSolution(context, session.question, session.givens, outcome);
  if (!solution) return;
  const title = `Case ${session.accept(solution)}`;
  const cautions = cautionTexts(outcome.cautions, session.units);
  await presentCase(context, { title, solution, ...session.rowsOf(solution), cautions });
}

/** Givens typed at the main prompt. */
export async function computeTyped(context: Context, typed: TypedCase): Promise<void> {
  const { dialog, session } = context;
  const { question, givens, given, outcome, remarks, selection } = typed;
  const notes = remarks.flatMap(({ text, code }) => (code ? [] : [text]));
  const doubts = remarks.flatMap(({ text, code }) => (code ? [text] : []));
  if (outcome.reason) await dialog.show(...remarks.map(remarkLine));
  const solution = await pickSolution(context, question, givens, outcome, selection !== undefined);
  if (!solution) return;

  if (selection) session.selected = selection;
  const title = `Case ${selection ? session.accept(solution) : ++session.caseCount}`;
  const ofSolution = solutionDoubts(question, { ...outcome, solutions: [solution] }).map(
    ({ text }) => text,
  );
  const cautions = [...doubts, ...cautionTexts(outcome.cautions, session.units), ...ofSolution];
  await presentCase(
    context,
    {
      title,
      solution,
      given,
      parameters: rowsOfCase(question, given, [solution]),
      cautions,
    },
    notes,
  );
}

/** Undefined, after the reason, if there is none. */
async function pickSolution(
  context: Context,
  question: Question,
  givens: readonly Given[],
  { solutions, cautions, reason }: Outcome,
  isOnOwnDay = true,
): Promise<Solution | undefined> {
  const { dialog, session } = context;
  const isByRange = isOnOwnDay && hasRanges(question) && !saysOnlyAtRest(givens);
  if (isByRange) await showRanges(context, solutions);
  // A caution about a band bears on the choice, and may be all that there is to show.
  if (isByRange || reason) {
    for (const caution of cautionTexts(cautions, session.units)) await dialog.caution(caution);
  }
  if (reason) await dialog.refuse(`No solution. ${reasonText(reason, session.units)}`);
  const range = isByRange ? await askRange(context, solutions) : undefined;
  return range ? solutionIn(range, solutions) : askSolution(context, solutions);
}
