import { counted } from '../../text/format-number.js';
import type { Context } from '../context.js';
import { save } from '../file-questions.js';
import { choose, numbered } from '../menu-screen.js';

/** Option 9. It has no default, since a slip here could lose the session. */
export async function endProgram(context: Context): Promise<'ended' | void> {
  const { dialog, session, recorder } = context;
  const choice = await choose(dialog, {
    title: 'End Program Menu',
    entries: numbered(['Save and end', 'End without saving', 'Return to Program Options Menu']),
    fallback: undefined,
  });
  if (choice === 3) return;
  if (choice === 2) {
    recorder.log.discard();
    return 'ended';
  }
  const name = await save(
    context,
    { label: 'File name', fallback: 'aro.dat', canAppend: true },
    (target) => recorder.log.save(target),
  );
  const sets = session.setCount > 0 ? ` and ${counted(session.setCount, 'multiple case set')}` : '';
  await dialog.show(`Saved ${counted(session.caseCount, 'case')}${sets} in ${name}.`);
  return 'ended';
}
