import { cannot } from '../io/file-error.js';
import { type Target, wouldReplace } from '../io/safe-write.js';
import { printable } from '../text/wording.js';
import type { Context } from './context.js';
import { chooseBriefly } from './menu-screen.js';
import { askText } from './questions.js';

export interface FileQuestion {
  readonly label: string;
  readonly fallback: string;
  readonly canAppend?: boolean;
}

/** A name as pasted or dragged from a file manager comes in quotes. */
export function unquoted(name: string): string {
  return name.replace(/^(["'])(.+)\1$/, '$2');
}

/** Asks for a file that can be written, and what to do if it exists. */
export async function askTarget(
  { dialog, recorder }: Context,
  { label, fallback, canAppend }: FileQuestion,
): Promise<Target> {
  for (;;) {
    const { name, exists } = await askText(dialog, label, fallback, (text) => {
      const name = unquoted(text);
      if (recorder.log.isScratch(name)) {
        throw cannot('write', name, 'it is the scratch log of this run');
      }
      return { name, exists: wouldReplace(name) };
    });
    if (!exists) return { name, ifExists: 'refuse' };

    const ways = ['Choose another name', 'Overwrite it', ...(canAppend ? ['Append to it'] : [])];
    const choice = await chooseBriefly(dialog, `${printable(name)} already exists.`, ways, 1);
    if (choice > 1) return { name, ifExists: choice === 2 ? 'overwrite' : 'append' };
  }
}

/** Writes a file, and asks for another name for as long as that fails. Returns the name written. */
export async function save(
  context: Context,
  question: FileQuestion,
  write: (target: Target) => Promise<void>,
  firstTarget?: Target,
): Promise<string> {
  let target = firstTarget ?? (await askTarget(context, question));
  while (!(await context.dialog.attempt(() => write(target)))) {
    target = await askTarget(context, question);
  }
  return printable(target.name);
}
