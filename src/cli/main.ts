import manifest from '../../package.json' with { type: 'json' };
import { EXIT } from '../commands/exit-codes.js';
import { flushMessages, tell } from '../commands/messages.js';
import { isRefusal } from '../io/file-error.js';
import { OutputClosed, writeLines } from '../io/standard-output.js';
import { readArguments } from './arguments.js';

/** Runs the program and ends the process, even if standard input is still open. */
export async function main(args: readonly string[]): Promise<never> {
  const code = await run(args).catch(exitCodeOf);
  await flushMessages();
  process.exit(code);
}

async function run(args: readonly string[]): Promise<number> {
  const call = readArguments(args);
  const { name, command, flags } = call;
  if (flags.help) await writeLines((await import('./help.js')).helpOf(name, command));
  else if (flags.version) await writeLines([manifest.version]);
  else return (await command.load()).run(call);
  return EXIT.solved;
}

function exitCodeOf(error: unknown): number {
  if (error instanceof OutputClosed) return EXIT.solved;
  if (isRefusal(error)) {
    tell(`aerofcn: ${error.message}`);
    return EXIT.refused;
  }
  tell(`aerofcn: internal error, please report it. ${String(error)}`);
  return EXIT.fault;
}
