import { isRefusal } from '../files/file-error.js';
import { OutputClosed } from '../files/standard-output.js';
import { EXIT } from './exit-codes.js';
import { flushMessages, tell } from './messages.js';

/** Runs the program and ends the process, even if standard input is still open. */
export async function main(args: readonly string[]): Promise<never> {
  const code = await run(args).catch(exitCodeOf);
  await flushMessages();
  process.exit(code);
}

/** Each command loads only what it needs, and the bare menu needs no parser of arguments. */
async function run(args: readonly string[]): Promise<number> {
  if (args.length === 0) return (await import('./commands/menu.js')).run([], {});
  return (await import('./program.js')).runProgram(args);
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
