import { inRows } from '../calculator/present/lines.js';
import { alignRight, clip, screenWidth, wrap } from '../calculator/present/wrap.js';
import type { Axis } from './axis.js';
import { BrailleCanvas, type Paint } from './braille.js';
import type { Chart, Curve } from './chart.js';
import { type PanelLayout, axisTitle, layOut, legendOf, pointsAlong } from './layout.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** A panel is not squeezed below this many rows; the chart scrolls instead. */
const LEAST_ROWS = 4;
const LEAST_COLUMNS = 24;

/**
 * The chart as lines of text that fit a window. Letters tell the curves apart, and colour only
 * helps.
 */
export function terminalChart(
  chart: Chart,
  windowColumns: number,
  windowRows: number,
  paint: Paint = (text) => text,
): string[] {
  const width = Math.max(LEAST_COLUMNS, windowColumns);
  const heading = [...wrap(chart.title, width).slice(0, 2), clip(chart.subtitle, width)].filter(
    Boolean,
  );
  const legend = legendLines(chart, width, paint);
  // Each panel has its title, and the last one an axis, its labels and its title.
  const free = windowRows - heading.length - legend.length - 3;
  const rows = Math.max(LEAST_ROWS, Math.floor(free / chart.panels.length) - 1);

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
  const columns = evenlyDivided(Math.max(2, width - margin - 2 - overhang), x);
  const fits = (text: string): boolean => screenWidth(text) <= width;
  const xTitle = clip(axisTitle([chart.x], fits), width);

  return [
    ...heading,
    ...panels.flatMap((panel) => [
      clip(axisTitle(panel.variables, fits), width),
      ...panelLines(
        panel,
        new BrailleCanvas(columns, evenlyDivided(rows, panel.y)),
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

/** The most cells, up to those there are, that put every tick the same distance from the next. */
function evenlyDivided(cells: number, { ticks }: Axis): number {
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
      run.forEach((point, index) => canvas.line(run[index - 1] ?? point, point, style));
    }
  }
  // The points of several curves are told apart by their letters, which then serve the curves too.
  const measured = curves.filter(({ points }) => points);
  for (const curve of measured) {
    for (const point of curve.points ?? []) {
      canvas.mark(point, measured.length > 1 ? letterOf(curve) : '●', curve.style);
    }
  }
  if (isLettered) for (const curve of curves) if (!curve.points) letter(canvas, curve);
  for (const { runs, style } of curves) {
    for (const [point, second] of runs) if (point && !second) canvas.mark(point, '●', style);
  }

  const labels = new Map(y.ticks.map(({ position, label }) => [canvas.rowOf(position), label]));
  return Array.from({ length: canvas.rows }, (_, row) => {
    const label = labels.get(row);
    return `${(label ?? '').padStart(margin)} ${label === undefined ? '│' : '┤'}${canvas.text(row, paint)}`;
  });
}

/**
 * Puts the curve's letter on it at its end and at two places before, clear of other curves if it
 * can.
 */
function letter(canvas: BrailleCanvas, curve: Curve): void {
  for (const share of [1, 0.62, 0.3]) {
    const places = pointsAlong(
      curve,
      [0.12, 0.09, 0.06, 0.03, 0].map((back) => share - back),
    ).reverse();
    [true, false].some((isChoosy) =>
      places.some((place) => canvas.mark(place, letterOf(curve), curve.style, isChoosy)),
    );
  }
}

function letterOf({ style }: Curve): string {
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
  const curves = legendOf(chart);
  const isAlone = curves.filter(({ points }) => points).length === 1;
  const entries = curves.map((curve) => {
    const label = clip(curve.label, width - 4);
    return {
      length: screenWidth(label) + 2,
      text: `${paint(curve.points && isAlone ? '●' : letterOf(curve), curve.style)} ${label}`,
    };
  });
  if (entries.length === 0) return [];
  const lead = chart.family
    ? [`${clip(chart.family.name, width - 3)}:`].map((text) => ({
        length: screenWidth(text),
        text,
      }))
    : [];
  return inRows([...lead, ...entries], ({ length }) => length + 2, width + 2).map((row) =>
    row.map(({ text }) => text).join('  '),
  );
}
