import type { FlagName } from './flags.js';
import type { Invocation } from './host.js';

/** A command's code. It returns the exit code. */
export interface Runner {
  run(invocation: Invocation): Promise<number>;
}

export interface CommandInfo {
  readonly summary: string;
  /** The operands, as the help shows them. */
  readonly usage: string;
  readonly operands: readonly [least: number, most: number];
  readonly flags: readonly FlagName[];
  /** Those of its flags that another command's help explains, so that its own fits a screen. */
  readonly explainedBy?: Readonly<Record<string, readonly FlagName[]>>;
  readonly examples: readonly string[];
  /** The two that start the menu have none, since that is for the shell alone to do. */
  readonly load?: () => Promise<Runner>;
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
const SOLVER_FLAGS = [...MENU_FLAGS, 'within', 'tunnel', 'uncertainty'] as const;
const LAYOUT_FLAGS = ['sheet', 'header'] as const;
const TABLE_FLAGS = ['decimal', ...LAYOUT_FLAGS] as const;
const CHART_FLAGS = ['log', 'title', 'x-range', 'y-range'] as const;
const FILE_FLAGS = ['output', 'force'] as const;

export const MENU: CommandInfo = {
  summary:
    'Any two of 18 air-data parameters give the other 16. Type the values to solve them, or just "aerofcn" for the menu of NASA TM-104237',
  usage: '[COMMAND] [NAME=VALUE...]',
  operands: [0, 0],
  flags: [...MENU_FLAGS, 'version'],
  explainedBy: { menu: MENU_FLAGS },
  examples: ['aerofcn FL350 M.78 ISA+10', 'aerofcn sweep mach=0.8 alt=0..45000:100 --plot cas,tas'],
};

export const COMMANDS: Readonly<Record<string, CommandInfo>> = {
  solve: {
    summary: 'find every flight condition that has these values',
    usage: 'NAME=VALUE[UNIT]...',
    operands: [0, Infinity],
    flags: [...SOLVER_FLAGS, 'budget', 'show', 'scientific', 'json'],
    explainedBy: { menu: ['model', 'config', 'static-error', 'decimal'] },
    examples: [
      'aerofcn solve alt=30000 mach=0.8',
      'aerofcn solve elev=5434 qnh=30.12 oat=32C --show hp,hd',
      'aerofcn solve FL100 cas=250 oat=-5C --json',
    ],
    load: () => import('./solve.js'),
  },
  sweep: {
    summary: 'step one value or two, to a table or a chart',
    usage: 'NAME=VALUE[UNIT]... NAME=MIN..MAX:DELTA[UNIT]...',
    operands: [0, Infinity],
    flags: [...SOLVER_FLAGS, 'show', 'format', 'plot', ...CHART_FLAGS, ...FILE_FLAGS],
    explainedBy: { solve: [...SOLVER_FLAGS, 'show'] },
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
    summary: 'solve each row of a flight log, and cross-check it',
    usage: 'FILE [NAME=@COLUMN[:UNIT]...] [NAME=VALUE...]',
    operands: [1, Infinity],
    flags: [
      'given',
      'pick',
      'missing',
      'hold',
      ...LAYOUT_FLAGS,
      ...SOLVER_FLAGS,
      'show',
      'plot',
      ...CHART_FLAGS,
      ...FILE_FLAGS,
    ],
    explainedBy: { solve: [...SOLVER_FLAGS, 'show'], plot: CHART_FLAGS },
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
    operands: [1, Infinity],
    flags: [
      'headings',
      'config',
      'degree',
      'save',
      'plot',
      'title',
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
      solve: ['units', 'unit', 'model', 'day', 'decimal'],
      batch: ['missing', ...LAYOUT_FLAGS],
    },
    examples: [
      'aerofcn calibrate 140/192 112/283 120/20',
      'aerofcn calibrate 111/355 133/240 116/126 ias=115 hp=3500 oat=16C',
      'aerofcn calibrate card.csv --plot dv',
      'aerofcn calibrate card.csv --config up --save flaps-up.csv',
    ],
    load: () => import('./calibrate.js'),
  },
  plot: {
    summary: 'chart a flight log, any other table, cmp3 or lis1',
    usage: 'FILE',
    operands: [1, 1],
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
    explainedBy: { solve: ['units', 'unit'] },
    examples: [
      'aerofcn plot aroplt.dat --y cas,tas',
      'aerofcn plot aroplt.dat --y rho --x alt --log -o chart.svg',
    ],
    load: () => import('./plot.js'),
  },
  export: {
    summary: 'write a log, a workbook or a plot file as CSV',
    usage: 'FILE [NAME=@COLUMN[:UNIT]...]',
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
    summary: 'start the menu, as aerofcn alone does',
    usage: '',
    explainedBy: {},
    examples: ['aerofcn menu --units aviation'],
  },
  resume: {
    summary: 'go on at the menu from a saved log, or from unsaved cases',
    usage: '[FILE]',
    operands: [0, 1],
    flags: [],
    examples: ['aerofcn resume', 'aerofcn resume aro.dat'],
  },
  list: {
    summary: 'show the parameters, the readings and the units',
    usage: '',
    operands: [0, 0],
    flags: [],
    examples: ['aerofcn list'],
    load: () => import('./list.js'),
  },
};
