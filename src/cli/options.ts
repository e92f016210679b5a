import { Option } from 'commander';
import { UNIT_SETS, type UnitSet } from '../core/units.js';

/** Every flag of every command, as parsed. */
export interface Flags {
  readonly units?: UnitSet;
  readonly unit?: readonly string[];
  readonly model?: string;
  readonly length?: string;
  readonly within?: string;
  readonly scientific?: boolean;
  readonly json?: boolean;
  readonly format?: string;
  readonly plot?: string;
  readonly log?: boolean;
  readonly given?: string;
  readonly decimal?: 'point' | 'comma';
  readonly x?: string;
  readonly y?: string;
  readonly by?: string;
  readonly output?: string;
  readonly force?: boolean;
}

const lowerCased = (option: Option, choices: readonly string[]): Option => {
  const check = option.choices(choices).parseArg;
  return option.argParser((value) => check?.(value.toLowerCase(), undefined));
};

export const OPTIONS: Readonly<Record<keyof Flags, Option>> = {
  units: lowerCased(new Option('--units <set>', 'units of bare input and of output'), UNIT_SETS),
  unit: new Option(
    '--unit <name=unit>',
    "one parameter's unit, such as ps=inHg; repeatable",
  ).argParser((value, earlier: readonly string[] = []) => [...earlier, value]),
  model: new Option('--model <model>', 'the constants: manual (default), us1976 or a JSON file'),
  length: new Option('--length <length>', 'the Reynolds length, such as 11.3ft (default: 1 ft)'),
  within: new Option(
    '--within <low..high>',
    'keep only solutions in this span, such as 0..60000ft',
  ),
  scientific: new Option('--scientific', 'six significant digits for every value'),
  json: new Option('--json', 'JSON at full precision'),
  format: new Option('--format <format>', 'csv (default), lis1 or cmp3'),
  plot: new Option('--plot <names>', 'chart these parameters, such as cas,tas'),
  log: new Option('--log', 'a logarithmic vertical axis'),
  given: new Option('--given <names>', 'the columns to solve from, such as ps,qc,tt'),
  decimal: lowerCased(new Option('--decimal <mark>', "the file's decimal mark"), [
    'point',
    'comma',
  ]),
  x: new Option('--x <column>', 'the horizontal axis (default: the first evenly stepped column)'),
  y: new Option('--y <columns>', 'the columns to draw, such as cas,tas'),
  by: new Option('--by <column>', 'start a new curve whenever this column changes'),
  output: new Option('-o, --output <file>', 'write to this file, whole or not at all'),
  force: new Option('--force', 'let -o replace a file'),
};
