import { UNIT_SETS, type UnitSet } from '../core/units.js';

/** The parsed values of the flags of all commands. */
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
  readonly between?: readonly string[];
  readonly time?: string;
  readonly summary?: boolean;
  readonly pick?: boolean;
  readonly headings?: boolean;
  readonly config?: string;
  readonly degree?: string;
  readonly save?: string;
  readonly decimal?: 'point' | 'comma';
  readonly x?: string;
  readonly y?: string;
  readonly by?: string;
  readonly max?: readonly string[];
  readonly min?: readonly string[];
  readonly points?: string;
  readonly output?: string;
  readonly force?: boolean;
  readonly help?: boolean;
  readonly version?: boolean;
}

export type FlagName = keyof Flags;

interface FlagInfo {
  /** What the flag does. It starts with a verb, because error messages quote it after "to". */
  readonly help: string;
  /** The placeholder for the flag's value in the help. A flag without one takes no value. */
  readonly value?: string;
  readonly short?: string;
  readonly choices?: readonly string[];
  readonly isRepeatable?: boolean;
}

export const FLAGS: Readonly<Record<FlagName, FlagInfo>> = {
  units: {
    value: 'SET',
    choices: [...UNIT_SETS, 'si'],
    help: 'use flight-test (default), english, metric or aviation',
  },
  unit: {
    value: 'NAME=UNIT',
    isRepeatable: true,
    help: 'set a unit, as in ps=inHg or temperature=C (repeatable)',
  },
  model: { value: 'MODEL', help: 'use the constants of manual (default), us1976 or FILE.json' },
  length: { value: 'LENGTH', help: 'set the Reynolds length, such as 11.3ft (default: 1 ft)' },
  day: { value: 'DAY', help: 'use a hot, cold, tropical or polar day, or a sounding file' },
  calibration: { value: 'FILE', help: 'read a table of indicated and calibrated airspeeds' },
  'static-error': { help: 'correct the altitude as well, using the calibration table' },
  show: { value: 'NAMES', help: 'show only these results, such as tas,mach,sigma' },
  within: {
    value: 'LOW..HIGH',
    help: 'keep only solutions at these altitudes, such as 0..60000ft',
  },
  tunnel: { help: 'allow any pressure and temperature, as in a wind tunnel' },
  uncertainty: {
    value: 'X=U',
    isRepeatable: true,
    help: 'give input X the uncertainty U, as in cas=2kt or cas=1%',
  },
  budget: { help: 'show how much each uncertain input adds to each result' },
  scientific: { help: 'show every value with six significant digits' },
  json: { help: 'write JSON at full precision' },
  format: { value: 'FORMAT', help: 'write csv, table or md (or, in a sweep, lis1 or cmp3)' },
  plot: { value: 'NAMES', help: 'draw a chart of these results, separated by commas' },
  log: { help: 'use a logarithmic vertical axis' },
  title: { value: 'TEXT', help: 'set the title of the chart' },
  'x-range': { value: 'LOW..HIGH', help: 'set the limits of the horizontal axis' },
  'y-range': { value: 'LOW..HIGH', help: 'set the limits of the vertical axis, such as 0..60000' },
  sheet: {
    value: 'NAME',
    help: 'read this sheet of a workbook (default: the first visible sheet that has a table)',
  },
  header: {
    value: 'LINE',
    help: 'read the table with headings in this line (0: no headings)',
  },
  missing: {
    value: 'VALUE',
    isRepeatable: true,
    help: 'treat this value as missing data (repeatable)',
  },
  hold: { help: 'fill each empty cell with the last value above it' },
  between: {
    value: 'FROM..TO',
    isRepeatable: true,
    help: 'keep only these times, such as 09:30..09:33 (repeatable)',
  },
  time: { value: 'COLUMN', help: 'use this column as the time' },
  summary: { help: 'write the mean, scatter and extremes instead of the rows' },
  headings: { help: 'treat the directions of the legs as headings, not tracks' },
  config: { value: 'NAME', help: 'use only the rows for this configuration (flap setting)' },
  degree: {
    value: 'N',
    help: 'fit a curve of this degree, from 0 to 3 (default: 1, or 2 if there are at least five points)',
  },
  save: { value: 'FILE', help: 'save the curve as a table that --calibration can read' },
  pick: { help: 'choose the columns from a list (needs a terminal)' },
  given: { value: 'NAMES', help: 'use these columns as the inputs, such as ps,qc,tt' },
  decimal: {
    value: 'MARK',
    choices: ['point', 'comma'],
    help: 'read files with this decimal mark: point or comma',
  },
  x: { value: 'COLUMN', help: 'use this column for the horizontal axis, such as alt' },
  y: { value: 'COLUMNS', help: 'draw these columns, such as cas,tas' },
  by: { value: 'COLUMN', help: 'start a new curve whenever this column changes' },
  max: {
    value: 'LIMIT',
    isRepeatable: true,
    help: 'set a maximum, such as 340KCAS or FL510 (repeatable)',
  },
  min: {
    value: 'LIMIT',
    isRepeatable: true,
    help: 'set a minimum, such as eas=110 (repeatable)',
  },
  points: { value: 'FILE', help: 'mark the test points or the flight in this table' },
  output: { value: 'FILE', short: 'o', help: 'write to this file instead of standard output' },
  force: { help: 'replace the output file if it already exists' },
  help: { short: 'h', help: 'show this help' },
  version: { short: 'V', help: 'show the version' },
};
