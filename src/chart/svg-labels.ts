import type { Curve, ChartPoint } from './chart.js';
import { pointsAlong } from './layout.js';
import { type Box, element, text, textWidth } from './svg-elements.js';
import { LABEL_SIZE } from './svg-styles.js';

// These functions label the curves of a family. Unlike a caption (`captions.ts`), such a label
// repeats the legend, so it never covers another curve and can be omitted without a note.

/**
 * The fractions of a curve's length at which to try its label, and to test other curves' labels for
 * overlap.
 */
const FRACTIONS = Array.from({ length: 201 }, (_, step) => step / 200);

/** A wider label would hide too much of its curve, so it appears only in the legend. */
const MAX_LABEL_WIDTH = 100;

interface PlacedLabel {
  readonly curve: Curve;
  readonly box: Box;
}

export function labelWidth({ label }: Curve): number {
  return textWidth(label, LABEL_SIZE) + 6;
}

export function hasShortLabel(curve: Curve): boolean {
  return labelWidth(curve) <= MAX_LABEL_WIDTH;
}

/** Returns the SVG elements for the labels that fit. */
export function labelElements(
  curves: readonly Curve[],
  frame: Box,
  toPixels: (point: ChartPoint) => ChartPoint,
): string[] {
  return placeLabels(curves, frame, toPixels).flatMap(({ curve, box }) => [
    element('rect', { ...box, fill: '#ffffff' }),
    text(curve.label, box.x + box.width / 2, box.y + box.height - 3, {
      'text-anchor': 'middle',
      'font-size': LABEL_SIZE,
    }),
  ]);
}

/**
 * Positions a label for each curve of a family, just past the curve's end or else on the curve. A
 * label that would cover another label or curve is omitted, and appears only in the legend.
 */
function placeLabels(
  curves: readonly Curve[],
  frame: Box,
  toPixels: (point: ChartPoint) => ChartPoint,
): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  const height = LABEL_SIZE + 2;
  const outlines = curves.map((curve) => pointsAlong(curve, FRACTIONS).map(toPixels));

  for (const [index, curve] of curves.entries()) {
    if (!hasShortLabel(curve)) continue;
    const width = labelWidth(curve);
    const around = ({ x, y }: ChartPoint): Box => ({
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
    });
    const outline = outlines[index] ?? [];
    const end = outline.at(-1);
    const pastEnd = end ? [around({ x: end.x + width / 2 + 3, y: end.y })] : [];
    const onCurve = outline.toReversed().map(around);
    const isClear = (box: Box): boolean =>
      // A label may lie entirely beyond the right edge of the frame, but may not cross that edge.
      (isWithin(box, frame) || (pastEnd.includes(box) && box.x > frame.x + frame.width)) &&
      !placed.some((label) => overlap(label.box, box)) &&
      !outlines.some((points) => points !== outline && points.some((point) => covers(box, point)));
    // Positions near the end are tried last, because a label there would hide where the curve
    // stops.
    const box = [...pastEnd, ...onCurve.slice(20), ...onCurve.slice(0, 20)].find(isClear);
    if (box) placed.push({ curve, box });
  }
  return placed;
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function covers(box: Box, { x, y }: ChartPoint): boolean {
  return x >= box.x && y >= box.y && x <= box.x + box.width && y <= box.y + box.height;
}

function isWithin(inner: Box, outer: Box): boolean {
  return (
    covers(outer, inner) && covers(outer, { x: inner.x + inner.width, y: inner.y + inner.height })
  );
}
