import { LOG_NAME } from '../../formats/log/scratch-files.js';
import { counted } from '../../present/format-number.js';
import { capitalized } from '../../present/prose.js';
import type { Context } from '../context.js';
import { save } from '../file-questions.js';
import { choose, numbered } from '../menu-screen.js';
import { unsavedText } from '../status.js';

const HELP = 'Saving keeps the cases, and the state that "aerofcn resume" goes on from.';

/** Option 9. It has no default, since a slip here could lose the session. */
export async function endProgram(context: Context): Promise<'ended' | void> {
  const { dialog, recorder } = context;
  for (;;) {
    const choice = await choose(dialog, {
      title: 'End Program Menu',
      help: HELP,
      notes: dialog.isOnScreen ? [`${capitalized(unsavedText(context))}.`] : [],
      entries: numbered(['Save and end', 'End without saving', 'Return to Program Options Menu']),
      fallback: undefined,
    });
    if (choice === 3) return;
    if (choice === 2) recorder.log.discard();
    if (choice === 2 || (await dialog.enter(() => saveLog(context)))) return 'ended';
  }
}

async function saveLog(context: Context): Promise<void> {
  const { dialog, session, recorder } = context;
  const question = {
    label: 'File name',
    help: HELP,
    fallback: recorder.log.origin?.path ?? LOG_NAME,
    isLog: true,
  };
  const name = await save(context, question, (target) => recorder.save(target));
  const sets = session.setCount > 0 ? ` and ${counted(session.setCount, 'multiple case set')}` : '';
  await dialog.show(`Saved ${counted(session.caseCount, 'case')}${sets} in ${name}.`);
}
