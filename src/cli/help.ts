import { capitalized } from '../text/wording.js';
import { wrap } from '../text/wrap.js';
import { COMMANDS, type CommandInfo } from './command-table.js';
import { FLAGS, type FlagName } from './flags.js';

const WIDTH = 80;

function row(term: string, meaning: string): string {
  return `  ${term.padEnd(20)} ${meaning}`;
}

function flagRow(name: FlagName): string {
  const { short, value, help } = FLAGS[name];
  return row(`${short ? `-${short}, ` : ''}--${name} ${value ?? ''}`, help);
}

/** The help of a command, or with no name that of the whole program. */
export function helpOf(
  name: string | undefined,
  { summary, usage, flags, examples }: CommandInfo,
): string[] {
  const commands = Object.entries(COMMANDS).map(([command, info]) => row(command, info.summary));
  return [
    ['Usage: aerofcn', name, usage, '[OPTIONS]'].filter(Boolean).join(' '),
    '',
    ...wrap(`${capitalized(summary)}.`, WIDTH),
    ...(name === undefined ? ['', 'Commands, each with its own --help:', ...commands] : []),
    '',
    'Options:',
    ...[...flags, 'help' as const].map(flagRow),
    '',
    'Examples:',
    ...examples.map((example) => `  ${example}`),
  ];
}
