import { basename } from 'node:path';
import { findParameter, splitList } from '../calculator/parse/read-parameter.js';
import { formatCount } from '../calculator/present/format-number.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import type { Setup } from '../calculator/setup/setup.js';
import type { Chart } from '../chart/chart.js';
import { formatCalibrationCsv } from '../files/formats/calibration-file.js';
import { readCardRequest } from '../flight/calibrate/card-request.js';
import {
  type Configuration,
  MAX_DEGREE,
  buildCalibrationRows,
  fitConfigurations,
} from '../flight/calibrate/curve.js';
import { buildCalibrationChart } from '../flight/calibrate/point-chart.js';
import {
  type PointColumn,
  listReadableColumns,
  pointColumns,
  formatPointsAsCsv,
  formatPointsAsJson,
  formatPointsAsTable,
} from '../flight/calibrate/point-columns.js';
import { reportCurves, reportPointProblems } from '../flight/calibrate/point-report.js';
import { type ReducedPoints, reduceCard, reduceTyped } from '../flight/calibrate/reduce-points.js';
import type { TestPoint } from '../flight/calibrate/test-point.js';
import type { InputFile } from '../io/input.js';
import { checkChartFlags, refuseChartFlags } from './chart-flags.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import type { Flags } from './flags.js';
import { type Invocation, withInput, formatCommandLine } from './host.js';
import { TABLE_FORMATS, chooseFormat, isReadableFormat } from './output-format.js';
import { readSetup, readTableOptions } from './read-options.js';
import { writeReadableTable } from './readable-output.js';

export async function run(invocation: Invocation): Promise<number> {
  const { operands, flags, host } = invocation;
  // For this command, `--config` selects rows of the test card instead of a calibration table.
  const setup = await readSetup({ ...flags, config: undefined }, host);
  const request = readCardRequest(operands, setup.units);
  const usesHeadings = flags.headings === true;
  checkFlags(flags);
  if (request.path === undefined) {
    return writeResults(
      checkOutputs(invocation),
      reduceTyped(request, { usesHeadings, config: flags.config }, setup, host.tell),
      setup,
      invocation,
    );
  }
  return withInput(invocation, async (input) => {
    const outputs = checkOutputs(invocation, input);
    const options = {
      ...readTableOptions(flags),
      tell: host.tell,
      formatLine: (words: readonly string[]) => formatCommandLine(words, host),
      usesHeadings,
      config: flags.config,
    };
    const services = { tell: host.tell, checkpoint: () => host.checkpoint() };
    return writeResults(
      outputs,
      await reduceCard(input, request, options, setup, services),
      setup,
      invocation,
    );
  });
}

interface CalibrationOutputs {
  /** Where the test points, or their chart, are written. */
  readonly results: Destination;
  /** Where `--save` writes the calibration table. */
  readonly table: Destination | undefined;
  readonly source: string;
  /** The format of the test points, if the user chose one. */
  readonly format: (typeof TABLE_FORMATS)[number] | undefined;
}

function checkFlags({ degree, json, plot, format }: Flags): void {
  if (degree !== undefined && !(/^\d$/.test(degree) && Number(degree) <= MAX_DEGREE)) {
    refuseInput(
      `--degree must be a whole number from 0 to ${MAX_DEGREE}, not ${quoteText(degree)}.`,
    );
  }
  if (json && format !== undefined) {
    refuseInput('--json and --format both choose the format. Use only one of them.');
  }
  if (json && plot !== undefined) {
    refuseInput('--json cannot be used with --plot, which draws a chart. Remove one of them.');
  }
}

/** Checks both output files before any work is done, and returns them. */
function checkOutputs({ flags, host }: Invocation, input?: InputFile): CalibrationOutputs {
  const results = new Destination({ flags, host }, input);
  if (flags.plot === undefined) refuseChartFlags(flags, results, 'dv');
  else checkChartFlags(flags, results);
  const table =
    flags.save === undefined
      ? undefined
      : new Destination(
          { flags: { ...flags, output: flags.save, format: 'csv', json: false }, host },
          input,
        );
  if (table?.isSameAs(results)) {
    refuseInput(
      '--save would write the calibration table to the same place as the test points. Give the table a file of its own.',
    );
  }
  return {
    results,
    table,
    source: basename(input?.name ?? ''),
    format: flags.json ? undefined : chooseFormat(flags, TABLE_FORMATS),
  };
}

async function writeResults(
  { results, table, source, format }: CalibrationOutputs,
  { points, hasInstruments, conditions }: ReducedPoints,
  { units }: Setup,
  { flags, host }: Invocation,
): Promise<number> {
  const unit = units.indicatedAirspeed;
  const columns = pointColumns(units, hasInstruments);
  const configurations = fitConfigurations(
    points,
    flags.degree === undefined ? undefined : Number(flags.degree),
  );
  const report = [
    // A readable table has no cautions in its note column, so they are all listed under it.
    ...reportPointProblems(points, isReadableFormat(format) ? Infinity : undefined),
    ...(points.length > 1 ? reportCurves(configurations, unit) : []),
  ];
  // Building the table or the chart can fail. Both are built before anything is written, and after
  // the report, which helps to explain a failure.
  const isReportFirst = flags.plot !== undefined || table !== undefined;
  if (isReportFirst) host.tell(...report);
  const lateReport = isReportFirst ? [] : report;
  const exitCode = points.some(({ failure }) => failure) ? EXIT.noSolution : EXIT.solved;
  const rows = table && buildCalibrationRows(configurations, unit);
  const chart =
    flags.plot === undefined
      ? undefined
      : buildChart(flags.plot, configurations, columns, source, flags.title);

  if (table && rows) {
    await table.write(formatCalibrationCsv(rows, unit));
    host.tell(
      `Saved ${formatCount(rows.length, 'row')} in ${table.typedName}. To correct airspeeds, give this file to --calibration. To correct altitudes too, add --static-error.`,
    );
  }
  if (chart) await (await import('./show-chart.js')).showChart(chart, results);
  else if (flags.json) {
    await results.write([
      `${JSON.stringify(formatPointsAsJson(points, configurations, columns, unit), null, 2)}\n`,
    ]);
  } else if (isReadableFormat(format)) {
    const readable = {
      conditions,
      columns: listReadableColumns(points, columns),
      rows: points,
      reasonOf: ({ failure }: TestPoint) => failure?.text,
    };
    await writeReadableTable(results, format, readable, () => lateReport);
    return exitCode;
  } else if (results.isTerminal && flags.format === undefined) {
    const lines = formatPointsAsTable(points, columns, host.size.columns);
    await results.writeTable(lines.slice(0, 2), lines.slice(2));
  } else await results.write(formatPointsAsCsv(points, columns));
  host.tell(...lateReport);
  return exitCode;
}

function buildChart(
  list: string,
  configurations: readonly Configuration[],
  columns: readonly PointColumn[],
  source: string,
  title: string | undefined,
): Chart {
  const findColumn = (text: string): PointColumn | undefined =>
    columns.find(
      ({ name }) => name === text.toLowerCase() || name === findParameter(text)?.parameter.name,
    );
  const x = findColumn('ias');
  if (!x || configurations.length === 0) {
    refuseInput(
      'There is nothing to plot: no test point has both an indicated airspeed and a correction.',
    );
  }
  const ys = splitList(list, (text) => findColumn(text) !== undefined).map(
    (text) =>
      findColumn(text) ??
      refuseInput(
        `No column is called ${quoteText(text)}. The columns are ${formatList(columns.map(({ name }) => name))}.`,
      ),
  );
  return buildCalibrationChart(configurations, [...new Set(ys)], x, source, title);
}
