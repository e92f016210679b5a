import { readPlottedResults } from '../calculator/parse/read-plotted.js';
import type { TypedTerm } from '../calculator/parse/term.js';
import type { CaseTable, Cells } from '../calculator/present/case-table.js';
import { formatCautionLine } from '../calculator/present/caution-text.js';
import { describeConditions } from '../calculator/present/conditions-text.js';
import { formatCount } from '../calculator/present/format-number.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { formatNotice } from '../calculator/present/notice.js';
import { describeReason } from '../calculator/present/reason-text.js';
import { suggestForNoSolution, prepareWords } from '../calculator/question/advice.js';
import type { PreparedQuestion } from '../calculator/question/prepare.js';
import { listDefaultColumns } from '../calculator/question/report-columns.js';
import { buildSweepColumns, buildSweepTable } from '../calculator/question/sweep-columns.js';
import { SweepReport } from '../calculator/question/sweep-report.js';
import { type Case, Sweep } from '../calculator/question/sweep.js';
import type { Setup } from '../calculator/setup/setup.js';
import { parametersOf } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import {
  type ReadableFormat,
  type ReadableTable,
  toReadableColumns,
} from '../files/formats/readable-table.js';
import {
  PLOT_FORMATS,
  type PlotFormat,
  checkCaseLimit,
  chooseFileParameters,
  encodePlotFile,
} from '../files/formats/write-cases.js';
import { createCaseProgress } from '../terminal/progress.js';
import { createFrontEnd, noteReynoldsLength } from './create-front-end.js';
import {
  checkChartFlags,
  checkUncertaintyIsPlotted,
  readFraming,
  refuseChartFlags,
} from './chart-flags.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import type { Flags } from './flags.js';
import { type Host, type Invocation, ROWS_PER_CHECKPOINT } from './host.js';
import { TABLE_FORMATS, chooseFormat, isReadableFormat } from './output-format.js';
import { readSetup } from './read-options.js';
import { writeReadableTable } from './readable-output.js';

/**
 * The limit on the cases in a dry run of a suggested command. The dry run gives up if none of this
 * many cases has a solution, and it does not try a chart that has more cases.
 */
const MAX_DRY_RUN_CASES = 20_000;

export async function run(invocation: Invocation): Promise<number> {
  const { flags, host } = invocation;
  const setup = await readSetup(flags, host);
  const destination = new Destination(invocation);
  const writeResults = flags.plot === undefined ? tabulate : draw;
  const report = await writeResults(invocation, setup, destination);
  return report.tally.solved > 0 ? EXIT.solved : EXIT.noSolution;
}

async function tabulate(
  invocation: Invocation,
  setup: Setup,
  destination: Destination,
): Promise<SweepReport> {
  const { flags, host } = invocation;
  refuseChartFlags(flags, destination);
  const format = chooseSweepFormat(flags, destination);
  const createSweep = (prepared: PreparedQuestion<TypedTerm>): Sweep => {
    const sweep = new Sweep(prepared);
    if (format === 'csv' || isReadableFormat(format)) return sweep;
    checkCaseLimit(format, sweep.count);
    if (prepared.uncertainties) {
      refuseInput(`The ${format} format cannot store uncertainties. Use --format csv.`);
    }
    return sweep;
  };
  const frontEnd = createFrontEnd('sweep', invocation, setup, (prepared) =>
    generateSolutions(createSweep(prepared)),
  );
  const prepared = prepareWords(invocation.operands, frontEnd);
  const sweep = createSweep(prepared);
  const report = startReport(sweep, host);
  const cases = trackCases(sweep, report, !destination.isTerminal);
  const buildReport = (): string[] =>
    formatReport(report, suggestForNoSolution(prepared, report.reasonIfAllSkipped, frontEnd));

  if (isReadableFormat(format)) {
    await writeReadableTable(destination, format, buildReadableTable(sweep, cases), buildReport);
    return report;
  }
  let shown = chooseFileParameters(sweep, format);
  if (destination.isTerminal && flags.format === undefined) {
    const view = { units: setup.units, format: 'standard' } as const;
    const table = buildSweepTable(
      sweep,
      sweep.prepared.named ? shown : sweep.prepared.inputParameters,
      view,
      host.size.columns,
    );
    shown = parametersOf(table.columns);
    await destination.writeTable(table.header, formatRows(table, cases));
  } else await destination.write(encodePlotFile(sweep, cases, format, 1));
  noteReynoldsLength(sweep.prepared, shown, invocation);
  host.tell(...buildReport());
  return report;
}

function buildReadableTable(sweep: Sweep, cases: Iterable<Case>): ReadableTable<Case> {
  const { setup, question, named, inputParameters, results, units } = sweep.prepared;
  const shown = named
    ? [...new Set([...parametersOf(sweep.axes), ...named])]
    : listDefaultColumns(inputParameters, results);
  const view = { units: setup.units, format: 'standard' } as const;
  return {
    conditions: describeConditions(setup, shown, { question, held: sweep.held }),
    columns: toReadableColumns(buildSweepColumns(sweep, shown), view),
    rows: cases,
    reasonOf: ({ outcome: { reason } }) => reason && describeReason(reason, units),
  };
}

async function draw(
  invocation: Invocation,
  setup: Setup,
  destination: Destination,
): Promise<SweepReport> {
  const { flags, host } = invocation;
  checkChartFlags(flags, destination);
  const [{ SweepChart }, { showChart }] = await Promise.all([
    import('../chart/sweep-chart.js'),
    import('./show-chart.js'),
  ]);
  const ys = readPlottedResults(flags.plot ?? '');
  const createDrawing = (sweep: Sweep): InstanceType<typeof SweepChart> => {
    checkUncertaintyIsPlotted(sweep.prepared, ys);
    return new SweepChart(sweep, ys, setup.units, readFraming(flags));
  };
  const dryRun = (prepared: PreparedQuestion<TypedTerm>): Iterable<Solution> => {
    const sweep = new Sweep(prepared, MAX_DRY_RUN_CASES);
    const drawing = createDrawing(sweep);
    for (const current of sweep.cases()) drawing.add(current);
    return drawing.finish() ? generateSolutions(sweep) : [];
  };

  const frontEnd = createFrontEnd('sweep', invocation, setup, dryRun);
  const prepared = prepareWords(invocation.operands, frontEnd);
  const sweep = new Sweep(prepared);
  const drawing = createDrawing(sweep);
  const report = startReport(sweep, host);
  for (const current of trackCases(sweep, report, true)) {
    drawing.add(current);
    if (current.number % ROWS_PER_CHECKPOINT === 0) await host.checkpoint();
  }
  const chart = drawing.finish();
  // The report is printed before the chart, so that it does not scroll the chart out of view.
  noteReynoldsLength(sweep.prepared, sweep.prepared.results, invocation);
  const advice = suggestForNoSolution(prepared, report.reasonIfAllSkipped, frontEnd);
  host.tell(...formatReport(report, advice));
  if (chart) await showChart(chart, destination);
  return report;
}

function* generateSolutions(sweep: Sweep): Generator<Solution> {
  let isAnySolved = false;
  for (const { solution, number } of sweep.cases()) {
    if (solution) yield solution;
    isAnySolved ||= solution !== undefined;
    if (!isAnySolved && number === MAX_DRY_RUN_CASES) return;
  }
}

/** Yields the cases of the sweep, adding each one to the report. */
function* trackCases(sweep: Sweep, report: SweepReport, showsProgress: boolean): Generator<Case> {
  for (const current of createCaseProgress(sweep.count, showsProgress).track(sweep.cases())) {
    report.add(current);
    yield current;
  }
}

function* formatRows(table: CaseTable<Case>, cases: Iterable<Case>): Generator<Cells> {
  for (const current of cases) yield table.row(current);
}

function startReport(sweep: Sweep, { tell }: Host): SweepReport {
  tell(...sweep.prepared.notices.map(formatNotice), ...sweep.prepared.collectNotes());
  return new SweepReport(sweep);
}

function formatReport({ skipped, cautions, tally }: SweepReport, advice: string): string[] {
  return [
    ...skipped,
    ...cautions.map(formatCautionLine),
    advice !== '' && advice.trim(),
    tally.withSeveralSolutions > 0 &&
      `There are several solutions in ${formatCount(tally.withSeveralSolutions, 'case')}. The sweep starts at the lowest solution and follows it. Use --within to choose another.`,
  ].filter((line) => line !== false);
}

function chooseSweepFormat(flags: Flags, destination: Destination): PlotFormat | ReadableFormat {
  const format = chooseFormat(flags, [...new Set([...TABLE_FORMATS, ...PLOT_FORMATS])]) ?? 'csv';
  if (format === 'cmp3' && !destination.acceptsBinary) {
    refuseInput('cmp3 is a binary format that would garble the terminal. Add -o FILE.');
  }
  return format;
}
