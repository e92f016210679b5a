import { EXIT } from '../commands/exit-codes.js';
import type { Invocation } from '../commands/flags.js';
import { readSetup, unitSetOf } from '../commands/read-options.js';
import { fileToRead } from '../io/input.js';
import { Session } from '../session/session.js';
import { runMenu } from '../ui/run-menu.js';

export async function run({ flags }: Invocation): Promise<number> {
  fileToRead(flags.day ?? '');
  const { model, units, profile } = await readSetup(flags);
  const session = new Session(model, units, profile);
  if (unitSetOf(flags) === 'metric') session.constantUnits = 'metric';
  return (await runMenu(session)) ? EXIT.solved : EXIT.inputEnded;
}
