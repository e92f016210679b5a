import { toPrintable } from '../calculator/present/printable.js';
import { ChartBuilder, type PointSink } from '../chart/builder.js';
import { wrap } from '../calculator/present/wrap.js';
import type { Chart } from '../chart/chart.js';
import { type PlottedColumns, RowCurves } from '../chart/from-rows.js';
import { readChartOptions } from '../chart/read-range.js';
import type { ChartSource } from '../chart/source.js';
import { renderSvgChart } from '../chart/svg.js';
import { renderTerminalChart } from '../chart/terminal.js';
import { prependItems, takeUntil } from '../io/chunks.js';
import { outputStyle } from '../terminal/style.js';
import { readFraming } from './chart-flags.js';
import type { Destination } from './destination.js';
import { createChannelFinder } from './find-channel.js';
import type { Host, Invocation } from './host.js';

/** The number of values to read ahead, to detect stepped columns and the other columns' rates. */
const SAMPLE_VALUES = 250_000;

/**
 * Draws a chart in the terminal, or saves it as SVG.
 *
 * @param report Messages to show first. The chart gives up to a third of the window to them.
 */
export async function showChart(
  chart: Chart,
  destination: Destination,
  report: readonly string[] = [],
): Promise<void> {
  const { host } = destination;
  host.tell(...report);
  if (destination.acceptsSvg) return destination.write([renderSvgChart(chart)]);
  const { columns, rows } = host.size;
  // The menu has already subtracted its messages from the size.
  const visible = host.isTerminal && !host.menu ? report : [];
  const reportRows = Math.min(
    visible.flatMap((line) => wrap(line, columns)).length,
    Math.floor(rows / 3),
  );
  // Leave the last row of the window for the prompt.
  await host.print(
    renderTerminalChart(chart, columns, rows - 1 - reportRows, (await outputStyle()).curve),
  );
}

/** Reads a source to its end, and returns a chart of the columns that `ys` lists. */
export async function readChart(
  source: ChartSource,
  ys: string,
  { flags, host }: Invocation,
): Promise<Chart> {
  const { curves, readInto } = await openCurves(
    source,
    { ys, x: flags.x, by: flags.by },
    host,
    host.tell,
  );
  const { variables, firstX } = curves;
  const options = readChartOptions(readFraming(flags), variables.x, variables.ys, firstX);
  const builder = new ChartBuilder({ ...variables, ...options });
  await readInto(builder);
  return builder.finish(curves.describeHeldInputs(), toPrintable(source.columns.title));
}

interface OpenedCurves {
  readonly curves: RowCurves;
  /** Reads the source to its end, and reports the values that could not be drawn. */
  readonly readInto: (sink: PointSink) => Promise<void>;
}

/** Reads the first rows of a source, from which the columns of its curves are chosen. */
export async function openCurves(
  { columns, rows, describeBadCells, describeUnits, countsRows }: ChartSource,
  names: PlottedColumns,
  host: Host,
  tell: Host['tell'],
): Promise<OpenedCurves> {
  const batches = rows[Symbol.asyncIterator]();
  const sample = await takeUntil(
    batches,
    SAMPLE_VALUES,
    ({ length }) => length * (columns.channels.length + 1),
  );
  const request = { ...names, findChannel: createChannelFinder(tell) };
  const curves = new RowCurves(columns, request, sample.flat());
  tell(...(describeUnits?.(curves.drawnColumns) ?? []));
  const readInto = async (sink: PointSink): Promise<void> => {
    for await (const batch of prependItems(sample, batches)) {
      for (const row of batch) curves.add(row, sink);
      await host.checkpoint();
    }
    tell(...curves.drawnColumns.flatMap((column) => describeBadCells?.(column) ?? []));
    if (countsRows) tell(...curves.describeUndrawnRows());
  };
  return { curves, readInto };
}
