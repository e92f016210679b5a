import { isAscii } from 'node:buffer';
import { findPlottedResults } from '../calculator/parse/read-plotted.js';
import type { Parameter } from '../core/quantities/definition.js';
import { parametersOf } from '../core/quantities/parameters.js';
import type { ReadableFormat } from '../files/formats/readable-table.js';
import { buildReadableRows } from '../flight/batch/readable-rows.js';
import type { LogReducer } from '../flight/batch/reducer.js';
import { RowTable } from '../flight/batch/row-table.js';
import { LogSummary } from '../flight/batch/summary.js';
import type { Chunk } from '../io/chunks.js';
import { detectEncoding, isZip } from '../io/decode.js';
import type { InputFile } from '../io/input.js';
import { Progress } from '../terminal/progress.js';
import { noteReynoldsLength } from './create-front-end.js';
import type { Destination } from './destination.js';
import { type Invocation, ROWS_PER_CHECKPOINT } from './host.js';
import { isReadableFormat } from './output-format.js';
import { writeReadableTable } from './readable-output.js';

// Each function here solves a log, and writes one kind of output and the final report.

/** An open log, and where its results go. */
interface BatchJob {
  readonly invocation: Invocation;
  readonly input: InputFile;
  readonly reducer: LogReducer;
  readonly destination: Destination;
  /** Undefined if the user chose no format. */
  readonly format: 'csv' | ReadableFormat | undefined;
}

export async function writeRows(job: BatchJob): Promise<void> {
  const { input, reducer, destination, format } = job;
  const { host } = destination;
  const progress = createProgress(job, !destination.isTerminal);
  if (isReadableFormat(format)) {
    const table = buildReadableRows(reducer, progress.trackAsync(reducer.results()));
    await writeReadableTable(destination, format, table, () => reducer.report());
  } else if (format === undefined && host.menu && destination.isTerminal) {
    const table = new RowTable(reducer.plan, reducer.plan.prepared.setup.units, host.size.columns);
    await destination.writeTable(table.header, table.formatRows(reducer.results()));
    printReport(job, table.shown);
  } else {
    // A spreadsheet needs a byte-order mark to read characters such as `°` from a UTF-8 file.
    const mayNeedByteOrderMark =
      destination.name !== undefined && (isZip(input) || detectEncoding(input) !== 'UTF-8');
    await destination.write(
      progress.trackAsync(mayNeedByteOrderMark ? addByteOrderMark(reducer.csv()) : reducer.csv()),
    );
    printReport(job, reducer.plan.results);
  }
}

export async function writeSummary(job: BatchJob): Promise<void> {
  const { reducer, destination, format } = job;
  const summary = new LogSummary(reducer);
  let count = 0;
  for await (const row of createProgress(job, true).trackAsync(reducer.results())) {
    summary.add(row);
    if (++count % ROWS_PER_CHECKPOINT === 0) await destination.host.checkpoint();
  }
  if (isReadableFormat(format)) {
    const fitsWindow = destination.isTerminal && job.invocation.flags.format === undefined;
    const table = summary.toReadableTable(fitsWindow ? destination.host.size.columns : Infinity);
    await writeReadableTable(destination, format, table, () => reducer.report());
  } else {
    await destination.write([summary.toCsv()]);
    printReport(job, reducer.plan.prepared.named ?? []);
  }
}

/** @param names The list that `--plot` gives. */
export async function drawChart(job: BatchJob, names: string): Promise<void> {
  const { invocation, reducer, destination } = job;
  const { readChart, showChart } = await import('./show-chart.js');
  const source = reducer.toChartSource(parametersOf(findPlottedResults(names)));
  const rows = createProgress(job, true).trackAsync(source.rows);
  const chart = await readChart({ ...source, rows }, names, invocation);
  // The report is printed before the chart, so that it does not scroll the chart out of view.
  printReport(job, []);
  await showChart(chart, destination);
}

function createProgress({ input, reducer: { tally } }: BatchJob, isWanted: boolean): Progress {
  return new Progress('rows', isWanted, () => [
    tally.solved + tally.unsolved,
    input.stats.isFile() && !isZip(input)
      ? input.progress.bytes / Number(input.stats.size)
      : undefined,
  ]);
}

function printReport({ invocation, reducer }: BatchJob, shown: readonly Parameter[]): void {
  noteReynoldsLength(reducer.plan.prepared, shown, invocation);
  invocation.host.tell(...reducer.report());
}

/** Adds a byte-order mark at the start if the first chunk contains any non-ASCII character. */
async function* addByteOrderMark(chunks: AsyncIterable<Buffer>): AsyncGenerator<Chunk> {
  let isFirst = true;
  for await (const chunk of chunks) {
    if (isFirst && !isAscii(chunk)) yield '\ufeff';
    yield chunk;
    isFirst = false;
  }
}
