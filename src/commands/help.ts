import { capitalize } from '../calculator/present/prose.js';
import { wrap } from '../calculator/present/wrap.js';
import { COMMANDS, type CommandInfo } from './command-table.js';
import { FLAGS, type FlagName } from './flags.js';

const WIDTH = 80;

/** The width of the left column, which holds the name of a command or flag. */
const MARGIN = 22;

/** Returns the help for a command, or for the program if there is no name. It fits 80 × 24. */
export function formatHelp(name: string | undefined, command: CommandInfo): string[] {
  const { summary, usage, notes = [], flags, examples } = command;
  return [
    ['Usage: aerofcn', name, usage, flags.length > 0 && '[OPTIONS]'].filter(Boolean).join(' '),
    ...[`${capitalize(summary)}.`, ...notes].flatMap((text) => wrap(text, WIDTH)),
    ...(name === undefined ? describeCommands() : []),
    ...(flags.length > 0 ? describeFlags(command) : []),
    '',
    'Examples:',
    ...examples.map((example) => `  ${example}`),
  ];
}

function describeCommands(): string[] {
  return [
    'Commands (add -h or --help for details; "solve" and "sweep" can be left out):',
    ...Object.entries(COMMANDS).flatMap(([name, { summary }]) => formatEntry(name, summary)),
  ];
}

function describeFlags({ flags, explainedBy = {} }: CommandInfo): string[] {
  const explainedElsewhere = Object.values(explainedBy).flat();
  return [
    '',
    'Options:',
    ...flags.filter((flag) => !explainedElsewhere.includes(flag)).flatMap(describeFlag),
    ...Object.entries(explainedBy).flatMap(([command, names]) => referToHelp(command, names)),
  ];
}

function describeFlag(name: FlagName): string[] {
  const { short, value, help } = FLAGS[name];
  return formatEntry(`${short ? `-${short}, ` : ''}--${name} ${value ?? ''}`, help);
}

function referToHelp(command: string, flags: readonly FlagName[]): string[] {
  const names = flags
    .map((flag) => (FLAGS[flag].short ? `-${FLAGS[flag].short}/--${flag}` : `--${flag}`))
    .join(' ');
  return indentAfter('  ', `See "aerofcn ${command} --help" for: ${names}`, 4);
}

function formatEntry(term: string, explanation: string): string[] {
  return indentAfter(`  ${term}`.padEnd(MARGIN), explanation, MARGIN);
}

/** Wraps the text, putting `prefix` before its first line and `indent` spaces before the others. */
function indentAfter(prefix: string, text: string, indent: number): string[] {
  return wrap(text, WIDTH - indent).map(
    (line, index) => (index === 0 ? prefix : ' '.repeat(indent)) + line,
  );
}
