import manifest from '../../package.json' with { type: 'json' };
import type { Call } from './arguments.js';
import { EXIT } from './exit-codes.js';
import type { Host } from './host.js';
/** Runs a command and returns its exit code. Returns undefined if the command starts the menu. */
export async function runCommand(call: Call, host: Host): Promise<number | undefined> {
  const { name, command, flags } = call;
  if (flags.help) await host.print((await import('./help.js')).formatHelp(name, command));
  else if (flags.version) await host.print([manifest.version]);
  else return (await command.load?.())?.run({ ...call, host });
  return EXIT.solved;
}
