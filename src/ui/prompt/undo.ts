import { refuseInput } from '../../calculator/present/input-error.js';
import { toPrintable } from '../../calculator/present/printable.js';
import type { Context } from '../context.js';
import { formatCaseInput } from '../session/case-request.js';

/** Removes the last single case. */
export async function undo(
  { dialog, session, recorder }: Context,
  rest: readonly string[],
): Promise<void> {
  if (rest.length > 0) {
    refuseInput('undo removes only the last case. Repeat it to remove earlier cases.');
  }
  const { count, last } = session.cases;
  const { name, unsaved } = recorder.log;
  if (count === 0) refuseInput('There is no case to undo.');
  if (!recorder.undoLastCase()) {
    refuseInput(
      `Case ${count} cannot be undone, because a multiple case set was computed after it.`,
    );
  }
  const label = last?.label === undefined ? '' : ` (${last.label})`;
  const inputs = last ? `: ${last.inputs.map(formatCaseInput).join(', ')}` : '';
  const saved =
    unsaved === 0 && name !== undefined
      ? ` ${toPrintable(name)} still contains it until you save again.`
      : '';
  await dialog.show(`Removed case ${count}${label}${inputs}.${saved}`);
}
