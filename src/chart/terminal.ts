import { packIntoRows } from '../calculator/present/lines.js';
import { alignRight, clip, screenWidth, wrap } from '../calculator/present/wrap.js';
import type { Axis } from './axis.js';
import { BrailleCanvas, type Paint } from './braille.js';
import type { AxisRange, Chart } from './chart.js';
import { axisTitle, layOut, legendCurves } from './layout.js';
import { colourOf, curveLetter, drawCurves, symbolOf, writeCaptions } from './terminal-curves.js';

/** A panel has at least this many rows, even if the chart then has to scroll. */
const MIN_ROWS = 4;
const MIN_COLUMNS = 24;

/**
 * Renders the chart as lines of text that fit a window. Letters identify the curves, so the chart
 * is readable without colour.
 */
export function renderTerminalChart(
  chart: Chart,
  windowColumns: number,
  windowRows: number,
  paint: Paint = (text) => text,
): string[] {
  const width = Math.max(MIN_COLUMNS, windowColumns);
  const heading = [...wrap(chart.title, width).slice(0, 2), clip(chart.subtitle, width)].filter(
    Boolean,
  );
  const legend = legendLines(chart, width, paint);
  // Three rows are reserved for the x axis, its labels and its title. Each panel also needs one row
  // for its own title.
  const free = windowRows - heading.length - legend.length - 3;
  const rows = Math.max(MIN_ROWS, Math.floor(free / chart.panels.length) - 1);

  const { x, panels } = layOut(
    chart,
    (labelLength) => (width - 12) / (labelLength + 3) + 1,
    () => Math.max(Math.min(rows, 5), Math.ceil(rows / 2)),
  );
  const margin = Math.max(
    ...panels.flatMap(({ y }) => y.ticks.map(({ label }) => label.length)),
    Math.floor((x.ticks[0]?.label.length ?? 0) / 2),
  );
  const overhang = Math.floor((x.ticks.at(-1)?.label.length ?? 0) / 2);
  const columns = fitToTicks(Math.max(2, width - margin - 2 - overhang), x, chart.xRange);
  const fits = (text: string): boolean => screenWidth(text) <= width;
  const xTitle = clip(axisTitle([chart.x], fits), width);

  return [
    ...heading,
    ...panels.flatMap((panel) => {
      const canvas = new BrailleCanvas(columns, fitToTicks(rows, panel.y, chart.yRange));
      drawCurves(canvas, panel.curves, legend.length > 0);
      const note = writeCaptions(canvas, panel.curves);
      const title = axisTitle(panel.variables, fits) + (note ? `. ${note}` : '');
      return [clip(title, width), ...panelLines(panel.y, canvas, margin, paint)];
    }),
    // Each character here is one column wide, so there is no need to load the tables of widths.
    ...xAxisLines(x, columns, margin).map((line) =>
      line.length > width ? clip(line, width) : line,
    ),
    alignRight(
      xTitle,
      Math.min(width, margin + 2 + Math.floor((columns + screenWidth(xTitle)) / 2)),
    ),
    ...legend,
  ];
}

/**
 * Returns the largest number of cells, up to `cells`, that spaces the ticks evenly. If that would
 * waste too much room, returns `cells`.
 */
function fitToTicks(cells: number, { ticks }: Axis, range: AxisRange | undefined): number {
  // If a given range ends between two ticks, a multiple of the ticks would not space them evenly.
  if (range && (ticks.at(-1)?.position ?? 0) - (ticks[0]?.position ?? 0) < 1 - 1e-9) return cells;
  const intervals = ticks.length - 1;
  const even = Math.floor((cells - 1) / intervals) * intervals + 1;
  return even >= cells * 0.7 ? even : cells;
}

function panelLines(y: Axis, canvas: BrailleCanvas, margin: number, paint: Paint): string[] {
  const labels = new Map(y.ticks.map(({ position, label }) => [canvas.rowAt(position), label]));
  return Array.from({ length: canvas.rows }, (_, row) => {
    const label = labels.get(row);
    return `${(label ?? '').padStart(margin)} ${label === undefined ? '│' : '┤'}${canvas.renderRow(row, paint)}`;
  });
}

function xAxisLines({ ticks }: Axis, columns: number, margin: number): string[] {
  const rule = Array<string>(columns).fill('─');
  let labels = '';
  for (const { position, label } of ticks) {
    const column = Math.round(position * (columns - 1));
    rule[column] = '┬';
    const start = margin + 2 + column - Math.floor((label.length - 1) / 2);
    if (start > labels.length) labels = labels.padEnd(start) + label;
  }
  return [`${' '.repeat(margin)} └${rule.join('')}`, labels];
}

function legendLines(chart: Chart, width: number, paint: Paint): string[] {
  const curves = legendCurves(chart);
  const isAlone = curves.filter(({ points }) => points).length === 1;
  const entries = curves.map((curve) => {
    const label = clip(curve.label, width - 4);
    const key = symbolOf(curve) ?? (curve.points && isAlone ? '●' : curveLetter(curve));
    const colour = colourOf(curve);
    return {
      length: screenWidth(label) + key.length + 1,
      text: `${colour === undefined ? key : paint(key, colour)} ${label}`,
    };
  });
  if (entries.length === 0) return [];
  const lead = chart.family
    ? [`${clip(chart.family.name, width - 3)}:`].map((text) => ({
        length: screenWidth(text),
        text,
      }))
    : [];
  return packIntoRows([...lead, ...entries], ({ length }) => length + 2, width + 2).map((row) =>
    row.map(({ text }) => text).join('  '),
  );
}
