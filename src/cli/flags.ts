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
  readonly help?: boolean;
  readonly version?: boolean;
}

export type FlagName = keyof Flags;

export interface FlagInfo {
  readonly help: string;
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly choices?: readonly string[];
  readonly isRepeatable?: boolean;
}

export const FLAGS: Readonly<Record<FlagName, FlagInfo>> = {
  units: { value: 'SET', choices: UNIT_SETS, help: 'flight-test (default), english or metric' },
  unit: {
    value: 'NAME=UNIT',
    isRepeatable: true,
    help: "one parameter's unit, such as ps=inHg; repeatable",
  },
  model: { value: 'MODEL', help: 'the constants: manual (default), us1976 or FILE.json' },
  length: { value: 'LENGTH', help: 'the Reynolds length, such as 11.3ft (default 1 ft)' },
  within: { value: 'LOW..HIGH', help: 'keep only solutions in this span, such as 0..60000ft' },
  scientific: { help: 'six significant digits for every value' },
  json: { help: 'JSON at full precision' },
  format: { value: 'FORMAT', help: 'csv (default), lis1 or cmp3' },
  plot: { value: 'NAMES', help: 'chart these parameters, such as cas,tas' },
  log: { help: 'a logarithmic vertical axis' },
  given: { value: 'NAMES', help: 'the columns to solve from, such as ps,qc,tt' },
  decimal: {
    value: 'MARK',
    choices: ['point', 'comma'],
    help: "the file's decimal mark: point or comma",
  },
  x: { value: 'COLUMN', help: 'the horizontal axis (default: first evenly stepped)' },
  y: { value: 'COLUMNS', help: 'the columns to draw, such as cas,tas' },
  by: { value: 'COLUMN', help: 'start a new curve whenever this column changes' },
  output: { value: 'FILE', short: 'o', help: 'write to this file, whole or not at all' },
  force: { help: 'let -o replace a file' },
  help: { short: 'h', help: 'show this help' },
  version: { short: 'V', help: 'show the version' },
};
