import type { PlottedResult } from '../calculator/parse/read-plotted.js';
import { refuseInput } from '../calculator/present/input-error.js';
import type { PreparedQuestion } from '../calculator/question/prepare.js';
import type { ChartOptionsRequest } from '../chart/read-range.js';
import type { Destination } from './destination.js';
import type { Flags } from './flags.js';

export function readFraming(flags: Flags): ChartOptionsRequest {
  return {
    isLog: flags.log,
    title: flags.title,
    xRange: flags['x-range'],
    yRange: flags['y-range'],
  };
}

/** Rejects chart flags when the command will write a table. */
export function refuseChartFlags(
  flags: Flags,
  destination: Destination,
  example = 'cas,tas',
): void {
  if (
    Object.values(readFraming(flags)).some((value) => value !== undefined) ||
    destination.extension === '.svg'
  ) {
    refuseInput(
      `A chart needs --plot to say what to draw. Add an option such as --plot ${example}.`,
    );
  }
}

/** Rejects table flags when the command will draw a chart. */
export function checkChartFlags(flags: Flags, destination: Destination): void {
  const clash = (['format', 'show'] as const).find((flag) => flags[flag] !== undefined);
  if (clash) {
    refuseInput(`--${clash} cannot be used with --plot, which draws a chart. Remove one of them.`);
  }
  destination.checkAcceptsChart();
}

/** @throws InputError if an input has an uncertainty that the chart would silently ignore. */
export function checkUncertaintyIsPlotted(
  { uncertainties }: PreparedQuestion,
  plotted: readonly PlottedResult[],
): void {
  if (!uncertainties || plotted.some(({ isUncertainty }) => isUncertainty)) return;
  refuseInput(
    `This chart shows no uncertainties. Add an uncertainty such as u_${plotted[0]?.parameter.name ?? 'tas'} to --plot, or remove --uncertainty and any ±.`,
  );
}
