import type { ChartPoint } from './chart.js';
import { pointsAlong } from './layout.js';
import type { Size, TurnedBox } from './occupancy-grid.js';

// These functions list the positions that a caption could take. `captions.ts` chooses among them.
// Coordinates run right and down, so a positive angle is clockwise.

/** The properties of an output format that affect captions, in its own units of length. */
export interface CaptionFormat {
  readonly frame: Size;
  /** The resolution at which overlaps are detected. */
  readonly cell: Size;
  readonly markerSize: Size;
  /** Whether the format can turn text and draw leader lines. A terminal can do neither. */
  readonly isGraphic: boolean;
  /** Returns the size of a caption, including a little space around it. */
  measure(text: string): Size;
}

export interface CaptionPosition {
  readonly box: TurnedBox;
  /** A line from the subject to the caption, if they are far apart. */
  readonly leader?: readonly [from: ChartPoint, to: ChartPoint] | undefined;
  /** How much worse this position is than the ideal one. Covering one line costs about 1. */
  readonly penalty: number;
}

/** The directions from a marker to its caption, best first, in sixteenths of a turn. */
const DIRECTIONS = [0, 8, -4, 4, -2, -6, 2, 6, -1, 1, -7, 7, -3, -5, 3, 5];

/** The lengths of leader lines, as multiples of the caption's height. */
const LEADER_LENGTHS = [1, 1.8, 2.8, 4, 5.5, 7.5, 10, 13];

/** The fractions of a curve's length at which its caption is tried. */
const FRACTIONS = Array.from({ length: 49 }, (_, index) => (index + 1) / 50);

/** Lists positions around a marker: next to it, and then further away with a leader line. */
export function listPositionsAround(
  marker: ChartPoint,
  size: Size,
  { markerSize, isGraphic }: CaptionFormat,
): CaptionPosition[] {
  const radius = markerSize.width / 2;
  return [0, ...(isGraphic ? LEADER_LENGTHS : [])].flatMap((length) =>
    DIRECTIONS.map((sixteenths, rank): CaptionPosition => {
      const angle = (sixteenths * Math.PI) / 8;
      const end = move(marker, angle, radius + length * size.height);
      return {
        box: placeBoxBeyond(marker, angle, size, markerSize, length * size.height),
        leader: length > 0 ? [move(marker, angle, radius), end] : undefined,
        penalty: rank / 20 + (length > 0 ? 2 + length : 0),
      };
    }),
  );
}

/** Lists positions that are centred on a line. The best are near its end. */
export function listPositionsOn(
  run: readonly ChartPoint[],
  size: Size,
  { isGraphic }: CaptionFormat,
): CaptionPosition[] {
  return listStations(run).map(({ point, heading, fraction }) => ({
    box: { ...size, centre: point, angle: isGraphic ? toUpright(heading) : 0 },
    penalty: 2 * Math.abs(fraction - 0.9),
  }));
}

/**
 * Lists positions beside a line. The best are near its middle, and on the right of someone who
 * follows the line from its start.
 */
export function listPositionsBeside(
  run: readonly ChartPoint[],
  size: Size,
  { isGraphic, markerSize }: CaptionFormat,
): CaptionPosition[] {
  return listStations(run).flatMap(({ point, heading, fraction }) =>
    [1, -1].map((side) => {
      const normal = heading + (side * Math.PI) / 2;
      const centre = move(point, normal, (size.height + markerSize.height) / 2);
      return {
        box: isGraphic
          ? { ...size, centre, angle: toUpright(heading) }
          : placeBoxBeyond(point, normal, size, markerSize, 0),
        penalty: 4 * Math.abs(fraction - 0.5) + (side > 0 ? 0 : 3),
      };
    }),
  );
}

/** Returns evenly spaced points on a line, with the line's direction at each. */
function listStations(
  run: readonly ChartPoint[],
): { point: ChartPoint; heading: number; fraction: number }[] {
  const points = pointsAlong({ runs: [run] }, FRACTIONS);
  return points.map((point, index) => {
    const [before = point, after = point] = [points[index - 1], points[index + 1]];
    const heading = Math.atan2(after.y - before.y, after.x - before.x);
    return { point, heading, fraction: FRACTIONS[index] as number };
  });
}

/** Returns a level box that lies in a direction from a marker, with a gap between the two. */
function placeBoxBeyond(
  marker: ChartPoint,
  angle: number,
  size: Size,
  markerSize: Size,
  gap: number,
): TurnedBox {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  // Dividing by the larger component moves the box until its edge touches the marker's edge.
  const larger = Math.max(Math.abs(cos), Math.abs(sin));
  const start = move(marker, angle, gap);
  const centre = {
    x: start.x + ((cos / larger) * (size.width + markerSize.width)) / 2,
    y: start.y + ((sin / larger) * (size.height + markerSize.height)) / 2,
  };
  return { ...size, centre, angle: 0 };
}

function move({ x, y }: ChartPoint, angle: number, distance: number): ChartPoint {
  return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
}

/** Returns the angle of text that follows a heading. Text that is nearly vertical reads upwards. */
function toUpright(heading: number): number {
  const steepest = 0.45 * Math.PI;
  return heading - Math.PI * Math.ceil((heading - steepest) / Math.PI);
}
