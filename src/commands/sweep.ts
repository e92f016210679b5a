import type { Parameter } from '../core/quantities/definition.js';
import { parametersOf } from '../core/quantities/parameters.js';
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
import { counted } from '../present/format-number.js';
import { refuseInput } from '../present/input-error.js';
import { quoted } from '../present/printable.js';
import { listed } from '../present/prose.js';
import { mostUsed } from '../question/shown.js';
import { SweepReport } from '../question/sweep-report.js';
import { type Case, Sweep } from '../question/sweep.js';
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
  const sweep = new Sweep(ask('sweep', invocation, setup));
  const destination = new Destination(flags);
  const report = new SweepReport(sweep);
  const progress = new Progress('cases', flags.plot !== undefined || !destination.isTerminal);

  function* cases(): Generator<Case> {
    try {
      for (const current of sweep.cases()) {
        report.add(current);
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
    const { columns, chunks } = tableOf(sweep, cases(), flags, destination);
    await destination.write(chunks);
    noteReynoldsLength(columns, setup, flags);
    tellOf(report);
  } else {
    checkChartFlags(flags, destination);
    const ys = sweep.prepared.results;
    const [{ chartOfCases }, { showChart }] = await Promise.all([
      import('../chart/from-sweep.js'),
      import('./show-chart.js'),
    ]);
    const chart = chartOfCases(sweep, cases(), ys, setup.units, framingOf(flags));
    // The report comes first, or it would push the chart out of the window.
    noteReynoldsLength(ys, setup, flags);
    tellOf(report);
    if (chart) await showChart(chart, destination);
  }
  return report.tally.solved > 0 ? EXIT.solved : EXIT.noSolution;
}

/** The cases as a file's contents or, on a terminal, as an aligned table. */
function tableOf(
  sweep: Sweep,
  cases: Iterable<Case>,
  flags: Flags,
  destination: Destination,
): { columns: readonly Parameter[]; chunks: Iterable<Chunk> } {
  const { named: chosen, question, given, setup } = sweep.prepared;
  const { units } = setup;
  // Results are of no use without what was stepped.
  const shown = chosen && [
    ...parametersOf(sweep.axes).filter((one) => !chosen.includes(one)),
    ...chosen,
  ];
  if (destination.isTerminal && flags.format === undefined) {
    const view = { units, format: 'standard' } as const;
    const table = new CaseTable(
      view,
      shown ?? given,
      shown ? [] : mostUsed(question, given, setup),
      windowSize().columns,
    );
    return { columns: table.parameters, chunks: gathered(linesOfTable(table, sweep, cases)) };
  }
  const format = formatOf(flags, destination, sweep);
  const columns = shown ?? columnsOf(sweep, format);
  return { columns, chunks: plotFileChunks(sweep, cases, format, columns, 1) };
}

function* linesOfTable(table: CaseTable, sweep: Sweep, cases: Iterable<Case>): Generator<string> {
  yield `${table.header.join('\n')}\n`;
  for (const current of cases) yield `${table.row(sweep.knownOf(current))}\n`;
}

function tellOf({ skipped, cautions, tally }: SweepReport): void {
  tell(...skipped, ...cautions.map(cautionLine));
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
