import { parseArgs } from 'node:util';
import { InputError } from '../text/input-error.js';
import { didYouMean, listed, quoted } from '../text/wording.js';
import { COMMANDS, type CommandInfo, MENU } from './command-table.js';
import { FLAGS, type FlagName, type Flags } from './flags.js';

export interface Invocation {
  /** Undefined for the menu. */
  readonly name: string | undefined;
  readonly command: CommandInfo;
  readonly operands: readonly string[];
  readonly flags: Flags;
}

/** A flag as it was written. */
interface Written {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string | undefined;
}

const OPTIONS = Object.fromEntries(
  Object.entries(FLAGS).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
  ]),
);

export function readArguments(args: readonly string[]): Invocation {
  // Not strict: that would refuse `--within -1000..0`, and in words that are not ours.
  const { positionals, tokens } = parseArgs({
    args: [...args],
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const wantsHelp = positionals[0] === 'help';
  const [name, ...operands] = positionals.slice(wantsHelp ? 1 : 0);
  const command = name === undefined ? MENU : commandNamed(name);
  if (wantsHelp) return { name, command, operands, flags: { help: true } };

  const flags: Partial<Record<FlagName, unknown>> = {};
  const accepted: FlagName[] = [...command.flags, 'help'];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag =
      accepted.find((candidate) => candidate === token.name) ?? refuseFlag(token, accepted, name);
    flags[flag] = valueOf(flag, token, flags[flag]);
  }

  const [least, most] = command.operands;
  const usage = `Usage: aerofcn ${name} ${command.usage}`.trim();
  if (!flags.help && operands.length < least) refuse(`A file is missing. ${usage}`);
  if (!flags.help && operands.length > most) {
    refuse(`${quoted(operands[most] ?? '')} is one argument too many. ${usage}`);
  }
  return { name, command, operands, flags: flags as Flags };
}

function commandNamed(name: string): CommandInfo {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name] as CommandInfo;
  const names = Object.keys(COMMANDS);
  const hint = name.includes('=') ? ' Did you mean "aerofcn solve ..."?' : didYouMean(name, names);
  return refuse(`Unknown command ${quoted(name)}.${hint || ` Use ${listed(names, 'or')}.`}`);
}

function valueOf(flag: FlagName, { rawName, value }: Written, earlier: unknown): unknown {
  const { value: placeholder, choices, isRepeatable, help } = FLAGS[flag];
  if (!placeholder) return value === undefined || refuse(`${rawName} takes no value.`);
  if (value === undefined || value.startsWith('--')) refuse(`${rawName} needs a value: ${help}.`);
  if (isRepeatable) return [...((earlier ?? []) as string[]), value];
  if (earlier !== undefined) refuse(`${rawName} is given twice.`);
  if (!choices) return value;
  return (
    choices.find((choice) => choice === value.toLowerCase()) ??
    refuse(
      `${rawName} cannot be ${quoted(value)}.${didYouMean(value, choices)} Use ${listed(choices, 'or')}.`,
    )
  );
}

function refuseFlag(
  { name, rawName }: Written,
  accepted: readonly FlagName[],
  command = 'The menu',
): never {
  const hint = didYouMean(name, accepted).replace('"', '"--') || ' See --help.';
  return refuse(`${command} has no option ${quoted(rawName)}.${hint}`);
}

function refuse(message: string): never {
  throw new InputError('invalid-value', message);
}
