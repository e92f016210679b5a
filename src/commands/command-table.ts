import type { FlagName } from './flags.js';
import type { Invocation } from './host.js';

/** The module that implements a command. `run` returns the exit code. */
interface CommandModule {
  run(invocation: Invocation): Promise<number>;
}

export interface CommandInfo {
  readonly summary: string;
  /** The operands, as the help shows them. */
  readonly usage: string;
  /** Sentences that the help shows under the summary. */
  readonly notes?: readonly string[];
  readonly operands: readonly [least: number, most: number];
  readonly flags: readonly FlagName[];
  /**
   * The flags that the help leaves to another command's help, so that it fits on one screen. That
   * other help must explain them itself, and not refer to a third.
   */
  readonly explainedBy?: Readonly<Record<string, readonly FlagName[]>>;
  readonly examples: readonly string[];
  /** Loads the command's code. `menu` and `resume` have none, because `cli` starts the menu. */
  readonly load?: () => Promise<CommandModule>;
}

const MENU_FLAGS = [
  'units',
  'unit',
  'model',
  'length',
  'day',
  'calibration',
  'config',
  'static-error',
  'decimal',
] as const;
const CASE_FLAGS = ['within', 'tunnel', 'uncertainty'] as const;
const SOLVER_FLAGS = [...MENU_FLAGS, ...CASE_FLAGS] as const;
const LAYOUT_FLAGS = ['sheet', 'header'] as const;
const TABLE_FLAGS = ['decimal', ...LAYOUT_FLAGS] as const;
const POINT_FLAGS = ['given', 'missing', 'hold'] as const;
const CHART_FLAGS = ['log', 'title', 'x-range', 'y-range'] as const;
const FILE_FLAGS = ['output', 'force'] as const;

const UNITS_NOTE = 'By default, a number without a unit is in ft, kt, lbf/ft2 or degrees Rankine.';
const NAMES_NOTE = 'Run "aerofcn list" to see the names and units.';
const STDIN_NOTE = 'Use - as FILE to read standard input.';

export const MENU: CommandInfo = {
  summary: "compute 16 air-data parameters from any other two, as NASA's AeroFcn does",
  usage: '[COMMAND] [NAME=VALUE...]',
  notes: [UNITS_NOTE],
  operands: [0, 0],
  flags: [...MENU_FLAGS, 'version'],
  explainedBy: { menu: MENU_FLAGS },
  examples: ['aerofcn FL350 M.78 ISA+10', 'aerofcn sweep mach=0.8 alt=0..45000:100 --plot cas,tas'],
};

export const COMMANDS: Readonly<Record<string, CommandInfo>> = {
  solve: {
    summary: 'find every flight condition that matches the inputs',
    usage: 'NAME=VALUE[UNIT]...',
    notes: [UNITS_NOTE, `${NAMES_NOTE} Write an uncertainty as 250±2.`],
    operands: [0, Infinity],
    flags: [...SOLVER_FLAGS, 'budget', 'show', 'scientific', 'json'],
    explainedBy: { menu: ['model', 'length', 'calibration', 'config', 'static-error', 'decimal'] },
    examples: [
      'aerofcn solve alt=30000 mach=0.8',
      'aerofcn solve elev=5434 qnh=30.12 oat=32C --show hp,hd',
      'aerofcn solve FL100 cas=250 oat=-5C --json',
    ],
    load: () => import('./solve.js'),
  },
  sweep: {
    summary: 'vary one or two inputs, and make a table or a chart',
    usage: 'NAME=VALUE[UNIT]... NAME=FROM..TO:STEP[UNIT]...',
    notes: [
      'To vary an input, give it a range (FROM..TO:STEP) or a list (A,B,C).',
      UNITS_NOTE,
      NAMES_NOTE,
    ],
    operands: [0, Infinity],
    flags: [...SOLVER_FLAGS, 'show', 'format', 'plot', ...CHART_FLAGS, ...FILE_FLAGS],
    explainedBy: { menu: MENU_FLAGS, solve: CASE_FLAGS, plot: CHART_FLAGS },
    examples: [
      'aerofcn sweep alt=0..50000:1000',
      'aerofcn sweep isadev=-20,0,20 hp=FL400..FL100:FL10 cas=250 --show tas,mach',
      'aerofcn sweep mach=0.8 alt=0..12:0.5km --format cmp3 -o aroplt.dat',
      'aerofcn sweep mach=0.8 alt=0..45000:100 --plot cas,tas -o climb.svg',
      'aerofcn sweep cas=200..800:100 mach=0.2..2.5:0.02 --plot alt',
    ],
    load: () => import('./sweep.js'),
  },
  batch: {
    summary: 'solve each row of a flight log and cross-check its columns',
    usage: 'FILE [NAME=@COLUMN[:UNIT]...] [NAME=VALUE...]',
    notes: [`${STDIN_NOTE} Run "aerofcn list" to see the names.`, UNITS_NOTE],
    operands: [1, Infinity],
    flags: [
      'given',
      'pick',
      'missing',
      'hold',
      'between',
      'time',
      'summary',
      ...LAYOUT_FLAGS,
      ...SOLVER_FLAGS,
      'show',
      'format',
      'plot',
      ...CHART_FLAGS,
      ...FILE_FLAGS,
    ],
    explainedBy: {
      menu: MENU_FLAGS,
      solve: [...CASE_FLAGS, 'show'],
      sweep: ['format', 'plot', ...FILE_FLAGS],
      plot: ['missing', ...LAYOUT_FLAGS, ...CHART_FLAGS],
    },
    examples: [
      'aerofcn batch flight.csv --plot tas,hd',
      'aerofcn batch flight.csv --given ps,qc,tt -o reduced.csv',
      'aerofcn batch - "hp=@Press Alt:ft" cas=@IAS isadev=10',
    ],
    load: () => import('./batch.js'),
  },
  calibrate: {
    summary: 'find the airspeed calibration from GPS legs or a test card',
    usage: 'FILE|SPEED/TRACK... [NAME=VALUE...]',
    notes: ['Give a test card as FILE, or the ground speed and track of each leg.', UNITS_NOTE],
    operands: [1, Infinity],
    flags: [
      'headings',
      'config',
      'degree',
      'save',
      'plot',
      'title',
      'format',
      'json',
      ...FILE_FLAGS,
      'units',
      'unit',
      'model',
      'day',
      'missing',
      ...TABLE_FLAGS,
    ],
    explainedBy: {
      menu: ['units', 'unit', 'model', 'day', 'decimal'],
      sweep: ['format', ...FILE_FLAGS],
      plot: ['title', 'missing', ...LAYOUT_FLAGS],
    },
    examples: [
      'aerofcn calibrate 140/192 112/283 120/20',
      'aerofcn calibrate 111/355 133/240 116/126 ias=115 hp=3500 oat=16C',
      'aerofcn calibrate card.csv --plot dv',
      'aerofcn calibrate card.csv --config up --save flaps-up.csv',
    ],
    load: () => import('./calibrate.js'),
  },
  envelope: {
    summary: 'draw the altitude-Mach flight envelope, with test points',
    usage: '[NAME=VALUES...] [isadev=VALUE]',
    notes: [
      'Each NAME=VALUES draws lines of constant value, as in cas=100..400:50. For a table of the maximum speeds instead of the chart, add --format table.',
      UNITS_NOTE,
    ],
    operands: [0, Infinity],
    flags: [
      'max',
      'min',
      'points',
      'format',
      'show',
      ...MENU_FLAGS,
      ...POINT_FLAGS,
      ...LAYOUT_FLAGS,
      ...CHART_FLAGS,
      ...FILE_FLAGS,
    ],
    explainedBy: {
      menu: MENU_FLAGS,
      sweep: FILE_FLAGS,
      batch: ['given', 'hold'],
      plot: ['missing', ...LAYOUT_FLAGS, ...CHART_FLAGS],
    },
    examples: [
      'aerofcn envelope --max 340KCAS --max M.90 --max FL510 --min eas=110',
      'aerofcn envelope cas=100..400:50 qbar=400 --points flight.csv -o envelope.svg',
      'aerofcn envelope --max 340KCAS --max M.90 --max FL510 --format md',
    ],
    load: () => import('./envelope.js'),
  },
  plot: {
    summary: 'draw a chart from tables, or from cmp3 or lis1 files',
    usage: 'FILE...',
    notes: [`${STDIN_NOTE} Add -o FILE.svg to save the chart.`],
    operands: [1, Infinity],
    flags: [
      'y',
      'x',
      'by',
      ...CHART_FLAGS,
      'units',
      'unit',
      'missing',
      ...TABLE_FLAGS,
      ...FILE_FLAGS,
    ],
    explainedBy: { menu: ['units', 'unit', 'decimal'] },
    examples: [
      'aerofcn plot aroplt.dat --y cas,tas',
      'aerofcn plot first.dat second.dat --y rho --x alt --log -o chart.svg',
    ],
    load: () => import('./plot.js'),
  },
  export: {
    summary: 'convert a flight log, a workbook or a plot file to CSV',
    usage: 'FILE [NAME=@COLUMN[:UNIT]...]',
    notes: [STDIN_NOTE, 'To export only some columns, name each one as NAME=@COLUMN[:UNIT].'],
    operands: [1, Infinity],
    flags: ['units', 'unit', ...TABLE_FLAGS, ...FILE_FLAGS],
    examples: [
      'aerofcn export aroplt.dat',
      'aerofcn export aroplt.dat -o cases.csv',
      'aerofcn export sonde.txt ps=@P1:hPa ts=@T2:C -o day.csv',
    ],
    load: () => import('./export.js'),
  },
  menu: {
    ...MENU,
    summary: 'start the menu of NASA TM-104237 (the default command)',
    usage: '',
    notes: [
      'Running "aerofcn" without a command or inputs does the same.',
      'The environment variable AEROFCN_UNITS sets the default for --units, here and in every command.',
    ],
    explainedBy: {},
    examples: ['aerofcn menu --units aviation'],
  },
  resume: {
    summary: 'continue a menu session from a saved log or unsaved cases',
    usage: '[FILE]',
    operands: [0, 1],
    flags: [],
    examples: ['aerofcn resume', 'aerofcn resume aro.dat'],
  },
  list: {
    summary: 'list the names of the parameters, readings and units',
    usage: '',
    operands: [0, 0],
    flags: [],
    examples: ['aerofcn list'],
    load: () => import('./list.js'),
  },
};
