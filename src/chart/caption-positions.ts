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
  /** The point that the caption names, unless it names the line that it follows. */
  readonly subject?: ChartPoint;
  /** A line from the subject to the caption, if they are far apart. */
  readonly leader?: readonly [from: ChartPoint, to: ChartPoint] | undefined;
  /** How much worse this position is than the ideal one. Covering one line costs about 1. */
  readonly penalty: number;
}

/** The directions from a marker to its caption, best first, in radians. */
const DIRECTIONS = [0, 8, -4, 4, -2, -6, 2, 6, -1, 1, -7, 7, -3, -5, 3, 5].map(
  (sixteenths) => (sixteenths * Math.PI) / 8,
);

/** The penalty for the caption of a line that needs a leader, which is hard to follow. */
export const DETACHED_PENALTY = 25;

/** A leader may have to pass between other markers, so it has twice as many directions. */
const LEADER_DIRECTIONS = [...DIRECTIONS, ...DIRECTIONS.map((angle) => angle + Math.PI / 16)];

/** The lengths of leader lines, as multiples of the caption's height. */
const LEADER_LENGTHS = [1, 1.8, 2.8, 4, 5.5, 7.5, 10, 13];

/** The fractions of a curve's length at which its caption is tried. */
const FRACTIONS = Array.from({ length: 47 }, (_, index) => (index + 2) / 50);

/**
 * Lists positions around a marker: next to it, and then further away with a leader line.
 *
 * @param markers Every marker in the frame.
 */
export function listPositionsAround(
  marker: ChartPoint,
  size: Size,
  format: CaptionFormat,
  markers: readonly ChartPoint[],
): CaptionPosition[] {
  const radius = format.markerSize.width / 2;
  const others = markers.filter(({ x, y }) => Math.hypot(x - marker.x, y - marker.y) > radius);
  const adjacent = DIRECTIONS.map((angle, rank): CaptionPosition => ({
    box: placeBoxBeyond(marker, angle, size, format.markerSize),
    subject: marker,
    penalty: rank / 20,
  }));
  // A caption must not seem to belong to another marker. Without a leader, it must therefore be
  // clearly nearer to its own marker than to any other.
  const isClear = ({ box, leader }: CaptionPosition): boolean => {
    const clearance = radius + (leader ? radius : distanceToBox(marker, box));
    return others.every((other) => distanceToBox(other, box) >= clearance);
  };
  return [...adjacent, ...listLeaderPositions(marker, radius, LEADER_LENGTHS, size, format)].filter(
    isClear,
  );
}

/** Lists positions with a leader line to a line, for use if there is no room on or beside it. */
export function listPositionsPointingAt(
  run: readonly ChartPoint[],
  size: Size,
  format: CaptionFormat,
): CaptionPosition[] {
  const fractions = [0.1, 0.3, 0.5, 0.7, 0.9];
  return pointsAlong({ runs: [run] }, fractions).flatMap((point, index) => {
    // Near its end, a leader could seem to point at the next stretch of a boundary.
    const penalty = DETACHED_PENALTY + 20 * Math.abs((fractions[index] as number) - 0.5);
    return listLeaderPositions(point, 0, LEADER_LENGTHS.slice(0, 3), size, format).map(
      (position) => ({ ...position, penalty: position.penalty + penalty }),
    );
  });
}

/** @param radius The distance from the subject at which the leader line starts. */
function listLeaderPositions(
  subject: ChartPoint,
  radius: number,
  lengths: readonly number[],
  size: Size,
  { isGraphic }: CaptionFormat,
): CaptionPosition[] {
  return (isGraphic ? lengths : []).flatMap((length) =>
    LEADER_DIRECTIONS.map((angle, rank): CaptionPosition => {
      const end = move(subject, angle, radius + length * size.height);
      return {
        box: placeBoxBeyond(end, angle, size, { width: 0, height: 0 }),
        subject,
        leader: [move(subject, angle, radius), end],
        penalty: rank / 40 + 2 + length,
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
          : placeBoxBeyond(point, normal, size, markerSize),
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

/** Returns a level box that lies in a direction from a marker, and touches it. */
function placeBoxBeyond(
  marker: ChartPoint,
  angle: number,
  size: Size,
  markerSize: Size,
): TurnedBox {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  // Dividing by the larger component moves the box until its edge touches the marker's edge.
  const larger = Math.max(Math.abs(cos), Math.abs(sin));
  const centre = {
    x: marker.x + ((cos / larger) * (size.width + markerSize.width)) / 2,
    y: marker.y + ((sin / larger) * (size.height + markerSize.height)) / 2,
  };
  return { ...size, centre, angle: 0 };
}

/** Returns the distance from a point to the nearest point of a level box. */
function distanceToBox({ x, y }: ChartPoint, { centre, width, height }: TurnedBox): number {
  return Math.hypot(
    Math.max(0, Math.abs(x - centre.x) - width / 2),
    Math.max(0, Math.abs(y - centre.y) - height / 2),
  );
}

function move({ x, y }: ChartPoint, angle: number, distance: number): ChartPoint {
  return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
}

/** Returns the angle of text that follows a heading. Text that is nearly vertical reads upwards. */
function toUpright(heading: number): number {
  const steepest = 0.45 * Math.PI;
  return heading - Math.PI * Math.ceil((heading - steepest) / Math.PI);
}
