import { Session } from '../../session/session.js';
import { runMenu } from '../../ui/run-menu.js';
import { EXIT } from '../exit-codes.js';
import type { Invocation } from '../flags.js';
import { readSetup, unitSetOf } from '../read-options.js';

const INPUT_ENDED = 1;

export async function run({ flags }: Invocation): Promise<number> {
  const { model, units } = await readSetup(flags);
  const session = new Session(model, units);
  if (unitSetOf(flags) === 'metric') session.constantUnits = 'metric';
  return (await runMenu(session)) ? EXIT.solved : INPUT_ENDED;
}
