import { UNIT_SETS, type UnitSet } from '../core/units.js';

/** Every flag of every command, as parsed. */
export interface Flags {
  readonly units?: UnitSet | 'si';
  readonly unit?: readonly string[];
  readonly model?: string;
  readonly length?: string;
  readonly day?: string;
  readonly calibration?: string;
  readonly 'static-error'?: boolean;
  readonly within?: string;
  readonly tunnel?: boolean;
  readonly show?: string;
  readonly uncertainty?: readonly string[];
  readonly budget?: boolean;
  readonly scientific?: boolean;
  readonly json?: boolean;
  readonly format?: string;
  readonly plot?: string;
  readonly log?: boolean;
  readonly title?: string;
  readonly 'x-range'?: string;
  readonly 'y-range'?: string;
  readonly given?: string;
  readonly sheet?: string;
  readonly header?: string;
  readonly missing?: readonly string[];
  readonly hold?: boolean;
  readonly pick?: boolean;
  readonly headings?: boolean;
  readonly config?: string;
  readonly degree?: string;
  readonly save?: string;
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
  units: {
    value: 'SET',
    choices: [...UNIT_SETS, 'si'],
    help: 'flight-test (default), english, metric or aviation',
  },
  unit: {
    value: 'NAME=UNIT',
    isRepeatable: true,
    help: 'such as ps=inHg or temperature=C; repeatable',
  },
  model: { value: 'MODEL', help: 'the constants: manual (default), us1976 or FILE.json' },
  length: { value: 'LENGTH', help: 'the Reynolds length, such as 11.3ft (default 1 ft)' },
  day: { value: 'DAY', help: 'hot, cold, tropical, polar, or a FILE of levels' },
  calibration: { value: 'FILE', help: 'a table of indicated and calibrated airspeed' },
  'static-error': { help: 'let the calibration correct the altitude too' },
  show: { value: 'NAMES', help: 'the results to show, such as tas,mach,sigma' },
  within: { value: 'LOW..HIGH', help: 'keep only solutions in this range, such as 0..60000ft' },
  tunnel: { help: "any pressure and temperature, not the atmosphere's" },
  uncertainty: {
    value: 'X=U',
    isRepeatable: true,
    help: "an input's, such as cas=2kt or cas=1%; or type cas=250±2",
  },
  budget: { help: 'show what each uncertain input adds to each result' },
  scientific: { help: 'six significant digits for every value' },
  json: { help: 'JSON at full precision' },
  format: { value: 'FORMAT', help: 'csv (default), lis1 or cmp3' },
  plot: { value: 'NAMES', help: 'chart these results, parted by commas' },
  log: { help: 'a logarithmic vertical axis' },
  title: { value: 'TEXT', help: "the chart's title" },
  'x-range': { value: 'LOW..HIGH', help: 'the ends of the horizontal axis' },
  'y-range': { value: 'LOW..HIGH', help: 'the ends of the vertical axis, such as 0..60000' },
  sheet: { value: 'NAME', help: "a workbook's sheet (default: the first)" },
  header: { value: 'LINE', help: 'the line that has the headings; 0 for none' },
  missing: { value: 'VALUE', isRepeatable: true, help: 'a value that marks a dropout; repeatable' },
  hold: { help: 'fill an empty cell from the last value above it' },
  headings: { help: 'the directions of the legs are headings, not tracks' },
  config: { value: 'NAME', help: 'keep only the rows of this flap setting' },
  degree: { value: 'N', help: 'of the curve, 0 to 3 (default: 1, or 2 from five points)' },
  save: { value: 'FILE', help: 'write the curve as a table for --calibration' },
  pick: { help: 'choose the columns from a list, on a terminal' },
  given: { value: 'NAMES', help: 'the columns to solve from, such as ps,qc,tt' },
  decimal: {
    value: 'MARK',
    choices: ['point', 'comma'],
    help: 'the decimal mark in files: point or comma',
  },
  x: { value: 'COLUMN', help: 'the horizontal axis (default: time, or what is stepped)' },
  y: { value: 'COLUMNS', help: 'the columns to draw, such as cas,tas' },
  by: { value: 'COLUMN', help: 'start a new curve whenever this column changes' },
  output: { value: 'FILE', short: 'o', help: 'write to this file, whole or not at all' },
  force: { help: 'replace a file that exists' },
  help: { short: 'h', help: 'show this help' },
  version: { short: 'V', help: 'show the version' },
};
