import { checkWorkbookName } from '../../files/formats/workbook-name.js';
import type { WriteTarget } from '../../io/safe-write.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { quoteForShell, toPrintable } from '../../calculator/present/printable.js';
import { capitalize } from '../../calculator/present/prose.js';
import { LOG_NAME } from '../../files/formats/log/scratch-files.js';
import { expandHome, tryStat } from '../../io/paths.js';
import { RETURN_ENTRY, choose, numberEntries } from '../../terminal/choose.js';
import type { Context } from '../context.js';
import { type FileQuestion, saveWithRetry } from '../file-questions.js';
import { PLATFORM_SHELL } from '../prompt/typed-line.js';
import type { Recorder } from '../recorder.js';
import { unsavedText } from '../status.js';

const HELP = 'Saving keeps your cases and settings, so that "aerofcn resume" can continue.';

/**
 * Runs option 9, which ends the program. Its menu has no default, because an accidental Enter could
 * lose the session.
 */
export async function endProgram(context: Context): Promise<'ended' | void> {
  const { dialog, recorder } = context;
  for (;;) {
    await dialog.showPendingCautions();
    const choice = await choose(dialog, {
      title: 'End Program Menu',
      promptName: 'End program',
      help: HELP,
      notes: describeUnsaved(context),
      entries: numberEntries([
        { label: 'Save and end', words: ['save'] },
        { label: 'End without saving', words: ['discard'] },
        RETURN_ENTRY,
      ]),
      fallback: undefined,
    });
    if (choice === 3) return;
    // The user may have chosen to discard because the log was saved. If the saved file has been
    // lost since the menu was shown, the scratch log is kept.
    if (choice === 2 && recorder.log.name !== undefined && (await dialog.showPendingCautions())) {
      return 'ended';
    }
    if (choice === 2) recorder.log.discardScratch();
    const question = {
      label: 'File name',
      help: HELP,
      fallback: recorder.logName,
      isLog: true,
    };
    if (choice === 1 && !(await dialog.enter(() => saveLog(context, question)))) continue;
    const resume = describeResume(recorder);
    if (resume) await dialog.show(resume);
    return 'ended';
  }
}

/** Says how to continue from the saved log. Returns undefined if no file holds the log. */
function describeResume({ log }: Recorder): string | undefined {
  const { name } = log;
  if (name === undefined || !log.isResumable) return undefined;
  if (!log.isOwnFile(name) || !tryStat(name)?.isFile()) return undefined;
  const path = name.startsWith('-') ? `./${name}` : expandHome(name);
  const operand = name === LOG_NAME ? '' : ` ${quoteForShell(path, PLATFORM_SHELL)}`;
  return toPrintable(`To continue from ${name}, run: aerofcn resume${operand}`);
}

function describeUnsaved(context: Context): string[] {
  const text = `${unsavedText(context)}.`;
  // This text can start with a file name, which must keep its case.
  if (context.recorder.log.undoneInFile) return [text];
  return context.dialog.isOnScreen ? [capitalize(text)] : [];
}

export async function saveLog(
  context: Context,
  question: FileQuestion,
  firstTarget?: WriteTarget,
): Promise<void> {
  let report = '';
  const write = async (target: WriteTarget): Promise<void> => {
    const { singles, sets, isAppended } = await context.recorder.save(target);
    const ofSets = sets > 0 ? ` and ${formatCount(sets, 'multiple case set')}` : '';
    const earlier = isAppended ? ', including those already in the file' : '';
    report = `Saved ${formatCount(singles, 'case')}${ofSets} in ${toPrintable(target.name)}${earlier}.`;
  };
  const name = await saveWithRetry(context, question, write, firstTarget);
  await context.dialog.show(report, ...checkWorkbookName(name, 'log'));
  const { isResumable, scratchPath } = context.recorder.log;
  if (isResumable) return;
  const kept = scratchPath ? ` This session can be resumed from ${toPrintable(scratchPath)}.` : '';
  await context.dialog.caution(
    `"aerofcn resume" cannot read ${name}, because its earlier text has been edited or damaged.${kept}`,
  );
}
