import { findLog } from '../../formats/log/find-log.js';
import { resumedSession } from '../../session/resumed-session.js';
import { runMenu } from '../../ui/run-menu.js';
import { EXIT } from '../exit-codes.js';
import type { Invocation } from '../flags.js';

export async function run({ operands: [name] }: Invocation): Promise<number> {
  const log = await findLog(name);
  return (await runMenu(resumedSession(log), log)) ? EXIT.solved : EXIT.inputEnded;
}
