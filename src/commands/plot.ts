import { basename } from 'node:path';
import { formatCount } from '../calculator/present/format-number.js';
import { InputError, refuseInput } from '../calculator/present/input-error.js';
import { quoteText, toPrintable } from '../calculator/present/printable.js';
import type { Chart } from '../chart/chart.js';
import { Overlay } from '../chart/overlay.js';
import { type ChartSource, formatChannelList } from '../chart/source.js';
import { describeAssumedUnits } from '../files/formats/assumed-lis1-units.js';
import { readPlotFile } from '../files/formats/read-plot-file.js';
import type { Recording } from '../files/formats/recording.js';
import { CellReader } from '../files/table/cell-reader.js';
import { TableColumns } from '../files/table/columns/table-columns.js';
import { describeSkippedSummaries } from '../files/table/row-filter.js';
import { reportFirstMisfit } from '../files/table/table.js';
import { TableSeries } from '../flight/table-series.js';
import { mapBatches } from '../io/chunks.js';
import { readFraming } from './chart-flags.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import type { Flags } from './flags.js';
import { type Host, type Invocation, withInput } from './host.js';
import { readUnits, readTableOptions } from './read-options.js';
import { openCurves, readChart, showChart } from './show-chart.js';

export async function run(invocation: Invocation): Promise<number> {
  const chart =
    invocation.operands.length > 1
      ? await overlayFiles(invocation)
      : await withSource(invocation, invocation.host.tell, (source, ys) =>
          readChart(source, ys, invocation),
        );
  await showChart(chart, new Destination(invocation));
  return EXIT.solved;
}

/** Opens the file that the first operand names, and passes it to `read` with the text of `--y`. */
function withSource<T>(
  invocation: Invocation,
  tell: Host['tell'],
  read: (source: ChartSource, ys: string) => Promise<T>,
): Promise<T> {
  const { flags, host } = invocation;
  return withInput(invocation, async (input) => {
    // The output is checked before the work, and must not be any of the inputs.
    new Destination(invocation, input).checkAcceptsChart();
    const units = readUnits(flags, host.menu?.setup.units);
    const options = { ...readTableOptions(flags), units, tell };
    const file = await readPlotFile(input, units, options);
    const source =
      'frames' in file
        ? recordingAsSource(input.name, file)
        : tableAsSource(new TableColumns(file, options), flags, tell);
    if (flags.y === undefined) {
      const names = formatChannelList(source.columns.channels);
      refuseInput(`Add --y to choose the columns to draw. The columns are ${names}.`);
    }
    const result = await read({ ...source, countsRows: true }, flags.y);
    const dropouts = source.dropouts?.() ?? 0;
    if (dropouts > 0) tell(`The chart leaves out ${formatCount(dropouts, 'dropout')}.`);
    if (!('frames' in file)) tell(...describeSkippedSummaries(file.skipped));
    return result;
  });
}

async function overlayFiles(invocation: Invocation): Promise<Chart> {
  const { operands: paths, flags, host } = invocation;
  const repeated = paths.find((path, index) => paths.indexOf(path) < index);
  if (repeated) refuseInput(`${quoteText(repeated)} is named twice. Name each file once.`);
  // The legend leaves out the folders, unless they are all that distinguishes two files.
  const baseNames = paths.map((path) => basename(path));
  const names = new Set(baseNames).size === paths.length ? baseNames : paths;

  let overlay: Overlay | undefined;
  for (const [index, path] of paths.entries()) {
    const name = path === '-' ? 'standard input' : toPrintable(names[index] as string);
    const tell = tellWithName(host, name);
    await withSource({ ...invocation, operands: [path] }, tell, async (source, ys) => {
      const x = flags.x ?? overlay?.nameXColumn(source.columns);
      const { curves, readInto } = await openCurves(source, { ys, x, by: flags.by }, host, tell);
      overlay ??= new Overlay(curves, readFraming(flags));
      await readInto(overlay.addFile(name, curves, tell));
    }).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.code, `In ${name}: ${error.message}`);
    });
  }
  return (overlay as Overlay).finish();
}

/** Returns a function that adds a file's name to each message that does not start with it. */
function tellWithName({ tell }: Host, name: string): Host['tell'] {
  const addName = (message: string): string =>
    message.startsWith(`${name} `) ? message : `${message} (${name})`;
  return (...messages) => tell(...messages.map(addName));
}

function recordingAsSource(
  name: string,
  { frames, hasAssumedUnits, ...header }: Recording,
): ChartSource {
  return {
    columns: { ...header, hasTime: true, isSweep: true },
    rows: mapBatches(frames, ({ time, values }) => ({
      time,
      valueAt: (column) => values[column] as number,
    })),
    describeUnits: (columns) =>
      hasAssumedUnits
        ? describeAssumedUnits(
            name,
            columns.flatMap((column) => header.channels[column] ?? []),
          )
        : [],
  };
}

function tableAsSource({ table }: TableColumns, flags: Flags, tell: Host['tell']): ChartSource {
  const cells = new CellReader(table, readTableOptions(flags), []);
  const series = new TableSeries(table, cells);
  return {
    columns: series.columns,
    rows: mapBatches(reportFirstMisfit(table, tell), (row) => series.toChartRow(row)),
    dropouts: () => cells.dropouts,
    describeBadCells: series.describeBadCells,
  };
}
