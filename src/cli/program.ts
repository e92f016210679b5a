import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../core/errors.js';
import { capitalized, didYouMean, listed, quoted } from '../core/wording.js';
import { writeOutput } from '../files/standard-output.js';
import { COMMANDS, type CommandInfo, MENU } from './command-table.js';
import { EXIT } from './exit-codes.js';
import { type Flags, OPTIONS } from './options.js';

/** Parses the arguments and runs the command that they name. Returns the exit code. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let code: number = EXIT.solved;
  let help = '';
  const define = (
    command: Command,
    { summary, operands, flags, examples, load }: CommandInfo,
  ): void => {
    command
      .description(summary)
      .addHelpText('after', `\nExamples:\n${examples.map((line) => `  ${line}`).join('\n')}`);
    for (const operand of operands) command.argument(operand);
    for (const flag of flags) command.addOption(OPTIONS[flag]);
    command.action(async () => {
      if (!command.parent && command.args[0] !== undefined) refuseCommand(command.args[0]);
      code = await (await load()).run(command.args, flagsOf(command, flags));
    });
  };

  const program = new Command('aerofcn')
    .version(manifest.version)
    .helpCommand(true)
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ writeOut: (text) => (help += text), writeErr: () => undefined });
  for (const [name, info] of Object.entries(COMMANDS)) define(program.command(name), info);
  define(program.allowExcessArguments(), MENU);

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.code === 'commander.help' && error.exitCode !== 0) refuseCommand(args.at(-1) ?? '');
    if (error.exitCode !== 0) throw new InputError('invalid-value', sentenceOf(error));
    await writeOutput(help);
  }
  return code;
}

/** A flag before the command's name counts as well, provided that the command has it. */
function flagsOf(command: Command, known: readonly (keyof Flags)[]): Flags {
  const [before, after] = [command.parent?.opts<Flags>() ?? {}, command.opts<Flags>()];
  const stray = Object.keys(before).find((flag) => !known.includes(flag as keyof Flags));
  if (stray) throw new InputError('invalid-value', `${command.name()} has no option --${stray}.`);
  return { ...before, ...after, unit: [...(before.unit ?? []), ...(after.unit ?? [])] };
}

function refuseCommand(name: string): never {
  const names = Object.keys(COMMANDS);
  const hint = name.includes('=') ? ' Did you mean "aerofcn solve ..."?' : didYouMean(name, names);
  throw new InputError(
    'unknown-name',
    `Unknown command ${quoted(name)}.${hint || ` Use ${listed(names, 'or')}.`}`,
  );
}

function sentenceOf({ message }: CommanderError): string {
  const sentence = capitalized(message.replace(/^error: /, '').replace(/\n\((.*)\)/, '. $1'));
  return /[.?]$/.test(sentence) ? sentence : `${sentence}. See --help.`;
}
