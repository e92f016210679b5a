import { formatCount } from '../calculator/present/format-number.js';
import { refuseInput } from '../calculator/present/input-error.js';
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
import type { InputFile } from '../io/input.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import { type Invocation, withInput } from './host.js';
import { readUnits, readTableOptions } from './read-options.js';
import { readChart, showChart } from './show-chart.js';

export function run(invocation: Invocation): Promise<number> {
  return withInput(invocation, (input) => plot(input, invocation));
}

async function plot(input: InputFile, invocation: Invocation): Promise<number> {
  const { flags, host } = invocation;
  const destination = new Destination(invocation, input);
  destination.checkAcceptsChart();
  const units = readUnits(flags, host.menu?.setup.units);
  const options = { ...readTableOptions(flags), units, tell: host.tell };
  const file = await readPlotFile(input, units, options);
  const source =
    'frames' in file
      ? recordingAsSource(input.name, file)
      : tableAsSource(new TableColumns(file, options), invocation);
  if (flags.y === undefined) {
    const names = formatChannelList(source.columns.channels);
    refuseInput(`Add --y to choose the columns to draw. The columns are ${names}.`);
  }
  const chart = await readChart({ ...source, countsRows: true }, flags.y, invocation);
  const dropouts = source.dropouts?.() ?? 0;
  if (dropouts > 0) host.tell(`The chart leaves out ${formatCount(dropouts, 'dropout')}.`);
  if (!('frames' in file)) host.tell(...describeSkippedSummaries(file.skipped));
  await showChart(chart, destination);
  return EXIT.solved;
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

function tableAsSource(
  { table }: TableColumns,
  { flags, host: { tell } }: Invocation,
): ChartSource {
  const cells = new CellReader(table, readTableOptions(flags), []);
  const series = new TableSeries(table, cells);
  return {
    columns: series.columns,
    rows: mapBatches(reportFirstMisfit(table, tell), (row) => series.toChartRow(row)),
    dropouts: () => cells.dropouts,
    describeBadCells: series.describeBadCells,
  };
}
