import manifest from '../../package.json' with { type: 'json' };
import type { ParsedCommand } from './arguments.js';
import { EXIT } from './exit-codes.js';
import type { Host } from './host.js';
import { isReadableFormat, readFormatName } from './output-format.js';

/** Runs a command and returns its exit code. Returns undefined if the command starts the menu. */
export async function runCommand(call: ParsedCommand, host: Host): Promise<number | undefined> {
  const { name, command, flags } = call;
  if (flags.help) {
    const { formatHelp } = await import('./help.js');
    await host.print(formatHelp(name, command));
    return EXIT.solved;
  }
  if (flags.version) {
    await host.print([manifest.version]);
    return EXIT.solved;
  }
  const implementation = await command.load?.();
  if (!implementation) return undefined;
  const run = (on: Host): Promise<number> => implementation.run({ ...call, host: on });
  if (!isReadableFormat(readFormatName(flags))) return run(host);
  const { withHeldCautions } = await import('./readable-output.js');
  return withHeldCautions(host, run);
}
