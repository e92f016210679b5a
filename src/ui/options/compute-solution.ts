import { fixesOnlyTemperature } from '../../core/solver/givens.js';
import type { Result, Solution } from '../../core/solver/solution.js';
import { saysOnlyAtRest } from '../../core/sweep.js';
import { caseLines } from '../case-screen.js';
import { askRange, askSolution, showRanges, solutionIn } from '../choose-branch.js';
import type { Context } from '../context.js';

/** Option 3. */
export async function computeSolution(context: Context): Promise<void> {
  const { dialog, session, recorder } = context;
  const result = (await dialog.attempt(() => session.solve()))?.value;
  if (!result) return;

  const solution = await pickSolution(context, result);
  if (!solution) return dialog.refuse(`No solution. ${result.reason}`);

  const title = `Case ${session.accept(solution)}`;
  const shown = { title, solution, given: session.selected, cautions: result.cautions };
  await recorder.record([shown]);
  await dialog.show(...caseLines(context, shown));
  for (const caution of result.cautions) await dialog.caution(caution);
}

async function pickSolution(
  context: Context,
  { solutions, cautions }: Result,
): Promise<Solution | undefined> {
  const { dialog, session } = context;
  const isByRange = fixesOnlyTemperature(session.selected) && !saysOnlyAtRest(session.givens);
  if (isByRange) await showRanges(context, solutions);
  // A caution about a band bears on the choice, and may be all that there is to show.
  if (isByRange || solutions.length === 0) {
    for (const caution of cautions) await dialog.caution(caution);
  }
  const range = isByRange ? await askRange(context, solutions) : undefined;
  return range ? solutionIn(range, solutions) : askSolution(context, solutions);
}
