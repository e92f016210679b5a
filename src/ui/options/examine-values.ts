import { caseLines } from '../case-screen.js';
import type { Context } from '../context.js';

/** Option 4. */
export async function examineValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  const title = '* * * Examine Parameter Values * * *';
  await dialog.show(
    ...caseLines(context, {
      title,
      solution: session.values,
      ...session.rowsOf(session.values),
      cautions: [],
    }),
  );
  if (session.isStale) {
    await dialog.caution(
      'Inputs or constants have changed since the last computation; option 3 brings these values up to date.',
    );
  }
}
