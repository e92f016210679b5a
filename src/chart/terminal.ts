import { packIntoRows } from '../calculator/present/lines.js';
import { alignRight, clip, screenWidth, wrap } from '../calculator/present/wrap.js';
import type { Axis } from './axis.js';
import { BrailleCanvas, type Paint } from './braille.js';
import type { Chart, Curve } from './chart.js';
import { type PanelLayout, axisTitle, layOut, legendCurves, pointsAlong } from './layout.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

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
  const columns = fitToTicks(Math.max(2, width - margin - 2 - overhang), x);
  const fits = (text: string): boolean => screenWidth(text) <= width;
  const xTitle = clip(axisTitle([chart.x], fits), width);

  return [
    ...heading,
    ...panels.flatMap((panel) => [
      clip(axisTitle(panel.variables, fits), width),
      ...panelLines(
        panel,
        new BrailleCanvas(columns, fitToTicks(rows, panel.y)),
        margin,
        legend.length > 0,
        paint,
      ),
    ]),
    ...xAxisLines(x, columns, margin).map((line) => clip(line, width)),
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
function fitToTicks(cells: number, { ticks }: Axis): number {
  const intervals = ticks.length - 1;
  const even = Math.floor((cells - 1) / intervals) * intervals + 1;
  return even >= cells * 0.7 ? even : cells;
}

function panelLines(
  { y, curves }: PanelLayout,
  canvas: BrailleCanvas,
  margin: number,
  isLettered: boolean,
  paint: Paint,
): string[] {
  for (const { runs, style } of curves) {
    for (const run of runs) {
      run.forEach((point, index) => canvas.drawLine(run[index - 1] ?? point, point, style));
    }
  }
  // If several curves have measured points, each point is marked with its curve's letter. Those
  // curves then need no other letters.
  const measured = curves.filter(({ points }) => points);
  for (const curve of measured) {
    for (const point of curve.points ?? []) {
      canvas.mark(point, measured.length > 1 ? curveLetter(curve) : '●', curve.style);
    }
  }
  if (isLettered) for (const curve of curves) if (!curve.points) drawLetters(canvas, curve);
  for (const { runs, style } of curves) {
    for (const [point, second] of runs) if (point && !second) canvas.mark(point, '●', style);
  }

  const labels = new Map(y.ticks.map(({ position, label }) => [canvas.rowAt(position), label]));
  return Array.from({ length: canvas.rows }, (_, row) => {
    const label = labels.get(row);
    return `${(label ?? '').padStart(margin)} ${label === undefined ? '│' : '┤'}${canvas.renderRow(row, paint)}`;
  });
}

/**
 * Writes the curve's letter at its end and at two earlier positions, avoiding other curves where
 * possible.
 */
function drawLetters(canvas: BrailleCanvas, curve: Curve): void {
  for (const fraction of [1, 0.62, 0.3]) {
    const positions = pointsAlong(
      curve,
      [0.12, 0.09, 0.06, 0.03, 0].map((back) => fraction - back),
    ).reverse();
    [true, false].some((avoidsShared) =>
      positions.some((position) =>
        canvas.mark(position, curveLetter(curve), curve.style, avoidsShared),
      ),
    );
  }
}

function curveLetter({ style }: Curve): string {
  return LETTERS.charAt(style % LETTERS.length);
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
    return {
      length: screenWidth(label) + 2,
      text: `${paint(curve.points && isAlone ? '●' : curveLetter(curve), curve.style)} ${label}`,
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
