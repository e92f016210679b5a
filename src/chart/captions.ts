import { formatCount } from '../calculator/present/format-number.js';
import {
  type CaptionFormat,
  type CaptionPosition,
  listPositionsAround,
  listPositionsBeside,
  listPositionsOn,
} from './caption-positions.js';
import type { ChartPoint, Curve, CurveRole } from './chart.js';
import { OccupancyGrid, type Size } from './occupancy-grid.js';

// A caption is text that is written inside the frame, next to the curve or marker that it names.
// Each caption in turn takes its cheapest position. It may cover a line at a cost, but it never
// covers a marker or another caption.

export interface PlacedCaption extends CaptionPosition {
  readonly text: string;
  readonly curve: Curve;
}

/** The cost of covering a line, if it is more than 1. */
const LINE_COSTS: Partial<Record<CurveRole, number>> = { boundary: 12, inside: 3, outside: 6 };
const LEADER_COST = 12;

/** The cost of the space around a marker, where a caption could seem to belong to that marker. */
const NEAR_MARKER_COST = 0.5;

/** The cost of a leader line that passes through another marker or crosses another leader. */
const LEADER_CROSSING_COST = 4;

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

  // A marker's caption has the fewest good positions, so it chooses first.
  const placer = new CaptionPlacer(curves, format);
  const results = [
    ...markers.map(({ curve, point, text }) => placer.placeAtMarker(text, curve, point)),
    ...lines.toReversed().map(({ curve, text }) => placer.placeAtLine(text, curve)),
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
  private readonly textCosts: OccupancyGrid;
  private readonly leaderCosts: OccupancyGrid;

  constructor(curves: readonly Curve[], format: CaptionFormat) {
    const { frame, cell, markerSize } = format;
    this.format = format;
    this.textCosts = new OccupancyGrid(frame, cell);
    this.leaderCosts = new OccupancyGrid(frame, cell);
    const { textCosts, leaderCosts } = this;
    const surroundings = { width: 3 * markerSize.width, height: 3 * markerSize.height };
    for (const curve of curves) {
      textCosts.add(textCosts.cellsOnLines(curve.runs), lineCost(curve));
      for (const centre of curve.points ?? []) {
        const cellsIn = (size: Size): number[] =>
          textCosts.cellsInBox({ ...size, centre, angle: 0 });
        textCosts.add(cellsIn(markerSize), Infinity);
        textCosts.add(cellsIn(surroundings), NEAR_MARKER_COST * (cell.width / markerSize.width));
        leaderCosts.add(cellsIn(markerSize), LEADER_CROSSING_COST);
      }
    }
  }

  placeAtMarker(text: string, curve: Curve, marker: ChartPoint): PlacedCaption | undefined {
    const size = this.format.measure(text);
    return this.takeCheapest(text, curve, listPositionsAround(marker, size, this.format));
  }

  placeAtLine(text: string, curve: Curve): PlacedCaption | undefined {
    const { format, textCosts } = this;
    const size = format.measure(text);
    if (curve.role === 'boundary') {
      const positions = curve.runs.flatMap((run) => listPositionsBeside(run, size, format));
      return this.takeCheapest(text, curve, positions);
    }
    // The caption interrupts its own line wherever it goes, so that line must not count.
    const ownCells = textCosts.cellsOnLines(curve.runs);
    textCosts.add(ownCells, -lineCost(curve));
    const positions = curve.runs.flatMap((run) => listPositionsOn(run, size, format));
    const caption = this.takeCheapest(text, curve, positions);
    textCosts.add(ownCells, lineCost(curve));
    return caption;
  }

  private takeCheapest(
    text: string,
    curve: Curve,
    positions: readonly CaptionPosition[],
  ): PlacedCaption | undefined {
    let [best, lowestCost]: [CaptionPosition | undefined, number] = [undefined, Infinity];
    for (const position of positions.toSorted((a, b) => a.penalty - b.penalty)) {
      if (position.penalty >= lowestCost) break;
      const cost = this.costOf(position);
      if (cost < lowestCost) [best, lowestCost] = [position, cost];
    }
    if (!best) return undefined;

    const { textCosts, leaderCosts } = this;
    const cells = textCosts.cellsInBox(best.box);
    const leaderCells = textCosts.cellsOnLines(best.leader ? [best.leader] : []);
    textCosts.add(cells, Infinity);
    leaderCosts.add(cells, Infinity);
    textCosts.add(leaderCells, LEADER_COST);
    leaderCosts.add(leaderCells, LEADER_COST);
    return { ...best, text, curve };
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
