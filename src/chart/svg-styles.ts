import type { ChartPoint, Curve, CurveRole } from './chart.js';
import { type SvgAttributes, element, roundPixels } from './svg-elements.js';

// The colours, dashes and markers of an SVG chart.

export const INK = '#1a1a1a';
export const FAINT_INK = '#555555';

/** The Okabe–Ito palette without its yellow. Dashes also distinguish the curves in greyscale. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#000000', '#cc79a7', '#e69f00', '#56b4e9'];
/** Darker shades of the same colours, which keep small text readable in greyscale. */
const TEXT_COLOURS = ['#00558a', '#963f00', '#006148', '#000000', '#85355f', '#704d00', '#1c6088'];
const DASHES = [undefined, '9 4', '2 3', '11 3 2 3', '5 3', '16 4', '8 3 2 3 2 3', '2 6'];

/**
 * SVG paths for the markers of measured points, relative to their centres: a square, a diamond and
 * two triangles.
 */
const MARKERS = ['m-3.5-3.5h7v7h-7z', 'm0-5l5 5-5 5-5-5z', 'm0-5l5 9h-10z', 'm0 5l5-9h-10z'];

/** The font size of the text inside a frame. */
export const LABEL_SIZE = 12;

/** The room in pixels that a marker needs. */
export const MARKER_SIZE = 13;

const WARNING_INK = '#b02a00';

/** A translucent shade lets the grid and the contours show through a region. */
export const REGION_FILL: SvgAttributes = { fill: '#2b6ca3', 'fill-opacity': '0.11' };

/** The roles differ in weight as well as colour, so that they also differ in greyscale. */
const ROLE_STROKES: Readonly<Record<CurveRole, SvgAttributes>> = {
  guide: {
    stroke: FAINT_INK,
    'stroke-width': 1,
    'stroke-dasharray': '4 4',
    'stroke-linejoin': undefined,
  },
  contour: { 'stroke-width': 1 },
  boundary: {
    stroke: INK,
    'stroke-width': 3,
    'stroke-dasharray': undefined,
    'stroke-linecap': 'round',
  },
  corner: {},
  inside: { stroke: '#4b2a82', 'stroke-width': 1.7, 'stroke-dasharray': undefined },
  outside: { stroke: WARNING_INK, 'stroke-width': 2.2, 'stroke-dasharray': undefined },
};

/** A hollow diamond, a dot and a cross. */
const ROLE_MARKERS: Partial<Record<CurveRole, SvgAttributes>> = {
  corner: { d: 'm0-6l6 6-6 6-6-6z', fill: '#ffffff', stroke: INK, 'stroke-width': 1.5 },
  inside: { d: 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z', fill: '#4b2a82', stroke: '#ffffff' },
  outside: { d: 'm-4.5-4.5l9 9m0-9l-9 9', stroke: WARNING_INK, 'stroke-width': 2.5 },
};

export function markerElement({ style, role }: Curve, { x, y }: ChartPoint): string {
  const { d, ...paint } = (role && ROLE_MARKERS[role]) ?? {
    d: MARKERS[style % MARKERS.length],
    fill: COLOURS[style % COLOURS.length],
  };
  return element('path', { d: `M${roundPixels(x)} ${roundPixels(y)}${d}`, ...paint });
}

export function strokeAttributes({ style, role }: Curve): SvgAttributes {
  return {
    stroke: COLOURS[style % COLOURS.length],
    'stroke-width': 2,
    'stroke-dasharray': DASHES[style % DASHES.length],
    'stroke-linejoin': 'round',
    ...(role && ROLE_STROKES[role]),
  };
}

export function captionAttributes({ role, style }: Curve): SvgAttributes {
  if (role === 'boundary') return { 'font-weight': 'bold' };
  if (role === 'outside') return { fill: WARNING_INK };
  return role === 'contour' ? { fill: TEXT_COLOURS[style % TEXT_COLOURS.length] } : {};
}
