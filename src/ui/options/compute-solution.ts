import type { Outcome, Solution } from '../../core/solver/solution.js';
import { saysOnlyAtRest } from '../../core/sweep.js';
import { cautionTexts, reasonText } from '../../text/sentences.js';
import { caseLines } from '../case-screen.js';
import { askRange, askSolution, showRanges, solutionIn } from '../choose-branch.js';
import type { Context } from '../context.js';

/** Option 3. */
export async function computeSolution(context: Context): Promise<void> {
  const { dialog, session, recorder } = context;
  const outcome = (await dialog.attempt(() => session.solve()))?.value;
  if (!outcome) return;

  const solution = await pickSolution(context, outcome);
  if (outcome.reason) {
    await dialog.refuse(`No solution. ${reasonText(outcome.reason, session.units)}`);
  }
  if (!solution) return;

  const title = `Case ${session.accept(solution)}`;
  const shown = {
    title,
    solution,
    ...session.rowsOf(solution),
    cautions: cautionTexts(outcome.cautions, session.units),
  };
  await recorder.record([shown]);
  await dialog.show(...caseLines(context, shown));
  for (const caution of shown.cautions) await dialog.caution(caution);
}

async function pickSolution(
  context: Context,
  { solutions, cautions }: Outcome,
): Promise<Solution | undefined> {
  const { dialog, session } = context;
  const isByRange = session.question.fixesOnlyTemperature && !saysOnlyAtRest(session.givens);
  if (isByRange) await showRanges(context, solutions);
  // A caution about a band bears on the choice, and may be all that there is to show.
  if (isByRange || solutions.length === 0) {
    for (const caution of cautionTexts(cautions, session.units)) await dialog.caution(caution);
  }
  const range = isByRange ? await askRange(context, solutions) : undefined;
  return range ? solutionIn(range, solutions) : askSolution(context, solutions);
}
