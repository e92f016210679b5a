import { shownCase } from '../session/case-record.js';
import { caseLines } from '../case-screen.js';
import type { Context } from '../context.js';

const STALE =
  'Inputs or constants have changed since the last computation; option 3 brings these values up to date.';

/** Option 4: the last case, or the selected pair if that has been worked on since. */
export function examineValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { values: solution, isStale, lastCase, isPairLatest } = session;
  const title = '* * * Examine Parameter Values * * *';
  if (lastCase && !isPairLatest) {
    const shown = shownCase(lastCase);
    return dialog.show(...caseLines(context, { ...shown, title: `${title}  ${shown.title}` }));
  }
  return dialog.show(
    ...caseLines(context, {
      title,
      solution,
      ...session.rowsOf(solution),
      cautions: isStale ? [STALE] : [],
    }),
  );
}
