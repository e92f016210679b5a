import type { Parameter } from '../core/quantities/definition.js';
import { type Units, parametersOf } from '../core/quantities/parameters.js';
import {
  PLOT_FORMATS,
  type PlotFormat,
  checkFits,
  columnsOf,
  formatNamed,
  formatOfName,
  plotFileChunks,
} from '../formats/write-cases.js';
import { type Chunk, gathered } from '../io/chunks.js';
import { CaseTable } from '../present/case-table.js';
import { cautionLine } from '../present/caution-text.js';
import { refuseIf } from '../present/fault-text.js';
import { counted } from '../present/format-number.js';
import { refuseInput } from '../present/input-error.js';
import { quoted } from '../present/printable.js';
import { listed } from '../present/prose.js';
import { remarkLine } from '../question/as-meant.js';
import { altitudeDoubts } from '../question/doubts.js';
import { mostUsed, readShown } from '../question/shown.js';
import { SweepTally } from '../question/sweep-tally.js';
import { type Case, Sweep, knownOf } from '../question/sweep.js';
import { windowSize } from '../terminal/window.js';
import { ask, noteReynoldsLength } from './ask.js';
import { checkChartFlags, framingOf, refuseChartFlags } from './chart-flags.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import type { Flags, Invocation } from './flags.js';
import { tell } from './messages.js';
import { Progress } from './progress.js';
import { readSetup } from './read-options.js';

/** Cases between looks at the clock. */
const PROGRESS_STEP = 2048;

export async function run(invocation: Invocation): Promise<number> {
  const { flags } = invocation;
  const setup = await readSetup(flags);
  const { units } = setup;
  const sweep = new Sweep(ask('sweep', invocation, setup).terms, setup);
  refuseIf(sweep.fault(), units);
  const destination = new Destination(flags);
  const tally = new SweepTally(sweep, units);
  const progress = new Progress('cases', flags.plot !== undefined || !destination.isTerminal);

  function* cases(): Generator<Case> {
    try {
      for (const current of sweep.cases()) {
        tally.add(current);
        if (current.number % PROGRESS_STEP === 0) {
          progress.update(current.number, current.number / sweep.count);
        }
        yield current;
      }
    } finally {
      progress.clear();
    }
  }
  if (flags.plot === undefined) {
    refuseChartFlags(flags, destination);
    const { columns, chunks } = tableOf(sweep, cases(), units, flags, destination);
    await destination.write(chunks);
    noteReynoldsLength(columns, setup, flags);
    report(tally, sweep);
  } else {
    checkChartFlags(flags, destination);
    const ys = readShown(flags.plot, sweep.question);
    const [{ chartOfCases }, { showChart }] = await Promise.all([
      import('../chart/from-sweep.js'),
      import('./show-chart.js'),
    ]);
    const chart = chartOfCases(sweep, cases(), ys, units, framingOf(flags));
    // The report comes first, or it would push the chart out of the window.
    noteReynoldsLength(ys, setup, flags);
    report(tally, sweep);
    if (chart) await showChart(chart, destination);
  }
  return tally.solved > 0 ? EXIT.solved : EXIT.noSolution;
}

/** The cases as a file's contents or, on a terminal, as an aligned table. */
function tableOf(
  sweep: Sweep,
  cases: Iterable<Case>,
  units: Units,
  flags: Flags,
  destination: Destination,
): { columns: readonly Parameter[]; chunks: Iterable<Chunk> } {
  const chosen = flags.show === undefined ? undefined : readShown(flags.show, sweep.question);
  // Results are of no use without what was stepped.
  const shown = chosen && [
    ...parametersOf(sweep.axes).filter((one) => !chosen.includes(one)),
    ...chosen,
  ];
  if (destination.isTerminal && flags.format === undefined) {
    const view = { units, format: 'standard' } as const;
    const table = new CaseTable(
      view,
      shown ?? parametersOf(sweep.terms),
      shown ? [] : mostUsed(sweep),
      windowSize().columns,
    );
    return { columns: table.parameters, chunks: gathered(linesOfTable(table, cases)) };
  }
  const format = formatOf(flags, destination, sweep);
  const columns = shown ?? columnsOf(sweep, format);
  return { columns, chunks: plotFileChunks(cases, format, columns, units, 1) };
}

function* linesOfTable(table: CaseTable, cases: Iterable<Case>): Generator<string> {
  yield `${table.header.join('\n')}\n`;
  for (const current of cases) yield `${table.row(knownOf(current))}\n`;
}

function report(tally: SweepTally, { question }: Sweep): void {
  tell(...tally.skippedLines(), ...tally.distinctCautions().map(cautionLine));
  if (tally.solved > 0) tell(...altitudeDoubts(question).map(remarkLine));
  if (tally.withOthers === 0) return;
  tell(
    `Several solutions in ${counted(tally.withOthers, 'case')}. The sweep starts on the lowest and follows it; --within chooses another.`,
  );
}

function formatOf(flags: Flags, destination: Destination, sweep: Sweep): PlotFormat {
  const format =
    flags.format === undefined
      ? (formatOfName(destination.typedName) ?? 'csv')
      : formatNamed(flags.format);
  if (!format) {
    refuseInput(`Unknown format ${quoted(flags.format ?? '')}. Use ${listed(PLOT_FORMATS, 'or')}.`);
  }
  if (format === 'cmp3' && destination.isTerminal) {
    refuseInput('cmp3 is binary, and would garble the terminal. Add -o FILE.');
  }
  checkFits(format, sweep.count);
  return format;
}
