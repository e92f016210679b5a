import { packIntoRows } from '../calculator/present/lines.js';
import type { Axis } from './axis.js';
import type { Chart, ChartPoint, Curve } from './chart.js';
import { type PanelLayout, axisTitle, layOut, legendCurves } from './layout.js';
import { captionElements } from './svg-captions.js';
import {
  type SvgAttributes,
  type Box,
  element,
  escapeXml,
  truncateToWidth,
  roundPixels,
  text,
  textWidth,
} from './svg-elements.js';
import { hasShortLabel, labelElements, labelWidth } from './svg-labels.js';
import { FAINT_INK, INK, REGION_FILL, markerElement, strokeAttributes } from './svg-styles.js';

// Sizes are in pixels.
const WIDTH = 860;
const PADDING = 24;
const FONT_SIZE = 13;
const TITLE_SIZE = 17;
const LINE_HEIGHT = 22;
const PANEL_GAP = 28;
const SWATCH = 34;

/** Renders the chart as a standalone SVG document. */
export function renderSvgChart(chart: Chart): string {
  const panelHeight = [440, 250][chart.panels.length - 1] ?? 190;
  const { x, panels } = layOut(
    chart,
    (labelLength) => (WIDTH - 200) / (labelLength * 8 + 16),
    () => Math.floor(panelHeight / 32),
  );
  const tickWidth = ({ ticks }: Axis): number =>
    Math.max(0, ...ticks.map(({ label }) => textWidth(label, FONT_SIZE)));
  const left = PADDING + LINE_HEIGHT + Math.max(...panels.map(({ y }) => tickWidth(y))) + 8;
  const labelled = chart.family ? legendCurves(chart).filter(hasShortLabel) : [];
  const right =
    WIDTH -
    PADDING / 2 -
    Math.min(WIDTH / 4, Math.max(tickWidth(x) / 2 + 4, ...labelled.map(labelWidth)));

  const heading = headingBlock(chart, left);
  const frames = panels.map((_, index) => {
    return {
      x: left,
      y: heading.bottom + index * (panelHeight + PANEL_GAP),
      width: right - left,
      height: panelHeight,
    };
  });
  const bottom = heading.bottom + panels.length * (panelHeight + PANEL_GAP) - PANEL_GAP;
  const legend = legendBlock(chart, left, bottom + 3.5 * LINE_HEIGHT);
  const height = Math.ceil(legend.bottom);

  const body = [
    element('title', {}, escapeXml(chart.title)),
    element('rect', { width: WIDTH, height, fill: '#ffffff' }),
    ...heading.elements,
    ...panels.flatMap((panel, index) =>
      panelElements(panel, x, frames[index] as Box, chart.family !== undefined),
    ),
    ...x.ticks.map(({ position, label }) =>
      text(label, left + position * (right - left), bottom + 20, { 'text-anchor': 'middle' }),
    ),
    text(fitAxisTitle([chart.x], right - left), (left + right) / 2, bottom + 2 * LINE_HEIGHT, {
      'text-anchor': 'middle',
    }),
    ...legend.elements,
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: WIDTH,
    height,
    viewBox: `0 0 ${WIDTH} ${height}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    fill: INK,
  };
  return `${element('svg', attributes, `\n${body.join('\n')}\n`)}\n`;
}

interface Block {
  readonly elements: readonly string[];
  readonly bottom: number;
}

function headingBlock({ title, subtitle }: Chart, left: number): Block {
  const width = WIDTH - PADDING - left;
  const lines = packIntoRows(
    title.split(' '),
    (word) => textWidth(`${word} `, TITLE_SIZE),
    width,
  ).slice(0, 3);
  const elements = lines.map((words, index) =>
    text(
      truncateToWidth(words.join(' '), TITLE_SIZE, width),
      left,
      PADDING + 10 + index * LINE_HEIGHT,
      {
        'font-size': TITLE_SIZE,
        'font-weight': 'bold',
      },
    ),
  );
  if (subtitle !== '') {
    elements.push(
      text(
        truncateToWidth(subtitle, FONT_SIZE, width),
        left,
        PADDING + 8 + lines.length * LINE_HEIGHT,
        {
          fill: FAINT_INK,
        },
      ),
    );
  }
  return { elements, bottom: PADDING + 4 + elements.length * LINE_HEIGHT };
}

function fitAxisTitle(variables: PanelLayout['variables'], length: number): string {
  return truncateToWidth(
    axisTitle(variables, (title) => textWidth(title, FONT_SIZE) <= length),
    FONT_SIZE,
    length,
  );
}

function panelElements(
  { variables, y, curves, regions }: PanelLayout,
  x: Axis,
  frame: Box,
  isFamily: boolean,
): string[] {
  const toPixels = (point: ChartPoint): ChartPoint => ({
    x: frame.x + point.x * frame.width,
    y: frame.y + (1 - point.y) * frame.height,
  });
  const path = (runs: readonly (readonly ChartPoint[])[], attributes: SvgAttributes): string =>
    element('path', {
      d: runs.map((run) => pathData(run.map(toPixels))).join(''),
      fill: 'none',
      ...attributes,
    });
  const across = (position: number): ChartPoint[] => [0, 1].map((end) => ({ x: end, y: position }));
  const up = (position: number): ChartPoint[] => [0, 1].map((end) => ({ x: position, y: end }));
  const grid = [
    ...y.ticks.map(({ position }) => across(position)),
    ...x.ticks.map(({ position }) => up(position)),
  ];
  const middle = roundPixels(frame.y + frame.height / 2);
  const captions = captionElements(curves, frame);
  const curveElements = (curve: Curve): string[] => [
    path(
      curve.runs.filter((run) => run.length > 1),
      strokeAttributes(curve),
    ),
    ...curve.runs
      .filter((run) => run.length === 1)
      .flat()
      .map(toPixels)
      .map((point) =>
        element('circle', {
          cx: point.x,
          cy: point.y,
          r: 3,
          fill: strokeAttributes(curve).stroke,
        }),
      ),
    ...(curve.points ?? []).map((point) => markerElement(curve, toPixels(point))),
  ];

  return [
    ...(y.minor.length > 0 ? [path(y.minor.map(across), { stroke: '#f0f0f0' })] : []),
    path(grid, { stroke: '#dddddd' }),
    element('rect', { ...frame, fill: 'none', stroke: FAINT_INK }),
    ...y.ticks.map(({ position, label }) =>
      text(label, frame.x - 8, toPixels({ x: 0, y: position }).y + 4, { 'text-anchor': 'end' }),
    ),
    text(fitAxisTitle(variables, frame.height + PANEL_GAP - 8), 0, 0, {
      'text-anchor': 'middle',
      transform: `translate(${PADDING + 6} ${middle}) rotate(-90)`,
    }),
    ...curves.filter(({ role }) => role === 'contour').flatMap(curveElements),
    ...captions.backgrounds,
    ...regions.map((region) => path([region], REGION_FILL)),
    ...curves.filter(({ role }) => role !== 'contour').flatMap(curveElements),
    ...captions.texts,
    ...(isFamily ? labelElements(curves, frame, toPixels) : []),
  ];
}

function pathData(points: readonly ChartPoint[]): string {
  const coordinates = points.map(({ x, y }) => `${roundPixels(x)} ${roundPixels(y)}`);
  return `M${coordinates.filter((pair, index) => pair !== coordinates[index - 1]).join('L')}`;
}

function legendBlock(chart: Chart, left: number, top: number): Block {
  const width = WIDTH - PADDING - left;
  const entries = legendCurves(chart).map((curve) => {
    const label = truncateToWidth(curve.label, FONT_SIZE, width - SWATCH - 24);
    return { curve, label, width: SWATCH + 20 + textWidth(label, FONT_SIZE) };
  });
  const elements: string[] = [];
  let y = top;
  if (chart.family) {
    elements.push(
      text(truncateToWidth(chart.family.label, FONT_SIZE, width), left, y, { fill: FAINT_INK }),
    );
    y += LINE_HEIGHT;
  }
  for (const row of packIntoRows(entries, (entry) => entry.width, width)) {
    let x = left;
    for (const { curve, label, width: entryWidth } of row) {
      const ends = { x1: x, y1: y - 4, x2: x + SWATCH, y2: y - 4 };
      const hasLine = !curve.role || curve.runs.length > 0;
      elements.push(
        ...(hasLine ? [element('line', { ...ends, ...strokeAttributes(curve) })] : []),
        ...(curve.points ? [markerElement(curve, { x: x + SWATCH / 2, y: y - 4 })] : []),
        text(label, x + SWATCH + 6, y),
      );
      x += entryWidth;
    }
    y += LINE_HEIGHT;
  }
  return { elements, bottom: entries.length > 0 ? y : top - 12 };
}
