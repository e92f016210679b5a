import { screenWidth } from '../calculator/present/wrap.js';
import type { BrailleCanvas, LineWeight } from './braille.js';
import { placeCaptions } from './captions.js';
import type { ChartPoint, Curve, CurveRole } from './chart.js';
import { mapCurve, pointsAlong } from './layout.js';

// These functions draw the curves, letters, markers and captions inside a terminal chart's frame.

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** The appearance of a curve that needs no letter. */
interface RoleLook {
  readonly weight: LineWeight;
  readonly marker?: string;
  /** The style whose colour is used. Without one, the curve has no colour. */
  readonly colour?: number;
}

const [GREEN, RED] = [3, 4];

const ROLE_LOOKS: Partial<Record<CurveRole, RoleLook>> = {
  contour: { weight: 'dotted' },
  boundary: { weight: 'heavy' },
  corner: { weight: 'normal', marker: '◇' },
  inside: { weight: 'normal', marker: '●', colour: GREEN },
  outside: { weight: 'normal', marker: '×', colour: RED },
};

const LINE_SYMBOLS: Readonly<Record<LineWeight, string>> = {
  dotted: '⠂⠂',
  normal: '⠒⠒',
  heavy: '⠶⠶',
};

function lookOf({ role }: Curve): RoleLook | undefined {
  return role && ROLE_LOOKS[role];
}

/** Returns the style whose colour the curve has, if it has a colour. */
export function colourOf(curve: Curve): number | undefined {
  const look = lookOf(curve);
  return look && curve.role !== 'contour' ? look.colour : curve.style;
}

/** Returns the curve's symbol for the legend, or undefined if a letter identifies the curve. */
export function symbolOf(curve: Curve): string | undefined {
  const look = lookOf(curve);
  return look && (curve.points ? look.marker : LINE_SYMBOLS[look.weight]);
}

export function drawCurves(
  canvas: BrailleCanvas,
  curves: readonly Curve[],
  isLettered: boolean,
): void {
  for (const curve of curves) {
    const weight = lookOf(curve)?.weight ?? 'normal';
    for (const run of curve.runs) canvas.drawRun(run, colourOf(curve), weight);
  }
  // If several curves have measured points, each point is marked with its curve's letter. Those
  // curves then need no other letters.
  const plain = curves.filter((curve) => !lookOf(curve));
  const measured = plain.filter(({ points }) => points);
  for (const curve of measured) {
    for (const point of curve.points ?? []) {
      canvas.mark(point, measured.length > 1 ? curveLetter(curve) : '●', curve.style);
    }
  }
  const scattered = plain.filter(({ runs }) => isLettered && runs.every((run) => run.length === 1));
  const lines = plain.filter((curve) => !scattered.includes(curve));
  for (const curve of scattered) drawScatteredPoints(canvas, curve);
  if (isLettered) for (const curve of lines) if (!curve.points) drawLetters(canvas, curve);
  for (const { runs, style } of lines) {
    for (const [point, second] of runs) if (point && !second) canvas.mark(point, '●', style);
  }
  // A cell keeps its first marker, and the last curves are the most important.
  for (const curve of curves.toReversed()) {
    const marker = lookOf(curve)?.marker;
    if (marker) for (const point of curve.points ?? []) canvas.mark(point, marker, colourOf(curve));
  }
}

/** Writes the captions that fit. Returns a note if there are others. */
export function writeCaptions(canvas: BrailleCanvas, curves: readonly Curve[]): string | undefined {
  // The unit of length is the width of a character, which is half its height.
  const cell = { width: 1, height: 2 };
  const toCells = ({ x, y }: ChartPoint): ChartPoint => ({
    x: canvas.columnAt(x),
    y: canvas.rowAt(y) * cell.height,
  });
  const frame = toCells({ x: 1, y: 0 });
  const toFrame = ({ x, y }: ChartPoint): ChartPoint => ({ x: x * frame.x, y: (1 - y) * frame.y });
  const { captions, note } = placeCaptions(
    curves.map((curve) => ({
      ...mapCurve(curve, toFrame),
      points: mapCurve(curve, toCells).points,
    })),
    {
      frame: { width: frame.x, height: frame.y },
      cell,
      markerSize: cell,
      isGraphic: false,
      measure: (text) => ({ width: screenWidth(text) + 2, height: cell.height }),
    },
  );
  for (const { text, curve, box } of captions) {
    const column = Math.round(box.centre.x - (box.width - 1) / 2);
    const row = Math.round(box.centre.y / cell.height);
    canvas.write(` ${text} `, box.width, column, row, colourOf(curve));
  }
  return note;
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

/** No line joins these points, so each needs the curve's letter, which is written beside its dot. */
function drawScatteredPoints(canvas: BrailleCanvas, curve: Curve): void {
  const cellWidth = 1 / (canvas.columns - 1);
  for (const point of curve.runs.flat()) {
    canvas.drawRun([point], curve.style, 'heavy');
    const x = point.x + cellWidth > 1 ? point.x - cellWidth : point.x + cellWidth;
    canvas.mark({ x, y: point.y }, curveLetter(curve), curve.style);
  }
}

export function curveLetter({ style }: Curve): string {
  return LETTERS.charAt(style % LETTERS.length);
}
