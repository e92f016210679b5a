import { refuseInput } from '../../calculator/present/input-error.js';
import { quoteText, toPrintable } from '../../calculator/present/printable.js';
import type { Context } from '../context.js';
import { formatCaseInput } from '../session/case-request.js';
import type { Session } from '../session/session.js';

// These functions run `undo` and `redo` at the main prompt.

/** Removes the single case with the number that was typed, or else the last case. */
export async function undo(context: Context, rest: readonly string[]): Promise<void> {
  const { dialog, session, recorder } = context;
  const number = rest.length > 0 ? readCaseNumber(session, rest) : findLastCase(context);
  const description = describeCase(session, number);
  const countBefore = recorder.log.undoneInFile?.count ?? 0;
  await recorder.undo(number);
  const { path = '', count = 0 } = recorder.log.undoneInFile ?? {};
  const saved =
    count > countBefore ? ` ${toPrintable(path)} still contains it until you save again.` : '';
  await dialog.show(`Removed ${description}.${saved}`);
}

/** Restores the case that was undone last. */
export async function redo(context: Context, rest: readonly string[]): Promise<void> {
  const { dialog, session, recorder } = context;
  if (rest.length > 0) {
    refuseInput('redo takes no case number. Type redo alone, once for each case to restore.');
  }
  const number = await recorder.redo();
  if (number === undefined) {
    refuseInput(
      'There is nothing to redo. You can restore an undone case only until you compute another case.',
    );
  }
  await dialog.show(`Restored ${describeCase(session, number)}.`);
}

function findLastCase({ session: { cases }, recorder }: Context): number {
  const { lastNumber } = cases;
  if (cases.count === 0) refuseInput('There is no case to undo.');
  if (recorder.log.lastEntry?.isSet) {
    refuseInput(
      `A multiple case set was computed last, and a set cannot be undone. To remove the last single case, type "undo ${lastNumber}".`,
    );
  }
  return lastNumber;
}

function readCaseNumber({ cases }: Session, words: readonly string[]): number {
  const text = words.join(' ');
  const digits = /^(?:case )?(\d{1,9})$/i.exec(text)?.[1];
  if (digits === undefined) {
    refuseInput(`${quoteText(text)} is not a case number. Type one number, as in "undo 3".`);
  }
  const number = Number(digits);
  if (!cases.has(number)) {
    refuseInput(`There is no single case ${number}. Type "cases" to list the cases.`);
  }
  return number;
}

/** Returns text such as `case 2 (cruise): hp 2000 ft, mach 0.5`. */
function describeCase({ cases }: Session, number: number): string {
  const record = cases.find(number);
  const label = record?.label === undefined ? '' : ` (${record.label})`;
  const inputs = record ? `: ${record.inputs.map(formatCaseInput).join(', ')}` : '';
  return `case ${number}${label}${inputs}`;
}
