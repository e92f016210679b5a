import { capitalized } from '../calculator/present/prose.js';
import { wrap } from '../calculator/present/wrap.js';
import { COMMANDS, type CommandInfo } from './command-table.js';
import { FLAGS, type FlagName } from './flags.js';

const WIDTH = 80;

/** The columns to the left of an explanation. */
const MARGIN = 22;

const BARE_NUMBERS = 'Bare numbers are in ft, kt, lbf/ft2 and Rankine.';

function row(term: string, meaning: string): string {
  return `  ${term}`.padEnd(MARGIN) + meaning;
}

function flagRow(name: FlagName): string {
  const { short, value, help } = FLAGS[name];
  return row(`${short ? `-${short}, ` : ''}--${name} ${value ?? ''}`, help);
}

function optionRows({ flags, explainedBy = {} }: CommandInfo): string[] {
  const elsewhere = Object.values(explainedBy).flat();
  return [
    ...flags.filter((flag) => !elsewhere.includes(flag)).map(flagRow),
    ...Object.entries(explainedBy).flatMap(([command, some]) =>
      wrap(some.map((flag) => `--${flag}`).join(' '), WIDTH - MARGIN).map((line, place) =>
        row(place === 0 ? `As for ${command}:` : '', line),
      ),
    ),
  ];
}

function operandsLine(usage: string): string[] {
  if (usage.includes('NAME=VALUE')) return [`${BARE_NUMBERS} "aerofcn list" has the names.`];
  return usage.startsWith('FILE') ? ['A FILE of - is standard input.'] : [];
}

/** The help of a command, or with no name that of the whole program. It fits 80 × 24. */
export function helpOf(name: string | undefined, command: CommandInfo): string[] {
  const { summary, usage, flags, examples } = command;
  // The summary above them has said how the menu starts.
  const commands = Object.entries(COMMANDS).flatMap(([one, info]) =>
    one === 'menu' ? [] : row(one, info.summary),
  );
  return [
    ['Usage: aerofcn', name, usage, flags.length > 0 && '[OPTIONS]'].filter(Boolean).join(' '),
    ...wrap(`${capitalized(summary)}.`, WIDTH),

    ...(name === undefined
      ? [
          `${BARE_NUMBERS} Add a unit, as in oat=15C.`,
          '',
          'Commands, each with its own --help:',
          ...commands,
        ]
      : operandsLine(usage)),
    ...(flags.length > 0 ? ['', 'Options:', ...optionRows(command)] : []),
    '',
    'Examples:',
    ...examples.map((example) => `  ${example}`),
  ];
}
