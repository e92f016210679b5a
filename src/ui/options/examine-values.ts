import { caseLines } from '../case-screen.js';
import type { Context } from '../context.js';

const STALE =
  'Inputs or constants have changed since the last computation; option 3 brings these values up to date.';

/** Option 4. */
export function examineValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { values: solution, isStale } = session;
  const title = '* * * Examine Parameter Values * * *';
  return dialog.show(
    ...caseLines(context, {
      title,
      solution,
      ...session.rowsOf(solution),
      cautions: isStale ? [STALE] : [],
    }),
  );
}
