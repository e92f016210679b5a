import { parseArgs } from 'node:util';
import type { Units } from '../core/quantities/parameters.js';
import { startsWithInput } from '../calculator/parse/read-assignment.js';
import { findParameter } from '../calculator/parse/read-parameter.js';
import { normalizeSpelling } from '../calculator/parse/respell.js';
import { didYouMean } from '../calculator/present/did-you-mean.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { hasSeveralValues } from '../calculator/question/read-terms.js';
import { COMMANDS, type CommandInfo, MENU } from './command-table.js';
import { FLAGS, type FlagName, type Flags } from './flags.js';
import type { Invocation } from './host.js';
import { readUnits } from './read-options.js';

/** A flag as the user typed it, before it is checked. */
interface TypedFlag {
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

/** A parsed command line: the command, its operands and its flags. */
export interface ParsedCommand extends Omit<Invocation, 'host'> {
  /** The command's name, or undefined for the menu. */
  readonly name: string | undefined;
  readonly command: CommandInfo;
}

/**
 * Parses a command line and checks it against the command table.
 *
 * @param units The current units, if a menu session has set them.
 */
export function readArguments(args: readonly string[], units?: Units): ParsedCommand {
  const { words, written } = splitArguments(args);
  const wantsHelp = words[0] === 'help';
  const [first, ...rest] = words.slice(wantsHelp ? 1 : 0);
  const isImplied =
    first !== undefined &&
    !Object.hasOwn(COMMANDS, first) &&
    startsWithInput(normalizeSpelling([first, ...rest]));
  const operands = isImplied ? [first, ...rest] : rest;
  const name = isImplied ? inferCommand(normalizeSpelling(operands), written, units) : first;
  const command = name === undefined ? MENU : findCommand(name);
  if (wantsHelp) return { name, command, operands, flags: { help: true }, options: [] };

  const flags = readFlags(written, [...command.flags, 'help'], name);
  const [minOperands, maxOperands] = command.operands;
  const usage = `Usage: aerofcn ${name} ${command.usage}`.trim();
  if (!flags.help && operands.length < minOperands) {
    refuseInput(`The name of the input file is missing. ${usage}`);
  }
  if (!flags.help && operands.length > maxOperands) {
    refuseInput(`${quoteText(operands[maxOperands] ?? '')} is one argument too many. ${usage}`);
  }
  const options = written.map(({ name, rawName, value }) => ({
    name,
    words: value === undefined ? [rawName] : [rawName, value],
  }));
  return { name, command, operands, flags, options };
}

/** Detects an input that is written as a flag, such as `--alt 30000`, as other programs take it. */
function isInputWrittenAsFlag({ name, rawName, value }: TypedFlag, next = ''): boolean {
  const isName =
    rawName.startsWith('--') && !Object.hasOwn(FLAGS, name) && findParameter(name) !== undefined;
  return isName && /^([+-]?\.?\d|FL)/i.test(value ?? next);
}

function splitArguments(args: readonly string[]): { words: string[]; written: TypedFlag[] } {
  // Strict mode would reject `--within -1000..0`, and would use Node's error messages.
  const { tokens } = parseArgs({ args: [...args], options: OPTIONS, strict: false, tokens: true });
  const words: string[] = [];
  const written: TypedFlag[] = [];
  for (const [index, token] of tokens.entries()) {
    const arg = args[token.index] as string;
    if (token.kind === 'positional') words.push(token.value);
    else if (token.kind !== 'option') continue;
    else if (isInputWrittenAsFlag(token, args[token.index + 1])) words.push(arg);
    else if (/^-\.?\d/.test(arg)) {
      // `parseArgs` reads the `-10` of `ISA -10` as short flags, so it is restored as an operand.
      if (tokens[index - 1]?.index !== token.index) words.push(arg);
    } else written.push(/^-[^-]./.test(arg) ? readAttachedValue(arg, token) : token);
  }
  return { words, written };
}

/**
 * Reads a value that is attached to a short flag, as in `-oout.csv` or `-o=out.csv`.
 *
 * @throws InputError for a long flag that is missing a hyphen, such as `-output`.
 */
function readAttachedValue(arg: string, token: TypedFlag): TypedFlag {
  const [long = ''] = arg.slice(1).split('=');
  const intendedFlag = Object.keys(FLAGS).find((name) => long.length > 1 && name.startsWith(long));
  if (intendedFlag) refuseInput(`${quoteText(arg)} needs two hyphens. Write --${intendedFlag}.`);
  return { ...token, value: token.value?.replace(/^=/, '') };
}

/** Returns the command for inputs typed without one: `sweep` if any input has several values. */
function inferCommand(
  operands: readonly string[],
  written: readonly TypedFlag[],
  currentUnits?: Units,
): string {
  const unitFlags = written.filter(({ name }) => name === 'units' || name === 'unit');
  const units = readUnits(readFlags(unitFlags, ['units', 'unit'], 'solve'), currentUnits);
  return hasSeveralValues(operands, units) ? 'sweep' : 'solve';
}

function findCommand(name: string): CommandInfo {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name] as CommandInfo;
  const names = Object.keys(COMMANDS);
  const hint =
    didYouMean(name, names) ||
    ` Use ${formatList(names, 'or')}, or type inputs such as alt=30000 mach=0.8.`;
  return refuseInput(`Unknown command ${quoteText(name)}.${hint}`);
}

function readFlags(
  written: readonly TypedFlag[],
  known: readonly FlagName[],
  command: string | undefined,
): Flags {
  const flags: Partial<Record<FlagName, unknown>> = {};
  for (const token of written) {
    const flag =
      known.find((candidate) => candidate === token.name) ?? refuseFlag(token, known, command);
    flags[flag] = readFlagValue(flag, token, flags[flag]);
  }
  return flags as Flags;
}

function readFlagValue(flag: FlagName, { rawName, value }: TypedFlag, earlier: unknown): unknown {
  const { value: placeholder, choices, isRepeatable, help } = FLAGS[flag];
  if (!placeholder) {
    if (value !== undefined) refuseInput(`${rawName} takes no value. Write it without "=".`);
    return true;
  }
  if (value === undefined || value.startsWith('--')) {
    refuseInput(`${rawName} needs a value. Write ${rawName} ${placeholder} to ${help}.`);
  }
  if (isRepeatable) return [...((earlier ?? []) as string[]), value];
  if (earlier !== undefined) refuseInput(`${rawName} is given twice. Remove one of them.`);
  if (!choices) return value;
  return (
    choices.find((choice) => choice === value.toLowerCase()) ??
    refuseInput(
      `${rawName} cannot be ${quoteText(value)}.${didYouMean(value, choices)} Use ${formatList(choices, 'or')}.`,
    )
  );
}

function refuseFlag(
  { name, rawName }: TypedFlag,
  accepted: readonly FlagName[],
  command = 'The menu',
): never {
  const hint = didYouMean(name, accepted).replace('"', '"--') || ' Add --help to list the options.';
  return refuseInput(`${command} has no option ${quoteText(rawName)}.${hint}`);
}
