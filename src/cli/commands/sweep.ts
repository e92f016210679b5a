import type { Parameter } from '../../core/parameters.js';
import { type Case, Sweep } from '../../core/sweep.js';
import {
  PLOT_FORMATS,
  type PlotFormat,
  checkFits,
  plotFileChunks,
} from '../../formats/write-cases.js';
import { cautionLine } from '../../text/case-text.js';
import { counted } from '../../text/format-number.js';
import { InputError } from '../../text/input-error.js';
import { readParameter } from '../../text/names.js';
import { readTerm } from '../../text/read-term.js';
import { refuseIf } from '../../text/refusals.js';
import { SweepTally } from '../../text/sweep-tally.js';
import { listed, quoted } from '../../text/wording.js';
import { Destination } from '../destination.js';
import { EXIT } from '../exit-codes.js';
import type { Flags } from '../flags.js';
import { tell } from '../messages.js';
import { Progress } from '../progress.js';
import { readSetup } from '../read-options.js';

/** Cases between looks at the clock. */
const PROGRESS_STEP = 2048;

export async function run(operands: readonly string[], flags: Flags): Promise<number> {
  const setup = await readSetup(flags);
  const sweep = new Sweep(
    operands.map((operand) => readTerm(operand, setup.units)),
    setup,
  );
  refuseIf(sweep.fault(), setup.units);
  const destination = new Destination(flags);
  const tally = new SweepTally(sweep, setup.units);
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
    await destination.write(
      plotFileChunks(cases(), formatOf(flags, destination, sweep), setup.units, 1),
    );
    report(tally);
  } else {
    const ys = plottedOf(flags.plot, flags, destination);
    const [{ chartOfCases }, { showChart }] = await Promise.all([
      import('../../chart/from-sweep.js'),
      import('../show-chart.js'),
    ]);
    const chart = chartOfCases(sweep, cases(), ys, setup.units, flags.log);
    // The report comes first, or it would push the chart out of the window.
    report(tally);
    if (chart) await showChart(chart, destination);
  }
  return tally.solved > 0 ? EXIT.solved : EXIT.noSolution;
}

function report(tally: SweepTally): void {
  tell(...tally.skippedLines(), ...tally.distinctCautions().map(cautionLine));
  if (tally.withOthers === 0) return;
  tell(
    `Several solutions in ${counted(tally.withOthers, 'case')}. The sweep starts on the lowest and follows it; --within chooses another.`,
  );
}

function refuse(message: string): never {
  throw new InputError('invalid-value', message);
}

function formatOf(flags: Flags, destination: Destination, sweep: Sweep): PlotFormat {
  if (flags.log || destination.extension === '.svg') {
    refuse('For a chart, say what to draw, as in --plot cas,tas.');
  }
  // The manual's scan spells lis1 as "lisl".
  const named = (name: string): PlotFormat | undefined =>
    PLOT_FORMATS.find((format) => format === name.toLowerCase().replace('lisl', 'lis1'));
  const format =
    flags.format === undefined
      ? (named(destination.extension.slice(1)) ?? 'csv')
      : named(flags.format);
  if (!format) {
    refuse(`Unknown format ${quoted(flags.format ?? '')}. Use ${listed(PLOT_FORMATS, 'or')}.`);
  }
  if (format === 'cmp3' && destination.isTerminal) {
    refuse('cmp3 is binary, and would garble the terminal. Add -o FILE.');
  }
  checkFits(format, sweep.count);
  return format;
}

function plottedOf(names: string, flags: Flags, destination: Destination): Parameter[] {
  if (flags.format !== undefined) refuse('--plot draws a chart, so --format does not go with it.');
  destination.checkTakesChart();
  return [...new Set(names.split(',').map((name) => readParameter(name.trim()).parameter))];
}
