import { EXIT } from '../commands/exit-codes.js';
import { runCommand } from '../commands/run-command.js';
import { isUserError } from '../io/file-error.js';
import { exit } from '../io/on-exit.js';
import { OutputClosed } from '../io/standard-output.js';
import { flushMessages, tell } from '../terminal/messages.js';
import { readArgumentsWithDefaultUnits } from './default-units.js';
import { SHELL } from './shell.js';

// The program's entry point. It parses the arguments, then starts the menu (`start-menu.ts`) or
// runs a command with the shell as its host (`shell.ts`). It also turns every error into an exit
// code.

/** Runs the program and ends the process, even if standard input is still open. */
export async function main(args: readonly string[]): Promise<never> {
  const code = await run(args).catch(reportError);
  await flushMessages();
  exit(code);
}

async function run(args: readonly string[]): Promise<number> {
  const call = readArgumentsWithDefaultUnits(args);
  return (await runCommand(call, SHELL)) ?? (await import('./start-menu.js')).startMenu(call);
}

function reportError(error: unknown): number {
  if (error instanceof OutputClosed) return EXIT.solved;
  if (isUserError(error)) {
    tell(`aerofcn: ${error.message}`);
    return EXIT.refused;
  }
  tell(`aerofcn: internal error, please report it. ${String(error)}`);
  return EXIT.fault;
}
