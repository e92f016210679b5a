import { EXIT } from '../commands/exit-codes.js';
import type { Invocation } from '../commands/flags.js';
import { findLog } from '../formats/log/find-log.js';
import { resumedSession } from '../session/resumed-session.js';
import { runMenu } from '../ui/run-menu.js';

export async function run({ operands: [name] }: Invocation): Promise<number> {
  const log = await findLog(name);
  return (await runMenu(resumedSession(log), log)) ? EXIT.solved : EXIT.inputEnded;
}
