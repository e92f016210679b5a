import { type SettingFile, checkNotSettingFile } from '../commands/setting-files.js';
import { cannot } from '../io/file-error.js';
import { type WriteTarget, wouldReplace } from '../io/safe-write.js';
import { toPrintable } from '../calculator/present/printable.js';
import { chooseBriefly, numberEntries } from '../terminal/choose.js';
import type { QuestionText } from '../terminal/query.js';
import type { Context } from './context.js';
import { askFileName } from './questions.js';

export interface FileQuestion extends QuestionText {
  readonly fallback: string;
  /**
   * Whether the file is the log. The log replaces the file that it was last saved in or resumed
   * from without asking, and it can be appended to any other file.
   */
  readonly isLog?: boolean;
  /** The setting that the file stores. The file that the setting was read from can be replaced. */
  readonly setting?: SettingFile['setting'];
}

/** Asks for the name of a writable file, and asks what to do if the file exists. */
export async function askTarget(context: Context, question: FileQuestion): Promise<WriteTarget> {
  for (;;) {
    const name = await askFileName(context.dialog, question, question.fallback, (text) =>
      checkWritable(context, text, question.setting),
    );
    const target = await confirmTarget(context, name, question);
    if (target) return target;
  }
}

/** @throws FileError if the file cannot be written. */
export function checkWritable(
  { recorder, session }: Context,
  name: string,
  setting?: SettingFile['setting'],
): string {
  if (recorder.log.isScratch(name)) {
    throw cannot('write', name, 'it is the scratch log of this run');
  }
  checkNotSettingFile(name, session.settings.files, setting);
  wouldReplace(name);
  return name;
}

/** Asks what to do if the file exists. Returns undefined if the user wants another name. */
export async function confirmTarget(
  { dialog, recorder }: Context,
  name: string,
  { isLog }: FileQuestion,
): Promise<WriteTarget | undefined> {
  if (!wouldReplace(name)) return { name, ifExists: 'refuse' };
  if (isLog && recorder.log.isOwnFile(name)) return { name, ifExists: 'overwrite' };
  const entries = numberEntries([
    { label: 'Choose another name', words: ['another'] },
    { label: 'Overwrite it', words: ['overwrite'] },
    ...(isLog ? [{ label: 'Append to it', words: ['append'] }] : []),
  ]);
  const asked = {
    label: `${toPrintable(name)} already exists.`,
    promptName: 'Existing file',
    help: 'If you overwrite the file, its current contents are lost.',
  };
  const choice = await chooseBriefly(dialog, asked, { entries, fallback: 1 });
  return choice === 1 ? undefined : { name, ifExists: choice === 2 ? 'overwrite' : 'append' };
}

/**
 * Writes a file, and asks for another name each time that the write fails. Returns the name that
 * was written.
 */
export async function saveWithRetry(
  context: Context,
  question: FileQuestion,
  write: (target: WriteTarget) => Promise<void>,
  firstTarget?: WriteTarget,
): Promise<string> {
  let target = firstTarget ?? (await askTarget(context, question));
  while (!(await context.dialog.attempt(() => write(target)))) {
    target = await askTarget(context, question);
  }
  return toPrintable(target.name);
}
