import { cannot } from '../io/file-error.js';
import { type Target, wouldReplace } from '../io/safe-write.js';
import { printable } from '../present/printable.js';
import type { Context } from './context.js';
import { chooseBriefly } from './menu-screen.js';
import { type Asked, askText } from './questions.js';

export interface FileQuestion extends Asked {
  readonly fallback: string;
  /** Whether it is for the log, which can be appended, and can replace the one that it resumed. */
  readonly isLog?: boolean;
}

/** A name as pasted or dragged from a file manager comes in quotes. */
export function unquoted(name: string): string {
  return name.replace(/^(["'])(.+)\1$/, '$2');
}

/** Asks for a file that can be written, and what to do if it exists. */
export async function askTarget(
  { dialog, recorder }: Context,
  question: FileQuestion,
): Promise<Target> {
  const { fallback, isLog } = question;
  for (;;) {
    const { name, exists } = await askText(dialog, question, fallback, (text) => {
      const name = unquoted(text);
      if (recorder.log.isScratch(name)) {
        throw cannot('write', name, 'it is the scratch log of this run');
      }
      return { name, exists: wouldReplace(name) };
    });
    if (!exists) return { name, ifExists: 'refuse' };
    if (isLog && recorder.log.isUnchangedOrigin(name)) return { name, ifExists: 'overwrite' };

    const ways = ['Choose another name', 'Overwrite it', ...(isLog ? ['Append to it'] : [])];
    const asked = {
      label: `${printable(name)} already exists.`,
      help: 'Overwriting loses what it holds now.',
    };
    const choice = await chooseBriefly(dialog, asked, ways, 1);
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
