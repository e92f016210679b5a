import { formatCount } from '../calculator/present/format-number.js';
import {
  type CaptionFormat,
  type CaptionPosition,
  DETACHED_PENALTY,
  listPositionsAround,
  listPositionsBeside,
  listPositionsOn,
  listPositionsPointingAt,
} from './caption-positions.js';
import type { ChartPoint, Curve, CurveRole } from './chart.js';
import { OccupancyGrid } from './occupancy-grid.js';

// A caption is text that is written inside the frame, next to the curve or marker that it names.
// Each caption in turn takes its cheapest position. It may cover a line at a cost, but it never
// covers a marker or another caption.

interface PlacedCaption extends CaptionPosition {
  readonly text: string;
  readonly curve: Curve;
}

/** A position and its cost. If a caption fits nowhere, there is no position. */
interface Choice {
  readonly position?: CaptionPosition;
  readonly cost: number;
}

/** The cost of covering a line, if it is more than 1. */
const LINE_COSTS: Partial<Record<CurveRole, number>> = { boundary: 30, inside: 3, outside: 6 };

/** The cost of the space around a marker, which is kept for the marker's own caption. */
const NEAR_MARKER_COST = 0.5;

/** The cost of a leader line that passes through a marker or crosses another leader. */
const LEADER_CROSSING_COST = 20;

/**
 * Positions the captions of some curves and of their markers. The curves are in the format's units.
 * Returns the captions that fit, and a note if any do not.
 */
export function placeCaptions(
  curves: readonly Curve[],
  format: CaptionFormat,
): { captions: PlacedCaption[]; note: string | undefined } {
  const markers = curves.flatMap((curve) =>
    (curve.points ?? []).flatMap((point) =>
      point.caption === undefined ? [] : [{ curve, point, text: point.caption }],
    ),
  );
  const lines = curves.flatMap((curve) =>
    curve.caption === undefined ? [] : [{ curve, text: curve.caption }],
  );
  if (markers.length + lines.length === 0) return { captions: [], note: undefined };

  // The most important captions choose first. A contour's caption can go almost anywhere on it.
  const placer = new CaptionPlacer(curves, format);
  const placeLines = (areBoundaries: boolean): (PlacedCaption | undefined)[] =>
    lines
      .filter(({ curve }) => (curve.role === 'boundary') === areBoundaries)
      .map(({ curve, text }) => placer.placeAtLine(text, curve));
  // A marker inside a cluster needs a leader, so it chooses before other captions close the way.
  const crowding = (point: ChartPoint): number =>
    markers.filter(
      ({ point: { x, y } }) => Math.hypot(x - point.x, y - point.y) < 2 * format.markerSize.height,
    ).length;
  const results = [
    ...placeLines(true),
    ...markers
      .toSorted((a, b) => crowding(b.point) - crowding(a.point))
      .map(({ curve, point, text }) => placer.placeAtMarker(text, curve, point)),
    ...placeLines(false),
  ];
  const captions = results.filter((caption) => caption !== undefined);
  const omitted = results.length - captions.length;
  return {
    captions,
    note: omitted > 0 ? `No room for ${formatCount(omitted, 'label')}` : undefined,
  };
}

class CaptionPlacer {
  private readonly format: CaptionFormat;
  private readonly markers: readonly ChartPoint[];
  private readonly textCosts: OccupancyGrid;
  private readonly leaderCosts: OccupancyGrid;

  constructor(curves: readonly Curve[], format: CaptionFormat) {
    const { frame, cell, markerSize } = format;
    this.format = format;
    this.textCosts = new OccupancyGrid(frame, cell);
    this.leaderCosts = new OccupancyGrid(frame, cell);
    const { textCosts, leaderCosts } = this;
    for (const curve of curves) textCosts.add(textCosts.cellsOnLines(curve.runs), lineCost(curve));
    this.markers = curves.flatMap(({ points = [] }) => points);
    for (const centre of this.markers) {
      const cellsWithin = (scale: number): number[] =>
        textCosts.cellsInBox({
          centre,
          width: scale * markerSize.width,
          height: scale * markerSize.height,
          angle: 0,
        });
      textCosts.add(cellsWithin(3), NEAR_MARKER_COST * (cell.width / markerSize.width));
      textCosts.add(cellsWithin(1), Infinity);
      // A leader starts at the edge of its own marker, so only the middle of a marker counts.
      leaderCosts.add(cellsWithin(0.6), LEADER_CROSSING_COST);
    }
  }

  placeAtMarker(text: string, curve: Curve, marker: ChartPoint): PlacedCaption | undefined {
    const size = this.format.measure(text);
    const positions = listPositionsAround(marker, size, this.format, this.markers);
    return this.take(text, curve, this.findCheapest(positions));
  }

  placeAtLine(text: string, curve: Curve): PlacedCaption | undefined {
    const { format, textCosts } = this;
    const size = format.measure(text);
    const isBeside = curve.role === 'boundary';
    const listPositions = isBeside ? listPositionsBeside : listPositionsOn;
    // A caption on a line interrupts that line wherever it goes, so the line must not count.
    const ownCells = textCosts.cellsOnLines(isBeside ? [] : curve.runs);
    textCosts.add(ownCells, -lineCost(curve));
    let best = this.findCheapest(curve.runs.flatMap((run) => listPositions(run, size, format)));
    if (best.cost > DETACHED_PENALTY) {
      const detached = curve.runs.flatMap((run) => listPositionsPointingAt(run, size, format));
      best = this.findCheapest(detached, best);
    }
    textCosts.add(ownCells, lineCost(curve));
    return this.take(text, curve, best);
  }

  private findCheapest(
    positions: readonly CaptionPosition[],
    best: Choice = { cost: Infinity },
  ): Choice {
    for (const position of positions.toSorted((a, b) => a.penalty - b.penalty)) {
      if (position.penalty >= best.cost) break;
      const cost = this.costOf(position);
      if (cost < best.cost) best = { position, cost };
    }
    return best;
  }

  private take(text: string, curve: Curve, { position }: Choice): PlacedCaption | undefined {
    if (!position) return undefined;
    const { textCosts, leaderCosts } = this;
    const cells = textCosts.cellsInBox(position.box);
    const leaderCells = textCosts.cellsOnLines(position.leader ? [position.leader] : []);
    textCosts.add(cells, Infinity);
    leaderCosts.add(cells, Infinity);
    textCosts.add(leaderCells, Infinity);
    leaderCosts.add(leaderCells, LEADER_CROSSING_COST);
    return { ...position, text, curve };
  }

  private costOf({ box, leader, penalty }: CaptionPosition): number {
    const { textCosts, leaderCosts } = this;
    const covered =
      textCosts.sum(textCosts.cellsInBox(box)) +
      leaderCosts.sum(leaderCosts.cellsOnLines(leader ? [leader] : []));
    // A line that crosses the caption takes one cell for each row of cells in the caption.
    return penalty + covered * (this.format.cell.height / box.height);
  }
}

function lineCost({ role }: Curve): number {
  return (role && LINE_COSTS[role]) ?? 1;
}
