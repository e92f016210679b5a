import { Session } from '../../session/session.js';
import { runMenu } from '../../ui/run-menu.js';
import { EXIT } from '../exit-codes.js';
import type { Flags } from '../flags.js';
import { readSetup } from '../read-options.js';

const INPUT_ENDED = 1;

export async function run(_operands: readonly string[], flags: Flags): Promise<number> {
  const { model, units } = await readSetup(flags);
  const session = new Session(model, units);
  if (flags.units === 'metric') session.constantUnits = 'metric';
  return (await runMenu(session)) ? EXIT.solved : INPUT_ENDED;
}
