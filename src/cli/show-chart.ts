import type { Chart } from '../chart/chart.js';
import { svgChart } from '../chart/svg.js';
import { terminalChart } from '../chart/terminal.js';
import { writeLines } from '../io/standard-output.js';
import { loadStyle } from '../terminal/style.js';
import { windowSize } from '../terminal/window.js';
import type { Destination } from './destination.js';

/** Draws a chart in the terminal, or saves it as SVG. */
export async function showChart(chart: Chart, destination: Destination): Promise<void> {
  if (destination.name !== undefined) return destination.write([svgChart(chart)]);
  const { columns, rows } = windowSize();
  // The last row is for the shell's prompt.
  await writeLines(terminalChart(chart, columns, rows - 1, (await loadStyle()).curve));
}
