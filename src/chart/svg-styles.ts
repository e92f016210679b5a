import type { ChartPoint, Curve } from './chart.js';
import { type SvgAttributes, element, roundPixels } from './svg-elements.js';

// The colours, dashes and markers of an SVG chart.

export const INK = '#1a1a1a';
export const FAINT_INK = '#555555';

/** The Okabe–Ito palette without its yellow. Dashes also distinguish the curves in greyscale. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#000000', '#cc79a7', '#e69f00', '#56b4e9'];
const DASHES = [undefined, '9 4', '2 3', '11 3 2 3', '5 3', '16 4', '8 3 2 3 2 3', '2 6'];

/**
 * SVG paths for the markers of measured points, relative to their centres: a square, a diamond and
 * two triangles.
 */
const MARKERS = ['m-3.5-3.5h7v7h-7z', 'm0-5l5 5-5 5-5-5z', 'm0-5l5 9h-10z', 'm0 5l5-9h-10z'];

export function markerElement(curve: Curve, { x, y }: ChartPoint): string {
  const d = `M${roundPixels(x)} ${roundPixels(y)}${MARKERS[curve.style % MARKERS.length]}`;
  return element('path', { d, fill: strokeAttributes(curve).stroke });
}

export function strokeAttributes({ style, isGuide }: Curve): SvgAttributes {
  if (isGuide) return { stroke: FAINT_INK, 'stroke-width': 1, 'stroke-dasharray': '4 4' };
  return {
    stroke: COLOURS[style % COLOURS.length],
    'stroke-width': 2,
    'stroke-dasharray': DASHES[style % DASHES.length],
    'stroke-linejoin': 'round',
  };
}
