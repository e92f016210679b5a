import { placeCaptions } from './captions.js';
import type { ChartPoint, Curve } from './chart.js';
import { mapCurve } from './layout.js';
import type { Size, TurnedBox } from './occupancy-grid.js';
import { type Box, element, roundPixels, text, textWidth } from './svg-elements.js';
import { FAINT_INK, LABEL_SIZE, MARKER_SIZE, captionAttributes } from './svg-styles.js';

/**
 * Returns the SVG elements for the captions of a panel. The backgrounds hide the lines behind the
 * text, and are separate so that the caller can shade them along with the rest of a region.
 */
export function captionElements(
  curves: readonly Curve[],
  frame: Box,
): { backgrounds: string[]; texts: string[] } {
  const toFrame = ({ x, y }: ChartPoint): ChartPoint => ({
    x: x * frame.width,
    y: (1 - y) * frame.height,
  });
  const { captions, note } = placeCaptions(
    curves.map((curve) => mapCurve(curve, toFrame)),
    {
      frame,
      cell: { width: 2, height: 2 },
      markerSize: { width: MARKER_SIZE, height: MARKER_SIZE },
      isGraphic: true,
      measure,
    },
  );
  const toPage = ({ x, y }: ChartPoint): ChartPoint => ({ x: frame.x + x, y: frame.y + y });
  const rotation = ({ centre, angle }: TurnedBox): string | undefined => {
    const { x, y } = toPage(centre);
    const degrees = Math.round((angle * 180) / Math.PI);
    return degrees === 0 ? undefined : `rotate(${degrees} ${roundPixels(x)} ${roundPixels(y)})`;
  };

  const backgrounds = captions.map(({ box }) => {
    const { x, y } = toPage(box.centre);
    const [width, height] = [box.width - 2, box.height - 2];
    const corner = { x: x - width / 2, y: y - height / 2 };
    return element('rect', { ...corner, width, height, fill: '#ffffff', transform: rotation(box) });
  });
  const leaders = captions.flatMap(({ leader }) => {
    const [from, to] = leader?.map(toPage) ?? [];
    if (!from || !to) return [];
    const ends = { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
    return element('line', { ...ends, stroke: FAINT_INK, 'stroke-width': 0.8 });
  });
  const texts = captions.map(({ box, subject = box.centre, text: content, curve }) => {
    // The box is wider than its text in most fonts, so the text is aligned towards its subject.
    const side = Math.sign(Math.trunc((box.centre.x - subject.x) / (0.49 * box.width)));
    const { x, y } = toPage(box.centre);
    return text(content, x - side * (box.width / 2 - 2), y + LABEL_SIZE / 3, {
      'text-anchor': ['end', 'middle', 'start'][side + 1],
      'font-size': LABEL_SIZE,
      ...captionAttributes(curve),
      transform: rotation(box),
    });
  });
  if (note) {
    const attributes = { 'text-anchor': 'end', 'font-size': LABEL_SIZE, fill: FAINT_INK };
    texts.push(text(note, frame.x + frame.width, frame.y + frame.height + 44, attributes));
  }
  return { backgrounds, texts: [...leaders, ...texts] };
}

function measure(content: string): Size {
  // A minus sign needs a wide gap, or it could be mistaken for one of the dashes of its line.
  const padding = content.startsWith('-') ? 20 : 6;
  return { width: textWidth(content, LABEL_SIZE) + padding, height: LABEL_SIZE + 2 };
}
