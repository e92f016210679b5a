import type { Chart } from '../chart/chart.js';
import { RowChart } from '../chart/from-rows.js';
import type { ChartSource } from '../chart/source.js';
import { renderSvgChart } from '../chart/svg.js';
import { renderTerminalChart } from '../chart/terminal.js';
import { prependItems, takeUntil } from '../io/chunks.js';
import { outputStyle } from '../terminal/style.js';
import { readFraming } from './chart-flags.js';
import type { Destination } from './destination.js';
import { createChannelFinder } from './find-channel.js';
import type { Invocation } from './host.js';

/** The number of values to read ahead, to detect stepped columns and the other columns' rates. */
const SAMPLE_VALUES = 250_000;

/** Draws a chart in the terminal, or saves it as SVG. */
export async function showChart(chart: Chart, destination: Destination): Promise<void> {
  if (destination.acceptsSvg) return destination.write([renderSvgChart(chart)]);
  const { host } = destination;
  const { columns, rows } = host.size;
  // Leave the last row of the window for the prompt.
  await host.print(renderTerminalChart(chart, columns, rows - 1, (await outputStyle()).curve));
}

/** Reads a source to its end, and returns a chart of the columns that `ys` lists. */
export async function readChart(
  { columns, rows, describeBadCells, describeUnits, countsRows }: ChartSource,
  ys: string,
  { flags, host }: Invocation,
): Promise<Chart> {
  const batches = rows[Symbol.asyncIterator]();
  const sample = await takeUntil(
    batches,
    SAMPLE_VALUES,
    ({ length }) => length * (columns.channels.length + 1),
  );
  const chart = new RowChart(
    columns,
    {
      ys,
      x: flags.x,
      by: flags.by,
      findChannel: createChannelFinder(host.tell),
      ...readFraming(flags),
    },
    sample.flat(),
  );
  host.tell(...(describeUnits?.(chart.drawnColumns) ?? []));
  for await (const batch of prependItems(sample, batches)) {
    for (const row of batch) chart.add(row);
    await host.checkpoint();
  }
  host.tell(...chart.drawnColumns.flatMap((column) => describeBadCells?.(column) ?? []));
  if (countsRows) host.tell(...chart.describeUndrawnRows());
  return chart.finish();
}
